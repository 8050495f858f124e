#include "export.h"

#include "contour_file.h"
#include "core/draw/caption.h"
#include "core/scene/suiting.h"
#include "drawing.h"
#include "io/files.h"
#include "section_file.h"

#define CRAMPED_PANE (7 * MAIN_LETTERING)

const char *format_extension(Format format) {
    static const char *const EXTENSIONS[] = {"png", "svg", "pdf", "geojson", "csv"};
    return EXTENSIONS[format];
}

Format format_of(const char *path) {
    Format format = FORMAT_PNG;
    while (format < FORMAT_UNKNOWN && !path_has_extension(path, format_extension(format))) format++;
    return format;
}

/* What a page leaves to its author. */
static void review_page(const Picture *picture, ExportOptions options, GPtrArray *notices) {
    if (picture->panes->lens.box.width < CRAMPED_PANE)
        notice(notices,
               "warning: the panels are small for this lettering; use fewer, or a wider page");
    if (options.caption && picture->caption.height == 0) caption_write(picture, options.caption);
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
    if (format == FORMAT_GEOJSON) frame_picture(&picture, format, options);
    if (!(format == FORMAT_GEOJSON
              ? contours_to_geojson(&picture, own_levels ? &scene->bands : NULL, bytes, notices,
                                    error)
          : format == FORMAT_CSV ? section_to_csv(&picture, bytes, error)
                                 : draw_picture(&picture, format, options, bytes, error))) {
        g_prefix_error(error, "%s: ", path);
        return false;
    }
    if (!file_write(path, bytes->str, bytes->len, error)) return false;
    for (const Note *note = picture.notes; note < picture.notes + picture.note_count; note++)
        if (note->kind != NOTE_PLAIN) notice(notices, "warning: %s", note->text);
    if (picture.on_page && format <= FORMAT_PDF) review_page(&picture, options, notices);
    return true;
}
