/* Tells a result from rounding error, by experiment. The point and the vertices are moved by a few
 * rounding errors, and the result is computed again. Rounding error then comes out differently, and
 * so does whatever is badly conditioned, while a true value stays as it was. No formula in the
 * polygon's size would do: on a tiny polygon each ψ is badly conditioned, but the difference of two
 * families is not; and on a thin one both are. */
#pragma once

#include "core/scene/shape.h"

enum { SHAKEN_COPIES = 4 };

/* Starts as {.shape = …}, which must be valid. Each copy is made when it is first needed. */
typedef struct {
    Shape *shape;
    Shape *copies[SHAKEN_COPIES];
} Shaker;

void shaker_clear(Shaker *shaker);

/* How far a result on this shape and at this point is from the one in question; NaN if there is
 * none. */
typedef double Change(const void *context, Shape *shape, Vec3 x);

/* The most that rounding can explain of a result at x, beyond least_rounding. It is infinite if no
 * shaken copy has a result. */
double rounding_at(Shaker *shaker, Vec3 x, Change *change, const void *context);

/* What is put down to rounding without an experiment, in a ψ or a sum of them. */
double least_rounding(const Shape *shape);
