/* Text styles, and the typesetting of mathematics. Text is never markup, so a name from a file can
 * only ever become letters. Symbols such as ψ₁, vᵢ and x are recognised in it, and set in italics
 * with true subscripts. An author may also write mathematics between dollars (tex.h). */
#pragma once

#include "theme.h"

#include <stdint.h>

typedef enum { FACE_SERIF, FACE_SANS, FACE_STRONG } Face;

typedef struct {
    Face face;
    double size;
    Colour colour;
    double width;  /* 0 for no limit */
    bool wraps;    /* at the width; otherwise it ends in … */
    bool verbatim; /* with no symbols: for names and what the user types */
    bool halo;
    Colour halo_colour; /* the canvas sets it */
    bool is_authors;    /* a title or a name: it is verbatim, but for what is between dollars */
} TextStyle;

#define LINE_HEIGHT 1.36 /* in sizes of the text */
#define CAPITAL_HEIGHT 0.7
#define SCRIPT_SCALE 0.72 /* of a subscript or a superscript */
#define SUBSCRIPT_DROP 0.2
#define SUPERSCRIPT_RISE 0.36
#define HALO_WIDTH 3.4

/* How far a line's baseline lies below the anchor. */
static inline double text_baseline(TextStyle style, int line) {
    return style.size *
           ((CAPITAL_HEIGHT + (style.wraps ? LINE_HEIGHT : 0)) / 2 + line * LINE_HEIGHT);
}

/* One character, and how it is set. */
typedef struct {
    uint32_t character;
    bool italic;
    bool symbolic;      /* in the serif face and its own weight, whatever the style's */
    double scale, drop; /* of its size, and of its baseline in sizes of the text */
    bool bold;
} Glyph;

/* A growing array, from valid UTF-8. */
Glyph *text_glyphs(TextStyle style, const char *text);
