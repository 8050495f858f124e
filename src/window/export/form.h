/* The Export dialog's own part: what the author chooses, and its preview. */
#pragma once

#include "core/controller/controller.h"
#include "preview.h"
#include "window/ui/widgets.h"

enum { FORM_FIELDS = 5 };

typedef struct {
    Scene scene; /* the window's scene gets it at the end, so that typing redraws nothing else */
    Point window;
    bool transparent, as_window, omits_scene;
    char *refused[FORM_FIELDS]; /* what was typed there and cannot be used, or null */
    Scroll scroll;
    Preview *preview;
    bool awaits_preview;
} ExportForm;

void form_start(ExportForm *form, const Controller *controller);
void form_clear(ExportForm *form);

ExportJob form_job(const ExportForm *form, Format format);

/* What is wrong with a field, or null. With a `ui`, not with one that is still being typed in. */
char *form_problem(const ExportForm *form, const Ui *ui);

void form_show_controls(ExportForm *form, Ui *ui, Box box, Format format);

/* Keeps the preview going, and returns the latest; null if the format is no picture. */
const Proof *form_proof(ExportForm *form, Format format);
void form_show_proof(const ExportForm *form, Ui *ui, Box box, const Proof *proof);
