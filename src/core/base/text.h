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

/* The length in bytes of the UTF-8 character that starts here; 0 if that is not valid. */
int valid_character_length(const char *at);

/* The largest length, up to this one, that cuts no UTF-8 character of the text in two. */
size_t whole_characters(const char *text, size_t length);

/* Adds so many bytes; and one character, in UTF-8. */
void text_append_bytes(Text *text, const char *bytes, size_t count);
void text_append_character(Text *text, uint32_t code);

/* Puts a place, such as "step 3: ", before a reason, and is false. */
#define REFUSE_IN(reason, ...) (text_prepend(reason, __VA_ARGS__), false)
void text_prepend(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Any bytes as plain text. Line ends and all kinds of space become spaces, and whatever else
 * is_plain_text refuses becomes U+FFFD. The second keeps no-break spaces, with which an author
 * holds a formula together. */
Text printable_copy(const char *bytes);
Text prose_copy(const char *bytes);

/* printable_copy, cut short with "…" to fit a buffer. */
void printable_into(char *buffer, size_t size, const char *bytes);

/* Whether the text is the word, in any letter case. */
bool is_word(const char *text, const char *word);

/* Whether it is exactly one of these words, which end in null. */
bool is_listed(const char *text, const char *const *words);

static inline size_t text_size_in_bytes(Text text) {
    return text.chars ? arrlenu(text.chars) - 1 : 0;
}

/* `chars` may be its own. */
static inline void text_replace(Text *text, const char *chars) {
    Text copy = text_copy(chars);
    text_clear(text);
    *text = copy;
}
