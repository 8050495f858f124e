#include "wrap.h"

#include <string.h>

static double width_of(Typesetter *type, TextStyle style, const char *from, const char *to) {
    g_autofree char *piece = g_strndup(from, to - from);
    return typesetter_measure(type, style, piece).x;
}

/* For a word that is wider than a line. */
static const char *break_word(Typesetter *type, TextStyle style, const char *text, double width) {
    const char *end = g_utf8_next_char(text);
    while (*end && width_of(type, style, text, g_utf8_next_char(end)) <= width)
        end = g_utf8_next_char(end);
    return end;
}

/* Words are measured one by one, since the typesetter then knows most of them already. */
const char *wrap_line(Typesetter *type, TextStyle style, const char *text, double width) {
    const char *at = text;
    for (double used = 0; *at;) {
        const char *end = at + strcspn(at, " ");
        if (used + width_of(type, style, at, end) > width)
            return at > text ? at : break_word(type, style, text, width);
        end += strspn(end, " ");
        used += width_of(type, style, at, end);
        at = end;
    }
    return at;
}
