/* What one column's name says: what it holds, and in which unit. */
#pragma once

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

typedef struct {
    const char *name, *words;
    double degrees, per; /* `per` of it make so many degrees; apart, so that 30′ is exactly 0.5° */
    bool sexagesimal;
} Unit;

/* "ra" and "colat" rank below "lon" and "lat", since "dec" beside those may be a month. */
typedef enum { FIT_NONE, FIT_OTHER_QUALIFIED, FIT_OTHER, FIT_QUALIFIED, FIT_EXACT } Fit;

typedef struct {
    Fit fit;
    const Unit *unit; /* of angle; null if none is stated */
    bool sky;         /* right ascension or declination */
    bool from_pole;   /* a colatitude */
    bool reversed;    /* counted to the west or the south */
    bool length;
    Excerpt unknown; /* a unit or qualifier that is no angle's; else empty */
    bool tagged;     /* by a letter that might have been meant for a unit */
} Heading;

/* How well the name fits each role. */
void headings_read(const char *name, Heading headings[ROLE_COUNT]);

/* From a cell in a row of units, such as "degrees_east". */
Heading heading_of_unit(const char *unit, Role role);

static inline bool unit_is_hours(const Unit *unit) { return unit && unit->degrees == 15; }
static inline bool unit_is_degrees(const Unit *unit) { return !unit || unit->degrees == unit->per; }

/* Whether the first word of the name is in a list such as " theta θ ". */
bool heading_is_one_of(const char *name, const char *list);

#define KNOWN_UNITS "deg, rad, h, arcmin, arcsec, mas, grad, dms and hms"
