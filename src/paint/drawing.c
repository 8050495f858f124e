#include "drawing.h"

#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/draw/layout.h"

/* Pixels for each point, if no size or dpi is given. */
#define PNG_SCALE 2.5

/* The size of small lettering relative to the main, as in a book's footnotes. */
#define SMALL_SHARE (8.0 / 9)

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

/* Without a real size. The picture is scaled from its natural size to fit the output, lettering
 * and all, and is laid out again to use the spare room along the other side. */
static Viewport fit_in_box(Picture *picture, bool in_pixels, ExportOptions options) {
    bool as_window = options.window.x > 0;
    Point natural = as_window ? options.window : picture_natural_size(picture);
    int dpi = picture->scene.real_size.dpi;
    double scale = !in_pixels ? 1 : dpi ? dpi / 72.0 : PNG_SCALE;
    Point size = {round(natural.x * scale), round(natural.y * scale)};
    if (options.width > 0) {
        size = (Point){options.width, options.height};
        scale = fmin(size.x / natural.x, size.y / natural.y);
    }
    /* Even in a very long output, the layout stretches to at most four times its natural size. */
    Point room = {size.x / scale, size.y / scale};
    Box box = box_around((Point){room.x / 2, room.y / 2}, fmin(room.x, 4 * natural.x),
                         fmin(room.y, 4 * natural.y));
    picture_update(picture, &picture->scene, as_window ? (Box){0, 0, natural.x, natural.y} : box,
                   as_window);
    return (Viewport){in_pixels, size, scale, 0};
}

static double font_size_of(const Scene *scene) {
    return scene->real_size.font_size.amount > 0 ? length_points(scene->real_size.font_size)
                                                 : USUAL_FONT_SIZE;
}

static void set_lettering(Canvas *canvas, const Scene *scene) {
    canvas->main_size = MAIN_LETTERING;
    canvas->small_size = MAIN_LETTERING * fmax(SMALL_SHARE, LEAST_FONT_SIZE / font_size_of(scene));
}

/* The width on paper and the lettering's size are both given, which fixes the width in the
 * picture's own units. The height is that of the ink in a trial drawing. */
static Viewport fit_at_real_size(Picture *picture, bool in_pixels) {
    const Scene *scene = &picture->scene;
    double points = length_points(scene->real_size.width);
    double width = points * MAIN_LETTERING / font_size_of(scene);
    cairo_surface_t *trial = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    Painter painter = painter_open(trial, 0);
    set_lettering(&painter.canvas, scene);
    layout_at_real_size(picture, &painter.canvas, width);
    figure_underlay(&painter.canvas, picture);
    figure_overlay(&painter.canvas, picture);
    Box ink;
    cairo_recording_surface_ink_extents(trial, &ink.x, &ink.y, &ink.width, &ink.height);
    painter_close(&painter);
    cairo_surface_destroy(trial);
    double across = in_pixels ? round(points / 72 * real_size_dpi(scene)) : points;
    /* A dark background shows where the figure ends, so the lettering must not touch its edge. */
    double margin = scene->theme == THEME_DARK ? 8 : 1;
    double height = (ink.height + 2 * margin) * across / width;
    return (Viewport){
        in_pixels, {across, in_pixels ? ceil(height) : height}, across / width, ink.y - margin};
}

Viewport fit_picture(Picture *picture, bool in_pixels, ExportOptions options) {
    return export_has_real_size(&picture->scene, options) ? fit_at_real_size(picture, in_pixels)
                                                          : fit_in_box(picture, in_pixels, options);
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
    paint_background(&painter, &picture->scene, options.transparent);
    if (picture->at_real_size) set_lettering(&painter.canvas, &picture->scene);
    cairo_scale(painter.cr, scale, scale);
    cairo_translate(painter.cr, 0, -viewport.top);
    figure_draw(&painter.canvas, picture, viewport.in_pixels ? scale : 1);
    return check_drawn(painter_close(&painter), error) &&
           (!progress_is_cancelled(options.progress) || refuse(error, "cancelled"));
}

cairo_surface_t *draw_image(Picture *picture, ExportOptions options, GError **error) {
    Viewport viewport = fit_picture(picture, true, options);
    Point size = viewport.size;
    if (fmax(size.x, size.y) > LARGEST_SIDE)
        return refuse_null(
            error,
            "it would be %.0f by %.0f pixels, and the limit is %d a side; lower " EITHER("--dpi",
                                                                                         "the dpi"),
            size.x, size.y, LARGEST_SIDE);
    cairo_surface_t *image = cairo_image_surface_create(
        options.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    if (draw_picture(picture, image, viewport, options, error)) return image;
    cairo_surface_destroy(image);
    return NULL;
}
