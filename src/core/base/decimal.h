/* Doubles to decimal text and back: exact, and always with a point. */
#pragma once

#include <stddef.h>

enum { DECIMAL_SIZE = 48 };

/* Writes a finite number with 15 digits if they read back exactly, or else 16 or 17, less any
 * trailing zeros. Needs DECIMAL_SIZE bytes. Returns the length, and adds no terminator. */
size_t decimal_write(double value, char *text);

typedef struct {
    char text[DECIMAL_SIZE];
} Decimal;

Decimal decimal(double value);

/* Reads [sign] digits [. digits] [exponent] and returns what follows, or null if there is no
 * finite number. Unlike strtod it takes no "nan", "inf" or hexadecimal. */
const char *decimal_read(const char *text, double *value);
