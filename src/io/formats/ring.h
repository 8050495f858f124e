/* Rings of vertices as files give them, and making a polygon of one. */
#ifndef IO_RING_H
#define IO_RING_H

#include "io/report.h"
#include "scene/shape.h"

/* Checks the ranges, and takes a longitude such as 350.1 to exactly −9.9. */
bool vertex_from_degrees(double lon, double lat, Vertex *vertex, GError **error);

GArray *ring_new(void);

/* Refuses to grow far past what a polygon may have. */
bool ring_add(GArray *ring, Vertex vertex, GError **error);

/* In steradians, whichever way it winds. */
double ring_area(const GArray *ring);

/* Drops a closing vertex, repeated neighbours and a seam to a pole. The shape may be invalid. */
Shape *ring_to_shape(GArray *ring, GPtrArray *notices, GError **error);

#endif
