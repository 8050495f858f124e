/* Runs GDAL's programs ogrinfo and ogr2ogr on a file that is not trusted.
 *
 * GDAL is not linked, so it is optional, and a crash in it ends only its own process. Many of
 * its formats can refer to other files or to URLs, so it is confined:
 * - It works on a copy of the file, in a temporary folder that holds nothing else.
 * - Only the drivers of the recognised format, and of the output, are enabled.
 * - Its environment is built afresh, with no network, no plugins and none of the user's
 *   settings.
 * - On Unix, its output, memory and processor time are limited.
 * - No shell is involved, and a layer's name that looks like an option is refused.
 *
 * Call gdal_start, add the input files, list the layers, and translate those that are wanted. */
#pragma once

#include "file_kinds.h"
#include "layer_summary.h"

enum { LARGEST_CONVERSION = 256 << 20 };

typedef struct Gdal Gdal;

/* Fails if GDAL is not installed. */
Gdal *gdal_start(const FileKind *kind, GError **error);
void gdal_free(Gdal *gdal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Gdal, gdal_free)

/* Makes the file "input.EXTENSION" in its folder. */
bool gdal_add_input(Gdal *gdal, const char *extension, const char *bytes, size_t size,
                    GError **error);

/* A GArray of GdalLayer, without the empty ones. `dataset` is GDAL's name for the input. */
GArray *gdal_layers(Gdal *gdal, const char *dataset, GError **error);

/* Whether some feature of the layer has a circular arc, which translating replaces with edges. */
bool gdal_finds_arcs(Gdal *gdal, const char *dataset, const GdalLayer *layer);

/* Returns the text that ogr2ogr writes for these layers, or for all if `count` is 0. `driver` is
 * the output's format. The options end in null. */
char *gdal_translate(Gdal *gdal, const char *dataset, const GdalLayer *layers, guint count,
                     const char *driver, const char *const *options, GError **error);
