/* Has GDAL convert the layers of a GIS file, and merges them into one GeoJSON text in degrees. */
#pragma once

#include "convert.h"
#include "gdal.h"

/* `datasets` are GDAL's names for the input. With `expects_crs`, a layer whose coordinate system
 * GDAL does not know is refused. Without, it is taken to be in degrees. */
char *layers_to_geojson(Gdal *gdal, const GPtrArray *datasets, bool expects_crs,
                        Conversion *conversion, GError **error);
