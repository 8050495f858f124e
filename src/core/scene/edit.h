/* Changes that keep a scene consistent. */
#pragma once

#include "scene.h"

/* Puts in another polygon, taking over the reference, and frames it. */
void scene_set_shape(Scene *scene, Shape *shape, const char *name);

/* Keeps the vertex's value and name. */
void scene_move_vertex(Scene *scene, size_t index, Vertex place);

/* Adds a vertex at a point of an edge. False if the polygon has the most that it may. */
bool scene_split_edge(Scene *scene, size_t edge, Vec3 x);

/* False if only three are left. */
bool scene_remove_vertex(Scene *scene, size_t index);

/* The first value gives every other vertex the value 0. */
void scene_set_value(Scene *scene, size_t index, double value);
void scene_clear_values(Scene *scene);

/* The cage is the polygon from which a deformation starts. This makes it the present one. */
void scene_freeze_cage(Scene *scene);
void scene_drop_cage(Scene *scene);

/* Keeps the values and names, which may be newer than the cage. */
void scene_return_to_cage(Scene *scene);

/* Adds what the view needs, a probe or a cage, and keeps the vertex shown in range. */
void scene_complete(Scene *scene);

/* Aims the camera at the polygon. A view of things inside the sphere is seen from the side. */
void scene_fit(Scene *scene);

/* These make the polygon, x and the section's arc those of `base`, moved as a whole. The cage
 * stays. They are false, and change nothing, if the result would not be a polygon. */

/* Rotates them along the great circle from one point to the other. */
bool scene_carry(Scene *scene, const Scene *base, Vec3 from, Vec3 to);

/* Scales them in the gnomonic projection about the polygon's centre. That keeps arcs straight, so
 * the polygon stays as convex as it was, and in its hemisphere. */
bool scene_scale(Scene *scene, const Scene *base, double factor);
