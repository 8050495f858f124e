#include "report.h"

#include "core/base/words.h"

#include <string.h>

GQuark io_error(void) { return g_quark_from_static_string("sphbary"); }

GPtrArray *notices_new(void) { return g_ptr_array_new_with_free_func(g_free); }

/* Control characters, line separators, marks that turn the text's direction, and non-characters. */
static bool is_unprintable(gunichar c) {
    return g_unichar_iscntrl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069) ||
           (c & 0xFFFE) == 0xFFFE;
}

char *printable(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *clean = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(clean, g_unichar_isspace(c) ? ' ' : is_unprintable(c) ? 0xFFFD : c);
    }
    return g_string_free(clean, FALSE);
}

char *worded_for(Audience audience, const char *message) {
    g_autoptr(GString) kept = g_string_new(NULL);
    for (const char *at = message; *at; at++) {
        const char *middle = *at == '\x02' ? strchr(at, '\x1F') : NULL;
        const char *end = middle ? strchr(middle, '\x03') : NULL;
        if (!end) g_string_append_c(kept, *at);
        else if (audience == FOR_TERMINAL) g_string_append_len(kept, at + 1, middle - at - 1);
        else g_string_append_len(kept, middle + 1, end - middle - 1);
        if (end) at = end;
    }
    return printable(kept->str);
}

void printable_into(char *buffer, size_t size, const char *text) {
    g_autofree char *start = g_strndup(text, size + 8);
    g_autofree char *clean = printable(start);
    if (g_strlcpy(buffer, clean, size) < size) return;
    char *cut = g_utf8_find_prev_char(buffer, buffer + size - sizeof "…" + 1);
    memcpy(cut, "…", sizeof "…");
}

Excerpt excerpt(const char *text) {
    Excerpt result;
    printable_into(result.text, sizeof result.text, text);
    return result;
}

Excerpt excerpt_ahead(const char *at) {
    size_t length = whole_characters(at, MIN(strcspn(at, "\r\n"), 12));
    g_autofree char *start = g_strndup(at, length);
    return excerpt(start);
}
