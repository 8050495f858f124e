#include "drawing.h"

#include "core/draw/composition.h"
#include "core/draw/steadiness.h"

void paint_background(Painter *painter, const Scene *scene, bool transparent) {
    painter->canvas.look = look_of(scene);
    set_colour(painter->cr, look_fill(painter->canvas.look, PAPER));
    if (!transparent) cairo_paint(painter->cr);
}

void compose_picture(Picture *picture, const Scene *scene, Box box, Progress *progress,
                     double end) {
    int vertices[MOST_PANES];
    int cells = scene_family_count(scene) * scene_vertices(scene, vertices);
    double start = progress ? progress->to : 0;
    progress_stage(progress, start + (end - start) * SURVEY_POINTS / (SURVEY_POINTS + TRACE_POINTS),
                   cells * SURVEY_POINTS);
    picture_update(picture, scene, box, false);
    progress_stage(progress, end, picture->pane_count * TRACE_POINTS);
}

void compose_export(Export *export, const Scene *scene) {
    compose_picture(export->picture, scene, (Box){0, 0, 1, 1}, export->options.progress, 1);
}

Painter ruler_open(void) {
    cairo_surface_t *nowhere = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    Painter ruler = painter_open(nowhere, 0);
    cairo_surface_destroy(nowhere);
    return ruler;
}

Viewport fit_picture(Picture *picture, bool in_pixels, ExportOptions options) {
    if (options.viewport) {
        steadiness_apply(picture);
        return *options.viewport;
    }
    Painter ruler = ruler_open();
    Viewport viewport = viewport_fit(picture, &ruler.canvas, in_pixels, framing_of(options));
    painter_close(&ruler);
    return viewport;
}

bool check_drawn(cairo_status_t status, GError **error) {
    return !status ||
           refuse(error, "the figure could not be drawn: %s", cairo_status_to_string(status));
}

bool draw_picture(Picture *picture, cairo_surface_t *surface, Viewport viewport,
                  ExportOptions options, GError **error) {
    double scale = viewport.scale;
    /* At a real size the text was measured without hinting, so it is drawn without. */
    bool hinted = viewport.in_pixels && scale >= 1 && !picture->at_real_size;
    Painter painter = painter_open(surface, hinted ? scale : 0);
    typesetter_watch(painter.type, options.text_faults);
    viewport_draw(&painter.canvas, picture, viewport, options.transparent);
    return check_drawn(painter_close(&painter), error) &&
           (!progress_is_cancelled(options.progress) || refuse(error, "cancelled"));
}

cairo_surface_t *draw_image(Picture *picture, ExportOptions options, GError **error) {
    Viewport viewport = fit_picture(picture, true, options);
    Point size = viewport.size;
    AUTO_TEXT reason = {0};
    if (!viewport_check(viewport, &reason))
        return refuse_null(error, "%s" EITHER("--dpi", "the dpi"), reason.chars);
    cairo_surface_t *image = cairo_image_surface_create(
        options.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    if (draw_picture(picture, image, viewport, options, error)) return image;
    cairo_surface_destroy(image);
    return NULL;
}
