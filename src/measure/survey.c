#include "survey.h"

static void sample(const void *sampler, const Vec3 *points, size_t count, double *values) {
    sampler_values(sampler, points, count, values);
}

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

static double undefined_share(const Shape *shape, const Samples *samples, const double *values) {
    double undefined = 0;
    double total = 0;
    for (guint i = 0; i < samples->points->len; i++) {
        Vec3 x = g_array_index(samples->points, Vec3, i);
        double cosine = 1;
        if (isnan(values[i])) farthest_vertex(shape, x, &cosine);
        /* The grid is even as seen from afar; points by the boundary only tell that there is some.
         */
        double area = i < samples->even ? 1 / fmax(0.05, vec3_dot(x, shape->centre)) : 1e-6;
        undefined += cosine <= 0 ? area : 0;
        total += area;
    }
    return undefined / total;
}

/* The vertices hold the extremes of most quantities, and their values are known. */
static void include_vertices(const Sampler *sampler, Survey *survey) {
    const Shape *shape = sampler->shape;
    for (size_t i = 0; !sampler->subtracts && i < shape->count; i++) {
        Extreme here = {sampler->factors[i], shape->vertices[i].at};
        if (!(here.value >= survey->low.value)) survey->low = here;
        if (!(here.value <= survey->high.value)) survey->high = here;
    }
}

/* Large polygons get fewer samples and rounds, to stay within a frame. */
static Samples quick_samples(const Shape *shape) {
    return samples_new(shape, CLAMP(2e5 / (double)shape->count, 32, 1000));
}
static int quick_rounds(const Shape *shape) { return (int)fmin(2e4 / (double)shape->count, 40); }

typedef struct {
    const Shape *shape;
    Family family;
    double *values;
    size_t *vertex;
} Least;

static void take_least(void *context, size_t point, const double *psi) {
    const Least *least = context;
    size_t best = 0;
    for (size_t i = 1; i < least->shape->count; i++)
        if (psi[i] < psi[best]) best = i;
    least->values[point] = psi[best];
    *least->vertex = best;
}

static void sample_least(const void *context, const Vec3 *points, size_t count, double *values) {
    Least least = *(const Least *)context;
    least.values = values;
    for_coordinates(least.shape, least.family, points, count, take_least, &least);
}

double least_coordinate(const Shape *shape, Family family, size_t *vertex) {
    bool convex = shape_is_convex(shape);
    bool may_be_negative = family.weights == SPHBARY_MV
                               ? !convex
                               : convex && family.method == SPHBARY_NC && shape->radius > PI / 4;
    *vertex = 0;
    if (!may_be_negative) return 0;
    Least least = {shape, family, NULL, vertex};
    Samples samples = quick_samples(shape);
    const Vec3 *points = (const Vec3 *)samples.points->data;
    g_autofree double *values = g_new(double, samples.points->len);
    sample_least(&least, points, samples.points->len, values);
    Extreme worst =
        extreme_refined(sample_least, &least, extreme_of(points, values, samples.points->len, -1),
                        -1, samples.spacing, quick_rounds(shape));
    sample_least(&least, &worst.at, 1, values);
    samples_clear(&samples);
    return worst.value;
}

Survey survey_of(const Sampler *sampler) {
    const Shape *shape = sampler->shape;
    Samples samples = quick_samples(shape);
    int rounds = quick_rounds(shape);
    const Vec3 *points = (const Vec3 *)samples.points->data;
    size_t count = samples.points->len;
    g_autofree double *values = g_new(double, count);
    sampler_values(sampler, points, count, values);
    Survey survey = {extreme_refined(sample, sampler, extreme_of(points, values, count, -1), -1,
                                     samples.spacing, rounds),
                     extreme_refined(sample, sampler, extreme_of(points, values, count, 1), 1,
                                     samples.spacing, rounds),
                     sampler_projects(sampler) && shape->radius >= PI / 4
                         ? undefined_share(shape, &samples, values)
                         : 0};
    include_vertices(sampler, &survey);
    samples_clear(&samples);
    return survey;
}

Extreme survey_largest(const Survey *survey) {
    Extreme largest = -survey->low.value > survey->high.value ? survey->low : survey->high;
    largest.value = fabs(largest.value);
    return largest;
}
