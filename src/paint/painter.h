/* The core's Canvas (draw/canvas.h), implemented on Cairo. The window and the exports both draw
 * with it. */
#pragma once

#include "typesetter.h"

typedef struct {
    Canvas canvas;
    cairo_t *cr;
    Typesetter *type;
} Painter;

/* It borrows the context and the typesetter. */
Painter painter_new(cairo_t *cr, Typesetter *type);
void painter_clear(Painter *painter);

/* A painter with a context and a typesetter of its own; `raster_scale` is as for typesetter_new.
 * Closing it frees those but not the surface, and returns the context's status. */
Painter painter_open(cairo_surface_t *surface, double raster_scale);
cairo_status_t painter_close(Painter *painter);
