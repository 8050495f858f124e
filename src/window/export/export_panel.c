#include "export_panel.h"

void export_panel_start(ExportPanel *panel) {
    panel->scroll = (Scroll){.bar_outside = true};
    preview_reset(&panel->preview);
}

ExportJob export_panel_job(const Controller *controller, const ExportFormat *format) {
    Framing framing = exporting_framing(controller);
    Scene scene = format->is_picture ? exporting_scene(controller) : controller->scene;
    return export_job(&scene, format,
                      (ExportOptions){.window = framing.window,
                                      .transparent = framing.transparent,
                                      .omits_scene = controller->exporting.omits_scene,
                                      .film = controller->exporting.film});
}

void export_panel_show_controls(ExportPanel *panel, Layout *layout, Box box,
                                const ExportFormat *format) {
    if (!format->is_picture) {
        ui_paragraph(layout->ui, &box, UI_TEXT(MUTED), format->summary);
        return;
    }
    Box column = ui_scroll_begin(layout->ui, box, &panel->scroll);
    rows_show(layout, rows_in(layout, AREA_EXPORT), &column);
    ui_scroll_end(layout->ui, box, &panel->scroll, column.y - SPACING);
}

const PreviewImage *export_panel_preview(ExportPanel *panel, const ExportJob *job) {
    const PreviewImage *image =
        job->format->is_picture ? preview_follow(&panel->preview, job) : NULL;
    panel->shows_film = is_film(&job->options.film);
    panel->awaits_preview = image && panel->preview.busy;
    return image;
}

void export_panel_show_preview(const ExportPanel *panel, Ui *ui, Box box,
                               const PreviewImage *image) {
    ui_box(ui, box, HOVERED, NO_COLOUR, 5);
    Box inside = box_grown(box, -8);
    ui_text(ui, cut_bottom(&inside, 14), UI_SMALL(MUTED),
            panel->awaits_preview
                ? word("Drawing… about %d%%", progress_percent(&panel->preview.progress)).text
            : panel->shows_film ? word("The film’s scene, about %s", image->size.text).text
                                : image->size.text,
            0.5);
    if (!image->surface || inside.height < 1) return;
    Point size = {cairo_image_surface_get_width(image->surface),
                  cairo_image_surface_get_height(image->surface)};
    double scale = fmin(inside.width / size.x, inside.height / size.y);
    Box sheet = box_around(box_centre(inside), size.x * scale, size.y * scale);
    ui_box(ui, box_grown(sheet, 1), NO_COLOUR, FAINT, 0);
    ui_image(ui, sheet, image->surface, image->serial);
}
