/* Recognises the formats that we have no reader for. GDAL converts some. The others are only
 * named in an error, with a remedy. */
#pragma once

#include "io/report.h"

typedef struct {
    const char *name; /* as in "this is …" */
    /* A file is of this kind if it passes each of these tests that is set. */
    const char *magic; /* the first bytes */
    size_t magic_size;
    const char *member; /* how the name of a file in the zip archive ends */
    bool (*bytes_fit)(const char *bytes, size_t size);
    bool (*text_fits)(const char *text);

    const char *drivers;       /* GDAL's, between commas; null if it is refused */
    const char *extension;     /* for the copy, since those drivers go by it */
    bool has_sheets;           /* it is a workbook, and becomes CSV */
    bool has_arcs;             /* its edges may be circular arcs */
    const char *crs_pattern;   /* if it matches, GDAL must know the coordinate system */
    const char *fault_pattern; /* finds a bad position, which GDAL would pass over in silence */
    const char *remedy;        /* what to do about one that is refused */
} FileKind;

/* Null for any other file. The start of a file is enough, except that a zip archive's directory
 * is at its end: without that, a workbook is recognised only as a zip archive. */
const FileKind *kind_of_bytes(const char *bytes, size_t size);
const FileKind *kind_of_text(const char *text);

/* Sets the error that names the kind and its remedy. It is for a kind without drivers, or for
 * one that arrives through a pipe. */
bool kind_refuse(const FileKind *kind, GError **error);

/* The names of the archive's files that have this lower-case ending, in any letter case. */
GPtrArray *zip_members(const char *bytes, size_t size, const char *ending);
