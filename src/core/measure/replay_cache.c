#include "replay_cache.h"

enum { BLOCK = 8 };

/* A point alone costs more than a pixel of a run: in the tree, and in the library. */
#define QUICK_POINT 12.0
#define SLOW_POINT 3.0

void replay_cache_rewind(ReplayCache *replay, double allowance, bool insists) {
    *replay = (ReplayCache){replay->values, .allowance = allowance, .insists = insists};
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
    double cost = sampler_cost(sampler) * (sampler_is_quick(sampler) ? QUICK_POINT : SLOW_POINT);
    for (size_t i = 0; i < count; i++, replay->asked++) {
        if (replay->asked == arrlenu(replay->values) &&
            (replay->insists || replay->allowance >= BLOCK * cost)) {
            size_t block = MIN(BLOCK, count - i);
            sampler_values(sampler, &points[i], block, arraddnptr(replay->values, block));
            replay->allowance -= BLOCK * cost;
            replay->insists = false;
        }
        replay->fell_short |= replay->asked >= arrlenu(replay->values);
        values[i] = replay->fell_short ? NAN : replay->values[replay->asked];
    }
}
