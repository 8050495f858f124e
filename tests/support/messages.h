/* Checking what a user is told. */
#pragma once

#include "io/report.h"
#include "testing.h"

#include <string.h>

/* Ten letters of two bytes each, from which to make texts that a count of bytes would cut badly. */
#define ACCENTS "éééééééééé"
#define MANY_ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS ACCENTS

/* Whether it is one line of UTF-8 with no sign of stray memory, of a missing argument, or of half a
 * character, which `printable` turns into U+FFFD. */
static inline bool is_whole_message(const char *message) {
    g_autofree char *clean = printable(message);
    return *message && strcmp(clean, message) == 0 && !strstr(message, "\uFFFD") &&
           !strstr(message, "(null)");
}

/* The pattern covers the message from end to end; a * in it stands for any text. This prints a
 * mismatch and goes on, so that a table shows all its failures at once. */
static inline bool message_is(const char *message, const char *pattern) {
    if (is_whole_message(message) && g_pattern_match_simple(pattern, message)) return true;
    print_error("expected: %s\n but got: %s\n", pattern, message);
    return false;
}

#define assert_message(message, pattern) assert_true(message_is(message, pattern))

/* `start`, then `piece` so many times, then `end`. */
static inline char *repeated(const char *start, const char *piece, int times, const char *end) {
    GString *text = g_string_new(start);
    for (int i = 0; i < times; i++) g_string_append(text, piece);
    return g_string_free(g_string_append(text, end), FALSE);
}
