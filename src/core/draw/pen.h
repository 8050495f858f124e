/* Shapes on a canvas: boxes, dots and arrows on the screen, and arcs and regions of the sphere,
 * which are projected and clipped. Most only add to the path; those that take a colour also
 * draw. */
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

/* A Pen adds arcs to the path, as far as they lie on one side of the sphere. It simplifies them as
 * it goes, by leaving out points where the line is straight. pen_lift must come last. */
typedef struct {
    Canvas *canvas;
    const Lens *lens;
    Side side;
    bool down;
    Point last, pending; /* the last point in the path, and the newest, which is not in it yet */
    double stray; /* a bound on how far the points left out are from the line between the two */
} Pen;

Pen pen_on(Canvas *canvas, const Lens *lens, Side side);
void pen_arc(Pen *pen, Vec3 from, Vec3 to);
void pen_small_arc(Pen *pen, Vec3 centre, Vec3 from, Vec3 to);
void pen_lift(Pen *pen);

void pen_lines(Canvas *canvas, const Lens *lens, const Curve *lines, bool closed);
void pen_rings(Canvas *canvas, const Lens *lens, const Curve *rings);
/* Takes these rings out of the region so far. They are added backwards, so that this holds under
 * the winding rule too, which a clip uses. */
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
