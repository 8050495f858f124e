/* Drawing a picture for a file, on any Cairo surface, in the steps of core/export/framing.h. */
#pragma once

#include "export.h"
#include "painter.h"

/* How many points are usually evaluated to survey one quantity, and to trace one pane's contours.
 * Only the estimate of progress depends on them. */
#define SURVEY_POINTS 3e3
#define TRACE_POINTS 8e4

/* Works out what the scene shows. It also starts the stage of progress in which the contours will
 * be traced, which ends at the share `end` of the whole work. */
void compose_picture(Picture *picture, const Scene *scene, Box box, Progress *progress, double end);

/* The same for an export that consists of one picture, which is laid out later. */
void compose_export(Export *export, const Scene *scene);

/* A painter that only measures text. */
Painter ruler_open(void);

/* Lays a composed picture out for the size, real size or window that is asked for. */
Viewport fit_picture(Picture *picture, bool in_pixels, ExportOptions options);

/* Gives the painter the scene's colours, and fills the background unless it is transparent. */
void paint_background(Painter *painter, const Scene *scene, bool transparent);

/* Draws a fitted picture. It fails if Cairo does, or if the work was cancelled. */
bool draw_picture(Picture *picture, cairo_surface_t *surface, Viewport viewport,
                  ExportOptions options, GError **error);

/* Fits a composed picture, and draws it on a new image surface. Null on failure. */
cairo_surface_t *draw_image(Picture *picture, ExportOptions options, GError **error);

/* The error for a status other than success. */
bool check_drawn(cairo_status_t status, GError **error);

/* From picture_file.c, for the page's still image and for slides. Both append to `bytes`. */
bool draw_png(Picture *picture, ExportOptions options, GString *bytes, GError **error);
cairo_surface_t *pdf_surface_new(Point size, GString *bytes);
