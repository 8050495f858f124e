/* Which changes are work: those that a click or two would not bring back. */
#pragma once

#include "core/scene/scene.h"

/* Whether the polygon, its values, the cage, typed bands, a range or a formula differ from those of
 * `saved`.
 */
bool holds_work(const Scene *scene, const Scene *saved);

/* By content, since adding a vertex and removing it again makes a new shape. */
bool same_shape(const Shape *a, const Shape *b);
