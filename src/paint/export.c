#include "export.h"

#include "contour_file.h"
#include "core/draw/figure.h"
#include "core/scene/suiting.h"
#include "io/files.h"
#include "painter.h"
#include "section_file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define PNG_SCALE 2.5

const char *format_extension(Format format) {
    static const char *const EXTENSIONS[] = {"png", "svg", "pdf", "geojson", "csv"};
    return EXTENSIONS[format];
}

Format format_of(const char *path) {
    Format format = FORMAT_PNG;
    while (format < FORMAT_UNKNOWN && !path_has_extension(path, format_extension(format))) format++;
    return format;
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned size) {
    g_string_append_len(bytes, (const char *)data, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *surface_for(Format format, Point size, bool transparent, GString *bytes) {
    if (format == FORMAT_PNG)
        return cairo_image_surface_create(transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
                                          (int)size.x, (int)size.y);
    if (format == FORMAT_SVG) {
        cairo_surface_t *surface =
            cairo_svg_surface_create_for_stream(append, bytes, size.x, size.y);
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
        return surface;
    }
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5); /* what pdfLaTeX takes */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "sphbary");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                   ""); /* or no two files are alike */
    return surface;
}

/* At another size the figure is the same, only larger, with more room along one side. */
static double fit_picture(Picture *picture, Format format, ExportOptions options, Point *size) {
    bool as_window = options.window.x > 0;
    Point natural = as_window ? options.window : picture_natural_size(picture);
    double scale = format == FORMAT_PNG ? PNG_SCALE : 1;
    *size = (Point){round(natural.x * scale), round(natural.y * scale)};
    if (options.width > 0) {
        *size = (Point){options.width, options.height};
        scale = fmin(size->x / natural.x, size->y / natural.y);
    }
    /* A banner needs no panes thousands of points long. */
    Point room = {size->x / scale, size->y / scale};
    Box box = box_around((Point){room.x / 2, room.y / 2}, fmin(room.x, 4 * natural.x),
                         fmin(room.y, 4 * natural.y));
    picture_update(picture, &picture->scene, as_window ? (Box){0, 0, natural.x, natural.y} : box,
                   as_window);
    return scale;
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

static bool draw(Picture *picture, Format format, ExportOptions options, GString *bytes,
                 GError **error) {
    Point size;
    double scale = fit_picture(picture, format, options, &size);
    cairo_surface_t *surface = surface_for(format, size, options.transparent, bytes);
    AUTO(painter_clear)
    Painter painter = painter_new(cairo_create(surface),
                                  typesetter_new(format == FORMAT_PNG && scale >= 1 ? scale : 0));
    painter.canvas.grey = picture->scene.map == MAP_GREY;
    set_colour(painter.cr, PAPER);
    if (!options.transparent) cairo_paint(painter.cr);
    cairo_scale(painter.cr, scale, scale);
    figure_draw(&painter.canvas, picture, format == FORMAT_PNG ? scale : 1);
    cairo_status_t status = cairo_status(painter.cr);
    if (!status && format == FORMAT_PNG)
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

bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error) {
    Format format = format_of(path);
    if (format == FORMAT_UNKNOWN)
        return refuse(error, "%s: the name must end in " EXPORT_ENDINGS, path);
    AUTO(picture_clear) Picture picture = {0};
    g_autoptr(GString) bytes = g_string_new(NULL);
    Scene shown = *scene;
    /* Contour lines are data: their levels do not change with what suits a picture. */
    if (format == FORMAT_GEOJSON) scene_unsuit_scale(&shown);
    bool own_levels = format == FORMAT_GEOJSON &&
                      (options.levels_given ||
                       (scene_shows_bands(&shown) && !bands_equal(&scene->bands, &PAPER_BANDS)));
    /* The tracing itself then tells which levels do not occur, and the picture need not. */
    if (own_levels) shown.bands = PAPER_BANDS;
    picture_update(&picture, &shown, (Box){0, 0, 1, 1}, false);
    /* Levels that follow the view need one. */
    if (format == FORMAT_GEOJSON) fit_picture(&picture, format, options, &(Point){0, 0});
    if (!(format == FORMAT_GEOJSON
              ? contours_to_geojson(&picture, own_levels ? &scene->bands : NULL, bytes, notices,
                                    error)
          : format == FORMAT_CSV ? section_to_csv(&picture, bytes, error)
                                 : draw(&picture, format, options, bytes, error))) {
        g_prefix_error(error, "%s: ", path);
        return false;
    }
    if (!file_write(path, bytes->str, bytes->len, error)) return false;
    for (const Note *note = picture.notes; note < picture.notes + picture.note_count; note++)
        if (note->kind != NOTE_PLAIN) notice(notices, "warning: %s", note->text);
    return true;
}
