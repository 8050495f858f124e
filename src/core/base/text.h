/* Text of any length, in UTF-8. */
#pragma once

#include "memory.h"

#include <stdbool.h>
#include <stdint.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

/* A string that grows as it is added to. It starts as {0}, and its owner calls text_clear. */
typedef struct {
    char *chars; /* null until something is added; from then on it ends in a zero */
} Text;

/* Declares a Text that is cleared when it goes out of scope. */
#define AUTO_TEXT AUTO(text_clear) Text

void text_append(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds why something is refused, and is false, so that `return REFUSE(...)` ends a function. */
#define REFUSE(reason, ...) (text_append(reason, __VA_ARGS__), false)

/* Adds a JSON string, with its quotes. */
void text_append_quoted(Text *text, const char *plain);

/* A copy of null is a Text to which nothing has been added. */
Text text_copy(const char *chars);
void text_clear(Text *text);

/* Never null. */
static inline const char *text_chars(Text text) { return text.chars ? text.chars : ""; }

/* Returns the code point at `*at` in valid UTF-8, and moves past it. At the end it returns 0. */
uint32_t next_character(const char **at);

/* Whether it is valid UTF-8 with no control character, and none that turns the text's direction. */
bool is_plain_text(const char *text);

/* Whether the text is the word, in any letter case. */
bool is_word(const char *text, const char *word);
