/* The middle of the Export dialog: the core's choices for the figure, and the preview beside them.
 */
#pragma once

#include "core/controller/exporting.h"
#include "preview.h"
#include "window/controls/layout.h"

typedef struct {
    Scroll scroll;
    Preview preview;
    bool awaits_preview;
    bool shows_film; /* whose frames may need more room than the preview has */
} ExportPanel;

void export_panel_start(ExportPanel *panel);

ExportJob export_panel_job(const Controller *controller, const ExportFormat *format);

void export_panel_show_controls(ExportPanel *panel, Layout *layout, Box box,
                                const ExportFormat *format);

/* Starts or continues the preview, and returns its latest image. Null if the format is no
 * picture. */
const PreviewImage *export_panel_preview(ExportPanel *panel, const ExportJob *job);
void export_panel_show_preview(const ExportPanel *panel, Ui *ui, Box box,
                               const PreviewImage *image);
