/* Where to start looking for the extremes of a function over a polygon. All of it is deterministic.
 */
#pragma once

#include "core/trace/domain.h"

typedef struct {
    Vec3 *points;   /* growing arrays; some points may lie outside */
    double *steps;  /* for each, about how far its neighbours are */
    size_t on_grid; /* the first so many */
} Samples;

/* About so many points on a grid over the domain, and some along the outline. */
Samples samples_new(const Shape *shape, const Domain *domain, double count);
void samples_clear(Samples *samples);

/* The share of the grid's area at whose points the values are NaN. It is not 0 if any point in the
 * polygon is such. */
double share_without_value(const Shape *shape, const Samples *samples, const double *values);

void samples_add(Samples *samples, Vec3 x, double step);

/* Adds points behind an edge, at depths from far less than its length to a few times that. */
void samples_add_behind(Samples *samples, const Shape *shape, size_t edge);

/* Adds points where one vertex's ψ has its extremes: around the vertex and its edges at every
 * scale, and behind the shores that face them. */
void samples_add_around(Samples *samples, const Shape *shape, size_t vertex);

/* A vertex or a point of an edge, moved into the polygon by `depth` radians. */
Vec3 inside_vertex(const Shape *shape, size_t vertex, double depth);
Vec3 inside_edge(const Shape *shape, size_t edge, double share, double depth);

/* From x by about `distance`, in the direction `angle` of its tangent axes. */
Vec3 step_from(Vec3 x, Tangents axes, double distance, double angle);
