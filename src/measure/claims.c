#include "claims.h"

#include "field/sampler.h"
#include "survey.h"

/* On the boundary the library gives the known values outright. This far inside, in radians, it
 * uses each family's own formula, so the limit is tested as well. */
#define JUST_INSIDE 1e-13

static const struct {
    const char *name, *measure;
    int sign; /* 1 if larger is worse */
    double ideal;
} CLAIMS[] = {
    {"linear-precision", "largest |Σψᵢvᵢ − x|", 1, 0},
    {"non-negative", "least ψᵢ", -1, 0},
    {"lagrange", "largest error at a vertex", 1, 0},
    {"edge-linear", "largest error on an edge", 1, 0},
    {"sum-at-least-one", "least Σψ", -1, 1},
    {"defined-everywhere", "share of the samples without a value", 1, 0},
    {"mv-coincide", "largest |NC − CC|, with NC from the polyhedron", 1, 0},
    {"wc-coincide", "largest |NC − CC|", 1, 0},
};

const char *claim_name(Claim claim) { return CLAIMS[claim].name; }
const char *claim_measure(Claim claim) { return CLAIMS[claim].measure; }

const char *verdict_name(Verdict verdict) {
    static const char *const NAMES[] = {"holds", "fails", "not-applicable"};
    return NAMES[verdict];
}

typedef struct {
    const Shape *shape;
    Finding *finding;
    double *scratch; /* 2n + 2 */
    const Vec3 *points;
    double *values;
} Trial;

static double largest_gap(const Trial *trial, const double *psi, const double *expected) {
    double largest = 0;
    for (size_t i = 0; i < trial->shape->count; i++) {
        if (fabs(psi[i] - expected[i]) <= largest) continue;
        largest = fabs(psi[i] - expected[i]);
        trial->finding->vertex = (int)i;
    }
    return largest;
}

static double gap_from_nc(const Trial *trial, Vec3 x, const double *cc) {
    const Shape *shape = trial->shape;
    double *nc = trial->scratch;
    if (trial->finding->claim == CLAIM_MV_COINCIDE)
        sphbary_eval_polyhedron(shape->polygon, SPHBARY_MV, XYZ(&x), nc + shape->count, nc, NULL);
    else sphbary_eval(shape->polygon, SPHBARY_NC, SPHBARY_WC, XYZ(&x), nc, NULL);
    return largest_gap(trial, cc, nc);
}

static double measure(const Trial *trial, Vec3 x, const double *psi) {
    Claim claim = trial->finding->claim;
    if (isnan(psi[0])) return NAN;
    if (claim == CLAIM_LINEAR_PRECISION)
        return vec3_distance(combine_vertices(trial->shape, psi), x);
    if (claim >= CLAIM_MV_COINCIDE) return gap_from_nc(trial, x, psi);
    double sum = 0;
    size_t least = 0;
    for (size_t i = 0; i < trial->shape->count; i++) {
        sum += psi[i];
        if (psi[i] < psi[least]) least = i;
    }
    trial->finding->vertex = claim == CLAIM_NON_NEGATIVE ? (int)least : SHOW_SUM;
    return claim == CLAIM_NON_NEGATIVE ? psi[least] : sum;
}

static void measure_point(void *context, size_t point, const double *psi) {
    const Trial *trial = context;
    trial->values[point] = measure(trial, trial->points[point], psi);
}

static void objective(const void *context, const Vec3 *points, size_t count, double *values) {
    Trial trial = *(const Trial *)context;
    trial.points = points;
    trial.values = values;
    Family family = trial.finding->family;
    if (trial.finding->claim >= CLAIM_MV_COINCIDE) family.method = SPHBARY_CC;
    for_coordinates(trial.shape, family, points, count, measure_point, &trial);
}

/* Large polygons get fewer samples, to keep the whole table to seconds. */
static double affordable(const Trial *trial, double weights, double least, double most) {
    if (trial->finding->claim == CLAIM_MV_COINCIDE) weights /= 100;
    return CLAMP(weights / (double)trial->shape->count, least, most);
}

static size_t edge_stride(const Trial *trial) {
    return 1 + (size_t)((double)trial->shape->count / affordable(trial, 2e5, 4, 1e3));
}

static Samples dense_samples(const Trial *trial) {
    const Shape *shape = trial->shape;
    Samples samples = samples_new(shape, affordable(trial, 4e6, 16, 20000));
    for (size_t i = 0; i < shape->count; i += edge_stride(trial)) {
        const Vec3 boundary[] = {shape_at(shape, i), inside_edge(shape, i, 0.5, 0)};
        g_array_append_vals(samples.points, boundary, 2);
    }
    return samples;
}

static Extreme worst_anywhere(const Trial *trial) {
    Samples samples = dense_samples(trial);
    const Vec3 *points = (const Vec3 *)samples.points->data;
    g_autofree double *values = g_new(double, samples.points->len);
    int sign = CLAIMS[trial->finding->claim].sign;
    objective(trial, points, samples.points->len, values);
    Extreme worst =
        extreme_refined(objective, trial, extreme_of(points, values, samples.points->len, sign),
                        sign, samples.spacing, (int)affordable(trial, 1e6, 1, 120));
    objective(trial, &worst.at, 1, values); /* to leave its vertex in the finding */
    samples_clear(&samples);
    return worst;
}

