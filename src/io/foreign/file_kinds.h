/* The formats that no reader here understands: those that GDAL converts, and those that can only
 * be named, with a remedy. */
#pragma once

#include "io/report.h"

typedef struct {
    const char *name; /* as in "this is …" */
    /* It is recognised by each of these that it has. */
    const char *magic; /* the first bytes */
    size_t magic_size;
    const char *member; /* how the name of a file in the zip archive ends */
    bool (*bytes_fit)(const char *bytes, size_t size);
    bool (*text_fits)(const char *text);

    const char *drivers;   /* GDAL's, between commas; null if it is refused */
    const char *extension; /* which they go by */
    bool has_sheets;
    const char *crs_pattern;   /* found in a text that names a system, which GDAL must then know */
    const char *fault_pattern; /* finds a bad position, which GDAL would pass over in silence */
    const char *remedy;
} FileKind;

/* Null for any other file. The start of a file will do, but a zip archive is then just that. */
const FileKind *kind_of_bytes(const char *bytes, size_t size);
const FileKind *kind_of_text(const char *text);

/* For one that has no drivers, or has come where only text can be read. */
bool kind_refuse(const FileKind *kind, GError **error);

/* The names in a zip archive that end so, in any letter case. */
GPtrArray *zip_members(const char *bytes, size_t size, const char *ending);
