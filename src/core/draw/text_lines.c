#include "text_lines.h"

typedef struct {
    TextStyle style;
    RunWidth *run_width;
} Setter;

static TextLine line_of(Setter setter, const Glyph *glyphs, size_t count) {
    TextStyle style = setter.style;
    TextLine line = {0};
    for (size_t i = 0; i < count;) {
        Glyph first = glyphs[i];
        TextRun run = {.is_serif = style.face == FACE_SERIF || first.symbolic,
                       .is_italic = first.italic,
                       .is_bold = first.bold || (style.face == FACE_STRONG && !first.symbolic),
                       .size = style.size * first.scale,
                       .drop = style.size * first.drop};
        for (; i < count && glyphs_are_alike(first, glyphs[i]); i++)
            text_append_character(&run.text, glyphs[i].character);
        run.width = setter.run_width(&run);
        line.width += run.width;
        arrput(line.runs, run);
    }
    return line;
}

static void line_clear(TextLine *line) {
    for (int k = 0; k < arrlen(line->runs); k++) text_clear(&line->runs[k].text);
    arrfree(line->runs);
}

static bool fits(Setter setter, const Glyph *glyphs, size_t count) {
    AUTO(line_clear) TextLine line = line_of(setter, glyphs, count);
    return line.width <= setter.style.width;
}

/* How many glyphs go on the next line: whole words while they fit, or else as much of the first
 * word as does, and at least one. */
static size_t next_break(Setter setter, const Glyph *glyphs, size_t count) {
    size_t taken = 0;
    for (size_t end = 1; end <= count; end++) {
        if (end < count && glyphs[end].character != ' ') continue;
        if (!fits(setter, glyphs, end)) break;
        taken = end;
    }
    if (taken > 0) return taken;
    while (taken + 1 < count && fits(setter, glyphs, taken + 1)) taken++;
    return MAX(taken, 1);
}

TextLine *text_lines(TextStyle style, const char *text, RunWidth *run_width) {
    Setter setter = {style, run_width};
    AUTO_ARRAY Glyph *glyphs = text_glyphs(style, text);
    size_t count = arrlenu(glyphs);
    TextLine *lines = NULL;
    arrput(lines, line_of(setter, glyphs, count));
    if (style.width == 0 || count == 0 || lines->width <= style.width) return lines;
    text_lines_free(&lines);
    for (size_t at = 0; style.wraps && at < count;) {
        size_t length = next_break(setter, glyphs + at, count - at);
        arrput(lines, line_of(setter, glyphs + at, length));
        at += length;
        at += at < count && glyphs[at].character == ' ';
    }
    if (style.wraps) return lines;
    do glyphs[--count] = (Glyph){0x2026, .scale = 1};
    while (count > 0 && !fits(setter, glyphs, count + 1));
    arrput(lines, line_of(setter, glyphs, count + 1));
    return lines;
}

void text_lines_free(TextLine **lines) {
    for (int k = 0; k < arrlen(*lines); k++) line_clear(&(*lines)[k]);
    arrfree(*lines);
}

Point text_lines_size(TextStyle style, const char *text, RunWidth *run_width) {
    AUTO(text_lines_free) TextLine *lines = text_lines(style, text, run_width);
    Point size = {0, (double)arrlen(lines) * style.size * LINE_HEIGHT};
    for (int k = 0; k < arrlen(lines); k++) size.x = fmax(size.x, lines[k].width);
    return size;
}
