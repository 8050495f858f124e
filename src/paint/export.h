/* A scene as a file: a drawing, a web page, its contour lines, or its section. It needs no display.
 */
#pragma once

#include "core/draw/picture.h"
#include "io/pictures/embedded_scene.h"
#include "progress.h"

typedef enum {
    FORMAT_PNG,
    FORMAT_SVG,
    FORMAT_PDF,
    FORMAT_GEOJSON,
    FORMAT_HTML,
    FORMAT_CSV,
    FORMAT_UNKNOWN
} Format;

static inline bool format_is_picture(Format format) {
    return format == FORMAT_PNG || format == FORMAT_SVG || format == FORMAT_PDF;
}

#define EXPORT_ENDINGS ".png, .svg, .pdf, .html, .geojson or .csv"

typedef struct {
    int width, height; /* pixels, or points for SVG and PDF; 0 for the natural size */
    Point window;      /* lay it out as a window of this size does, unless it is 0 */
    bool transparent;
    bool opaque;        /* even if the picture that the scene came from was not */
    bool omits_scene;   /* a picture otherwise carries it */
    bool levels_given;  /* contour lines are at the scene's bands, whatever the picture shows */
    Text *caption;      /* a text that gets the caption of a figure of a real size, unless
                            that is drawn; or null */
    Progress *progress; /* which watches the scene; or null */
} ExportOptions;

/* A size or the window's frame overrules the scene's real size. */
static inline bool export_has_real_size(const Scene *scene, ExportOptions options) {
    return scene->real_size.width.amount > 0 && options.width == 0 && options.window.x == 0;
}

static inline int real_size_dpi(const Scene *scene) {
    return scene->real_size.dpi ? scene->real_size.dpi : USUAL_DPI;
}

const char *format_extension(Format format);
Format format_of(const char *path);

/* Atomic, and the same bytes for the same input. The picture's warnings go to `notices`. */
bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error);
