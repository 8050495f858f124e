/* What several views say in words. */
#pragma once

#include "core/draw/picture.h"

/* Says why the shape has no coordinates, if it has none, and returns whether that is so. */
bool note_fault(Picture *picture, const Shape *shape, const char *opening);

/* The same for the scene's polygon; and then, whether it suits the families. True if it is valid.
 */
bool note_polygon(Picture *picture);
void note_convexity(Picture *picture, const Shape *shape);

/* These need the surveys. */
void note_undefined(Picture *picture);
void note_difference(Picture *picture);

/* Says so if x is outside, and returns whether it is pinned inside. */
bool note_probe(Picture *picture);
void note_combination(Picture *picture);

/* A number that a search found. */
Word extreme_text(double value);

/* With the decimals that the polygon's size needs. */
Word place_name_for(const Shape *shape, Vec3 x);
