/* Vertices and rings as files give them, and cleaning a ring up to make a polygon. A ring is a
 * GArray of Vertex. */
#pragma once

#include "core/scene/shape.h"
#include "io/report.h"

/* Map data misses a meridian such as ±180° by up to this much. */
#define SEAM_DEGREES 1e-6

/* Checks the ranges, and takes a longitude such as 350.1 to exactly −9.9. */
bool vertex_from_degrees(double lon, double lat, Vertex *vertex, GError **error);

GArray *ring_new(void);

/* Whether it ends where it starts, with enough vertices between for a polygon. */
bool ring_is_closed(const GArray *ring);

/* Refuses to grow far past what a polygon may have. */
bool ring_add(GArray *ring, Vertex vertex, GError **error);

/* A ring that is being read from a format whose edges are straight on the flat map. There an
 * edge may span more than 180° of longitude, whereas ours always take the short way round. So
 * the first such edge is noted, for a warning. */
typedef struct {
    GArray *ring;
    double first_lon, last_lon; /* as written */
    guint wide_edge;            /* the first that spans over 180°, from 1; or 0 */
    double span;
    bool warned;
    bool reaches_360; /* a longitude is written as 360, where a map from 0 to 360 is cut */
} FlatRing;

bool flat_ring_add(FlatRing *flat, double lon, double lat, GError **error);

/* Closes the ring, and warns of a wide edge: only once, however many rings follow. */
void flat_ring_end(FlatRing *flat, guint part, GPtrArray *notices);

/* In steradians, whichever way it winds. */
double ring_area(const GArray *ring);

/* Positive if it runs anticlockwise. */
double ring_signed_area(const GArray *ring);

void ring_reverse(GArray *ring);

/* Drops a closing vertex, repeated neighbours, a seam to a pole and spikes with no area. The shape
 * may be invalid. */
Shape *ring_to_shape(GArray *ring, GPtrArray *notices, GError **error);
