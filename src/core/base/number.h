/* Numbers and angles as people and their programs write them. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* What the first part of an angle is marked as. After a colon or a blank, its column decides. */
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

/* Reads "1,200.5", "1.200.000" or "1 200,5". A lone "1,200" needs `grouping` to be its mark
 * already; that is set to the mark found. */
bool number_read_grouped(const char *text, char *grouping, Number *number);

/* Up to the # of a comment. That of 1.#INF or -1.#IND, which Microsoft's older C libraries print
 * for what is not finite, starts none. */
size_t length_before_comment(const char *text);

/* NA, NaN and the like. */
bool number_is_missing(const char *text);
