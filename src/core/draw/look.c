#include "look.h"

#define BLACK HEX(0x000000)
#define NIGHT HEX(0x12161D)
#define NIGHT_SPHERE_LIT HEX(0x323B4A)
#define NIGHT_SPHERE_DARK HEX(0x1A202A)

/* In print, an opaque area darker than the first is black, as is any line darker than the second.
 */
#define PALEST_BLACK_FILL 0.72F
#define PALEST_BLACK_LINE 0.85F

static float shifted(float channel, float by) { return CLAMP(channel + by, 0.0F, 1.0F); }

/* For the dark theme: inverts the lightness and keeps the hue. A strong colour stays bright enough
 * to read. */
static Colour at_night(Colour ink) {
    float luma = greyed(ink).r;
    float chroma = fmaxf(ink.r, fmaxf(ink.g, ink.b)) - fminf(ink.r, fminf(ink.g, ink.b));
    float depth = fmaxf(powf(fmaxf(0, 1 - luma), 0.8F), fminf(chroma, 0.62F));
    Colour level = blend(NIGHT, PAPER, depth);
    return (Colour){shifted(level.r, ink.r - luma), shifted(level.g, ink.g - luma),
                    shifted(level.b, ink.b - luma), ink.a, AS_GIVEN};
}

Colour look_fill(Look look, Colour colour) {
    bool is_ink = colour.role == AS_INK;
    if (look.theme == THEME_DARK && is_ink) colour = at_night(colour);
    if (look.theme == THEME_PRINT && colour.role != AS_GIVEN) {
        colour = greyed(colour);
        if (is_ink && colour.a == 1 && colour.r < PALEST_BLACK_FILL) colour = BLACK;
        if (!is_ink)
            colour = blend(colour, faded(PAPER, colour.a), 0.5); /* or a photocopy is all black */
    }
    return unthemed(look.grey ? greyed(colour) : colour);
}

Colour look_line(Look look, Colour colour) {
    bool blackens = look.theme == THEME_PRINT && colour.role == AS_INK && colour.a > 0 &&
                    greyed(colour).r < PALEST_BLACK_LINE;
    return look_fill(look, blackens ? BLACK : colour);
}

Colour look_sphere(Look look, bool glass, double shade) {
    Colour paper = look_fill(look, PAPER);
    if (look.theme == THEME_PRINT) return paper;
    Colour colour = look.theme == THEME_DARK ? blend(NIGHT_SPHERE_LIT, NIGHT_SPHERE_DARK, shade)
                                             : blend(SPHERE_LIT, SPHERE_DARK, shade);
    return look_fill(look, blend(paper, colour, glass ? GLASS_OPACITY : 1));
}

Colour look_polygon_tint(Look look) {
    return look_fill(look, faded(PAPER, look.theme == THEME_PRINT ? 1 : POLYGON_OPACITY));
}

Colour look_polygon_ground(Look look) {
    return blend(look_sphere(look, false, 0.1), look_fill(look, PAPER), POLYGON_OPACITY);
}

uint32_t colour_packed(Colour colour) {
    const float channels[] = {colour.r, colour.g, colour.b, colour.a};
    uint32_t code = 0;
    for (int k = 0; k < 4; k++)
        code = code << 8 | (uint32_t)lroundf(255 * CLAMP(channels[k], 0, 1));
    return code;
}
