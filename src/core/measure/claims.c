#include "claims.h"

#include "criteria.h"
#include "reading.h"
#include "rounding.h"
#include "survey.h"

/* On the boundary the library gives the known values outright. This far inside, in radians, it
 * uses each family's own formula, so the limit is tested as well. */
#define JUST_INSIDE 1e-13

typedef struct Trial Trial;
static void test_everywhere(const Trial *trial);
static void test_boundary(const Trial *trial);
static void test_definition(const Trial *trial);

static const struct {
    const char *name, *measure;
    void (*test)(const Trial *trial);
    bool asserted[METHOD_COUNT]; /* whether the paper says so of NC, CC and CF */
    int sign;                    /* 1 if larger is worse, and −1 if smaller is */
    double ideal;
    double tolerance; /* for the error of the test itself */
    bool compares;    /* NC with CC, both with these weights: */
    sphbary_weights weights;
} CLAIMS[CLAIM_COUNT] = {
    {"linear-precision", "largest |Σψᵢvᵢ − x|", test_everywhere, .asserted = {true, true},
     .sign = 1},
    {"non-negative", "least ψᵢ", test_everywhere, .asserted = {true}, .sign = -1},
    {"lagrange", "largest error at a vertex", test_boundary, .asserted = {true}, .sign = 1,
     .tolerance = 1e-9},
    {"edge-linear", "largest error on an edge", test_boundary, .asserted = {true}, .sign = 1,
     .tolerance = 1e-9},
    {"sum-at-least-one", "least Σψ", test_everywhere, .asserted = {true, true}, .sign = -1,
     .ideal = 1},
    {"defined-everywhere", "share of the area without a value", test_definition,
     .asserted = {true, true}, .sign = 1},
    /* Beside an edge's great circle, the polyhedron's formula keeps about half its digits. */
    {"mv-coincide", "largest |NC − CC|, with NC from the polyhedron", test_everywhere,
     .asserted = {true}, .sign = 1, .tolerance = 1e-8, .compares = true, .weights = SPHBARY_MV},
    {"wc-coincide", "largest |NC − CC|", test_everywhere, .sign = 1, .compares = true,
     .weights = SPHBARY_WC},
};

int claim_columns(Claim claim) { return CLAIMS[claim].compares ? 1 : PAPER_FAMILIES; }
const char *claim_name(Claim claim) { return CLAIMS[claim].name; }
const char *claim_measure(Claim claim) { return CLAIMS[claim].measure; }

const char *verdict_name(Verdict verdict) {
    static const char *const NAMES[] = {"holds", "fails", "not-applicable"};
    return NAMES[verdict];
}

const char *stance_name(Stance stance) {
    static const char *const NAMES[] = {"silent", "holds", "fails"};
    return NAMES[stance];
}

/* The test of one claim for one family, while it runs. */
struct Trial {
    Shape *shape;
    Domain domain;
    Shaker *shaker;
    Finding *finding;
    double *scratch; /* 2n + 2 */
    const Vec3 *points;
    double *values;
};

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
    if (CLAIMS[claim].compares) return gap_from_nc(trial, x, psi);
    double sum = 0;
    size_t least = least_index(psi, trial->shape->count);
    for (size_t i = 0; i < trial->shape->count; i++) sum += psi[i];
    trial->finding->vertex = claim == CLAIM_NON_NEGATIVE ? (int)least : SHOW_SUM;
    return claim == CLAIM_NON_NEGATIVE ? psi[least] : sum;
}

static void measure_point(void *context, size_t point, const double *psi) {
    const Trial *trial = context;
    trial->values[point] = measure(trial, trial->points[point], psi);
}

static Family tested_family(const Finding *finding) {
    Family family = finding->family;
    if (CLAIMS[finding->claim].compares) family.method = SPHBARY_CC;
    return family;
}

static void objective(const void *context, const Vec3 *points, size_t count, double *values) {
    Trial trial = *(const Trial *)context;
    for (size_t i = 0; i < count; i++) values[i] = NAN;
    if (!shape_work_goes_on(trial.shape, count)) return;
    trial.points = points;
    trial.values = values;
    for_coordinates(trial.shape, tested_family(trial.finding), points, count, measure_point,
                    &trial);
}

/* How many points this many weights pay for, within limits. Large polygons thus get fewer samples,
 * which keeps the whole table to seconds. The polyhedron's formula is far slower. */
static double affordable(const Trial *trial, double weights, double least, double most) {
    if (trial->finding->claim == CLAIM_MV_COINCIDE) weights /= 100;
    return CLAMP(weights / (double)trial->shape->count, least, most);
}

static size_t edge_stride(const Trial *trial) {
    return 1 + (size_t)((double)trial->shape->count / affordable(trial, 2e5, 4, 1e3));
}

/* A value of a claim's measure that may be only rounding. */
typedef struct {
    const Trial *trial;
    Extreme found;
} Suspect;

