/* What the views that draw in space share. */
#pragma once

#include "core/draw/sheet.h"

/* Of a large polygon's spokes and rays, about so many are drawn. */
enum { MOST_SPOKES = 48 };

static inline size_t spoke_stride(const Shape *shape) {
    return 1 + (shape->count - 1) / MOST_SPOKES;
}
