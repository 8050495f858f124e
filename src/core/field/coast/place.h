/* Where a point lies with respect to a coast, in O(log n). */
#pragma once

#include "coast.h"
#include "coords/polygon.h"

/* Inside, outside, or on the boundary at that edge. */
Place coast_place(const Coast *coast, Vec3 x);

/* Whether every vertex is less than 90° from x, as CC needs. */
bool coast_is_within_90_degrees(const Coast *coast, Vec3 x);

/* A growing array of the edges that lie within a few of their own lengths of x. */
int *coast_edges_near(const Coast *coast, Vec3 x);
