#include "drawing.h"

#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/draw/layout.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define PNG_SCALE 2.5

/* Small lettering is this share of the main, as in a book's footnotes. */
#define SMALL_SHARE (8.0 / 9)

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned size) {
    g_string_append_len(bytes, (const char *)data, size);
    return CAIRO_STATUS_SUCCESS;
}

cairo_surface_t *surface_for(Format format, Point size, bool transparent, GString *bytes) {
    if (format == FORMAT_PNG)
        return cairo_image_surface_create(transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
                                          (int)size.x, (int)size.y);
    if (format == FORMAT_SVG)
        return cairo_svg_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5); /* what pdfLaTeX takes */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "sphbary");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                   ""); /* or no two files are alike */
    return surface;
}

void paint_background(Painter *painter, const Scene *scene, bool transparent) {
    painter->canvas.look = look_of(scene);
    set_colour(painter->cr, look_fill(painter->canvas.look, PAPER));
    if (!transparent) cairo_paint(painter->cr);
}

void compose_picture(Picture *picture, const Scene *scene, Box box, Progress *progress,
                     double end) {
    Family families[MOST_FAMILIES];
    int vertices[MOST_PANES];
    int cells = scene_families(scene, families) * scene_vertices(scene, vertices);
    double start = progress ? progress->to : 0;
    progress_stage(progress, start + (end - start) * SURVEY_POINTS / (SURVEY_POINTS + TRACE_POINTS),
                   cells * SURVEY_POINTS);
    picture_update(picture, scene, box, false);
    progress_stage(progress, end, picture->pane_count * TRACE_POINTS);
}

/* At another size the figure is the same, only larger, with more room along one side. */
static Viewport fit_in_box(Picture *picture, Format format, ExportOptions options) {
    bool as_window = options.window.x > 0;
    Point natural = as_window ? options.window : picture_natural_size(picture);
    int dpi = picture->scene.real_size.dpi;
    double scale = format != FORMAT_PNG ? 1 : dpi ? dpi / 72.0 : PNG_SCALE;
    Point size = {round(natural.x * scale), round(natural.y * scale)};
    if (options.width > 0) {
        size = (Point){options.width, options.height};
        scale = fmin(size.x / natural.x, size.y / natural.y);
    }
    /* A banner needs no panes thousands of points long. */
    Point room = {size.x / scale, size.y / scale};
    Box box = box_around((Point){room.x / 2, room.y / 2}, fmin(room.x, 4 * natural.x),
                         fmin(room.y, 4 * natural.y));
    picture_update(picture, &picture->scene, as_window ? (Box){0, 0, natural.x, natural.y} : box,
                   as_window);
    return (Viewport){size, scale, 0};
}

static double font_size_of(const Scene *scene) {
    return scene->real_size.font_size.amount > 0 ? length_points(scene->real_size.font_size)
                                                 : USUAL_FONT_SIZE;
}

static void set_lettering(Canvas *canvas, const Scene *scene) {
    canvas->main_size = MAIN_LETTERING;
    canvas->small_size = MAIN_LETTERING * fmax(SMALL_SHARE, LEAST_FONT_SIZE / font_size_of(scene));
}

/* The figure is cropped to what a trial drawing inks. */
static Viewport fit_at_real_size(Picture *picture, Format format) {
    const Scene *scene = &picture->scene;
    double points = length_points(scene->real_size.width);
    double width = points * MAIN_LETTERING / font_size_of(scene);
    cairo_surface_t *trial = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    AUTO(painter_clear) Painter painter = painter_new(cairo_create(trial), typesetter_new(0));
    set_lettering(&painter.canvas, scene);
    layout_at_real_size(picture, &painter.canvas, width);
    figure_underlay(&painter.canvas, picture);
    figure_overlay(&painter.canvas, picture);
    Box ink;
    cairo_recording_surface_ink_extents(trial, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_destroy(painter.cr);
    cairo_surface_destroy(trial);
    typesetter_free(painter.type);
    double across = format == FORMAT_PNG ? round(points / 72 * real_size_dpi(scene)) : points;
    /* A dark ground shows where the figure ends, so the lettering must not touch its edge. */
    double margin = scene->theme == THEME_DARK ? 8 : 1;
    double height = (ink.height + 2 * margin) * across / width;
    return (Viewport){
        {across, format == FORMAT_PNG ? ceil(height) : height}, across / width, ink.y - margin};
}

Viewport fit_picture(Picture *picture, Format format, ExportOptions options) {
    return export_has_real_size(&picture->scene, options) ? fit_at_real_size(picture, format)
                                                          : fit_in_box(picture, format, options);
}

/* Cairo gives the points of a path six decimals. Three are finer than it computes them. */
static void shorten_paths(GString *svg) {
    char *to = svg->str;
    bool in_path = false;
    int decimals = -1;
    for (const char *from = svg->str; *from; from++) {
        if (*from == '"') in_path = to - svg->str > 3 && strncmp(to - 3, " d=", 3) == 0;
        decimals = *from == '.' ? 0 : decimals >= 0 && g_ascii_isdigit(*from) ? decimals + 1 : -1;
        if (!in_path || decimals <= 3) *to++ = *from;
    }
    g_string_truncate(svg, to - svg->str);
}

bool draw_picture(Picture *picture, Format format, ExportOptions options, GString *bytes,
                  GError **error) {
    Viewport viewport = fit_picture(picture, format, options);
    double scale = viewport.scale;
    if (format == FORMAT_PNG && fmax(viewport.size.x, viewport.size.y) > LARGEST_SIDE)
        return refuse(error,
                      "it would be %.0f by %.0f pixels, and the limit is %d a side; lower " EITHER(
                          "--dpi", "the dpi"),
                      viewport.size.x, viewport.size.y, LARGEST_SIDE);
    cairo_surface_t *surface = surface_for(format, viewport.size, options.transparent, bytes);
    if (format == FORMAT_SVG)
        cairo_svg_surface_set_document_unit(surface, picture->at_real_size ? CAIRO_SVG_UNIT_PT
                                                                           : CAIRO_SVG_UNIT_PX);
    AUTO(painter_clear)
    Painter painter = painter_new(
        cairo_create(surface),
        typesetter_new(format == FORMAT_PNG && scale >= 1 && !picture->at_real_size ? scale : 0));
    paint_background(&painter, &picture->scene, options.transparent);
    if (picture->at_real_size) set_lettering(&painter.canvas, &picture->scene);
    cairo_scale(painter.cr, scale, scale);
    cairo_translate(painter.cr, 0, -viewport.top);
    figure_draw(&painter.canvas, picture, format == FORMAT_PNG ? scale : 1);
    cairo_status_t status = cairo_status(painter.cr);
    if (!status && format == FORMAT_PNG && !progress_is_cancelled(options.progress))
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_destroy(painter.cr);
    cairo_surface_finish(surface);
    if (!status) status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    typesetter_free(painter.type);
    if (format == FORMAT_SVG) shorten_paths(bytes);
    return !status ||
           refuse(error, "the figure could not be drawn: %s", cairo_status_to_string(status));
}
