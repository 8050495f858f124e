/* Reading polygons from GeoJSON (RFC 7946), or from a bare array of positions. */
#pragma once

#include "format.h"
#include "io/json.h"

/* Marks a ring that we had to write backwards, so that its vertices get their numbers back. */
#define REVERSED_PROPERTY "sphbary_reversed"

extern const TextFormat GEOJSON_FORMAT;
