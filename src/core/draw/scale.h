/* Chooses the range of values that a ramp covers, and whether its levels are even or logarithmic.
 * That follows the scene's `range` and `levels`, and the quantity's extremes. */
#pragma once

#include "picture.h"

/* For the quantity that the picture has surveyed, or for the difference. */
Ramp scale_ramp(Picture *picture, Scale scale);

/* With automatic levels, fits the panes' ramps to the values that are in view. */
void scale_follow_view(Picture *picture);
