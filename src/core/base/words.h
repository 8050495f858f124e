/* Short strings for people: numbers, symbols and places. They are values, with nothing to free. */
#pragma once

#include "text.h"

/* A short string in a struct, so that a function can return it. */
typedef struct {
    char text[96];
} Word;

/* Formats as printf does. The result must fit. What a user typed may not, so pass that through
 * `shortened` instead. */
Word word(const char *format, ...) PRINTF_LIKE(1, 2);

/* As much of the text as fits, with "…" in place of the rest. */
Word shortened(const char *text);

typedef struct {
    char text[64];
} Excerpt;

/* The start of any bytes, made printable, for quoting input in a message. */
Excerpt excerpt(const char *bytes);

/* The next few characters of its line, to show where a reader has stopped. */
Excerpt excerpt_ahead(const char *at);

/* With so many decimals and a true minus sign. It is never "−0". */
Word fixed(double value, int decimals);

/* So many significant digits, as 0.064 or 4.4×10⁻¹⁶. */
Word rounded(double value, int digits);

/* At least so many significant digits, and as many more as tell it from a number `gap` away. */
Word resolved(double value, int digits, double gap);

/* With all its digits, as it was typed: 1013.2105, and not 1013.21. */
Word unrounded(double value);

/* For a logarithmic scale: 10⁻⁴, 3×10⁻⁴, and plain numbers from 0.1 to 1000. */
Word scientific(double value);

/* With as many decimals as a scale of this step needs. */
Word on_scale(double value, double step);

/* A range, such as "0.09–0.10", with the same decimals at both ends. */
Word band_name(double low, double high);

/* "v₁₂" for the letter "v" and the index 11. */
Word symbol(const char *letter, size_t index);

/* A value under the pointer: five decimals, or three digits of a small one. */
Word reading_name(double value);
