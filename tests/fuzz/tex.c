/* Any plain text with formulas: it is set, and its LaTeX has whole braces and no stray special. */
#include "core/draw/tex.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_latex(const char *at) {
    int open = 0;
    for (; *at; at++) {
        if (*at == '\\') {
            if (strncmp(at, "\\input", 6) == 0 || !*++at) abort();
            continue;
        }
        open += (*at == '{') - (*at == '}');
        if (open < 0 || strchr("$%&#", *at)) abort();
    }
    if (open != 0) abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    AUTO_FREE char *bytes = memcpy(NEW(char, size + 1), data, size);
    AUTO_TEXT text = prose_copy(bytes);
    AUTO_ARRAY Glyph *glyphs = text_glyphs((TextStyle){.face = FACE_SANS}, text.chars);
    for (int k = 0; k < arrlen(glyphs); k++)
        if (glyphs[k].character < ' ' || !(glyphs[k].scale > 0.5)) abort();
    if (!is_plain_text(tex_fault(text.chars).text)) abort();
    size_t length = tex_length(text.chars);
    if (length == 0) return 0;
    AUTO(tex_clear) Tex tex = tex_read(text.chars, length);
    check_latex(tex.latex.chars);
    return 0;
}
