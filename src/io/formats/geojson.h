/* What the readers of GeoJSON polygons and of GeoJSON points share: walking and checking its
 * structure (RFC 7946, and sequences of texts as in RFC 8142). */
#pragma once

#include "io/json_stream.h"
#include "io/lines.h"

/* GeoJSON wants rings anticlockwise. This property marks one that we had to write backwards, so
 * that reading it restores the vertices' numbers. */
#define REVERSED_PROPERTY "sphbary_reversed"

/* What may stand between values. \x1E is RFC 8142's record separator. */
#define JSON_BLANKS " \t\n\x1E"

/* Visits each Feature, bare geometry or bare list, once its members and its crs are checked. Sets
 * `is_off_earth` if a crs belongs to another body. */
bool geojson_visit(const char *text, NodeVisitor *visit, void *context, bool *is_off_earth,
                   GError **error);

/* A Feature's geometry, or else the node itself. */
const Node *geojson_geometry(const Node *feature);

bool geojson_has_type(const Node *object, const char *type);

/* Refuses a list that does not start with a longitude and a latitude. */
bool geojson_check_position(const NumberList *list, GError **error);

/* If the lines are GeoJSON, replaces them with a table that has a row for each point, and sets
 * `converted`. A feature with no position is a row with empty coordinates. */
bool geojson_points_to_table(Lines *lines, bool *converted, GError **error);
