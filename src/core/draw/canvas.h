/* The 2D drawing surface. The core builds a path here, and a front end fills, strokes or clips to
 * it through CanvasCalls: with Cairo on the desktop, and with the browser's canvas on the page.
 * Lengths are in points, with y running down. */
#pragma once

#include "core/base/memory.h"
#include "core/scene/camera.h"
#include "lettering.h"
#include "look.h"

typedef enum { PATH_MOVE, PATH_LINE, PATH_ARC, PATH_BOX, PATH_CLOSE } PathVerb;

typedef struct {
    PathVerb verb;
    bool joined; /* an arc goes on from the last point, by a line */
    Point at;    /* an arc's centre, or a box's top left */
    Point size;  /* of a box; or an arc's first and last angle, clockwise */
    double radius;
} PathStep;

typedef enum { FILL_EVEN_ODD, FILL_WINDING } FillRule;

typedef struct {
    Colour colour;
    double width;
    bool round_joins, round_caps; /* or bevelled, and butt */
    double dashes[2];             /* on and off; 0 for a solid line */
} Stroke;

typedef struct {
    double offset;
    Colour colour;
} GradientStop;

typedef struct {
    Point from, to;
    double radius;       /* around `from`; or 0, and it runs to `to` */
    GradientStop *stops; /* a growing array */
} Gradient;

/* Applied in this order. */
typedef struct {
    Point shift;
    double angle, scale;
} Placement;

/* The word that the deformation view bends. */
#define PATTERN_WORD "Sphere"

typedef struct Canvas Canvas;

/* What a front end provides. These read the canvas's path, and leave it as it is. */
typedef struct {
    void (*fill)(Canvas *canvas, Colour colour, FillRule rule);
    void (*shade)(Canvas *canvas, const Gradient *gradient);
    void (*stroke)(Canvas *canvas, const Stroke *stroke);
    /* Each lasts until a matching `restore`. A clip goes by the winding rule. */
    void (*clip)(Canvas *canvas);
    void (*place)(Canvas *canvas, Placement placement);
    void (*restore)(Canvas *canvas);
    /* These work as text_size and text_draw below say, with the glyphs of lettering.h. */
    Point (*measure_text)(Canvas *canvas, TextStyle style, const char *text);
    void (*draw_text)(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align);
    /* Adds the outline of PATTERN_WORD, in bold, to the path in straight lines, 1 high and centred
     * on the origin. Returns its width. */
    double (*outline_text)(Canvas *canvas);
} CanvasCalls;

struct Canvas {
    const CanvasCalls *calls;
    PathStep *path; /* a growing array */
    bool pen_down;
    /* At a real size, all text has one of these two sizes. Otherwise they are 0. */
    double main_size, small_size;
    Look look; /* all colours pass through it */
};

void path_move(Canvas *canvas, Point to);

/* These start a new piece of the path if it has no last point. */
void path_line(Canvas *canvas, Point to);
void path_arc(Canvas *canvas, Point centre, double radius, double from, double to);

void path_box(Canvas *canvas, Box box);
void path_close(Canvas *canvas);
/* The next line or arc starts a new piece; and the whole path is forgotten. */
void path_break(Canvas *canvas);
void path_drop(Canvas *canvas);

/* A box that holds the path, though not always the smallest. */
Box path_bounds(const Canvas *canvas);

/* This one keeps the path. The others use it up; `canvas_shade` frees the stops too. */
void canvas_fill(Canvas *canvas, Colour colour, FillRule rule);
void canvas_shade(Canvas *canvas, Gradient gradient);
void canvas_stroke(Canvas *canvas, Stroke stroke);
void canvas_clip(Canvas *canvas);

static inline void canvas_place(Canvas *canvas, Placement placement) {
    canvas->calls->place(canvas, placement);
}
static inline void canvas_restore(Canvas *canvas) { canvas->calls->restore(canvas); }

/* The font size of titles, names and captions. Anything smaller, such as a tick, is small text. */
#define MAIN_LETTERING 16.0

static inline TextStyle text_sized(const Canvas *canvas, TextStyle style) {
    if (canvas->main_size > 0)
        style.size = style.size >= MAIN_LETTERING ? canvas->main_size : canvas->small_size;
    return style;
}

static inline Point text_size(Canvas *canvas, TextStyle style, const char *text) {
    return canvas->calls->measure_text(canvas, text_sized(canvas, style), text);
}

/* The fraction `align` of the text's width lies left of the anchor. A single line has its capitals
 * centred on the anchor's y; wrapped text hangs from it. */
void text_draw(Canvas *canvas, TextStyle style, const char *text, Point anchor, double align);
