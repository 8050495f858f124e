/* The Export dialog's own part: what the author chooses, and its preview. */
#pragma once

#include "core/controller/controller.h"
#include "preview.h"
#include "window/ui/widgets.h"

enum { EXPORT_FIELDS = 5 };

typedef struct {
    Scene scene; /* the window's scene gets it at the end, so that typing redraws nothing else */
    Point window;
    bool transparent, as_window, omits_scene;
    char *refused[EXPORT_FIELDS]; /* what was typed there and cannot be used, or null */
    Scroll scroll;
    Preview *preview;
    bool awaits_preview;
} ExportPanel;

void export_panel_start(ExportPanel *panel, const Controller *controller);
void export_panel_clear(ExportPanel *panel);

ExportJob export_panel_job(const ExportPanel *panel, const ExportFormat *format);

/* What is wrong with a field, or null. With a `ui`, not with one that is still being typed in. */
char *export_panel_problem(const ExportPanel *panel, const Ui *ui);

void export_panel_show_controls(ExportPanel *panel, Ui *ui, Box box, const ExportFormat *format);

/* Keeps the preview going, and returns the latest; null if the format is no picture. */
const PreviewImage *export_panel_preview(ExportPanel *panel, const ExportFormat *format);
void export_panel_show_preview(const ExportPanel *panel, Ui *ui, Box box,
                               const PreviewImage *image);
