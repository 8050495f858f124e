/* Paths and marks on a Cairo surface, from things on the screen, on the sphere and in space. */
#ifndef DRAW_PEN_H
#define DRAW_PEN_H

#include "text.h"

typedef enum { SIDE_FRONT, SIDE_BACK } Side;
typedef enum { LINE_SOLID, LINE_DASHED } LineKind;

void pen_stroke(cairo_t *cr, Colour colour, double width, LineKind kind);
void pen_fill(cairo_t *cr, Colour colour);
void pen_box(cairo_t *cr, Box box, double corner_radius);
void pen_circle(cairo_t *cr, Point centre, double radius);
void pen_dot(cairo_t *cr, Point centre, double radius, Colour fill, Colour rim);
void pen_segment(cairo_t *cr, Box within, Point from, Point to);
void pen_arrow(cairo_t *cr, Box within, Point from, Point to, Colour colour, double width);

/* Collects arcs of one side of the sphere into a path, without needless points. */
typedef struct {
    cairo_t *cr;
    const Lens *lens;
    Side side;
    bool down;
    Point last, pending; /* the last point in the path, and the end of a run not yet added */
    double stray;        /* how far that run may be from a straight line */
} Pen;

Pen pen_on(cairo_t *cr, const Lens *lens, Side side);
void pen_arc(Pen *pen, Vec3 from, Vec3 to);
void pen_small_arc(Pen *pen, Vec3 centre, Vec3 from, Vec3 to);
void pen_lift(Pen *pen);

/* Curves are lists of GArrays of Vec3. */
void pen_lines(cairo_t *cr, const Lens *lens, const GPtrArray *lines, bool closed);
void pen_rings(cairo_t *cr, const Lens *lens, const GPtrArray *rings);
/* Takes these rings out of the region so far, by going round them backwards. So it works by the
 * winding rule, which a clip needs: Cairo 1.16 writes the even-odd rule where SVG readers ignore
 * it. */
void pen_holes(cairo_t *cr, const Lens *lens, const GPtrArray *rings);
void pen_clip(cairo_t *cr);
void pen_ring(cairo_t *cr, const Lens *lens, const Vec3 *ring, size_t count);

/* The part of the lens's box that the sphere covers, as a path to fill. */
void pen_sphere(cairo_t *cr, const Lens *lens);
void pen_horizon(cairo_t *cr, const Lens *lens);

/* Fill the current path, within the box, with the marks for undefined and for negative. */
void pen_hatch(cairo_t *cr, Box box);
void pen_stipple(cairo_t *cr, Box box);

#endif
