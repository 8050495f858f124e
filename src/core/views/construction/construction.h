/* How a method gets its numbers. Each has a variant of its own, which fills in its formula at x. */
#pragma once

#include "core/draw/legend.h"
#include "core/measure/reading.h"
#include "core/views/space.h"
#include "worked_formula.h"

#define CONSTRUCTION_TRAITS (TAKES_FAMILY | TAKES_VERTEX | TAKES_PROBE | NEEDS_PROBE)

#define INSET_SHARE 0.3
#define STRIP_FONT_SIZE 17.0 /* of a formula under the picture */

extern const View BIPYRAMID_VARIANT, TANGENT_PLANE_VARIANT, ANGLES_VARIANT, ORTHOGRAPHIC_VARIANT;

/* A polygon that would be a clump beside the whole sphere. */
static inline bool is_small(const Shape *shape) { return shape->radius < 0.25; }

/* Zooms in on such a polygon, from the same side. */
void frame_if_small(const Scene *scene, Camera *camera);

/* The arc θ from x to a vertex, with its name. */
void vertex_arc_draw(Sheet *sheet, size_t vertex, bool shown);

/* The polygon's flat image around x, with the weight that comes from it. With a legend it has both
 * images, the gnomonic and the orthographic one. `inset_draw_with` takes another worked, or null.
 */
void inset_draw_with(Canvas *canvas, const Picture *picture, const WorkedFormula *worked);
bool inset_has_chart(const Scene *scene);
void inset_draw(Canvas *canvas, const Picture *picture);
