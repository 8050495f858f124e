/* Running GDAL's programs so that a file can lead them nowhere else: on a copy in a folder of its
 * own, with that format's drivers alone, without the network or the user's settings, and with
 * bounds on output, memory and time. */
#pragma once

#include "file_kinds.h"

enum { LARGEST_CONVERSION = 256 << 20 };

typedef struct Gdal Gdal;

/* Fails if GDAL is not installed. */
Gdal *gdal_start(const FileKind *kind, GError **error);
void gdal_free(Gdal *gdal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Gdal, gdal_free)

/* Makes the file "input.EXTENSION" in its folder. */
bool gdal_add_input(Gdal *gdal, const char *extension, const char *bytes, size_t size,
                    GError **error);

typedef struct {
    char *name;
    guint64 count; /* of features, or rows */
    bool has_geometry, has_crs;
} GdalLayer;

/* A GArray of those that are not empty. */
GArray *gdal_layers(Gdal *gdal, const char *dataset, GError **error);

/* What ogr2ogr writes with this driver, which is also the extension. Of all layers, if `count` is
 * 0. */
char *gdal_translate(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                     const char *driver, const char *const *options, GError **error);
