#include "survey.h"

/* Up to FEW_VERTICES, the library is quick enough for a search at full effort. SUSPECTS is how many
 * vertices a thorough least_coordinate searches. */
enum { FEW_VERTICES = 400, SUSPECTS = 24 };

size_t farthest_vertex(const Shape *shape, Vec3 x, double *cosine) {
    size_t farthest = 0;
    *cosine = INFINITY;
    for (size_t i = 0; i < shape->count; i++) {
        double here = vec3_dot(x, shape->vertices[i].at);
        if (here >= *cosine) continue;
        *cosine = here;
        farthest = i;
    }
    return farthest;
}

typedef struct {
    const Sampler *sampler;
    ReplayCache *replay;
} Quantity;

static void sample(const void *context, const Vec3 *points, size_t count, double *values) {
    const Quantity *quantity = context;
    replay_cache_values(quantity->replay, quantity->sampler, points, count, values);
}

static bool is_cut_short(const ReplayCache *replay) { return replay && replay->ran_out; }

static Samples samples_for(const Sampler *sampler, const Domain *domain, double effort) {
    const Shape *shape = sampler->shape;
    Samples samples = samples_new(shape, domain, fmax(32, 1000 * effort));
    if (sampler->vertex != SHOW_SUM && !sampler_has_poles(sampler))
        samples_add_around(&samples, shape, sampler->vertex);
    else if (!shape_is_convex(shape))
        for (size_t i = 0; i < shape->count; i += 1 + (size_t)((double)shape->count / 100 / effort))
            samples_add_behind(&samples, shape, i);
    return samples;
}

/* The tree for long coasts is approximate, so the value that it finds is computed again. */
static Extreme seek(Quantity quantity, const Samples *samples, const double *values, int sign,
                    double effort) {
    Extreme found = extreme_search(sample, &quantity, samples, values, sign, effort);
    if (sampler_uses_tree(quantity.sampler) && !isnan(found.value) &&
        !is_cut_short(quantity.replay))
        found.value = sampler_exactly_at(quantity.sampler, found.at);
    return found;
}

/* The vertices hold the extremes of most quantities, and their values are known. */
static void include_vertices(Quantity quantity, const Domain *domain, Survey *survey) {
    const Sampler *sampler = quantity.sampler;
    const Shape *shape = sampler->shape;
    for (size_t i = 0; !sampler->subtracts && i < shape->count; i++) {
        Extreme here = {sampler->factors[i], shape->vertices[i].at};
        if (!sampler_is_known_at_vertices(sampler)) {
            if (i % (1 + shape->count / FEW_VERTICES) != 0 && (int)i != sampler->vertex) continue;
            sample(&quantity, &here.at, 1, &here.value);
        }
        double cosine = 1;
        if (domain->undefined_share > 0 &&
            !(here.value >= survey->low.value && here.value <= survey->high.value))
            farthest_vertex(shape, here.at, &cosine);
        if (cosine <= 0) continue;
        survey->low = extreme_better(survey->low, here, -1);
        survey->high = extreme_better(survey->high, here, 1);
    }
}

/* Without the tree, a large polygon gets less effort, so that the search stays within a frame. */
static double effort_for(const Sampler *sampler) {
    bool local = sampler->vertex != SHOW_SUM && !sampler_has_poles(sampler);
    return fmax(local ? 0.25 : 0.03, fmin(1, FEW_VERTICES / (double)sampler->shape->count));
}

Survey survey_within(ReplayCache *replay, const Sampler *sampler, bool *has_unsolved) {
    Quantity quantity = {sampler, replay};
    const Shape *shape = sampler->shape;
    bool quick = sampler_uses_tree(sampler);
    AUTO(domain_clear) Domain domain = domain_of(shape, sampler_projects(sampler));
    double effort = quick ? 1 : effort_for(sampler);
    AUTO(samples_clear)
    Samples samples =
        samples_for(sampler, &domain, quick && sampler->vertex != SHOW_SUM ? 0.2 : effort);
    AUTO_FREE double *values = sample_values(sample, &quantity, &samples);
    Survey survey = {seek(quantity, &samples, values, -1, effort),
                     seek(quantity, &samples, values, 1, effort), domain.undefined_share};
    include_vertices(quantity, &domain, &survey);
    if (is_cut_short(replay)) return survey;
    if (sampler_has_function(sampler)) {
        double share = share_without_value(shape, &samples, values);
        survey.undefined_share += (1 - domain.undefined_share) * share;
        /* Whatever was found is on the outline, whose values do not come from the function. */
        if (share == 1) survey.low.value = survey.high.value = NAN;
    }
    if (has_unsolved)
        *has_unsolved = !sampler->subtracts &&
                        formula_is_entropy(family_formula(sampler->family)) &&
                        has_unsolved_sample(shape, sampler->family, &samples, values);
    return survey;
}

