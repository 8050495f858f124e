/* Finding where a function over a polygon is largest. Everything here is deterministic. */
#ifndef MEASURE_SEARCH_H
#define MEASURE_SEARCH_H

#include "scene/scene.h"

#include <glib.h>

typedef struct {
    GArray *points; /* Vec3 */
    guint even;     /* so many come first, on a grid; the rest hug the boundary */
    double spacing; /* of the grid, in radians */
} Samples;

typedef struct {
    double value; /* NaN if the function has no value anywhere */
    Vec3 at;
} Extreme;

/* Writes NaN where it has no value. */
typedef void Objective(const void *context, const Vec3 *points, size_t count, double *values);

/* About so many points inside a valid shape. */
Samples samples_new(const Shape *shape, double count);
void samples_clear(Samples *samples);

/* A vertex or a point of an edge, moved into the polygon by `depth` radians. */
Vec3 inside_vertex(const Shape *shape, size_t vertex, double depth);
Vec3 inside_edge(const Shape *shape, size_t edge, double share, double depth);

/* The largest of the values, or with `sign` −1 the least. */
Extreme extreme_of(const Vec3 *points, const double *values, size_t count, int sign);

/* Improves an extreme by a pattern search of so many rounds, with a first step of `step`. */
Extreme extreme_refined(Objective *objective, const void *context, Extreme start, int sign,
                        double step, int rounds);

/* The largest error in ψ that rounding alone explains on this shape. */
double rounding_error(const Shape *shape);

#endif
