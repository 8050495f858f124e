/* Numbers and angles as people and their programs write them. */
#ifndef IO_NUMBER_H
#define IO_NUMBER_H

#include <stdbool.h>

typedef struct {
    double value;
    char compass; /* 'N', 'S', 'E' or 'W', already applied to the sign; or 0 */
    char mark;    /* the decimal mark, '.' or ','; or 0 */
    bool angle;   /* written with a degree sign, minutes or a compass letter */
} Number;

/* Reads a whole cell: an exponent, either decimal mark, + and the Unicode minus, °, N/S/E/W before
 * or after, and degrees, minutes and seconds. */
bool number_read(const char *text, Number *number);

#endif
