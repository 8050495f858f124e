/* Measures and draws text through Pango. A text is passed as plain text with attributes, never
 * as markup, and its layout is cached. */
#pragma once

#include "core/draw/canvas.h"
#include "text_faults.h"

#include <pango/pangocairo.h>

typedef struct Typesetter Typesetter;

/* `scale` is the number of pixels to a point, to which glyphs are hinted. It is 0 for no
 * hinting, as in vector output. */
Typesetter *typesetter_new(double scale);
void typesetter_free(Typesetter *type);

/* From here on, each text that is not drawn whole is added to `faults`, unless that is null. */
void typesetter_watch(Typesetter *type, TextFaults *faults);

/* As the canvas's `measure_text` and `draw_text`. */
Point typesetter_measure(Typesetter *type, TextStyle style, const char *text);
void typesetter_draw(Typesetter *type, cairo_t *cr, TextStyle style, const char *text, Point anchor,
                     double align);

/* As the canvas's `outline_text`. It only adds to the path, so any Canvas will do. */
double outline_pattern_word(Canvas *canvas);

/* PostScript has no transparency, and Cairo would turn all that lies under a translucent colour
 * into pixels. */
static inline bool takes_transparency(cairo_t *cr) {
    return cairo_surface_get_type(cairo_get_target(cr)) != CAIRO_SURFACE_TYPE_PS;
}

static inline void set_colour(cairo_t *cr, Colour colour) {
    cairo_set_source_rgba(cr, colour.r, colour.g, colour.b, takes_transparency(cr) ? colour.a : 1);
}
