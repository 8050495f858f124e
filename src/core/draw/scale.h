/* Which values a ramp spans, and how: the scene's `levels` and `range`, for any quantity. */
#pragma once

#include "picture.h"

/* For the quantity that the picture has surveyed, or for the difference. */
Ramp scale_ramp(Picture *picture, Scale scale);

/* Where the scene asks for that, fits the ramps of the panes to what their lenses show. */
void scale_follow_view(Picture *picture);
