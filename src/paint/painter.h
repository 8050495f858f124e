/* The core's canvas, on Cairo. */
#pragma once

#include "typesetter.h"

typedef struct {
    Canvas canvas;
    cairo_t *cr;
    Typesetter *type;
} Painter;

/* It takes over neither. */
Painter painter_new(cairo_t *cr, Typesetter *type);
void painter_clear(Painter *painter);
