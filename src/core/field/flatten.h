/* Turns arcs of the sphere into polylines on the screen, and clips them. The work and the
 * coordinates stay bounded at any zoom, which a canvas with fixed-point paths needs. */
#pragma once

#include "core/scene/camera.h"

#include "core/base/memory.h"

typedef void UseChord(void *context, Vec3 from, Vec3 to);

/* Cuts the shorter arc of the circle about `centre` into chords, and calls `use` with each. It
 * halves the arc until a chord is within 0.03 pixels of it, or is well outside the lens's box. */
void flatten_arc(const Lens *lens, Vec3 centre, Vec3 from, Vec3 to, UseChord *use, void *context);

/* The part of a region that lies in the hemisphere around `pole`, as a growing array. */
Vec3 *ring_in_hemisphere(const Vec3 *ring, size_t count, Vec3 pole);

/* The visible part of a region with geodesic edges, as a growing array to fill by the even-odd
 * rule within the sphere's outline. The region must lie in a hemisphere. */
Point *flatten_ring(const Lens *lens, const Vec3 *ring, size_t count);

/* Shortens a segment to its part in the box. False if it has none. */
bool clip_segment(Box box, Point *from, Point *to);
