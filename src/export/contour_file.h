#ifndef EXPORT_CONTOUR_FILE_H
#define EXPORT_CONTOUR_FILE_H

#include "draw/picture.h"

/* The picture's contour lines over the whole polygon, as GeoJSON (RFC 7946): one feature for each
 * level of each quantity shown. */
bool contours_to_geojson(const Picture *picture, GString *json, GError **error);

#endif
