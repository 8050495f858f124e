/* Notes that several views add to the caption under the picture. */
#pragma once

#include "core/draw/picture.h"

/* If the shape is invalid, says why after the `opening` words, and returns true. */
bool note_fault(Picture *picture, const Shape *shape, const char *opening);

/* A view calls this before it adds other notes. It says what is wrong with the scene's polygon, if
 * anything, and returns whether it is valid. */
bool note_polygon(Picture *picture);
/* Warns if a family that is shown has poles on this shape, which must be valid. */
void note_convexity(Picture *picture, const Shape *shape);

/* Where there are no values, and how far two families differ. Call quantity_survey first. */
void note_undefined(Picture *picture);
void note_difference(Picture *picture);

/* Warns if x is pinned outside the polygon. Returns whether it is pinned inside. */
bool note_probe(Picture *picture);
/* Writes out x = Σψᵢvᵢ with its largest terms, if one family is shown. */
void note_combination(Picture *picture);

/* An extreme that a search found, with no more digits than the search can vouch for. */
Word extreme_text(double value);

/* Longitude and latitude, with as many decimals as the polygon's size calls for. */
Word place_name_for(const Shape *shape, Vec3 x);
