#include "profile.h"

enum { EVEN_STEPS = 200, MOST_HALVINGS = 30, MOST_ROWS = 4000 };

/* How far a curve may be from a straight line, as a share of the range of the values. */
#define TOLERANCE 5e-4

typedef struct {
    Profile *profile;
    const Sampler *samplers;
    double tolerance;
} Walk;

Vec3 profile_point(const Profile *profile, double arc) {
    if (arc == profile->length) return profile->ends[1];
    return vec3_add_scaled(vec3_scale(profile->ends[0], cos(arc)), profile->direction, sin(arc));
}

static SeriesRow row_at(const Walk *walk, double arc) {
    Vec3 x = profile_point(walk->profile, arc);
    Vertex place = vertex_from_direction(x);
    SeriesRow row = {arc, .details = {place.lon, place.lat}};
    for (int k = 0; k < walk->profile->series.curve_count; k++)
        row.y[k] = sampler_at(&walk->samplers[k], x);
    return row;
}

static bool is_straight(const Walk *walk, SeriesRow from, SeriesRow middle, SeriesRow to) {
    for (int k = 0; k < walk->profile->series.curve_count; k++) {
        int missing = !!isnan(from.y[k]) + !!isnan(middle.y[k]) + !!isnan(to.y[k]);
        if (missing % 3 || fabs(middle.y[k] - (from.y[k] + to.y[k]) / 2) > walk->tolerance)
            return false;
    }
    return true;
}

/* Adds the rows after `from`, up to `to`. */
static void add_between(const Walk *walk, SeriesRow from, SeriesRow to, int halvings) {
    Series *series = &walk->profile->series;
    SeriesRow middle = row_at(walk, (from.x + to.x) / 2);
    if (halvings > 0 && arrlenu(series->rows) < MOST_ROWS && !is_straight(walk, from, middle, to)) {
        add_between(walk, from, middle, halvings - 1);
        add_between(walk, middle, to, halvings - 1);
    } else {
        arrput(series->rows, to);
    }
}

Profile profile_new(const Sampler *samplers, int count, const Vec3 ends[2]) {
    Vec3 direction = vec3_unit(vec3_cross(arc_normal(ends[0], ends[1]), ends[0]));
    Profile profile = {{ends[0], ends[1]}, direction, .length = arc_length(ends[0], ends[1])};
    Series *series = &profile.series;
    *series = (Series){.x_key = {"arc"},
                       .detail_keys = {{"lon"}, {"lat"}},
                       .x_unit = DEGREE,
                       .detail_count = 2,
                       .curve_count = count};
    for (int k = 0; k < count; k++) {
        series->curve_keys[k] = family_key(samplers[k].family);
        profile.has_poles |= sampler_has_poles(&samplers[k]);
    }
    Walk walk = {&profile, samplers, 0};
    for (int i = 0; i <= EVEN_STEPS; i++)
        arrput(series->rows, row_at(&walk, profile.length * ((double)i / EVEN_STEPS)));
    Band extent = series_extent(series);
    walk.tolerance = fmax(TOLERANCE * (extent.high - extent.low), 1e-12);

    AUTO_ARRAY SeriesRow *even = series->rows;
    series->rows = NULL;
    arrput(series->rows, even[0]);
    for (int i = 0; i < EVEN_STEPS; i++) add_between(&walk, even[i], even[i + 1], MOST_HALVINGS);
    return profile;
}

void profile_clear(Profile *profile) { arrfree(profile->series.rows); }
