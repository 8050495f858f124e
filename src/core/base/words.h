/* Short strings for people: numbers, symbols and places. They are values, with nothing to free. */
#pragma once

#include "coords/vec3.h"

#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

/* Adds to a text of any length: a growing array that starts as null, and then ends in a zero. */
void text_append(char **text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Reads a character of valid UTF-8, and moves on. At the end it gives 0, and stays. */
uint32_t next_character(const char **at);

/* Adds a JSON string, with its quotes. */
void text_append_quoted(char **text, const char *plain);

/* Whether it is valid UTF-8 with no control character, and none that turns the text's direction. */
bool is_plain_text(const char *text);

/* Whether the text is the word, in any letter case. */
bool is_word(const char *text, const char *word);

typedef struct {
    char text[96];
} Word;

Word word(const char *format, ...) PRINTF_LIKE(1, 2);

/* With a true minus sign, and never "−0". */
Word fixed(double value, int decimals);

/* So many significant digits, as 0.064 or 4.4×10⁻¹⁶. */
Word rounded(double value, int digits);

/* For a logarithmic scale: 10⁻⁴, 3×10⁻⁴, and plain numbers from 0.1 to 1000. */
Word scientific(double value);

/* With as many decimals as a scale of this step needs. */
Word on_scale(double value, double step);

/* Both ends with the same decimals: 0.09–0.10. */
Word band_name(double low, double high);

/* "v₁₂" for the letter "v" and the index 11. */
Word symbol(const char *letter, size_t index);

/* "ψ₁", or "Σψ" for SHOW_SUM. */
Word quantity_name(int vertex);

/* "12.5° E, 3.0° S" */
Word place_name(Vec3 x, int decimals);
