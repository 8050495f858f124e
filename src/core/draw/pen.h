/* Paths and marks on a canvas, from things on the screen, on the sphere and in space. */
#pragma once

#include "canvas.h"
#include "core/trace/mesh.h"

typedef enum { SIDE_FRONT, SIDE_BACK } Side;
typedef enum { LINE_SOLID, LINE_DASHED } LineKind;

void pen_stroke(Canvas *canvas, Colour colour, double width, LineKind kind);
void pen_fill(Canvas *canvas, Colour colour);
void pen_box(Canvas *canvas, Box box, double corner_radius);
void pen_clip_to_box(Canvas *canvas, Box box); /* until canvas_restore */
void pen_circle(Canvas *canvas, Point centre, double radius);
void pen_dot(Canvas *canvas, Point centre, double radius, Colour fill, Colour rim);
void pen_segment(Canvas *canvas, Box within, Point from, Point to);
void pen_arrow(Canvas *canvas, Box within, Point from, Point to, Colour colour, double width);

/* Collects arcs of one side of the sphere into a path, without needless points. */
typedef struct {
    Canvas *canvas;
    const Lens *lens;
    Side side;
    bool down;
    Point last, pending; /* the last point in the path, and the end of a run not yet added */
    double stray;        /* how far that run may be from a straight line */
} Pen;

Pen pen_on(Canvas *canvas, const Lens *lens, Side side);
void pen_arc(Pen *pen, Vec3 from, Vec3 to);
void pen_small_arc(Pen *pen, Vec3 centre, Vec3 from, Vec3 to);
void pen_lift(Pen *pen);

void pen_lines(Canvas *canvas, const Lens *lens, const Curve *lines, bool closed);
void pen_rings(Canvas *canvas, const Lens *lens, const Curve *rings);
/* Takes these rings out of the region so far, by going round them backwards. So it works by the
 * winding rule, which a clip needs. */
void pen_holes(Canvas *canvas, const Lens *lens, const Curve *rings);
void pen_ring(Canvas *canvas, const Lens *lens, const Vec3 *ring, size_t count);

/* The part of the lens's box that the sphere covers, as a path to fill. */
void pen_sphere(Canvas *canvas, const Lens *lens);
void pen_horizon(Canvas *canvas, const Lens *lens);

/* Fill the current path, within the box, with the marks for undefined and for negative. */
void pen_hatch(Canvas *canvas, Box box);
void pen_stipple(Canvas *canvas, Box box, NegativeGrade grade);

/* For one of the curves of a plot: each differs from the others in colour, and in black by its
 * dashes or width. */
Stroke curve_stroke(int curve);
