/* The core's canvas, on Cairo. */
#ifndef PAINT_PAINTER_H
#define PAINT_PAINTER_H

#include "typesetter.h"

typedef struct {
    Canvas canvas;
    cairo_t *cr;
    Typesetter *type;
} Painter;

/* It takes over neither. */
Painter painter_new(cairo_t *cr, Typesetter *type);
void painter_clear(Painter *painter);

#endif
