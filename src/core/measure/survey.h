/* A survey is what a colour scale and a caption need to know of a quantity: its least and largest
 * value, and how much of the polygon has none. It does not depend on the camera. On all but a long
 * coast, it is quick enough to repeat on every frame of a drag. */
#pragma once

#include "core/trace/contour.h"
#include "replay_cache.h"
#include "search.h"

/* Below this ψ counts as negative, and is marked. */
#define NEGATIVE_LEVEL (-1e-6)

typedef struct {
    Extreme low, high;
    double undefined_share; /* of the area */
} Survey;

/* Here and below, the search stays within the replay cache's budget. With a null cache it runs to
 * its end. `has_unsolved`, unless null, learns whether the family has a value somewhere that we
 * failed to compute. */
Survey survey_within(ReplayCache *replay, const Sampler *sampler, bool *has_unsolved);
static inline Survey survey_of(const Sampler *sampler) {
    return survey_within(NULL, sampler, NULL);
}

/* The extreme that is farther from 0, as a magnitude. */
Extreme survey_largest(const Survey *survey);

/* The detail, with the survey's extremes as its seeds. */
TraceDetail survey_seeded(const Survey *survey, TraceDetail detail);

/* The least ψ of any vertex, and whose it is. Samples rank the vertices by how negative their ψ
 * gets, and the first is searched. If `thorough`, there are more samples and the first 24 are
 * searched, which takes a third of a second for each 10,000 vertices. may_be_negative must hold. */
Extreme least_coordinate(Shape *shape, Family family, bool thorough, size_t *vertex,
                         ReplayCache *replay);

/* The least Σψ. Where that is negative, Σψᵢfᵢ / Σψᵢ has poles. */
Extreme least_sum(Shape *shape, Family family, ReplayCache *replay);

/* The vertex farthest from x, and the cosine of that distance. CC needs it to be positive. */
size_t farthest_vertex(const Shape *shape, Vec3 x, double *cosine);

/* The part of the scene's cage that its deformation turns over. It has no rings if there is none.
 * The cage must be valid. */
Contour fold_find(const Scene *scene, Family family);
