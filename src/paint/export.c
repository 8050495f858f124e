#include "export.h"

#include "contour_file.h"
#include "core/draw/caption.h"
#include "core/draw/composition.h"
#include "core/scene/automatic_defaults.h"
#include "drawing.h"
#include "io/files.h"
#include "io/lines.h"
#include "io/pictures/embedded_scene.h"
#include "io/scene_file.h"
#include "page_file.h"
#include "section_file.h"
#include "svg_ids.h"

#define CRAMPED_PANE (7 * MAIN_LETTERING)

const char *format_extension(Format format) {
    static const char *const EXTENSIONS[] = {
        [FORMAT_PNG] = "png",         [FORMAT_SVG] = "svg",   [FORMAT_PDF] = "pdf",
        [FORMAT_GEOJSON] = "geojson", [FORMAT_HTML] = "html", [FORMAT_CSV] = "csv"};
    return EXTENSIONS[format];
}

Format format_of(const char *path) {
    Format format = FORMAT_PNG;
    while (format < FORMAT_UNKNOWN && !path_has_extension(path, format_extension(format))) format++;
    return format;
}

/* What a figure of a real size leaves to its author. */
static void review_real_size(const Picture *picture, ExportOptions options, GPtrArray *notices) {
    if (picture->panes->lens.box.width < CRAMPED_PANE)
        notice(notices,
               "warning: the panels are small for this lettering; use fewer, or a wider page");
    if (options.caption && picture->caption.height == 0) caption_write(picture, options.caption);
}

/* Cairo can write neither a resolution nor the scene, so they go into its bytes afterwards. */
static bool write_picture(Picture *picture, const Scene *scene, Format format,
                          ExportOptions options, GString *bytes, GError **error) {
    if (!draw_picture(picture, format, options, bytes, error)) return false;
    if (progress_is_cancelled(options.progress)) return refuse(error, "cancelled");
    if (format == FORMAT_SVG) svg_renumber_surfaces(bytes);
    if (format == FORMAT_PNG && (export_has_real_size(scene, options) || scene->real_size.dpi))
        png_set_dpi(bytes, real_size_dpi(scene));
    if (options.omits_scene) return true;
    g_autofree char *json = scene_to_json(scene);
    Framing framing = {options.width, options.height, options.window, options.transparent};
    return embed_scene(bytes, json, framing, error);
}

bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error) {
    Format format = format_of(path);
    if (format == FORMAT_UNKNOWN)
        return refuse(error, "%s: the name must end in " EXPORT_ENDINGS, path);
    AUTO(picture_clear) Picture picture = {.as_data = format == FORMAT_GEOJSON};
    g_autoptr(GString) bytes = g_string_new(NULL);
    Scene shown = *scene;
    /* Contour lines are data: their levels do not change with what suits a picture. */
    if (format == FORMAT_GEOJSON) scene_drop_defaults(&shown);
    bool own_levels = format == FORMAT_GEOJSON &&
                      (options.levels_given ||
                       (scene_shows_bands(&shown) && !bands_equal(&scene->bands, &PAPER_BANDS)));
    /* The tracing itself then tells which levels do not occur, and the picture need not. */
    if (own_levels) shown.bands = PAPER_BANDS;
    compose_picture(&picture, &shown, (Box){0, 0, 1, 1}, options.progress, 1);
    /* Levels that follow the view need one. */
    if (format == FORMAT_GEOJSON) fit_picture(&picture, format, options);
    if (!(format == FORMAT_GEOJSON
              ? contours_to_geojson(&picture, own_levels ? &scene->bands : NULL, bytes, notices,
                                    error)
          : format == FORMAT_CSV ? section_to_csv(&picture, bytes, error)
          : format == FORMAT_HTML
              ? page_write(scene, NULL, NULL, bytes, error)
              : write_picture(&picture, scene, format, options, bytes, error))) {
        g_prefix_error(error, "%s: ", path);
        return false;
    }
    if (!progress_write(options.progress, path, bytes, error)) return false;
    if (format_is_picture(format) && !options.omits_scene && bytes->len > LARGEST_FILE)
        notice(notices,
               "warning: at over %d MiB, this picture is too large to be opened as a scene",
               LARGEST_FILE >> 20);
    for (const Note *note = picture.notes; note < picture.notes + picture.note_count; note++)
        if (note->kind != NOTE_PLAIN) notice(notices, "warning: %s", note->text);
    if (picture.at_real_size && format_is_picture(format))
        review_real_size(&picture, options, notices);
    return true;
}
