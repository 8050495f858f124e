/* The views that show where the numbers come from. All need a valid shape and a probe. */
#ifndef DRAW_CONSTRUCTION_H
#define DRAW_CONSTRUCTION_H

#include "core/draw/sheet.h"

#define SOLID_INK HEX(0x1F5C99)
#define GNOMONIC_INK HEX(0xC97A00)
#define ORTHOGRAPHIC_INK HEX(0x1F78C0)
#define PROBE_INK HEX(0x00795A)
#define ORIGIN ((Vec3){0, 0, 0})

/* Of a large polygon's spokes and rays, about so many are drawn. */
enum { MOST_SPOKES = 48 };

static inline size_t spoke_stride(const Shape *shape) {
    return 1 + (shape->count - 1) / MOST_SPOKES;
}

/* NC. `phi` may be null. */
void polyhedron_draw(Sheet *sheet, const double *phi);
bool has_reflex_spoke(const Shape *shape, Vec3 x);

void tangent_plane_draw(Sheet *sheet); /* CC */
void angles_draw(Sheet *sheet);        /* CF */

/* The arrows ψᵢvᵢ, head to tail from the centre. */
void arrows_draw(Sheet *sheet);

/* The gnomonic and the orthographic image of the polygon, flat. */
void inset_draw(Canvas canvas, const Picture *picture);

#endif
