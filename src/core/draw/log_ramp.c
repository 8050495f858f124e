#include "log_ramp.h"

/* The largest level is at most so many times the least, or gradients would overflow a float. */
#define WIDEST_RATIO 1e24
#define NEARLY (1 + 1e-9)

/* A pattern of round levels that repeats every so many powers of ten. Each level is in tenths: 15
 * stands for 1.5, 15, 150 and so on. */
typedef struct {
    const char *name;
    int decades, count;
    int tenths[9];
} LevelPattern;

/* From fine to coarse. */
static const LevelPattern PATTERNS[] = {
    {"1, 2, … 9 × powers of ten", 1, 9, {10, 20, 30, 40, 50, 60, 70, 80, 90}},
    {"1, 1.5, 2, 3, 5, 7 × powers of ten", 1, 6, {10, 15, 20, 30, 50, 70}},
    {"1, 2, 5 × powers of ten", 1, 3, {10, 20, 50}},
    {"1 and 3 × powers of ten", 1, 2, {10, 30}},
    {"powers of ten", 1, 1, {10}},
    {"powers of 100", 2, 1, {10}},
    {"powers of 1000", 3, 1, {10}}};
#define COARSEST (&PATTERNS[COUNT_OF(PATTERNS) - 1])

typedef struct {
    int count;
    double at[512];
} Levels;

bool is_power_of_ten(double value) {
    return value != 0 && fabs(remainder(log10(fabs(value)), 1)) < 1e-9;
}

/* The pattern's levels are numbered, with level 0 at 1. Dividing gives 0.3, where multiplying would
 * give 0.30000000000000004. */
static double level_at(const LevelPattern *pattern, int index) {
    int period = (int)floor((double)index / pattern->count);
    int exponent = period * pattern->decades - 1;
    double tenths = pattern->tenths[index - period * pattern->count];
    return exponent < 0 ? tenths / pow(10, -exponent) : tenths * pow(10, exponent);
}

/* The number of the first level that is at least `size`. */
static int first_level_from(const LevelPattern *pattern, double size) {
    int index = (int)floor(log10(size) / pattern->decades) * pattern->count;
    while (level_at(pattern, index) * NEARLY < size) index++;
    return index;
}

static double largest_of(LogScale scale) { return fmax(-scale.range.low, scale.range.high); }

static double least_of(LogScale scale) {
    return fmax(fmax(scale.least, largest_of(scale) / WIDEST_RATIO),
                fmax(scale.range.low, -scale.range.high));
}

bool log_scale_is_useful(LogScale scale) {
    return largest_of(scale) > 1e-200 && largest_of(scale) < 1e200 &&
           largest_of(scale) >= 4 * least_of(scale);
}

/* The pattern's levels of either sign in the range, ascending. Its ends count only if `closed`. */
static Levels levels_in(LogScale scale, const LevelPattern *pattern, bool closed) {
    Levels levels = {0};
    int first = first_level_from(pattern, least_of(scale));
    int last = first_level_from(pattern, largest_of(scale));
    for (int sign = -1; sign <= 1; sign += 2)
        for (int k = 0; k <= last - first; k++) {
            double level = sign * level_at(pattern, sign < 0 ? last - k : first + k);
            double margin = fabs(level) * (closed ? 1 - NEARLY : NEARLY - 1);
            if (level > scale.range.low + margin && level < scale.range.high - margin)
                levels.at[levels.count++] = level;
        }
    return levels;
}

/* The unit lies midway on the scale. The factor π keeps it from being 1, which would allow the
 * field single precision (pixel_sampler.c): small values need double. */
static Scaling log_scaling(LogScale scale) {
    return (Scaling){0, PI * sqrt(least_of(scale)) * sqrt(largest_of(scale))};
}

Ramp ramp_of_log_isolines(LogScale scale, int count) {
    const LevelPattern *pattern = PATTERNS;
    /* Take the finest pattern with about `count` levels. One that has only powers of ten may have
     * twice as many. */
    while (pattern < COARSEST && levels_in(scale, pattern + 1, scale.exact).count > 0 &&
           levels_in(scale, pattern, scale.exact).count >
               fmin(MAX_BANDS, count * (pattern->count > 1 ? 1.3 : 2)))
        pattern++;
    Levels levels = levels_in(scale, pattern, scale.exact);
    Ramp ramp = {RAMP_BANDS, .labelled = true, .scaling = log_scaling(scale),
                 .log_levels = pattern->name};
    for (int i = 0; i < MIN(levels.count, MAX_BANDS); i++) {
        ramp.bands.at[ramp.bands.count++] = (Band){levels.at[i], levels.at[i]};
        ramp.colours[i] = levels.at[i] < 0 ? NEGATIVE : SOLID_INK;
    }
    return ramp;
}

/* The level at or beyond an end of the range: the upper end for `outwards` 1, the lower for −1. */
static double rounded_end(LogScale scale, const LevelPattern *pattern, double end, int outwards) {
    if (scale.exact) return end;
    if (end * outwards > 0)
        return outwards *
               level_at(pattern, first_level_from(pattern, fmax(fabs(end), least_of(scale))));
    if (fabs(end) < least_of(scale)) return 0;
    return copysign(level_at(pattern, first_level_from(pattern, fabs(end) * NEARLY * NEARLY) - 1),
                    end);
}

Ramp ramp_of_log_steps(LogScale scale, ColourMap map) {
    const LevelPattern *pattern = PATTERNS;
    while (pattern < COARSEST && levels_in(scale, pattern, false).count >= MAX_BANDS - 2) pattern++;
    Levels borders = levels_in(scale, pattern, false);
    Ramp ramp = {RAMP_STEPS,     {.count = borders.count + 1},  .labelled = true,
                 .uneven = true, .scaling = log_scaling(scale), .log_levels = pattern->name};
    double low = rounded_end(scale, pattern, scale.range.low, -1);
    double high = rounded_end(scale, pattern, scale.range.high, 1);
    for (int i = 0; i <= borders.count; i++)
        ramp.bands.at[i] =
            (Band){i > 0 ? borders.at[i - 1] : low, i < borders.count ? borders.at[i] : high};
    ramp_colour_in_order(&ramp, map);
    return ramp;
}
