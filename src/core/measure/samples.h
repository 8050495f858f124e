/* Where a search for extremes starts (search.h). An even grid finds broad peaks. But on a long
 * coast a ψ has peaks as narrow as one edge, so further samples go where those are known to be.
 * "Behind" an edge means on its inner side. Nothing is random. */
#pragma once

#include "core/scene/family.h"
#include "core/trace/domain.h"

typedef struct {
    Vec3 *points;   /* growing arrays; some points may lie outside */
    double *steps;  /* for each, about how far its neighbours are */
    size_t on_grid; /* so many of the first points are the even grid */
} Samples;

/* About so many points on a grid over the domain, and some along the outline. */
Samples samples_new(const Shape *shape, const Domain *domain, double count);
void samples_clear(Samples *samples);

/* An estimate of the share of the area on which the values are NaN. It is above 0 if any sample in
 * the polygon is NaN. */
double share_without_value(const Shape *shape, const Samples *samples, const double *values);

void samples_add(Samples *samples, Vec3 x, double step);

/* Adds points behind an edge, at depths from far less than its length to a few times that. */
void samples_add_behind(Samples *samples, const Shape *shape, size_t edge);

/* Adds points where one vertex's ψ has its extremes. They lie on rings of every size around the
 * vertex, and beside its two edges. On a concave polygon they also lie behind the edges at which
 * its weight is most negative, as across a bay. */
void samples_add_around(Samples *samples, const Shape *shape, size_t vertex);

/* A vertex or a point of an edge, moved into the polygon by `depth` radians. */
Vec3 inside_vertex(const Shape *shape, size_t vertex, double depth);
Vec3 inside_edge(const Shape *shape, size_t edge, double share, double depth);

/* From x by about `distance`, in the direction `angle` of its tangent axes. */
Vec3 step_from(Vec3 x, Tangents axes, double distance, double angle);

/* Whether the family has coordinates at some sample whose value is NaN, but the library failed to
 * compute them. */
bool has_unsolved_sample(const Shape *shape, Family family, const Samples *samples,
                         const double *values);
