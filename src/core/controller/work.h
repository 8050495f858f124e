/* Which changes are work: those that a click or two would not bring back. */
#pragma once

#include "core/scene/scene.h"

/* The bands that the panel offers. The names end in null. */
enum { READY_BANDS = 3 };
extern const char *const READY_BAND_NAMES[READY_BANDS + 1];
Bands ready_bands(int index);

/* Whether the polygon, its values, the cage, typed bands, a range or a formula differ from those of
 * `saved`.
 */
bool holds_work(const Scene *scene, const Scene *saved);
