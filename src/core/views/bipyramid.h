/* The polyhedron Q = [v₁ … vₙ, x, −x]. */
#pragma once

#include "space.h"

/* `phi` may be null. */
void bipyramid_draw(Sheet *sheet, const double *phi, bool marks_reflex);
bool has_reflex_edge(const Shape *shape, Vec3 x);
