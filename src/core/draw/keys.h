/* The entries of a legend, and their marks. */
#pragma once

#include "pen.h"
#include "picture.h"

typedef enum {
    KEY_TEXT,
    KEY_BAND,
    KEY_LINE,
    KEY_DASHES,
    KEY_CURVE,
    KEY_HATCH,
    KEY_DOTS,
    KEY_BAR
} KeyKind;

enum { MOST_KEYS = 2 * MAX_BANDS + 14 };

typedef struct {
    KeyKind kind;
    Colour colour;
    Word words;
    Stroke stroke; /* of a curve */
} Key;

struct Keys {
    const Ramp *ramp;
    double least; /* of the values */
    double longest_bar;
    int count;
    int levels; /* so many of the first keys name levels, or 0 */
    Key keys[MOST_KEYS];
};

/* For a view's `add_keys`. */
void keys_add(Keys *keys, KeyKind kind, Colour colour, Word words);
void keys_add_curve(Keys *keys, int curve, Word words);
void keys_of_field(Keys *keys, const Picture *picture, const Pane *pane);

double key_mark_width(const Keys *keys, const Key *key);
void key_draw_mark(Canvas *canvas, const Keys *keys, const Key *key, Point left);
