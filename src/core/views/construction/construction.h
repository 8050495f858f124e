/* The view that shows how a method gets its numbers at the pinned point x. Each method has a
 * variant, in a file of its own, which draws its construction and fills in its formula. This is
 * what the variants share with each other, and with the views "weight" and "polyhedron". */
#pragma once

#include "core/draw/legend.h"
#include "core/draw/sheet.h"
#include "core/measure/reading.h"
#include "core/views/notes.h"
#include "projection.h"
#include "worked_formula.h"

#define CONSTRUCTION_TRAITS (TAKES_FAMILY | TAKES_VERTEX | TAKES_PROBE | NEEDS_PROBE)

#define INSET_SHARE 0.3      /* of the picture's width */
#define STRIP_FONT_SIZE 17.0 /* of a formula in the strip under a narrow picture */

extern const View BIPYRAMID_VARIANT, TANGENT_PLANE_VARIANT, ANGLES_VARIANT, ORTHOGRAPHIC_VARIANT;

/* Whether the polygon is too small to make out in a picture of the whole sphere. */
static inline bool is_small(const Shape *shape) { return shape->radius < 0.25; }

/* Adds the one pane, titled with the family and the subject, and says what is wrong, if anything.
 * True if x is inside a valid polygon, so that there is a construction to explain. */
bool construction_begin(Picture *picture, const char *subject);

/* Zooms in on a small polygon, without turning the camera. */
void frame_if_small(const Scene *scene, Camera *camera);

/* Draws and labels the arc θ from x to a vertex, boldly if that is the vertex `shown`. */
void vertex_arc_draw(Sheet *sheet, size_t vertex, bool shown);
void vertex_arc_legend(Legend *legend, const Picture *picture, const Pane *pane);

/* bipyramid.c: draws the polyhedron Q. Unless `phi` is null, −x is labelled with its φ. */
void bipyramid_draw(Sheet *sheet, const double *phi, bool marks_reflex);

/* weight.c: whether x is inside, and the family is NC or CC with mean value or Wachspress weights.
 */
bool has_planar_formula(const Scene *scene);

/* The vertex's weight in the family's projection around x. `unit` radians count as length 1. */
WorkedFormula planar_formula(const Scene *scene, size_t vertex, double unit);

/* Draws that formula's angles or triangles, on a fan whose points are those of the sheet. */
void weight_draw(Sheet *sheet, Fan fan);

/* inset.c: draws the inset beside the sphere, with the planar formula; or with another, which may
 * be null. */
void inset_draw(Canvas *canvas, const Picture *picture);
void inset_draw_with(Canvas *canvas, const Picture *picture, const WorkedFormula *worked);
bool inset_has_chart(const Scene *scene);
