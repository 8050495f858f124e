/* A sheet is a pane while it is being drawn. It knows which parts are taken, so that labels can
 * keep clear of the drawing and of each other.
 *
 * It keeps an occupancy grid, with a cell every 3 points. Whatever is drawn marks its cells,
 * through sheet_occupy. The labels of points are queued, and placed when the sheet is closed
 * (point_labels.h). */
#pragma once

#include "pen.h"
#include "picture.h"

#define ORIGIN ((Vec3){0, 0, 0})
#define LABEL_STYLE(ink) ((TextStyle){FACE_SERIF, 18, ink, .halo = false})
#define SMALL_LABEL_STYLE(ink) ((TextStyle){FACE_SERIF, 14.5, ink, .halo = true})

/* A view draws a spoke, such as a ray or an arrow, for at most so many of a polygon's vertices. */
enum { MOST_SPOKES = 48 };

static inline size_t spoke_stride(const Shape *shape) {
    return 1 + (shape->count - 1) / MOST_SPOKES;
}

typedef struct {
    Word words;
    TextStyle style;
    Point anchor;
    double bearing, gap; /* its preferred direction, and its least distance, from the anchor */
    bool optional;       /* left out if nowhere is free */
    bool is_of_vertex;
} Label;

struct Sheet {
    Canvas *canvas;
    const Picture *picture;
    const Scene *scene;
    const Pane *pane;
    const Lens *lens;
    int columns, rows;
    unsigned char *cells; /* the occupancy grid: what it costs a label to cover each cell */
    Label *labels;        /* a growing array: they wait until everything else is drawn */
    Box *lettering;       /* a growing array: where there is text already */
};

/* Clips to the pane until sheet_close, which places and draws the labels. */
Sheet sheet_open(Canvas *canvas, const Picture *picture, const Pane *pane);
void sheet_close(Sheet *sheet);

void sheet_occupy(Sheet *sheet, Box box);
void sheet_occupy_segment(Sheet *sheet, Point from, Point to);
void sheet_occupy_arc(Sheet *sheet, Vec3 from, Vec3 to);

/* sheet_occupy for text, which no other label may touch. */
void sheet_letter(Sheet *sheet, Box box);
bool sheet_meets_lettering(const Sheet *sheet, Box box);

/* What it costs to cover a box: INKED for each cell that is taken, and far more for leaving the
 * pane. */
enum { INKED = 200 };
int sheet_ink_under(const Sheet *sheet, Box box);

/* Labels then prefer to keep off the sphere's outline, but may cross it. */
void sheet_avoid_horizon(Sheet *sheet);
bool sheet_is_free(const Sheet *sheet, Box box);
bool sheet_has_room(const Sheet *sheet, Box box); /* free, but for that outline */

/* Both queue a label. The first is for names, which the scene may switch off. */
void sheet_label(Sheet *sheet, Label label);
void sheet_annotate(Sheet *sheet, Label label);

static inline double bearing_between(Point from, Point to) {
    return atan2(to.y - from.y, to.x - from.x);
}

/* Draws a straight line of space. */
void sheet_line(Sheet *sheet, Vec3 from, Vec3 to, Colour colour, double width, LineKind kind);

/* Draws a named point of space, with its name on the side away from `away`. */
void sheet_point(Sheet *sheet, Vec3 at, Word name, Colour colour, Vec3 away);

/* Draws ⊕ where it is. */
void sheet_mark(Sheet *sheet, Extreme extreme);
