#include "profile.h"

enum { EVEN_STEPS = 200, MOST_HALVINGS = 30, MOST_STATIONS = 4000 };

/* Of the range of the values. */
#define TOLERANCE 5e-4

typedef struct {
    Profile *profile;
    const Sampler *samplers;
    Vec3 onward;
    double tolerance;
} Walk;

static Station station_at(const Walk *walk, double arc) {
    const Profile *profile = walk->profile;
    Station station = {.arc = arc};
    station.at = arc == profile->length ? profile->ends[1]
                                        : vec3_add_scaled(vec3_scale(profile->ends[0], cos(arc)),
                                                          walk->onward, sin(arc));
    for (int k = 0; k < profile->count; k++)
        station.values[k] = sampler_at(&walk->samplers[k], station.at);
    return station;
}

static bool is_straight(const Walk *walk, Station from, Station middle, Station to) {
    for (int k = 0; k < walk->profile->count; k++) {
        int missing = !!isnan(from.values[k]) + !!isnan(middle.values[k]) + !!isnan(to.values[k]);
        if (missing % 3 ||
            fabs(middle.values[k] - (from.values[k] + to.values[k]) / 2) > walk->tolerance)
            return false;
    }
    return true;
}

/* Adds the stations after `from`, up to `to`. */
static void add_between(const Walk *walk, Station from, Station to, int halvings) {
    Station middle = station_at(walk, (from.arc + to.arc) / 2);
    if (halvings > 0 && arrlenu(walk->profile->stations) < MOST_STATIONS &&
        !is_straight(walk, from, middle, to)) {
        add_between(walk, from, middle, halvings - 1);
        add_between(walk, middle, to, halvings - 1);
    } else {
        arrput(walk->profile->stations, to);
    }
}

Profile profile_new(const Sampler *samplers, int count, const Vec3 ends[2]) {
    Profile profile = {{ends[0], ends[1]}, arc_length(ends[0], ends[1]), count, NULL, false};
    for (int k = 0; k < count; k++) profile.has_poles |= sampler_has_poles(&samplers[k]);
    Walk walk = {&profile, samplers, vec3_unit(vec3_cross(arc_normal(ends[0], ends[1]), ends[0])),
                 0};
    Station even[EVEN_STEPS + 1];
    double low = INFINITY;
    double high = -INFINITY;
    for (int i = 0; i <= EVEN_STEPS; i++) {
        even[i] = station_at(&walk, profile.length * ((double)i / EVEN_STEPS));
        for (int k = 0; k < count; k++) {
            low = fmin(low, even[i].values[k]);
            high = fmax(high, even[i].values[k]);
        }
    }
    walk.tolerance = fmax(TOLERANCE * (high - low), 1e-12);
    arrput(profile.stations, even[0]);
    for (int i = 0; i < EVEN_STEPS; i++) add_between(&walk, even[i], even[i + 1], MOST_HALVINGS);
    return profile;
}

void profile_clear(Profile *profile) { arrfree(profile->stations); }
