#include "lettering.h"

#include "core/base/memory.h"
#include "core/base/words.h"

#include <ctype.h>
#include <string.h>

/* The ordinary character that a subscript one stands for, or 0. */
static uint32_t lowered(uint32_t c) {
    if (c >= 0x2080 && c <= 0x2089) return '0' + (c - 0x2080);
    return c == 0x1D62   ? 'i'
           : c == 0x2C7C ? 'j'
           : c == 0x2099 ? 'n'
           : c == 0x208A ? '+'
           : c == 0x208B ? 0x2212
                         : 0;
}

static bool is_latin(uint32_t c) { return c < 0x80 && isalnum((int)c); }

/* Greek small letters are symbols. So is a lone Latin letter that has a subscript or a prime, or is
 * one of those that we use as variables. */
static bool is_symbol(uint32_t before, uint32_t c, uint32_t after) {
    if (c >= 0x3B1 && c <= 0x3C9) return true;
    if (!is_latin(c) || isdigit((int)c) || is_latin(before) || is_latin(after) || before == '+')
        return false;
    return lowered(after) || after == 0x2032 || strchr("prwxPQO", (int)c);
}

Glyph *text_glyphs(TextStyle style, const char *text) {
    Glyph *glyphs = NULL;
    for (uint32_t before = ' ', c = next_character(&text), after; c; before = c, c = after) {
        after = next_character(&text);
        uint32_t low = style.verbatim ? 0 : lowered(c);
        bool italic = low ? low == 'i' || low == 'j' || low == 'n'
                          : !style.verbatim && is_symbol(before, c, after);
        bool symbolic = low || italic || (c == 0x3A3 && !style.verbatim);
        /* The serif face is the smaller of the two. */
        double scale = (symbolic && style.face != FACE_SERIF ? 1.17 : 1) * (low ? 0.72 : 1);
        arrput(glyphs, ((Glyph){low ? low : c, italic, symbolic, scale, low ? 0.2 : 0}));
    }
    return glyphs;
}
