/* The layers of a GIS file, as one text of GeoJSON in longitude and latitude. */
#pragma once

#include "gdal.h"

/* `expects_crs` refuses a layer whose system is unknown; else it is taken to be in degrees. */
char *layers_to_geojson(Gdal *gdal, const GPtrArray *datasets, bool expects_crs, GPtrArray *notices,
                        GError **error);
