#include "lettering.h"

#include "core/base/memory.h"
#include "core/base/words.h"
#include "tex.h"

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

/* The serif face is the smaller of the two. */
static double serif_scale(TextStyle style) { return style.face == FACE_SERIF ? 1 : 1.17; }

static void add_formula(TextStyle style, const char *dollar, size_t length, Glyph **glyphs) {
    AUTO(tex_clear) Tex tex = tex_read(dollar, length);
    for (int k = 0; k < arrlen(tex.glyphs); k++) {
        if (tex.glyphs[k].symbolic) tex.glyphs[k].scale *= serif_scale(style);
        arrput(*glyphs, tex.glyphs[k]);
    }
}

Glyph *text_glyphs(TextStyle style, const char *text) {
    Glyph *glyphs = NULL;
    bool has_formulas = !style.verbatim || style.is_authors;
    for (uint32_t before = ' ', c; *text; before = c) {
        size_t length = has_formulas ? tex_length(text) : 0;
        if (length > 0) {
            add_formula(style, text, length, &glyphs);
            text += length;
            c = '$';
            continue;
        }
        text += has_formulas && is_escaped_dollar(text);
        c = next_character(&text);
        uint32_t after = next_character(&(const char *){text});
        uint32_t low = style.verbatim ? 0 : lowered(c);
        bool italic = low ? low == 'i' || low == 'j' || low == 'n'
                          : !style.verbatim && is_symbol(before, c, after);
        bool symbolic = low || italic || (c == 0x3A3 && !style.verbatim);
        double scale = (symbolic ? serif_scale(style) : 1) * (low ? SCRIPT_SCALE : 1);
        arrput(glyphs,
               ((Glyph){low ? low : c, italic, symbolic, scale, low ? SUBSCRIPT_DROP : 0, false}));
    }
    return glyphs;
}
