/* Ramps on a signed logarithmic scale. Its levels are round: powers of ten, and such as 2 and 5
 * times those. */
#pragma once

#include "ramp.h"

typedef struct {
    Band range;
    double least; /* a positive number; values nearer to 0 are not told apart */
    bool exact;   /* the scale ends where the range does, and not at the next level */
} LogScale;

/* False if the range is so narrow that even levels serve as well. */
bool log_scale_is_useful(LogScale scale);

Ramp ramp_of_log_isolines(LogScale scale, int count);
Ramp ramp_of_log_steps(LogScale scale, ColourMap map);

/* Of either sign. */
bool is_power_of_ten(double value);
