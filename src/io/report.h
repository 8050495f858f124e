/* Errors and notices, and making outside text fit to show in them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Sets the error and is false, so that `return refuse(...)` ends a function. */
#define refuse(error, ...) (g_set_error(error, io_error(), 0, __VA_ARGS__), false)
GQuark io_error(void);

/* The same for a function that returns a pointer: it is null. */
#define refuse_null(error, ...) (g_set_error(error, io_error(), 0, __VA_ARGS__), NULL)

/* Puts a place, such as "line 3: ", before an error that is set already, and is false. */
#define prefix_error(error, ...) (g_prefix_error(error, __VA_ARGS__), false)

/* Advice that differs between the command line and the window, which has no options. It goes into
 * the format of an error or a notice; whoever shows the message picks with `worded_for`. */
#define EITHER(terminal, window) "\x02" terminal "\x1F" window "\x03"

typedef enum { FOR_TERMINAL, FOR_WINDOW } Audience;

/* The message with that audience's advice, and printable. */
char *worded_for(Audience audience, const char *message);

/* Notices: a list of sentences about what a reader assumed or left out. */
GPtrArray *notices_new(void);
#define notice(notices, ...) g_ptr_array_add(notices, g_strdup_printf(__VA_ARGS__))

/* Valid UTF-8 on one line, with no control or direction characters. */
char *printable(const char *text);

/* The same, cut short to fit a buffer. */
void printable_into(char *buffer, size_t size, const char *text);

typedef struct {
    char text[64];
} Excerpt;

/* For quoting input in a message. */
Excerpt excerpt(const char *text);

/* Frees the string in the slot, and takes over the new one. Either may be null. */
static inline void replace_text(char **slot, char *text) {
    g_free(*slot);
    *slot = text;
}
