/* What the views of a field share. A quantity is the number that such a view plots: a ψ, Σψ, an
 * interpolant or a steepness. A view first surveys it, to learn its extremes. It then gives each
 * pane a layer to draw, and a ramp that turns the values into colours. */
#pragma once

#include "core/draw/picture.h"

/* Comes first; see search_cache_survey. It also sets the picture's `has_undefined`. */
void quantity_survey(Picture *picture, MakeSampler *make, bool comparable);

/* The least and the largest value in any cell. */
Band quantity_extent(const Picture *picture);

/* Makes the pane draw a quantity that has been surveyed. */
void quantity_add_layer(const Picture *picture, Pane *pane, SurveyOf which);

/* The ramp in the scene's style. With `lines_only`, a map gives way to isolines. */
Ramp quantity_ramp(Picture *picture, bool lines_only);

/* A colour map, whatever the style: of the quantity, and of the two families' difference. */
Ramp quantity_map(Picture *picture);
Ramp quantity_difference_map(Picture *picture);

/* One pale step around 0, for what is only rounding. */
Ramp quantity_flat_map(const Picture *picture);

/* Adds a note if the scene asks for a logarithmic scale and cannot have one. The panes must have
 * their ramps. */
void quantity_note_scale(Picture *picture);

/* "ψ₁"; or "ψᵢ" if the panes show several. */
Word shown_quantity_name(const Scene *scene);
