/* Joining again the parts that a flat map cut at ±180° (RFC 7946 §3.1.9). */
#pragma once

#include "features.h"

/* Adds a Part for each set of parts that share a stretch of the antimeridian. Returns a GArray of
 * guint: for each of the earlier parts, the index of the one that it went into, or its own. */
GArray *parts_join(GArray *parts);

/* Whether there are several parts, and all of them join into one. They stay as they are. */
bool parts_are_one(GArray *parts);
