/* What the views of a field share: surveys of the quantity in each family, and its scale. */
#pragma once

#include "core/draw/picture.h"

/* Surveys each cell, and the difference of a pair if that is `comparable`. The shape must be valid.
 */
void quantity_survey(Picture *picture, MakeSampler *make, bool comparable);

/* The least and the largest value in any cell. */
Band quantity_extent(const Picture *picture);

/* The same as a scale, which all cells share. Beside a pole it ends at what the vertices
 * suggest. */
Band quantity_range(const Picture *picture);

void quantity_add_layer(const Picture *picture, Pane *pane, SurveyOf which);

/* The colours of the surveyed quantity, in the scene's style and on its scale. */
Ramp quantity_ramp(Picture *picture, bool lines_only);

/* The same as a map, whatever the style; and those of the difference of the two families. */
Ramp quantity_map(Picture *picture);
Ramp quantity_difference_map(Picture *picture);

/* Says so if the scale could not be logarithmic. The panes must have their ramps. */
void quantity_note_scale(Picture *picture);

/* "ψ₁"; or "ψᵢ" if the panes show several. */
Word shown_quantity_name(const Scene *scene);
