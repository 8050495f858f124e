#include "pattern.h"

typedef struct Compiled {
    const char *pattern;
    GRegexCompileFlags flags;
    GRegex *regex;
    struct Compiled *next;
} Compiled;

const GRegex *pattern_compiled(const char *pattern, GRegexCompileFlags flags) {
    static GMutex mutex;
    static Compiled *all;
    g_mutex_lock(&mutex);
    Compiled *found = all;
    while (found && (found->pattern != pattern || found->flags != flags)) found = found->next;
    if (!found) {
        Compiled fresh = {pattern, flags, g_regex_new(pattern, flags, 0, NULL), all};
        found = all = g_memdup2(&fresh, sizeof fresh);
    }
    g_mutex_unlock(&mutex);
    return found->regex;
}

bool matches(const char *pattern, const char *text) {
    return g_regex_match(pattern_compiled(pattern, G_REGEX_CASELESS), text, 0, NULL);
}

char *pattern_find(const char *pattern, const char *text) {
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern_compiled(pattern, G_REGEX_CASELESS), text, 0, &match)
               ? g_match_info_fetch(match, 1)
               : NULL;
}

bool text_opens_with(const char *text, const char *pattern) {
    enum { OPENING = 1 << 14 };
    g_autofree char *opening = g_strndup(text, OPENING);
    return g_regex_match(pattern_compiled(pattern, G_REGEX_CASELESS | G_REGEX_RAW), opening, 0,
                         NULL);
}
