#pragma once

#include "core/draw/picture.h"
#include "io/report.h"

/* The picture's contour lines over the whole polygon, as GeoJSON (RFC 7946): one feature for each
 * level of each quantity shown. The levels are the picture's if `bands` is null. */
bool contours_to_geojson(const Picture *picture, const Bands *bands, GString *json,
                         GPtrArray *notices, GError **error);