/* The chord's point (1 − t)a + tb, scaled to length 1, has the coordinates that the claim asks. */
static double boundary_error(const Trial *trial, size_t edge, double share, Vec3 x) {
    const Shape *shape = trial->shape;
    Family family = trial->finding->family;
    double *psi = trial->scratch;
    double *expected = psi + shape->count;
    sphbary_eval(shape->polygon, family.method, family.weights, XYZ(&x), psi, NULL);
    double length = vec3_length(vec3_lerp(shape_at(shape, edge), shape_at(shape, edge + 1), share));
    for (size_t i = 0; i < shape->count; i++) expected[i] = 0;
    expected[edge] = (1 - share) / length;
    expected[(edge + 1) % shape->count] = share / length;
    return isnan(psi[0]) ? NAN : largest_gap(trial, psi, expected);
}

static Extreme worst_on_boundary(const Trial *trial) {
    const Shape *shape = trial->shape;
    bool at_vertices = trial->finding->claim == CLAIM_LAGRANGE;
    int steps = at_vertices ? 1 : (int)affordable(trial, 2000, 1, 63);
    Extreme worst = {NAN, shape->centre};
    for (size_t edge = 0; edge < shape->count; edge += edge_stride(trial)) {
        for (int k = 0; k < 2 * steps; k++) {
            int step = k / 2;
            double share = at_vertices ? 0 : (step + 1.0) / (steps + 1);
            double depth = k % 2 * JUST_INSIDE;
            Vec3 x = at_vertices ? inside_vertex(shape, edge, depth)
                                 : inside_edge(shape, edge, share, depth);
            double error = boundary_error(trial, edge, share, x);
            if (error > worst.value || isnan(worst.value)) worst = (Extreme){error, x};
        }
    }
    return worst;
}

/* Reported at the sample farthest from a vertex, which is where CC gives out first. */
static Extreme share_without_value(const Trial *trial) {
    const Shape *shape = trial->shape;
    Samples samples = dense_samples(trial);
    const Vec3 *points = (const Vec3 *)samples.points->data;
    size_t count = samples.points->len;
    g_autofree double *values = g_new(double, count);
    objective(trial, points, count, values);
    double missing = 0;
    for (size_t i = 0; i < count; i++) {
        missing += isnan(values[i]) && shape_contains(shape, points[i]);
        farthest_vertex(shape, points[i], &values[i]);
    }
    Extreme worst = {missing / (double)count, extreme_of(points, values, count, -1).at};
    trial->finding->vertex = 0;
    samples_clear(&samples);
    return worst;
}

static double tolerance(const Shape *shape, Claim claim) {
    if (claim == CLAIM_DEFINED_EVERYWHERE) return 0;
    /* The polyhedron's general formula keeps about half its digits beside an edge's great circle.
     */
    if (claim == CLAIM_MV_COINCIDE) return 1e-8 + rounding_error(shape);
    if (claim != CLAIM_LAGRANGE && claim != CLAIM_EDGE_LINEAR) return rounding_error(shape);
    double shortest = 1;
    for (size_t i = 0; i < shape->count; i++)
        shortest = fmin(shortest, vec3_distance(shape_at(shape, i), shape_at(shape, i + 1)));
    return 1e-6 + 100 * JUST_INSIDE / shortest;
}

static Finding untested(int row) {
    Finding finding = {.verdict = VERDICT_NOT_APPLICABLE, .worst = {NAN, {1, 0, 0}}};
    int extra = row - FAMILY_CLAIMS * FAMILY_COUNT;
    finding.claim = extra < 0 ? row / FAMILY_COUNT : FAMILY_CLAIMS + extra;
    finding.family =
        extra < 0 ? (Family){row % 3, row % FAMILY_COUNT / 3} : (Family){SPHBARY_NC, extra};
    return finding;
}

Finding claim_test(const Shape *shape, int row) {
    Finding finding = untested(row);
    Claim claim = finding.claim;
    if (finding.family.weights == SPHBARY_WC && !shape_is_convex(shape)) return finding;
    g_autofree double *scratch = g_new(double, 2 * shape->count + 2);
    Trial trial = {shape, &finding, scratch, NULL, NULL};
    if (claim == CLAIM_DEFINED_EVERYWHERE) finding.worst = share_without_value(&trial);
    else if (claim == CLAIM_LAGRANGE || claim == CLAIM_EDGE_LINEAR)
        finding.worst = worst_on_boundary(&trial);
    else finding.worst = worst_anywhere(&trial);
    double excess = CLAIMS[claim].sign * (finding.worst.value - CLAIMS[claim].ideal);
    if (!isnan(excess))
        finding.verdict = excess <= tolerance(shape, claim) ? VERDICT_HOLDS : VERDICT_FAILS;
    return finding;
}
