/* Text through Pango, as plain text with attributes. Each is laid out once, and then remembered. */
#pragma once

#include "core/draw/canvas.h"

#include <pango/pangocairo.h>

typedef struct Typesetter Typesetter;

/* Fits glyphs to a raster of so many pixels to the point; 0 for vector output. */
Typesetter *typesetter_new(double scale);
void typesetter_free(Typesetter *type);

/* As the canvas's calls. */
Point typesetter_measure(Typesetter *type, TextStyle style, const char *text);
void typesetter_draw(Typesetter *type, cairo_t *cr, TextStyle style, const char *text, Point anchor,
                     double align);

/* As the canvas's `outline_text`. It only adds to the path, so any Canvas will do. */
double outline_pattern_word(Canvas *canvas);

static inline void set_colour(cairo_t *cr, Colour colour) {
    cairo_set_source_rgba(cr, colour.r, colour.g, colour.b, colour.a);
}
