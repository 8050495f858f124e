/* What a legend and a status line need to know of a quantity, whatever the camera. Quick enough to
 * repeat on every frame of a drag. */
#ifndef MEASURE_SURVEY_H
#define MEASURE_SURVEY_H

#include "field/sampler.h"
#include "search.h"

/* Below this ψ counts as negative, and is marked. */
#define NEGATIVE_LEVEL (-1e-6)

typedef struct {
    Extreme low, high;
    double undefined_share; /* of the area, roughly; above 0 if there is any */
} Survey;

Survey survey_of(const Sampler *sampler);

/* The extreme that is farther from 0, as a magnitude. */
Extreme survey_largest(const Survey *survey);

/* The least ψ of any vertex anywhere, and whose it is; 0 where a theorem rules out less, or
 * where the formula has poles. */
double least_coordinate(const Shape *shape, Family family, size_t *vertex);

/* The vertex farthest from x, and the cosine of that distance. CC needs it to be positive. */
size_t farthest_vertex(const Shape *shape, Vec3 x, double *cosine);

#endif
