/* Turns the formats that we have no reader for into those that we have: GDAL converts a GIS file
 * to GeoJSON in longitude and latitude, and a sheet of a workbook to CSV. */
#pragma once

#include "file_kinds.h"

typedef struct {
    const char *path;  /* for the files beside a shapefile or a GeoPackage; or null */
    const char *query; /* a sheet's name or number; null for the first with coordinates */
    GPtrArray *notices;
    GPtrArray *sheets; /* receives the sheets' names, if there are several */
    guint sheet;       /* receives the number of the one read, from 1 */
    bool is_off_earth; /* receives whether some layer lies on another body */
} Conversion;

/* UTF-8 for a reader: the file's own text, or what GDAL makes of it. */
char *readable_text(const char *bytes, size_t size, Conversion *conversion, GError **error);

/* The same for a file of points. If the file is not one for GDAL, the result is null with no
 * error, and nothing of a pipe has been consumed. The caller adds the file's name to an error. */
char *convert_file(const char *path, GPtrArray *notices, GError **error);
