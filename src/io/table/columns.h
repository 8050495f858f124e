/* What the columns of a table mean, going by their names. */
#ifndef IO_COLUMNS_H
#define IO_COLUMNS_H

#include "io/report.h"

typedef enum {
    ROLE_LON,
    ROLE_LAT,
    ROLE_X,
    ROLE_Y,
    ROLE_Z,
    ROLE_VALUE,
    ROLE_GROUP,
    ROLE_COUNT
} Role;

/* How sure a table's own header is; --columns is for the less sure of two tables. */
typedef enum { HEADER_NONE, HEADER_AXES, HEADER_LONLAT, HEADER_NOT_A_TABLE } HeaderKind;

enum { NO_COLUMN = -1 };

typedef struct {
    HeaderKind kind;
    int dimensions;    /* 2 for lon, lat and 3 for x, y, z */
    int coordinate[3]; /* their columns */
    double degrees[2]; /* in one unit of each: 180/π for radians, −1 for degrees west */
    int value;
    int group;      /* a column such as "polygon" or "ring", which may tell several apart */
    int rival;      /* a second column with a coordinate's name */
    bool projected; /* x and y are lengths */
} Columns;

/* The kind is HEADER_NONE if the names include no full set of coordinates. */
Columns columns_from_names(char *const *names, int count);

/* From the text of --columns, such as "name,lat,lon". */
bool columns_from_option(const char *text, Columns *columns, GError **error);

#endif
