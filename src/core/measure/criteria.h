/* What can be decided about a polygon from its vertices alone, with no sampling. */
#pragma once

#include "core/scene/shape.h"

/* How far the vertices of a valid polygon are from lying on one circle; 0 if they do. It is the
 * greatest height of one over the plane of three others, as a share of the height of the polygon's
 * cap. */
double circle_gap(const Shape *shape);
