/* A scene as a file: a drawing, its contour lines, or its section. It needs no display. */
#pragma once

#include "core/draw/picture.h"
#include "io/report.h"

enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 16384 };

typedef enum {
    FORMAT_PNG,
    FORMAT_SVG,
    FORMAT_PDF,
    FORMAT_GEOJSON,
    FORMAT_CSV,
    FORMAT_UNKNOWN
} Format;

#define EXPORT_ENDINGS ".png, .svg, .pdf, .geojson or .csv"

typedef struct {
    int width, height; /* pixels, or points for SVG and PDF; 0 for the natural size */
    Point window;      /* lay it out as a window of this size does, unless it is 0 */
    bool transparent;
    bool levels_given; /* contour lines are at the scene's bands, whatever the picture shows */
} ExportOptions;

const char *format_extension(Format format);
Format format_of(const char *path);

/* Atomic, and the same bytes for the same input. The picture's warnings go to `notices`. */
bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error);
