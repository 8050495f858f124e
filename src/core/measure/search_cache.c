#include "search_cache.h"

#include "rounding.h"

/* With fewer vertices, all searches fit into one frame. */
enum { LONG_COAST = 200 };

void search_cache_begin(SearchCache *cache, bool resumes, bool must_advance) {
    if (!resumes) replay_cache_clear(&cache->replay);
    replay_cache_rewind(&cache->replay, cache->budget, must_advance);
    cache->pass++;
    cache->count = 0;
    cache->has_negative = cache->has_undefined = cache->compares = cache->identical = false;
}

static void make_final(SearchState *state, int pass) { state->is_final |= state->pass == pass; }

void search_cache_end(SearchCache *cache) {
    if (search_cache_is_unfinished(cache)) return;
    make_final(&cache->least_coordinate.state, cache->pass);
    for (int k = 0; k < SURVEY_COUNT; k++) {
        make_final(&cache->surveyed[k].state, cache->pass);
        make_final(&cache->surveyed[k].sum.state, cache->pass);
    }
    replay_cache_clear(&cache->replay);
}

void search_cache_clear(SearchCache *cache) {
    for (int k = 0; k < SURVEY_COUNT; k++) {
        sampler_clear(&cache->surveyed[k].sampler);
        shape_release(cache->surveyed[k].sum.shape);
    }
    shape_release(cache->least_coordinate.shape);
    replay_cache_clear(&cache->replay);
    *cache = (SearchCache){.budget = cache->budget};
}

ReplayCache *search_cache_replay(SearchCache *cache, const Shape *shape) {
    return cache->budget > 0 && shape->count >= LONG_COAST ? &cache->replay : NULL;
}

/* False if the minimum is final for this shape and family. Otherwise it is marked as theirs, and as
 * found in this pass, and the caller must search for it. */
static bool renew_minimum(Minimum *minimum, Shape *shape, Family family, int pass) {
    if (minimum->state.is_final && minimum->shape == shape && family_equal(minimum->family, family))
        return false;
    shape_release(minimum->shape);
    minimum->shape = shape_retain(shape);
    minimum->family = family;
    minimum->state = (SearchState){pass, false};
    return true;
}

const Minimum *search_cache_least_coordinate(SearchCache *cache, Shape *shape, Family family) {
    Minimum *minimum = &cache->least_coordinate;
    if (renew_minimum(minimum, shape, family, cache->pass))
        minimum->least = least_coordinate(shape, family, false, &minimum->vertex,
                                          search_cache_replay(cache, shape));
    return minimum;
}

static Extreme cached_least_sum(SearchCache *cache, Minimum *sum, Shape *shape, Family family) {
    if (!renew_minimum(sum, shape, family, cache->pass)) return sum->least;
    Extreme found = least_sum(shape, family, search_cache_replay(cache, shape));
    if (!search_cache_is_unfinished(cache)) sum->least = found;
    return sum->least;
}

/* Whether it is the same kind of quantity, as after a vertex has been dragged. */
static bool is_similar(const Sampler *old, const Sampler *sampler) {
    return old->shape && old->shape->count == sampler->shape->count &&
           old->vertex == sampler->vertex && old->measure == sampler->measure &&
           old->normalised == sampler->normalised && old->interpolates == sampler->interpolates &&
           old->is_least == sampler->is_least && is_word(old->minus, sampler->minus);
}

/* Takes ownership of the sampler. If the old one is equal that is kept, with any tree it built. */
static const Survey *survey_one(SearchCache *cache, SurveyOf which, Sampler sampler) {
    Surveyed *surveyed = &cache->surveyed[which];
    bool same = sampler_equal(&surveyed->sampler, &sampler);
    bool similar = is_similar(&surveyed->sampler, &sampler);
    sampler_clear(same ? &sampler : &surveyed->sampler);
    if (!same) surveyed->sampler = sampler;
    if (same && surveyed->state.is_final) return &surveyed->survey;
    Survey found = survey_within(search_cache_replay(cache, surveyed->sampler.shape),
                                 &surveyed->sampler, &surveyed->has_unsolved);
    /* Until the search ends the old extremes stand in, so that the scale is steady in a drag. */
    if (!search_cache_is_unfinished(cache) || !similar) surveyed->survey = found;
    surveyed->state = (SearchState){cache->pass, false};
    return &surveyed->survey;
}

