/* GeoJSON as a list of points. */
#pragma once

#include "io/lines.h"

/* If the lines are GeoJSON, they become those of a table with a row for each point, and `converted`
 * is set. A feature with no position is a row with empty coordinates. */
bool geojson_points_to_table(Lines *lines, bool *converted, GError **error);
