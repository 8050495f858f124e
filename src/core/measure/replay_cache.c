#include "replay_cache.h"

/* New values are computed so many at a time, to fill the SIMD registers. */
enum { BLOCK = 8 };

/* sampler_cost is the cost of a pixel in a row. A lone point costs so many times more: with the
 * tree for long coasts, and with the library. */
#define QUICK_POINT 12.0
#define SLOW_POINT 3.0

void replay_cache_rewind(ReplayCache *replay, double budget, bool must_advance) {
    *replay = (ReplayCache){replay->values, .budget = budget, .must_advance = must_advance};
}

void replay_cache_clear(ReplayCache *replay) {
    arrfree(replay->values);
    *replay = (ReplayCache){0};
}

void replay_cache_values(ReplayCache *replay, const Sampler *sampler, const Vec3 *points,
                         size_t count, double *values) {
    if (!replay) {
        sampler_values(sampler, points, count, values);
        return;
    }
    double cost = sampler_cost(sampler) * (sampler_uses_tree(sampler) ? QUICK_POINT : SLOW_POINT);
    for (size_t i = 0; i < count; i++, replay->position++) {
        if (replay->position == arrlenu(replay->values) &&
            (replay->must_advance || replay->budget >= BLOCK * cost)) {
            size_t block = MIN(BLOCK, count - i);
            sampler_values(sampler, &points[i], block, arraddnptr(replay->values, block));
            replay->budget -= BLOCK * cost;
            replay->must_advance = false;
        }
        replay->ran_out |= replay->position >= arrlenu(replay->values);
        values[i] = replay->ran_out ? NAN : replay->values[replay->position];
    }
}
