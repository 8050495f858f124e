/* Writes the polygon alone, without the scene's settings, as CSV or GeoJSON. */
#pragma once

#include "core/scene/scene.h"

/* With lon,lat or x,y,z, whichever reads back exactly, and the values and names if there are any.
 */
char *polygon_to_csv(const Shape *shape);

/* One Feature with one ring, anticlockwise as RFC 7946 demands. */
char *polygon_to_geojson(const Scene *scene);
