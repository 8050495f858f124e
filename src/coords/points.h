/* The caller's points, as unit vectors in a register. */
#pragma once

#include "vec3.h"
#include "wide.h"

/* A point that is zero or not finite becomes NaN. Lanes past `count` repeat the first. */
WIDE_INLINE Wide3 load_points(const double *xyz, size_t count) {
    if (count == LANES) {
        Wide3 x = wide3_load(xyz);
        if (wide_greater(wide_all(UNIT_SLACK / 2), wide_abs(wide3_dot(x, x) - 1)) == EVERY_LANE)
            return x;
    }
    double units[3 * LANES];
    for (size_t lane = 0; lane < LANES; lane++) {
        Vec3 x = vec3_load(&xyz[lane < count ? 3 * lane : 0]);
        if (!vec3_normalize(&x)) x = (Vec3){NAN, NAN, NAN};
        vec3_store(x, &units[3 * lane]);
    }
    return wide3_load(units);
}
