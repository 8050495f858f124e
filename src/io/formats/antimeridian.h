/* Joins the parts of a polygon that was cut at ±180° to fit a flat map, as RFC 7946 §3.1.9
 * recommends. On the sphere the cut is no boundary. A map that runs from 0° to 360° is cut at
 * that meridian, and is treated alike.
 *
 * 1. Each ring that reaches the antimeridian becomes a circular list of corners, turned to run
 *    anticlockwise. An edge along the cut then runs north on one side of it, and south on the
 *    other.
 * 2. The northward and the southward edges are sorted by latitude and swept together. Where one
 *    of each overlap, they swap their end points. That cancels the stretch that they share, and
 *    splices two rings into one, or splits a hole off a ring.
 * 3. A union-find structure records which parts have been spliced together.
 * 4. The lists are followed to collect the new rings. The largest of a group is its outline, and
 *    the others count as holes. */
#pragma once

#include "features.h"

/* Appends a Part for each group of parts that share a stretch of the antimeridian. Returns a
 * GArray of guint: for each original part, the index of the part that it went into, or else its
 * own. */
GArray *parts_join(GArray *parts);

/* Whether the parts were drawn for a map that ends at 360°. */
bool parts_reach_360(const GArray *parts);

/* Whether there are several parts, and all of them join into one. They stay as they are. */
bool parts_are_one(GArray *parts);
