/* GIS files as GeoJSON and workbooks as CSV, for the readers of those. */
#pragma once

#include "file_kinds.h"

typedef struct {
    const char *path;  /* for the files beside a shapefile; or null */
    const char *query; /* a sheet's name or number; null for the first */
    GPtrArray *notices;
    GPtrArray *sheets; /* gets their names, if there are several */
    guint sheet;       /* and which of those was read, from 1 */
} Conversion;

/* UTF-8 for a reader: the file's own text, or what GDAL makes of it. */
char *readable_text(const char *bytes, size_t size, Conversion *conversion, GError **error);

/* Null with no error for a file that is not for GDAL, which is then still unread, even if it is a
 * pipe. The caller names the file in an error. */
char *convert_file(const char *path, GPtrArray *notices, GError **error);
