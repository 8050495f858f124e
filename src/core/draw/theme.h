/* Colours, and the inks and line widths of the light theme. The shaders and the vector drawing both
 * take them from here. Lengths are in points of the picture, which are pixels at scale 1. */
#pragma once

#include <stdbool.h>

/* How far a theme may change a colour (look.h). */
typedef enum {
    AS_INK,   /* to whatever shows on its paper */
    AS_VALUE, /* it stands for a value, and only turns pale grey in print */
    AS_GIVEN  /* not at all */
} ColourRole;

typedef struct {
    float r, g, b, a;
    ColourRole role;
} Colour;

#define CHANNEL(code, shift) ((float)((code) >> (shift)&255) / 255)
#define HEX(code) ((Colour){CHANNEL(code, 16), CHANNEL(code, 8), CHANNEL(code, 0), 1, AS_INK})

#define PAPER HEX(0xFFFFFF)
#define INK HEX(0x1B2230)
#define MUTED HEX(0x5F6878)
#define FAINT HEX(0xAAB2C0)
#define ACCENT HEX(0x0B62B0)
#define WARNING HEX(0xA85A00)
#define SUCCESS HEX(0x00795A)
#define FAULT HEX(0xC4231B)
#define NEGATIVE HEX(0xB5307F)
#define SOLID_INK HEX(0x1F5C99)
#define GNOMONIC_INK HEX(0xC97A00)
#define ORTHOGRAPHIC_INK HEX(0x1F78C0)
#define PROBE_INK HEX(0x00795A)

/* Two families. Blue and orange are from Okabe and Ito's palette, which all
 * common kinds of colour vision tell apart. */
#define FIRST_FAMILY HEX(0x2F8FD4)
#define SECOND_FAMILY HEX(0xE69F00)

/* The sphere shades from lit to dark with the square of the distance from a point of light. */
#define SPHERE_LIT HEX(0xFAFBFD)
#define SPHERE_DARK HEX(0xD0D8E4)
#define LIGHT_X (-0.32)
#define LIGHT_Y (-0.38)
#define LIGHT_REACH 1.5
#define GLASS_OPACITY 0.45F
#define POLYGON_OPACITY 0.6F

#define OUTLINE_WIDTH 2.0
#define THINNEST_BAND 1.3
#define PRINT_LINE_WIDTH 1.0

#define HATCH_COLOUR HEX(0xA3ABB9)
#define HATCH_SPACING 9.0 /* along a row */
#define HATCH_WIDTH 0.9
#define DOT_SPACING 6.0

/* The mark for negative values is as strong as they are large: each grade lies over the last. */
enum { NEGATIVE_GRADES = 3 };
#define NEGATIVE_TINT HEX(0xF6D3E6)

/* One grade of that mark: dots, and a tint under them. */
typedef struct {
    double level; /* it marks what is below this */
    double dot_width;
    Colour dot, tint;
} NegativeGrade;

static inline Colour faded(Colour colour, float opacity) {
    colour.a *= opacity;
    return colour;
}

static inline Colour unthemed(Colour colour) {
    colour.role = AS_GIVEN;
    return colour;
}

static inline Colour greyed(Colour colour) {
    float luma = 0.299F * colour.r + 0.587F * colour.g + 0.114F * colour.b;
    return (Colour){luma, luma, luma, colour.a, colour.role};
}

/* Whether pale ink shows better on it than dark. */
static inline bool is_dark(Colour colour) { return greyed(colour).r < 0.48F; }

static inline Colour blend(Colour a, Colour b, double share) {
    float t = (float)share;
    return (Colour){a.r + (b.r - a.r) * t, a.g + (b.g - a.g) * t, a.b + (b.b - a.b) * t,
                    a.a + (b.a - a.a) * t, a.role};
}
