/* What the columns of a table mean, going by their names. */
#pragma once

#include "heading.h"

/* How clearly a header names its coordinates, the least clear first. `sphbary eval` reads two
 * tables, and --columns applies to the less clear one. */
typedef enum {
    HEADER_NONE,
    HEADER_OTHER_ANGLES, /* right ascension, declination or colatitude */
    HEADER_AXES,
    HEADER_LONLAT,
    HEADER_NOT_A_TABLE
} HeaderKind;

enum { NO_COLUMN = -1 };

typedef struct {
    HeaderKind kind;
    int dimensions;     /* 2 for lon, lat and 3 for x, y, z */
    int coordinate[3];  /* their columns */
    Heading heading[3]; /* and what their names say */
    int value, name;
    int group[2]; /* columns such as "polygon" and "ring", which may tell several apart */
    int rival;    /* a second column that names a coordinate as well, which is an error */
    SkyFrame frame;
    Excerpt passed_over[2]; /* the names of the next best pair, if there is one */
} Columns;

#define NO_COLUMNS                                                                                 \
    ((Columns){.dimensions = 2,                                                                    \
               .value = NO_COLUMN,                                                                 \
               .name = NO_COLUMN,                                                                  \
               .group = {NO_COLUMN, NO_COLUMN},                                                    \
               .rival = NO_COLUMN})

/* Takes the pair of columns whose names fit best, and belong together. Longitude and latitude are
 * preferred to x, y and z, and those to right ascension and declination. The kind is HEADER_NONE
 * if the names include no full set of coordinates. */
Columns columns_from_names(char *const *names, int count);

/* Makes room for a first column that has no name. */
void columns_shift(Columns *columns);

/* From the text of --columns, such as "name,lat,lon". */
bool columns_from_option(const char *text, Columns *columns, GError **error);

/* Refuses, by name, a unit or qualifier that the coordinates cannot be read in, and coordinates
 * of two frames. If the user has `named` the columns, "ra" may go with "lat". */
bool columns_check(const Columns *columns, bool named, GError **error);

/* For messages: the option, and its use with these names. */
#define COLUMNS_OPTION EITHER("--columns", "Columns in Read as…")
#define COLUMNS_SET_TO(names) EITHER("--columns " names, "Read as… with Columns " names)

typedef struct {
    char text[400];
} Advice;

/* For messages: the --columns that would give the two coordinates these names, and keep the
 * other columns as they are. */
Advice columns_advice(const Columns *columns, const char *first, const char *second);

/* The same with their own names, in this unit. */
Advice columns_advice_in(const Columns *columns, const char *unit);
