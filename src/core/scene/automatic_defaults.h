/* The style, levels and colour map that a polygon opens with. Among many vertices, a ψ is tiny
 * except beside its own vertex, so the paper's bands would show nothing. Such a polygon gets a map
 * on a signed logarithmic scale instead. The scene's `automatic` records which settings were
 * changed for that, so that they can be changed back, and what the user chose is left alone. */
#pragma once

#include "scene.h"

/* For a new polygon. It changes only settings that are at their defaults, or that it has changed
 * before, and none that is pinned. */
void scene_choose_defaults(Scene *scene);

/* After a change of view: what suits a coordinate does not suit interpolated values. */
void scene_update_defaults(Scene *scene);

/* Leaves only what the user has asked for. */
void scene_drop_defaults(Scene *scene);

/* For a scene that was read back, and has the polygon of `usual`: a setting is automatic if it is
 * so there, and has the value that it would be given. */
void scene_inherit_defaults(Scene *scene, const Scene *usual);
