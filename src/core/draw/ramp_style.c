#include "ramp_style.h"

#include "log_ramp.h"

/* Cool to warm, and ever paler, so that they differ as greys too. */
static const unsigned BAND_COLOURS[] = {0x2A1A6E, 0x1558B0, 0x0E9594, 0x55AE3A, 0xF28E1C, 0xEBBD1E};
static const unsigned NIGHT_BANDS[] = {0x8F7FF0, 0x4FA3F7, 0x2CCFC6, 0x8FDC66, 0xFFA94D, 0xFFE873};
/* The colours are too close in lightness to serve where there are only greys. */
static const unsigned GREY_BANDS[] = {0x000000, 0xC0C0C0};
static const unsigned NIGHT_GREY_BANDS[] = {0x707070, 0xFFFFFF};
/* A photocopier turns none of these black. */
static const unsigned PRINT_MAP[] = {0xFFFFFF, 0xA8A8A8};
#define PRINT_BAND HEX(0xD9D9D9)

/* A band up to this wide reads as one bold line. */
#define WIDEST_NARROW_BAND 0.025

enum { LINES_ON_A_MAP = 12 };

static bool are_narrow(const Bands *bands) {
    for (int i = 0; i < bands->count; i++)
        if (bands->at[i].high - bands->at[i].low > WIDEST_NARROW_BAND ||
            (i > 0 && bands->at[i].low == bands->at[i - 1].high))
            return false;
    return true;
}

static void colour_from(Ramp *ramp, const unsigned *codes, int count) {
    for (int i = 0; i < ramp->bands.count; i++) {
        double share = ramp->kind == RAMP_STEPS ? ramp->shares[i]
                       : ramp->bands.count > 1  ? i / (ramp->bands.count - 1.0)
                                                : 0;
        ramp->colours[i] = unthemed(colour_along(codes, count, share));
    }
}

static void add_print_line(Ramp *ramp, double level) {
    if (ramp->print_line_count == 0 || ramp->print_lines[ramp->print_line_count - 1] != level)
        ramp->print_lines[ramp->print_line_count++] = level;
}

static void add_lines_to_log_map(Ramp *ramp) {
    const Bands *steps = &ramp->bands;
    int powers = 0;
    for (int i = 1; i < steps->count; i++) powers += is_power_of_ten(steps->at[i].low);
    for (int i = 1; i < steps->count; i++) {
        double level = steps->at[i].low;
        bool is_between = is_power_of_ten(level / 2) || is_power_of_ten(level / 5);
        if (is_power_of_ten(level) || (is_between && powers < 4)) add_print_line(ramp, level);
    }
}

static void add_lines_to_even_map(Ramp *ramp) {
    const Bands *steps = &ramp->bands;
    Ramp lines =
        ramp_of_isolines(steps->at[0].low, steps->at[steps->count - 1].high, LINES_ON_A_MAP);
    ramp->print_line_spacing = lines.spacing;
    for (const Band *line = lines.bands.at; line < lines.bands.at + lines.bands.count; line++)
        /* Families agree all along the boundary, where rounding would draw the line for 0. */
        if (line->low != 0 || ramp->scale.use != FOR_DIFFERENCE) add_print_line(ramp, line->low);
}

static void add_lines_to_listed_map(Ramp *ramp) {
    for (int i = 1; i < ramp->bands.count; i++) add_print_line(ramp, ramp->bands.at[i].low);
}

static void style_map(Ramp *ramp, const Scene *scene) {
    if (scene->theme != THEME_PRINT) return;
    if (scene->map != MAP_DIVERGING) colour_from(ramp, PRINT_MAP, COUNT_OF(PRINT_MAP));
    if (ramp->listed) add_lines_to_listed_map(ramp);
    else if (ramp->bands.count > 1)
        (ramp->log_levels ? add_lines_to_log_map : add_lines_to_even_map)(ramp);
    ramp->labelled = ramp->print_line_count > 0;
}

/* Narrow bands are black. Wide ones would be too heavy, so they are grey between black lines. */
static void style_bands_for_print(Ramp *ramp) {
    bool narrow = are_narrow(&ramp->bands);
    ramp->labelled = true;
    for (int i = 0; i < ramp->bands.count; i++) {
        ramp->colours[i] = narrow ? INK : PRINT_BAND;
        if (narrow) continue;
        add_print_line(ramp, ramp->bands.at[i].low);
        add_print_line(ramp, ramp->bands.at[i].high);
    }
}

static void style_bands(Ramp *ramp, const Scene *scene) {
    bool dark = scene->theme == THEME_DARK;
    if (scene->theme == THEME_PRINT) style_bands_for_print(ramp);
    else if (ramp_is_of_isolines(ramp)) return;
    else if (scene->map == MAP_GREY)
        colour_from(ramp, dark ? NIGHT_GREY_BANDS : GREY_BANDS, COUNT_OF(GREY_BANDS));
    else colour_from(ramp, dark ? NIGHT_BANDS : BAND_COLOURS, COUNT_OF(BAND_COLOURS));
}

void ramp_apply_style(Ramp *ramp, const Scene *scene) {
    ramp->theme = scene->theme;
    (ramp->kind == RAMP_STEPS ? style_map : style_bands)(ramp, scene);
    if (scene->colours.count > 0) colour_from(ramp, scene->colours.codes, scene->colours.count);
}

void ramp_make_overlay(Ramp *ramp) {
    const Ramp bands = *ramp;
    bool both_borders = !are_narrow(&bands.bands) && 2 * bands.bands.count <= MAX_BANDS;
    ramp->kind = RAMP_OVERLAY;
    ramp->labelled = true;
    ramp->print_line_count = ramp->bands.count = 0;
    for (int i = 0; i < bands.bands.count; i++) {
        bool has_print_lines = bands.print_line_count > 0 && bands.colours[i].role == AS_INK;
        for (int upper = 0; upper <= both_borders; upper++) {
            double level = upper ? bands.bands.at[i].high : bands.bands.at[i].low;
            int *count = &ramp->bands.count;
            if (*count > 0 && ramp->bands.at[*count - 1].low == level) --*count;
            ramp->colours[*count] = has_print_lines ? INK : bands.colours[i];
            ramp->bands.at[(*count)++] = (Band){level, level};
        }
    }
}

Stroke overlay_stroke(int family, Colour colour) {
    return family == 0 ? (Stroke){colour, 1.1, true, false, {0, 0}}
                       : (Stroke){colour, 2.2, true, false, {4.5, 3.5}};
}