static double change_of_measure(const void *context, Shape *shape, Vec3 x) {
    const Suspect *suspect = context;
    Finding finding = *suspect->trial->finding;
    Trial trial = {.shape = shape, .finding = &finding, .scratch = suspect->trial->scratch};
    AUTO(reading_clear) Reading moved = reading_at(shape, tested_family(&finding), x);
    return fabs(measure(&trial, x, moved.psi) - suspect->found.value);
}

/* Σ|Δψᵢ|. It stands in for the measures on the boundary, which take more than one point. */
static double change_of_coordinates(const void *context, Shape *shape, Vec3 x) {
    const Suspect *suspect = context;
    Family family = suspect->trial->finding->family;
    AUTO(reading_clear)
    Reading still = reading_at(suspect->trial->shape, family, suspect->found.at);
    AUTO(reading_clear) Reading moved = reading_at(shape, family, x);
    double change = 0;
    for (size_t i = 0; i < shape->count; i++) change += fabs(moved.psi[i] - still.psi[i]);
    return change;
}

/* Whether a value is farther from the ideal than `slack` and rounding explain. */
static bool refutes(const Trial *trial, Extreme found, double slack) {
    Claim claim = trial->finding->claim;
    double excess = CLAIMS[claim].sign * (found.value - CLAIMS[claim].ideal) - slack -
                    (CLAIMS[claim].tolerance + least_rounding(trial->shape));
    Change *change =
        CLAIMS[claim].test == test_boundary ? change_of_coordinates : change_of_measure;
    return excess > 0 &&
           excess > rounding_at(trial->shaker, found.at, change, &(Suspect){trial, found});
}

/* Keeps the worst value that refutes the claim, or else the worst of all. */
static void consider(const Trial *trial, Extreme found, double slack) {
    Finding *finding = trial->finding;
    int sign = CLAIMS[finding->claim].sign;
    bool worse = !(sign * found.value <= sign * finding->worst.value);
    if (isnan(found.value) || (finding->verdict == VERDICT_FAILS && !worse)) return;
    if (refutes(trial, found, slack)) finding->verdict = VERDICT_FAILS;
    else if (finding->verdict != VERDICT_FAILS && worse) finding->verdict = VERDICT_HOLDS;
    else return;
    finding->worst = found;
}

static void test_everywhere(const Trial *trial) {
    Shape *shape = trial->shape;
    Finding *finding = trial->finding;
    AUTO(samples_clear)
    Samples samples = samples_new(shape, &trial->domain, affordable(trial, 4e6, 16, 20000));
    for (size_t i = 0; i < shape->count; i += edge_stride(trial)) {
        samples_add(&samples, shape_at(shape, i), shape->radius / 100);
        samples_add(&samples, inside_edge(shape, i, 0.5, 0), shape->radius / 100);
    }
    AUTO_FREE double *values = sample_values(objective, trial, &samples);
    consider(trial,
             extreme_search(objective, trial, &samples, values, CLAIMS[finding->claim].sign,
                            affordable(trial, 1e4, 0.03, 2)),
             0);
    size_t vertex;
    if (finding->claim == CLAIM_NON_NEGATIVE && may_be_negative(shape, finding->family))
        consider(trial, least_coordinate(shape, finding->family, true, &vertex, NULL), 0);
    /* A badly conditioned worst point must not hide a true error elsewhere. */
    size_t stride = 1 + (size_t)((double)arrlenu(samples.points) / affordable(trial, 1e5, 8, 2000));
    for (size_t i = 0; finding->verdict != VERDICT_FAILS && i < arrlenu(samples.points);
         i += stride)
        consider(trial, (Extreme){values[i], samples.points[i]}, 0);
    objective(trial, &finding->worst.at, 1, values); /* to leave its vertex in the finding */
}

static Vec3 boundary_probe(const Trial *trial, size_t edge, double share, double depth) {
    return share == 0 ? inside_vertex(trial->shape, edge, depth)
                      : inside_edge(trial->shape, edge, share, depth);
}

/* With c = (1 − t)a + tb on an edge's chord, the claim is that c / |c| has the coordinates (1 − t)
 * / |c| and t / |c|, and 0 for all other vertices. ψ may be steep just inside the edge, so its
 * limit is extrapolated from two depths. */
static void test_boundary_point(const Trial *trial, size_t edge, double share, double depth) {
    const Shape *shape = trial->shape;
    Finding *finding = trial->finding;
    Vec3 x = boundary_probe(trial, edge, share, depth / 2);
    AUTO(reading_clear) Reading near = reading_at(shape, finding->family, x);
    AUTO(reading_clear)
    Reading far = reading_at(shape, finding->family, boundary_probe(trial, edge, share, depth));
    if (!near.has_values || !far.has_values) return;
    double *expected = trial->scratch;
    double length = vec3_length(vec3_lerp(shape_at(shape, edge), shape_at(shape, edge + 1), share));
    double rise = 0;
    for (size_t i = 0; i < shape->count; i++) {
        rise = fmax(rise, fabs(far.psi[i] - near.psi[i]));
        near.psi[i] -= far.psi[i] - near.psi[i];
        expected[i] = 0;
    }
    expected[edge] = (1 - share) / length;
    expected[edge + 1 < shape->count ? edge + 1 : 0] = share / length;
    int vertex = finding->vertex;
    Extreme found = {largest_gap(trial, near.psi, expected), x};
    consider(trial, found, 8 * rise);
    if (finding->worst.value != found.value) finding->vertex = vertex;
}

