/* Setting text. It is always plain text, never markup, so a name from a file cannot become anything
 * else. Symbols are recognised as they stand: ψ₁, vᵢ, x. */
#ifndef DRAW_TEXT_H
#define DRAW_TEXT_H

#include "core/scene/camera.h"
#include "theme.h"

#include <pango/pangocairo.h>

typedef enum { FACE_SERIF, FACE_SANS, FACE_STRONG } Face;

typedef struct {
    Face face;
    double size;
    Colour colour;
    double width;  /* 0 for no limit */
    bool wraps;    /* at the width; otherwise it ends in … */
    bool verbatim; /* with no symbols: for names and what the user types */
    bool halo;
} TextStyle;

typedef struct Typesetter Typesetter;

typedef struct {
    cairo_t *cr;
    Typesetter *type;
} Canvas;

/* Fits glyphs to a raster of so many pixels to the point; 0 for vector output. */
Typesetter *typesetter_new(double scale);
void typesetter_free(Typesetter *type);

/* Laid out once, and then remembered. */
Point text_size(Typesetter *type, TextStyle style, const char *text);

/* The fraction `align` of the text's width lies left of the anchor. A single line has its capitals
 * centred on the anchor's y; wrapped text hangs from it. */
void text_draw(Canvas canvas, TextStyle style, const char *text, Point anchor, double align);

/* The outlines of a word, as a path 1 high that is centred on the origin. */
cairo_path_t *text_outline(const char *text, double *width);

/* From now on, all colours on this context become greys. */
void draw_in_grey(cairo_t *cr);
Colour colour_on(cairo_t *cr, Colour colour);
void set_colour(cairo_t *cr, Colour colour);

#endif
