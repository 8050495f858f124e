#include "ramp.h"

#include "core/measure/survey.h"

/* Viridis (van der Walt and Smith), ColorBrewer's red and blue (Brewer), and greys. */
static const unsigned MAPS[][9] = {
    {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725},
    {0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B},
    {0xFAFAFA, 0xE2E2E2, 0xCACACA, 0xB2B2B2, 0x9A9A9A, 0x828282, 0x6B6B6B, 0x555555, 0x404040},
};

Colour colour_along(const unsigned *codes, int count, double share) {
    if (count == 1) return HEX(*codes);
    double place = CLAMP(share, 0, 1) * (count - 1);
    int first = MIN((int)place, count - 2);
    return blend(HEX(codes[first]), HEX(codes[first + 1]), place - first);
}

void ramp_colour_step(Ramp *ramp, int step, ColourMap map, double share) {
    ramp->shares[step] = share;
    ramp->colours[step] = unthemed(colour_along(MAPS[map], COUNT_OF(*MAPS), share));
}

Colour vertex_colour(size_t vertex, size_t count) {
    static const unsigned WHEEL[] = {0xD55E00, 0xF0E442, 0x009E73, 0x56B4E9,
                                     0x3B2F8F, 0xCC79A7, 0xD55E00};
    Colour colour =
        count == 3 ? HEX(WHEEL[2 * vertex])
                   : colour_along(WHEEL, COUNT_OF(WHEEL), (double)vertex / (double)MAX(count, 6));
    colour.role = AS_VALUE;
    return colour;
}