static double change_of_difference(const void *context, Shape *shape, Vec3 x) {
    const Surveyed *difference = context;
    Sampler moved = difference->sampler; /* borrowed, and so not cleared */
    moved.shape = shape;
    return fabs(fabs(sampler_exactly_at(&moved, x)) - survey_largest(&difference->survey).value);
}

/* A larger share of the quantity's size is never called rounding, however thin the polygon. */
#define MOST_ROUNDING 1e-4

/* Rounding is relative to the size of the quantity. For a ψ, that counts as at least 1. */
static bool is_rounding(const Surveyed *difference, const Survey *first) {
    AUTO(shaker_clear) Shaker shaker = {.shape = difference->sampler.shape};
    double size = fmax(!difference->sampler.interpolates, survey_largest(first).value);
    Extreme largest = survey_largest(&difference->survey);
    double excess = largest.value - size * least_rounding(shaker.shape);
    return excess <= 0 ||
           (largest.value < size * MOST_ROUNDING &&
            excess <= rounding_at(&shaker, largest.at, change_of_difference, difference));
}

static void survey_difference(SearchCache *cache, const Scene *scene, MakeSampler *make) {
    Sampler difference = make(scene, (Cell){scene->family, scene->vertex});
    difference.subtracts = true;
    difference.other = scene->other;
    difference.sum_vanishes = search_cache_divides_by_zero(cache);
    const Surveyed *surveyed = &cache->surveyed[OF_DIFFERENCE];
    if (!family_equal(surveyed->sampler.family, scene->family) ||
        !family_equal(surveyed->sampler.other, scene->other))
        cache->difference_is_rounding = false;
    survey_one(cache, OF_DIFFERENCE, difference);
    /* Until a search ends, the last judgement of the same two families stands in. */
    bool is_new = surveyed->state.pass == cache->pass && !search_cache_is_unfinished(cache);
    if (is_new)
        cache->difference_is_rounding = is_rounding(surveyed, &cache->surveyed[OF_FIRST].survey);
    cache->identical = cache->difference_is_rounding;
}

void search_cache_survey(SearchCache *cache, const Scene *scene, MakeSampler *make,
                         bool comparable) {
    Cell cells[MOST_PANES];
    cache->count = scene_cells(scene, cells);
    for (int k = 0; k < cache->count; k++) {
        Surveyed *surveyed = &cache->surveyed[k];
        Sampler sampler = make(scene, cells[k]);
        surveyed->least_sum = sampler.normalised ? cached_least_sum(cache, &surveyed->sum,
                                                                    scene->shape, sampler.family)
                                                 : (Extreme){.value = 1};
        sampler.sum_vanishes = surveyed->least_sum.value < 0;
        const Survey *found = survey_one(cache, k, sampler);
        cache->has_undefined |= found->undefined_share > 0;
        cache->has_negative |= !sampler.interpolates && found->low.value < NEGATIVE_LEVEL;
    }
    cache->compares = comparable && scene_comparison(scene) != COMPARE_OFF;
    if (cache->compares) survey_difference(cache, scene, make);
}

const Surveyed *search_cache_lowest(const SearchCache *cache) {
    const Surveyed *lowest = cache->surveyed;
    for (const Surveyed *each = lowest; each < cache->surveyed + cache->count; each++)
        if (each->survey.low.value < lowest->survey.low.value || isnan(lowest->survey.low.value))
            lowest = each;
    return lowest;
}

const Surveyed *search_cache_least_sum(const SearchCache *cache) {
    const Surveyed *least = cache->surveyed;
    for (const Surveyed *each = least; each < cache->surveyed + cache->count; each++)
        if (each->least_sum.value < least->least_sum.value) least = each;
    return least;
}
