/* The table of text formats that hold polygons. A format only lists its features and reads their
 * rings. Choosing a feature and a part, and cleaning the ring, are shared (load.c).
 *
 * To add one, define a TextFormat in a file of this folder, declare it below, and list it in
 * text_format.c. */
#pragma once

#include "features.h"

/* One file while it is read. */
typedef struct {
    const char *text; /* UTF-8, with \n between lines */
    const char *end;
    GPtrArray *notices;
    bool is_off_earth; /* list_features sets it if the text names a system of another body */
} TextSource;

typedef struct {
    /* Whether the text is in this format, even if it is then refused. */
    bool (*recognises)(const char *text);
    /* Adds to a GArray of Feature. */
    bool (*list_features)(TextSource *source, GArray *features, GError **error);
    /* Reads the chosen feature from its `geometry`. Null if the features come with their parts. */
    bool (*read_parts)(TextSource *source, const Feature *feature, GArray *parts, GError **error);
    /* In place of the two above: rewrites the text as a table, to free. Null on failure. */
    char *(*to_table)(const char *text, GError **error);
    /* Without this, a text that also has a table's header is read as a table, since a table's title
     * may look like this format. */
    bool is_unmistakable;
    /* Changes the text in place before it is read. May be null. */
    void (*prepare)(char *text);
} TextFormat;

/* The first format that recognises the text; or null, and it is then taken for a table. */
const TextFormat *text_format_of(const char *text);

extern const TextFormat ARRAY_FORMAT, GEOJSON_FORMAT, OBJ_FORMAT, OFF_FORMAT, STC_FORMAT,
    DS9_FORMAT, POLY_FORMAT, DIG_FORMAT, WKT_FORMAT, FOOTPRINTS_FORMAT;
