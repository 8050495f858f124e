/* A picture as the bytes of a PNG, SVG or PDF. */
#pragma once

#include "export.h"
#include "painter.h"

/* How many points a pane usually takes. Only the estimate of progress depends on them. */
#define SURVEY_POINTS 3e3
#define TRACE_POINTS 8e4

/* The output's size in its own units, and how the picture lies on it. */
typedef struct {
    Point size;
    double scale, top;
} Viewport;

/* An SVG or a PDF is added to `bytes` as it is drawn. */
cairo_surface_t *surface_for(Format format, Point size, bool transparent, GString *bytes);

/* Gives the painter the scene's look, and fills the ground with its paper. */
void paint_background(Painter *painter, const Scene *scene, bool transparent);

/* Composes the picture, and leaves the progress in a stage for tracing it that ends at `end`. */
void compose_picture(Picture *picture, const Scene *scene, Box box, Progress *progress, double end);

/* Lays the picture out for that output. */
Viewport fit_picture(Picture *picture, Format format, ExportOptions options);

bool draw_picture(Picture *picture, Format format, ExportOptions options, GString *bytes,
                  GError **error);