static void test_boundary(const Trial *trial) {
    bool at_vertices = trial->finding->claim == CLAIM_LAGRANGE;
    int steps = at_vertices ? 1 : (int)affordable(trial, 2000, 1, 63);
    for (size_t edge = 0; edge < trial->shape->count && shape_work_goes_on(trial->shape, 0);
         edge += edge_stride(trial))
        for (int step = 1; step <= steps; step++)
            for (int inside = 0; inside < 2; inside++)
                test_boundary_point(trial, edge, at_vertices ? 0 : step / (steps + 1.0),
                                    inside * JUST_INSIDE);
}

/* The domain is computed. Only a function c can leave further points without a value, so for other
 * weights such a point is the program's failure, and no evidence against the claim. */
static void test_definition(const Trial *trial) {
    Finding *finding = trial->finding;
    const Domain *domain = &trial->domain;
    finding->worst = (Extreme){domain->undefined_share, domain->witness};
    finding->verdict = domain->limited ? VERDICT_FAILS : VERDICT_HOLDS;
    AUTO(samples_clear)
    Samples samples = samples_new(trial->shape, domain, affordable(trial, 4e6, 16, 20000));
    AUTO_FREE double *values = sample_values(objective, trial, &samples);
    finding->has_unsolved = has_unsolved_sample(trial->shape, finding->family, &samples, values);
    for (size_t i = 0; family_has_function(finding->family) && i < arrlenu(samples.points); i++) {
        Vec3 x = samples.points[i];
        if (!isnan(values[i]) || !shape_contains(trial->shape, x)) continue;
        finding->worst = (Extreme){share_without_value(trial->shape, &samples, values), x};
        finding->verdict = VERDICT_FAILS;
        break;
    }
    finding->vertex = 0;
}

/* The paper's Remark 1 confines CC to the points that are less than 90° from every vertex. */
static Stance stance_on(const Finding *finding, const Domain *domain) {
    if (!family_is_papers(finding->family) && !family_on_polyhedron(finding->family))
        return PAPER_SILENT;
    if (finding->claim == CLAIM_WC_COINCIDE ||
        (finding->claim == CLAIM_DEFINED_EVERYWHERE && domain->limited))
        return PAPER_FAILS;
    return CLAIMS[finding->claim].asserted[finding->family.method] ? PAPER_HOLDS : PAPER_SILENT;
}

static void prove(const Shape *shape, Finding *finding) {
    Family family = finding->family;
    int negative = finding->vertex;
    Proof proof = UNDECIDED;
    if (finding->claim == CLAIM_WC_COINCIDE) proof = wachspress_families_coincide(shape);
    if (finding->claim == CLAIM_DEFINED_EVERYWHERE && family_projects(family))
        proof = classical_is_defined_everywhere(shape);
    if (finding->claim == CLAIM_NON_NEGATIVE && family.method == SPHBARY_NC &&
        family.weights == SPHBARY_WC)
        proof = nc_wachspress_is_non_negative(shape, &negative);
    if (proof == UNDECIDED || finding->verdict == VERDICT_NOT_APPLICABLE) return;
    /* If the search has found a negative ψ, that is the worst one. */
    if (finding->verdict != VERDICT_FAILS) finding->vertex = negative;
    finding->verdict = proof == PROVED_TRUE ? VERDICT_HOLDS : VERDICT_FAILS;
    finding->is_proved = true;
}

Finding claim_test_family(Shape *shape, Claim claim, Family family) {
    Finding finding = {claim, family, VERDICT_NOT_APPLICABLE, .worst = {NAN, {1, 0, 0}}};
    AUTO(domain_clear) Domain domain = domain_of(shape, family_projects(tested_family(&finding)));
    finding.paper = stance_on(&finding, &domain);
    if (!family_applies(finding.family, shape)) return finding;
    AUTO_FREE double *scratch = NEW(double, 2 * shape->count + 2);
    AUTO(shaker_clear) Shaker shaker = {.shape = shape};
    Trial trial = {shape, domain, &shaker, &finding, scratch, NULL, NULL};
    CLAIMS[claim].test(&trial);
    prove(shape, &finding);
    return finding;
}

Finding claim_test(Shape *shape, int row) {
    Claim claim = 0;
    for (; row >= claim_columns(claim); claim++) row -= claim_columns(claim);
    return claim_test_family(shape, claim,
                             CLAIMS[claim].compares ? family_of(SPHBARY_NC, CLAIMS[claim].weights)
                                                    : paper_family(row));
}
