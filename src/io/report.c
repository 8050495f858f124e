#include "report.h"

#include <string.h>

GQuark io_error(void) { return g_quark_from_static_string("sphbary"); }

GPtrArray *notices_new(void) { return g_ptr_array_new_with_free_func(g_free); }

char *printable(const char *text) {
    AUTO_TEXT clean = printable_copy(text);
    return g_strdup(clean.chars);
}

bool refuse_for(Text *reason, GError **error) {
    g_set_error_literal(error, io_error(), 0, reason->chars);
    return false;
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
