/* Reads numbers and angles as people and their programs write them, such as "1,5", "10°30′S",
 * "05h20m" or "1 200,5". */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* How an angle is written. With colons or blanks between its parts, the text does not say whether
 * it is in degrees or in hours, so the caller must decide. */
typedef enum {
    NOTATION_PLAIN,
    NOTATION_DEGREES,
    NOTATION_HOURS,
    NOTATION_COLONS,
    NOTATION_SPACED
} Notation;

typedef struct {
    double value;
    double count, per; /* the value as a fraction, such as seconds over 3600, to scale it exactly */
    Notation notation;
    char compass; /* 'N', 'S', 'E' or 'W', already applied to the sign; or 0 */
    char mark;    /* the decimal mark, '.' or ','; or 0 */
    bool angle;   /* written with a degree sign, minutes or a compass letter */
} Number;

/* Reads a whole cell: an exponent, either decimal mark, + and the Unicode minus, °, N/S/E/W before
 * or after, and degrees or hours, minutes and seconds. */
bool number_read(const char *text, Number *number);

/* The same, and also "05 20 00". */
bool number_read_spaced(const char *text, Number *number);

/* Reads a number whose thousands are set off, such as "1,200.5", "1.200.000" or "1 200,5", and sets
 * `grouping` to the character that does that. "1,200" could have a decimal comma, so it is read
 * only if `grouping` is a comma already. */
bool number_read_grouped(const char *text, char *grouping, Number *number);

/* Whether the mark may be a decimal one or set off thousands, as in 1,234 and 1.234. */
bool number_may_be_grouped(const char *text, char mark);

/* The length of the text up to a # that starts a comment. The # in 1.#INF or -1.#IND starts none:
 * Microsoft's older C libraries print those for what is not finite. */
size_t length_before_comment(const char *text);

/* Whether the text is a word for a missing value, such as NA or NaN. */
bool number_is_missing(const char *text);
