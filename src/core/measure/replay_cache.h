/* Spreads a search over several frames, without threads and without the search knowing.
 *
 * Our searches are deterministic: run again, one asks for the same points in the same order. So
 * each frame runs it from its start. The cache hands back the values that it recorded in earlier
 * frames, which costs almost nothing, and then computes and records new ones until the frame's
 * budget is spent. From there on it answers NaN, so the search ends quickly, with a result that
 * must be thrown away. The first frame in which the budget does not run out has the very result
 * that an uninterrupted search would have found.
 *
 * Values are matched to points by their order alone. So a caller must make the same requests in
 * each frame, and must clear the cache when anything that they depend on changes. */
#pragma once

#include "core/field/sampler.h"

/* Starts as {0}. */
typedef struct {
    double *values;    /* a growing array, in the order in which they were asked for */
    size_t position;   /* how many have been asked for in this frame */
    double budget;     /* what is left for this frame, in the units of sampler_cost */
    bool must_advance; /* compute one block of values even if it costs more than the budget */
    bool ran_out;      /* some request of this frame was answered with NaN */
} ReplayCache;

/* Starts a frame, and keeps the recorded values. */
void replay_cache_rewind(ReplayCache *replay, double budget, bool must_advance);
void replay_cache_clear(ReplayCache *replay);

/* As sampler_values, but through the cache. With a null cache, all values are computed. */
void replay_cache_values(ReplayCache *replay, const Sampler *sampler, const Vec3 *points,
                         size_t count, double *values);
