#ifndef FIELD_SPANS_H
#define FIELD_SPANS_H

#include "scene/scene.h"

#include <glib.h>

/* The pixels of one row, from `first` up to but not including `end`. */
typedef struct {
    int row, first, end;
} Span;

/* The Spans of pixels whose centres show the polygon's inside, from the top down. */
GArray *spans_inside(const Lens *lens, const Shape *shape);

#endif
