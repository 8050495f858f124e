/* Quantities along a great-circle arc, as a series: x is the distance from the start in radians,
 * there is a curve for each quantity, and the details are longitude and latitude.
 *
 * The arc is sampled adaptively, so that straight lines between the rows look exact. It is divided
 * into equal steps. A step is then halved for as long as the value at its middle is off the line
 * between its ends, or the quantity has values on only a part of it. */
#pragma once

#include "core/field/sampler.h"
#include "series.h"

typedef struct {
    Vec3 ends[2];
    Vec3 direction; /* the unit tangent at the start */
    double length;
    bool has_poles;
    Series series; /* its columns have keys; the caller labels its axes */
} Profile;

Profile profile_new(const Sampler *samplers, int count, const Vec3 ends[2]);
void profile_clear(Profile *profile);

/* The point so many radians from the start. */
Vec3 profile_point(const Profile *profile, double arc);
