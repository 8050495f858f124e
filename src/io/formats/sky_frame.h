/* The frame that a file's angles are in. No frame is ever converted to another, so it is kept only
 * to refuse a polygon and points that are in different ones. */
#pragma once

#include <stdbool.h>

typedef enum {
    SKY_UNNAMED,    /* plain longitude and latitude, which may be in any frame */
    SKY_EQUATORIAL, /* right ascension and declination, of no stated equinox */
    SKY_J2000,      /* also ICRS, which differs from it by less than 0.1″ */
    SKY_B1950,
    SKY_GALACTIC,
    SKY_SUPERGALACTIC,
    SKY_ECLIPTIC,
    SKY_GEOGRAPHIC
} SkyFrame;

/* What STC-S and DS9 call them, as a pattern. */
#define SKY_FRAME_WORDS "icrs|fk5|j2000|fk4|b1950|galactic(?:_ii)?|super_galactic|ecliptic|geo_[cd]"

/* The frame that such a word names, or SKY_UNNAMED. */
SkyFrame sky_frame_called(const char *word);

/* For messages, such as "galactic". */
const char *sky_frame_name(SkyFrame frame);

bool sky_frame_is_equatorial(SkyFrame frame);

/* Whether they may be the same frame. */
bool sky_frames_agree(SkyFrame a, SkyFrame b);

/* Whichever says more. If they disagree, the first. */
SkyFrame sky_frame_refined(SkyFrame frame, SkyFrame other);
