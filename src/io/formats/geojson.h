/* Reading polygons from GeoJSON (RFC 7946), or from a bare array of positions. */
#ifndef IO_GEOJSON_H
#define IO_GEOJSON_H

#include "catalogue.h"
#include "io/json.h"

/* Marks a ring that we had to write backwards, so that its vertices get their numbers back. */
#define REVERSED_PROPERTY "sphbary_reversed"

/* The features point into the document. */
bool geojson_features(const json_t *root, GArray *features, GError **error);
bool geojson_parts(const Feature *feature, GArray *parts, GError **error);

#endif
