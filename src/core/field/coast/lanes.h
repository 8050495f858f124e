/* For the kernels that work on one point, and fill their lanes with consecutive edges or nodes. */
#pragma once

#include "coast.h"
#include "coords/wide.h"

_Static_assert(ORDER % LANES == 0, "a row of nodes, and the padding, are whole registers");

/* Of the lanes from `first` on, those before `end`; the others are 0. */
WIDE_INLINE Wide before_end(Wide lanes, double first, double end) {
    return wide_select(wide_count_from(first) < end, lanes, wide_all(0));
}

WIDE_INLINE double lanes_sum(Wide lanes) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) sum += lanes[lane];
    return sum;
}
