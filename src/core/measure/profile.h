/* Quantities along an arc, at places chosen so that straight lines between them look exact. */
#pragma once

#include "core/field/sampler.h"

typedef struct {
    double arc; /* from the start, in radians */
    Vec3 at;
    double values[MOST_FAMILIES]; /* NaN where there is none */
} Station;

struct Profile {
    Vec3 ends[2];
    double length;
    int count;
    Station *stations; /* a growing array */
    bool has_poles;
};

Profile profile_new(const Sampler *samplers, int count, const Vec3 ends[2]);
void profile_clear(Profile *profile);
