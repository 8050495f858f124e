/* Errors and notices for the user, and making text from outside safe to show in them.
 *
 * A function that can fail returns false or null, and sets a GError whose message is for the
 * user. What it only assumed or left out becomes a notice, and the work goes on. */
#pragma once

#include "core/base/words.h"

#include <glib.h>
#include <stdbool.h>

/* Sets the error and is false, so that `return refuse(...)` ends a function. */
#define refuse(error, ...) (g_set_error(error, io_error(), 0, __VA_ARGS__), false)
GQuark io_error(void);

/* The same with a reason that the core has given. */
bool refuse_for(Text *reason, GError **error);

/* As `refuse`, for a function that returns a pointer: it is null. */
#define refuse_null(error, ...) (g_set_error(error, io_error(), 0, __VA_ARGS__), NULL)

/* Puts a place, such as "line 3: ", before an error that is set already, and is false. */
#define prefix_error(error, ...) (g_prefix_error(error, __VA_ARGS__), false)

/* Words that differ between the command line and the window, which has no options to name. Both
 * versions go into the message, between control characters, and whoever shows it keeps one with
 * `worded_for`. A printf format in either version uses up its argument. */
#define EITHER(terminal, window) "\x02" terminal "\x1F" window "\x03"

typedef enum { FOR_TERMINAL, FOR_WINDOW } Audience;

/* The message with that audience's advice, and printable. */
char *worded_for(Audience audience, const char *message);

/* An empty list of strings that it owns. `notice` adds one, as printf would write it. */
GPtrArray *notices_new(void);
#define notice(notices, ...) g_ptr_array_add(notices, g_strdup_printf(__VA_ARGS__))

/* printable_copy, to free with g_free. */
char *printable(const char *text);

/* Frees the string in the slot, and takes over the new one. Either may be null. */
static inline void replace_text(char **slot, char *text) {
    g_free(*slot);
    *slot = text;
}
