/* How well a polygon's coordinates are conditioned at a point: how far they move when the point and
 * the vertices move by a few rounding errors. */
#pragma once

#include "core/scene/scene.h"

enum { JITTER_COPIES = 4 };

/* Starts as {shape}. The shaken copies are made when they are first needed. */
typedef struct {
    Shape *shape;
    Shape *copies[JITTER_COPIES];
} Jitter;

/* The largest Σ|Δψᵢ| among the copies. Infinite if x then has no coordinates in any. */
double jitter_at(Jitter *jitter, Family family, Vec3 x);
void jitter_clear(Jitter *jitter);
