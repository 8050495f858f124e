/* Scanline rasterisation of a polygon. Its outline is flattened onto the screen. Where that crosses
 * the rows of pixel centres is sorted, and each pair of crossings in a row bounds a span. */
#pragma once

#include "core/scene/scene.h"

/* The pixels of one row, from `first` up to but not including `end`. */
typedef struct {
    int row, first, end;
} Span;

/* A growing array of the pixels whose centres show the polygon's inside, from the top down. */
Span *spans_inside(const Lens *lens, const Shape *shape);
Span *spans_in_ring(const Lens *lens, const Vec3 *ring, size_t corners);
