/* What else changes when a user changes one setting. The newest choice always wins: whatever would
 * hide it or contradict it makes way. These are the `follow` members of the table in settings.c.
 * Each gets the scene with the new value in it, and the scene as it was before. */
#pragma once

#include "scene.h"

typedef bool Consequence(Scene *scene, const Scene *before, Text *reason);

Consequence follow_method, follow_weights, follow_vertex, follow_view, follow_variant,
    follow_comparison, follow_families, follow_style, follow_levels, follow_range,
    follow_colour_map, follow_labels, follow_sweep_scale;

/* Levels that follow the view (LEVELS_AUTO) cannot go with a fixed range, so this frees the
 * range. */
void levels_prevail(Scene *scene);

/* False, with the reason, if the lists of families and vertices make too many panes. */
bool grid_fits(const Scene *scene, Text *reason);
