/* A Cairo image the size of the window, shown through GL. It is handled in tiles: only those that
 * changed are uploaded, and only those with ink are drawn. Software GL pays for every pixel. */
#pragma once

#include "quads.h"

#include <cairo.h>

typedef struct {
    cairo_surface_t *image;
    GLuint texture;
    int width, height, columns, rows;
    bool *inked, *stale;
} Layer;

/* Empties it. */
void layer_resize(Layer *layer, int width, int height);
void layer_clear(Layer *layer);

/* Erases the tiles under an area, given in pixels, or all for null. The context that it returns
 * draws on those tiles alone, until layer_end. */
cairo_t *layer_begin(Layer *layer, const cairo_region_t *area);
void layer_end(Layer *layer, cairo_t *cr);

void layer_draw(const Layer *layer, Gpu *gpu);
