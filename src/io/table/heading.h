/* Reads one column's name: what it holds, and in which unit.
 *
 * The name is split into lower-case words, at punctuation and at changes of case. For each role,
 * every word is then looked up in lists: a name of that role, a unit, a compass direction, or a
 * filler that changes nothing. A longitude, a latitude or a group may have one other word, as in
 * "lon_home", which makes the fit worse. A word that may change the numbers' meaning, such as
 * "sin" or a unit that we do not know, is kept in `unknown`, so that the table can be refused.
 *
 * A compass word in brackets says which way the angle counts. Outside them it may as well be part
 * of a name, as in "s_dec" or "Key West lon". The two names of a pair decide that together. */
#pragma once

#include "io/formats/sky_frame.h"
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

/* A unit of angle. `words` are its spellings, between blanks. */
typedef struct {
    const char *name, *words;
    double degrees, per; /* `per` units make `degrees`; a fraction, so 30′ is exactly 0.5° */
    bool sexagesimal;
} Unit;

/* How well a name fits a role, the worst first. OTHER is a name such as "ra" or "colat", which
 * ranks below "lon" and "lat" since "dec" beside those may be a month. QUALIFIED means that the
 * name has one more word, which is not understood. */
typedef enum { FIT_NONE, FIT_OTHER_QUALIFIED, FIT_QUALIFIED, FIT_OTHER, FIT_EXACT } Fit;

/* A set of compass directions. */
enum { COMPASS_EAST = 1, COMPASS_WEST = 2, COMPASS_NORTH = 4, COMPASS_SOUTH = 8 };

typedef struct {
    Fit fit;
    const Unit *unit; /* of angle; null if none is stated */
    bool sky;         /* right ascension or declination */
    bool from_pole;   /* a colatitude */
    bool reversed;    /* counted to the west or the south */
    bool states_sign; /* brackets say which way it counts */
    bool length;      /* its unit is one of length, such as km */
    bool packed;      /* degrees and minutes run together, as 4530.5 for 45°30.5′ */
    Excerpt unknown;  /* a unit or qualifier that is no angle's; else empty */
    bool tagged;      /* it has a word that was taken as part of a name, and so ignored */
    SkyFrame frame;
    Excerpt name;        /* as it was written */
    Excerpt qualifier;   /* the other word, such as "home"; else empty */
    int loose_compass;   /* the compass words outside brackets */
    bool compass_counts; /* those say which way it counts */
} Heading;

/* How well the name fits each role. */
void headings_read(const char *name, Heading headings[ROLE_COUNT]);

/* Settles what the loose compass words of a longitude and a latitude mean. Call it once. */
void headings_pair(Heading *lon, Heading *lat);

/* From a cell in a row of units, such as "degrees_east". */
Heading heading_of_unit(const char *unit, Role role);

static inline bool unit_is_hours(const Unit *unit) { return unit && unit->degrees == 15; }
static inline bool unit_is_degrees(const Unit *unit) { return !unit || unit->degrees == unit->per; }

/* Whether the first word of the name is in a list such as " theta θ ". */
bool heading_is_one_of(const char *name, const char *list);

#define KNOWN_UNITS "deg, rad, h, arcmin, arcsec, mas, grad, dms and hms"
