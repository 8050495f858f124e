/* Fitting a picture to a file, and drawing it there, on any canvas. That takes three steps: compose
 * the picture, fit it, and draw it. They are apart because a surface can only be made once its size
 * is known, and the size depends on what the picture shows. */
#pragma once

#include "core/draw/canvas.h"
#include "core/draw/picture.h"

/* The limits of a picture's width and height. */
enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 16384 };

/* What an exported picture depends on besides its scene. */
typedef struct {
    int width, height; /* pixels, or points for a vector format; 0 for the natural size */
    Point window;      /* lay the picture out as a window of this size does, unless it is 0 */
    bool transparent;
} Framing;

/* Of the picture that a page shows until its script runs. */
#define STILL_FRAMING ((Framing){.width = 720, .height = 600})

/* Whether the figure gets a width on paper. A size or a window's layout overrules the scene's. */
static inline bool has_real_size(const Scene *scene, Framing framing) {
    return scene->real_size.width.amount > 0 && framing.width == 0 && framing.window.x == 0;
}

static inline int real_size_dpi(const Scene *scene) {
    return scene->real_size.dpi ? scene->real_size.dpi : USUAL_DPI;
}

/* The resolution to record in a PNG; 0 for none. */
static inline int recorded_dpi(const Scene *scene, Framing framing) {
    return has_real_size(scene, framing) ? real_size_dpi(scene) : scene->real_size.dpi;
}

/* The output's size, and how the picture's coordinates map to it. */
typedef struct {
    bool in_pixels; /* or else in points */
    Point size;
    double scale; /* units of the output for each unit of the picture */
    double top;   /* the picture's y at the output's upper edge */
} Viewport;

/* Lays a composed picture out. `ruler` only measures text. */
Viewport viewport_fit(Picture *picture, Canvas *ruler, bool in_pixels, Framing framing);

/* False if it has too many pixels, and it then starts a sentence in `reason`, up to "lower ". */
bool viewport_check(Viewport viewport, Text *reason);

/* Draws a fitted picture, on its background unless that is transparent. */
void viewport_draw(Canvas *canvas, const Picture *picture, Viewport viewport, bool transparent);

/* The file's size in words, such as "8.5 × 7.1 cm". It fits the picture both ways to learn that. */
Word export_size_name(Picture *picture, Canvas *ruler, bool in_pixels, Framing framing);

/* Whether a fitted picture's panes have too little room for their lettering. */
bool picture_is_cramped(const Picture *picture);
#define CRAMPED_WARNING "the panels are small for this lettering; use fewer, or a greater width"

/* Adds a fitted picture's warnings to a text, as sentences. */
void warnings_write(const Picture *picture, Text *text);

/* Resets whatever does not affect the file, such as the family that was last compared but is not
 * shown. A picture embeds its scene, so a command would otherwise have to repeat all that to give
 * the same bytes. */
void scene_forget_unshown(Scene *scene, Framing framing, bool has_pixels);

/* ink.c: the box that a drawing would cover. Text counts with the usual height of its letters. */
Box ink_of(void (*draw)(Canvas *canvas, const Picture *picture), const Picture *picture,
           Canvas *ruler);
