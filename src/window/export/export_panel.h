/* The Export dialog's controls for a picture's size, theme and lettering, and the preview beside
 * them. */
#pragma once

#include "core/controller/controller.h"
#include "preview.h"
#include "window/ui/widgets.h"

enum { EXPORT_FIELDS = 5 };

typedef struct {
    Scene scene;  /* a copy, which the window gets when the dialog closes */
    Point window; /* the size of the picture in the window */
    bool transparent, as_window, omits_scene;
    char *refused[EXPORT_FIELDS]; /* what was typed there and cannot be used, or null */
    Scroll scroll;
    Preview preview;
    bool awaits_preview;
} ExportPanel;

void export_panel_start(ExportPanel *panel, const Controller *controller);
void export_panel_clear(ExportPanel *panel);

ExportJob export_panel_job(const ExportPanel *panel, const ExportFormat *format);

/* What is wrong with a field, to free; or null. With a `ui`, a field that is still being typed
 * in is not complained of. */
char *export_panel_problem(const ExportPanel *panel, const Ui *ui);

void export_panel_show_controls(ExportPanel *panel, Ui *ui, Box box, const ExportFormat *format);

/* Starts or continues the preview, and returns its latest image. Null if the format is no
 * picture. */
const PreviewImage *export_panel_preview(ExportPanel *panel, const ExportFormat *format);
void export_panel_show_preview(const ExportPanel *panel, Ui *ui, Box box,
                               const PreviewImage *image);
