/* What a polygon opens with. Among many vertices a ψ is tiny except beside its own, so the paper's
 * bands show nothing, and a map on a signed logarithmic scale takes their place. */
#pragma once

#include "scene.h"

/* For a new polygon. It changes only settings that are at their defaults, or that it has changed
 * before, and none that is pinned. */
void scene_choose_defaults(Scene *scene);

/* After a change of view: what suits a coordinate does not suit interpolated values. */
void scene_update_defaults(Scene *scene);

/* Leaves only what the user has asked for. */
void scene_drop_defaults(Scene *scene);
