/* Cage-based deformation. A point of the cage keeps its coordinates while the cage's vertices
 * move. */
#pragma once

#include "core/scene/scene.h"
#include "mesh.h"

/* Takes each point of the cage to the unit vector along Σ ψᵢv′ᵢ, with v′ the vertices of `moved`.
 * It becomes NaN where the family gives it no coordinates. */
void cage_move(const Shape *cage, const Shape *moved, Family family, Vec3 *points, size_t count);

/* The rings around the dark squares of a checkerboard that fills the cage, or only CC's domain in
 * it if `projected`. Their edges are short enough to bend. */
Curve *cage_checkers(const Shape *cage, bool projected);
