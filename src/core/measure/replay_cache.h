/* Spreads searches over frames. They are deterministic, so they are simply run again: the values
 * that they asked for before are replayed, and a few more are computed each time. */
#pragma once

#include "core/field/sampler.h"

typedef struct {
    double *values; /* a growing array */
    size_t asked;
    double allowance; /* what is left of it, in the units of sampler_cost */
    bool insists;     /* on some values, even if they cost more than that */
    bool fell_short;  /* so some values were NaN, and what was found means nothing */
} ReplayCache;

/* For the same searches as last time. */
void replay_cache_rewind(ReplayCache *replay, double allowance, bool insists);
void replay_cache_clear(ReplayCache *replay);

/* sampler_values. A null replay has no limit. */
void replay_cache_values(ReplayCache *replay, const Sampler *sampler, const Vec3 *points,
                         size_t count, double *values);
