/* A Cairo image the size of the window, which OpenGL blends over what is beneath it.
 *
 * With software OpenGL every pixel that is uploaded or blended costs time, and a layer is mostly
 * empty. So it is divided into square tiles. Only tiles that were redrawn are uploaded, and only
 * tiles with ink are blended. */
#pragma once

#include "quads.h"

#include <cairo.h>

typedef struct {
    cairo_surface_t *image;
    GLuint texture;
    int width, height, columns, rows;
    bool *inked; /* for each tile: some pixel of it is not transparent */
    bool *stale; /* it is being redrawn */
} Layer;

/* Empties it. */
void layer_resize(Layer *layer, int width, int height);
void layer_clear(Layer *layer);

/* Erases the tiles under an area, given in pixels, or all for null. The context that it returns
 * draws on those tiles alone, until layer_end. */
cairo_t *layer_begin(Layer *layer, const cairo_region_t *area);
void layer_end(Layer *layer, cairo_t *cr);

void layer_draw(const Layer *layer, Gpu *gpu);