Extreme survey_largest(const Survey *survey) {
    Extreme largest = -survey->low.value > survey->high.value ? survey->low : survey->high;
    largest.value = fabs(largest.value);
    return largest;
}

TraceDetail survey_seeded(const Survey *survey, TraceDetail detail) {
    detail.seed_count = isnan(survey->low.value) ? 0 : 2;
    detail.seeds[0] = survey->low.at;
    detail.seeds[1] = survey->high.at;
    return detail;
}

static Extreme least_of(Shape *shape, Family family, int vertex, ReplayCache *replay) {
    AUTO(sampler_clear) Sampler sampler = sampler_new(shape, family, vertex);
    return survey_within(replay, &sampler, NULL).low;
}

Extreme least_sum(Shape *shape, Family family, ReplayCache *replay) {
    return may_be_negative(shape, family) ? least_of(shape, family, SHOW_SUM, replay)
                                          : (Extreme){1, shape_at(shape, 0)};
}

typedef struct {
    const Shape *shape;
    double *lows;
} Lows;

static void take_lows(void *context, size_t point, const double *psi) {
    (void)point;
    const Lows *found = context;
    for (size_t i = 0; i < found->shape->count; i++)
        if (psi[i] < found->lows[i]) found->lows[i] = psi[i];
}

/* For each vertex, the least of 0 and its ψ at the samples. */
static double *lows_at_samples(Shape *shape, Family family, bool thorough) {
    AUTO(domain_clear) Domain domain = domain_of(shape, family_projects(family));
    AUTO(samples_clear) Samples samples = samples_new(shape, &domain, thorough ? 2000 : 200);
    for (size_t i = 0; !shape_is_convex(shape) && i < shape->count;
         i += thorough ? 1 : 1 + shape->count / 50)
        samples_add_behind(&samples, shape, i);
    const Vec3 *points = samples.points;
    double *lows = NEW(double, shape->count);
    if (!coast_sampler_exists(shape, family) || !family_has_tree_sum(family)) {
        for_coordinates(shape, family, points, arrlenu(samples.points), take_lows,
                        &(Lows){shape, lows});
        return lows;
    }
    CoastSampler *coast = coast_sampler_new(shape, family, 0, NULL);
    for (size_t i = 0; i < arrlenu(samples.points); i++) {
        size_t vertex;
        double least = coast_sampler_least(coast, points[i], &vertex);
        lows[vertex] = fmin(lows[vertex], least);
    }
    coast_sampler_free(coast);
    return lows;
}

Extreme least_coordinate(Shape *shape, Family family, bool thorough, size_t *vertex,
                         ReplayCache *replay) {
    Extreme least = {NAN, shape->centre};
    *vertex = 0;
    if (is_cut_short(replay)) return least;
    AUTO_FREE double *lows = lows_at_samples(shape, family, thorough);
    for (size_t k = 0; k < (thorough ? MIN(SUSPECTS, shape->count) : 1); k++) {
        size_t suspect = 0;
        for (size_t i = 1; i < shape->count; i++)
            if (lows[i] < lows[suspect]) suspect = i;
        lows[suspect] = INFINITY;
        Extreme found = least_of(shape, family, (int)suspect, replay);
        if (found.value >= least.value || isnan(found.value)) continue;
        least = found;
        *vertex = suspect;
    }
    return least;
}

/* A smaller reversal is rounding, on an outline that is squeezed to a line. */
#define LEAST_REVERSAL 1e-6

Contour fold_find(const Scene *scene, Family family) {
    Contour fold = {NULL, NULL};
    if (!scene_is_deformed(scene)) return fold;
    AUTO(sampler_clear) Sampler sampler = sampler_deforming(scene->cage, family, scene->shape);
    if (sampler_has_poles(&sampler)) return fold;
    Survey survey = survey_of(&sampler);
    if (!(survey.high.value > LEAST_REVERSAL)) return fold;
    TraceDetail detail = {scene->cage->centre, scene->cage->radius, scene->cage->radius * 1e-3,
                          .exact = false};
    RefinedMesh refined =
        refined_mesh_new(&sampler, survey_seeded(&survey, detail), (double[]){LEAST_REVERSAL}, 1);
    fold = contour_trace(&refined, LEAST_REVERSAL);
    refined_mesh_clear(&refined);
    return fold;
}
