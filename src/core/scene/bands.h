/* The ranges of values that contours show. */
#pragma once

#include "core/base/text.h"

#include <stdbool.h>

enum { MAX_BANDS = 32 };

/* A level is a band whose ends are equal. */
typedef struct {
    double low, high;
} Band;

typedef struct {
    int count;
    Band at[MAX_BANDS]; /* ascending, and apart */
} Bands;

extern const Bands PAPER_BANDS;

bool bands_equal(const Bands *a, const Bands *b);

typedef struct {
    int count;
    double at[2 * MAX_BANDS];
} Borders;

/* The distinct ends of the bands, ascending. */
Borders bands_borders(const Bands *bands);

/* "0.1:0.2, 0.3" is a band and a level. */
bool bands_read(const char *text, Bands *bands);

/* Adds them to a text. */
void bands_write(const Bands *bands, Text *text);

/* The bands that the panel offers, up to an entry with no label. */
typedef struct {
    const char *label, *text;
} ReadyBands;

extern const ReadyBands READY_BANDS[];
