#include "sky_frame.h"

#include <glib.h>

static const struct {
    const char *name;
    const char *words[3];
} FRAMES[] = {[SKY_UNNAMED] = {"unnamed", {NULL}},
              [SKY_EQUATORIAL] = {"equatorial", {NULL}},
              [SKY_J2000] = {"equatorial (ICRS or J2000)", {"icrs", "fk5", "j2000"}},
              [SKY_B1950] = {"equatorial (B1950)", {"fk4", "b1950"}},
              [SKY_GALACTIC] = {"galactic", {"galactic", "galactic_ii"}},
              [SKY_SUPERGALACTIC] = {"supergalactic", {"super_galactic"}},
              [SKY_ECLIPTIC] = {"ecliptic", {"ecliptic"}},
              [SKY_GEOGRAPHIC] = {"geographic", {"geo_c", "geo_d"}}};

SkyFrame sky_frame_called(const char *word) {
    for (size_t i = 0; i < G_N_ELEMENTS(FRAMES); i++)
        for (size_t k = 0; k < G_N_ELEMENTS(FRAMES[i].words) && FRAMES[i].words[k]; k++)
            if (g_ascii_strcasecmp(word, FRAMES[i].words[k]) == 0) return (SkyFrame)i;
    return SKY_UNNAMED;
}

const char *sky_frame_name(SkyFrame frame) { return FRAMES[frame].name; }

bool sky_frame_is_equatorial(SkyFrame frame) {
    return frame == SKY_EQUATORIAL || frame == SKY_J2000 || frame == SKY_B1950;
}

static bool includes(SkyFrame vague, SkyFrame exact) {
    return vague == exact || vague == SKY_UNNAMED ||
           (vague == SKY_EQUATORIAL && sky_frame_is_equatorial(exact));
}

bool sky_frames_agree(SkyFrame a, SkyFrame b) { return includes(a, b) || includes(b, a); }

SkyFrame sky_frame_refined(SkyFrame frame, SkyFrame other) {
    return includes(frame, other) ? other : frame;
}
