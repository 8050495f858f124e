/* What has been searched for on behalf of one picture, kept from frame to frame: the extremes of
 * the quantity in each pane, and a few minima. A result stays until what it depends on changes, so
 * turning the sphere or choosing other colours repeats no search.
 *
 * The searches for one picture make a pass, from search_cache_begin to search_cache_end. With a
 * budget, a pass on a long coast may run out of time. Its results are then provisional, and the
 * next frame repeats the pass and gets further (replay_cache.h). */
#pragma once

#include "survey.h"

/* A result becomes final when the pass that found it ends within its budget. Until then each pass
 * must search for it again, since the replay cache relies on getting the same requests. */
typedef struct {
    int pass;
    bool is_final;
} SearchState;

/* The least Σψ, or the least ψ and whose it is, for one polygon and family. */
typedef struct {
    Shape *shape;
    Family family;
    SearchState state;
    Extreme least;
    size_t vertex;
} Minimum;

/* A quantity with its extremes. */
typedef struct {
    Sampler sampler;
    Survey survey;
    bool has_unsolved; /* see survey_within */
    Extreme least_sum; /* of Σψ, if the quantity is divided by that; otherwise 1 */
    SearchState state;
    Minimum sum; /* keeps the least Σψ while the pane shows something that does not need it */
} Surveyed;

/* There is a survey for each of the scene's cells, and one for the difference of the first two. */
typedef enum { OF_FIRST, OF_SECOND, OF_DIFFERENCE = MOST_PANES, SURVEY_COUNT } SurveyOf;

/* Starts as {0}. Its owner may set the budget; only search_cache.c writes the rest. */
typedef struct {
    double budget; /* for each pass, in the units of sampler_cost; 0 for no limit */
    int pass;
    ReplayCache replay;
    Surveyed surveyed[SURVEY_COUNT];
    Minimum least_coordinate;
    bool difference_is_rounding; /* kept as long as the difference's survey is */
    /* What this pass has found. */
    int count;          /* of the cells surveyed */
    bool has_negative;  /* some ψ or Σψ is negative */
    bool has_undefined; /* some quantity has no value on part of the polygon */
    bool compares;      /* the difference was surveyed too */
    bool identical;     /* and is no more than rounding */
} SearchCache;

/* `resumes` says that the pass will make the same requests as the one before. With `must_advance`
 * it gets a little further even if one block of values costs more than the whole budget. */
void search_cache_begin(SearchCache *cache, bool resumes, bool must_advance);
void search_cache_end(SearchCache *cache);
void search_cache_clear(SearchCache *cache);

/* Whether this pass ran out of time, so that it must be repeated. */
static inline bool search_cache_is_unfinished(const SearchCache *cache) {
    return cache->replay.ran_out;
}

/* For a view that spreads work of its own over frames. */
static inline void search_cache_run_out(SearchCache *cache) { cache->replay.ran_out = true; }

/* The replay cache for searches on this shape; null if they are to be done all at once. */
ReplayCache *search_cache_replay(SearchCache *cache, const Shape *shape);

/* Makes the sampler for one cell. */
typedef Sampler MakeSampler(const Scene *scene, Cell cell);

/* Surveys each of the scene's cells. If the scene compares two families and the quantity is
 * `comparable`, it surveys their difference too. The scene's shape must be valid. */
void search_cache_survey(SearchCache *cache, const Scene *scene, MakeSampler *make,
                         bool comparable);

/* The result of a quick least_coordinate. */
const Minimum *search_cache_least_coordinate(SearchCache *cache, Shape *shape, Family family);

/* The surveyed cell with the least value, and the one with the least Σψ. There must be a cell. */
const Surveyed *search_cache_lowest(const SearchCache *cache);
const Surveyed *search_cache_least_sum(const SearchCache *cache);

/* Whether some quantity is divided by a Σψ that passes through 0. */
static inline bool search_cache_divides_by_zero(const SearchCache *cache) {
    return cache->count > 0 && search_cache_least_sum(cache)->least_sum.value < 0;
}