double round_step(double step) {
    double power = pow(10, floor(log10(step)));
    double digit = step / power / (1 + 1e-9);
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

/* An ordinary range needs no scaling, and then the field may use single precision. */
static Scaling scaling_for(double low, double high) {
    double range = high - low;
    double size = fmax(fabs(low), fabs(high));
    return range > 0.05 * size && range > 0.01 && size < 1e4 ? (Scaling){0, 1}
                                                             : (Scaling){low, range};
}

Ramp ramp_of_bands(const Bands *bands) {
    Ramp ramp = {RAMP_BANDS, *bands, .labelled = true, .scaling = {0, 1}};
    for (int i = 0; i < bands->count; i++) {
        ramp.colours[i] = SOLID_INK;
        ramp.labelled &= bands->at[i].low == bands->at[i].high;
    }
    return ramp;
}

/* Gives a constant quantity a range around its value, since a scale needs some width. */
static void widen(double *low, double *high) {
    if (!isfinite(*high - *low)) *low = *high = 0.5; /* there is no value at all */
    double size = fmax(fabs(*low), fabs(*high));
    if (*high - *low > 1e-13 * size && *high - *low > 1e-200) return;
    double margin = size > 1e-200 ? size : 1;
    *low -= 0.5 * margin;
    *high += 0.5 * margin;
}

/* Dividing by a whole number gives 0.3, where 3 × 0.1 gives 0.30000000000000004. */
static double multiple(double count, double step) {
    double inverse = round(1 / step);
    return fabs(inverse * step - 1) < 1e-12 ? count / inverse : count * step;
}

Ramp ramp_of_isolines(double low, double high, int count) {
    widen(&low, &high);
    double step = round_step((high - low) / count * 0.8);
    while ((high - low) / step > MAX_BANDS) step = round_step(step * 1.5);
    Bands levels = {0};
    double first = floor(low / step + 1e-3) + 1;
    for (int k = 0; levels.count < MAX_BANDS && (first + k + 1e-3) * step < high; k++) {
        double level = multiple(first + k, step);
        /* ψ is 0 on most of the boundary, so a line for that would be drawn by rounding. */
        if (level != 0 || low < -0.999 * step) levels.at[levels.count++] = (Band){level, level};
    }
    if (levels.count == 0) return ramp_of_isolines(low, high, count + 1);
    Ramp ramp = ramp_of_bands(&levels);
    ramp.spacing = step;
    ramp.scaling = scaling_for(low, high);
    return ramp;
}

static Ramp even_steps(double first, int count, double step, ColourMap map) {
    Ramp ramp = {RAMP_STEPS, {.count = count}, .spacing = round_step(step * count / 6)};
    for (int i = 0; i < count; i++) {
        ramp.bands.at[i] = (Band){multiple(first + i, step), multiple(first + i + 1, step)};
        ramp_colour_step(&ramp, i, map, count > 1 ? i / (count - 1.0) : 0.5);
    }
    ramp.scaling = scaling_for(ramp.bands.at[0].low, ramp.bands.at[count - 1].high);
    return ramp;
}

Ramp ramp_of_steps(double low, double high, ColourMap map) {
    double constant = low;
    widen(&low, &high);
    if (constant != low) return even_steps(constant / (high - low) - 0.5, 1, high - low, map);
    double step = round_step((high - low) / (MAX_BANDS - 2));
    double first = floor(low / step + 1e-3);
    Ramp ramp = even_steps(first, (int)(ceil(high / step - 1e-3) - first), step, map);
    /* A diverging map is pale at 0, if the values have both signs. */
    for (int i = 0; map == MAP_DIVERGING && low < 0 && high > 0 && i < ramp.bands.count; i++)
        ramp_colour_step(&ramp, i, map, 0.5 + (first + i + 0.5) * step / (2 * fmax(high, -low)));
    return ramp;
}

Ramp ramp_of_isolines_within(Band range, Band extent, int count) {
    Ramp ramp = ramp_of_isolines(range.low, range.high, count);
    double step = ramp.spacing;
    double first = ceil(range.low / step - 1e-6);
    Bands levels = {0};
    for (int k = 0; levels.count < MAX_BANDS && (first + k - 1e-6) * step <= range.high; k++) {
        double level = multiple(first + k, step);
        ramp.colours[levels.count] = ramp.colours[0];
        if (level != 0 || extent.low < -0.999 * step)
            levels.at[levels.count++] = (Band){level, level};
    }
    if (levels.count > 0) ramp.bands = levels;
    return ramp;
}

Ramp ramp_of_steps_within(Band range, ColourMap map) {
    Ramp ramp = ramp_of_steps(range.low, range.high, map);
    if (ramp.bands.count == 1) return ramp;
    ramp.bands.at[0].low = range.low;
    ramp.bands.at[ramp.bands.count - 1].high = range.high;
    ramp.uneven = true;
    return ramp;
}

void ramp_colour_in_order(Ramp *ramp, ColourMap map) {
    int count = ramp->bands.count;
    int zero = 0;
    while (zero < count - 1 && ramp->bands.at[zero].high < 0) zero++;
    double reach = fmax(1, MAX(zero, count - 1 - zero));
    for (int i = 0; i < count; i++)
        ramp_colour_step(ramp, i, map,
                         map == MAP_DIVERGING ? 0.5 + (i - zero) / reach / 2
                                              : i / fmax(1, count - 1));
}

Ramp ramp_of_listed_steps(const Borders *borders, Band range, ColourMap map) {
    int count = borders->count;
    double low = fmin(range.low, borders->at[0]);
    double high = fmax(range.high, borders->at[count - 1]);
    widen(&low, &high);
    double margin = (high - low) / 100;
    Ramp ramp = {RAMP_STEPS,
                 {.count = count + 1},
                 .listed = true,
                 .uneven = true,
                 .scaling = scaling_for(low, high)};
    double finest = INFINITY;
    for (int i = 0; i <= count; i++) {
        ramp.bands.at[i] = (Band){i > 0 ? borders->at[i - 1] : low - margin,
                                  i < count ? borders->at[i] : high + margin};
        finest = fmin(finest, ramp.bands.at[i].high - ramp.bands.at[i].low);
    }
    /* Fine steps need double precision, which any unit but 1 asks for. */
    if (ramp.scaling.unit == 1 && finest < 1e-3) ramp.scaling.unit = 1e-3;
    ramp_colour_in_order(&ramp, map);
    return ramp;
}

void ramp_centre_on_zero(Ramp *ramp) {
    const Bands *steps = &ramp->bands;
    double largest = fmax(-steps->at[0].low, steps->at[steps->count - 1].high);
    for (int i = 0; i < steps->count; i++)
        ramp_colour_step(ramp, i, MAP_DIVERGING,
                         0.5 + (steps->at[i].low + steps->at[i].high) / (4 * largest));
}

Ramp ramp_around_zero(double largest, ColourMap map) {
    double step = round_step(largest / 15);
    double half = ceil(largest / step - 0.5);
    Ramp ramp =
        even_steps(-half - 0.5, 2 * (int)half + 1, step, map == MAP_GREY ? map : MAP_DIVERGING);
    ramp.scaling = (Scaling){0, step};
    return ramp;
}

static Word name_of(const Ramp *ramp, double level, double spacing) {
    if (ramp->log_levels) return scientific(level);
    return spacing > 0 ? on_scale(level, spacing) : unrounded(level);
}

Word ramp_level_name(const Ramp *ramp, int index) {
    return name_of(ramp, ramp->bands.at[index].low, ramp->spacing);
}

Word ramp_print_line_name(const Ramp *ramp, int index) {
    return name_of(ramp, ramp->print_lines[index], ramp->print_line_spacing);
}

Colour ramp_ground(const Ramp *ramp, double value) {
    if (ramp->kind != RAMP_STEPS || isnan(value)) return PAPER;
    int step = 0;
    while (step + 1 < ramp->bands.count && ramp->bands.at[step].high < value) step++;
    return ramp->colours[step];
}

NegativeGrade ramp_negative_grade(const Ramp *ramp, int grade) {
    /* On a dark map the dots are pale, and a tint would falsify its colours. */
    bool dark = is_dark(ramp_ground(ramp, NEGATIVE_LEVEL));
    Colour ink = dark ? NEGATIVE_TINT : NEGATIVE;
    Colour tint = faded(NEGATIVE_TINT, dark ? 0 : 1);
    /* A map is the same in the dark theme, and so are the marks on it. */
    if (ramp->kind == RAMP_STEPS) ink.role = tint.role = AS_GIVEN;
    const NegativeGrade grades[NEGATIVE_GRADES] = {
        {NEGATIVE_LEVEL, 1.4, faded(ink, 0.45F), faded(tint, 0)},
        {-1e-3, 1.6, faded(ink, 0.5F), faded(tint, 0.2F)},
        {-1e-2, 2, ink, faded(tint, 0.5F)}};
    if (ramp->theme != THEME_PRINT) return grades[grade];
    return (NegativeGrade){grades[grade].level, 1.2 + 0.5 * grade, dark ? PAPER : INK,
                           faded(PAPER, 0)};
}
