#include "coast_sampler.h"

#include "columns.h"
#include "sum.h"

/* With fewer, the sum over all edges is as quick. */
enum { FEWEST_VERTICES = 300 };

/* Nearer to a hemisphere the chart stretches without bound, and the denominator cancels. */
#define WIDEST_RADIUS (87 * DEGREE)

/* What all samplers of one shape share. It is the shape's cache. */
typedef struct {
    Coast *coast;
    /* These are made when they are first needed. */
    Charge one, excess; /* F = 1, and |y| − 1 */
    Columns columns;
} Tree;

struct CoastSampler {
    const Tree *tree;
    Formula formula;
    bool projects, normalised;
    int vertex;
    double *factors;         /* fᵢ, padded */
    Charge offsets, lengths; /* F = (f − f₀) |y|, so that a constant comes back exactly; and |y| */
};

bool coast_sampler_exists(const Shape *shape, Family family) {
    return family_is_papers(family) && shape->count >= FEWEST_VERTICES &&
           shape->radius < WIDEST_RADIUS;
}

static void tree_free(void *cache) {
    Tree *tree = cache;
    charge_clear(&tree->one);
    charge_clear(&tree->excess);
    columns_clear(&tree->columns);
    coast_free(tree->coast);
    free(tree);
}

/* |y| − 1, in a form that does not cancel. */
static double excess_at(const Coast *coast, size_t i) {
    double squared = coast->a[i] * coast->a[i] + coast->b[i] * coast->b[i];
    return squared / (1 + sqrt(1 + squared));
}

static Tree *tree_of(Shape *shape) {
    if (shape->cache) return shape->cache;
    Tree *tree = shape->cache = NEW(Tree, 1);
    shape->free_cache = tree_free;
    tree->coast = coast_new(shape);
    return tree;
}

typedef enum { F_ONE, F_EXCESS, F_LENGTH, F_OFFSET } Function;

static void need_charge(Charge *charge, const Coast *coast, Function function,
                        const double *factors) {
    if (charge->values) return;
    double *values = padded_new(coast->shape->count);
    for (size_t i = 0; i < coast->shape->count; i++) {
        double excess = excess_at(coast, i);
        values[i] = function == F_ONE ? 1
                    : function == F_EXCESS
                        ? excess
                        : (1 + excess) * (function == F_LENGTH ? 1 : factors[i] - *factors);
    }
    *charge = charge_new(coast, values);
}

CoastSampler *coast_sampler_new(Shape *shape, Family family, int vertex, const double *factors) {
    Tree *tree = tree_of(shape);
    CoastSampler *sampler = NEW(CoastSampler, 1);
    *sampler = (CoastSampler){tree,
                              family_formula(family),
                              family_projects(family) && shape->radius > PI / 4 - 1e-6,
                              factors != NULL,
                              vertex,
                              .factors = padded_new(shape->count)};
    for (size_t i = 0; i < shape->count; i++)
        sampler->factors[i] = factors ? factors[i] : vertex == SHOW_SUM || vertex == (int)i;
    if (!family_has_tree_sum(family)) {
        if (!tree->columns.turn) tree->columns = columns_new(shape->polygon);
    } else if (factors) {
        need_charge(&sampler->offsets, tree->coast, F_OFFSET, factors);
        need_charge(&sampler->lengths, tree->coast, F_LENGTH, NULL);
    } else {
        need_charge(&tree->one, tree->coast, F_ONE, NULL);
        if (vertex == SHOW_SUM) need_charge(&tree->excess, tree->coast, F_EXCESS, NULL);
    }
    return sampler;
}

void coast_sampler_free(CoastSampler *sampler) {
    if (!sampler) return;
    free(sampler->factors);
    charge_clear(&sampler->offsets);
    charge_clear(&sampler->lengths);
    free(sampler);
}

static double half_tangent(Vec3 x, Vec3 from, Vec3 to, double lengths) {
    double sine = vec3_dot(x, vec3_cross(from, to));
    double cosine = vec3_dot(from, to);
    double sum = lengths + fabs(cosine);
    return cosine > 0 ? sine / sum : sum / sine;
}

double mean_value_weight(const Shape *shape, Vec3 x, size_t vertex) {
    Vec3 before = tangent_towards(x, shape_at(shape, vertex + shape->count - 1));
    Vec3 own = tangent_towards(x, shape_at(shape, vertex));
    Vec3 after = tangent_towards(x, shape_at(shape, vertex + 1));
    double sine = vec3_length(own);
    return (half_tangent(x, before, own, sine * vec3_length(before)) +
            half_tangent(x, own, after, sine * vec3_length(after))) /
           sine * shape->polygon->winding;
}

enum { MOST_SUMS = 3 };

/* Lists the sums over the coast that the quantity needs, and returns how many. The first is the
 * denominator, and the others add up to the numerator. For Σψ that is the numerator of Σψ − 1,
 * which on a small polygon would be lost in the rounding of 1. */
static int sums_of(const CoastSampler *sampler, Sum sums[MOST_SUMS]) {
    const Tree *tree = sampler->tree;
    if (sampler->normalised) {
        sums[0] = (Sum){tree->coast, &sampler->lengths, TIMES_ONE};
        sums[1] = (Sum){tree->coast, &sampler->offsets, TIMES_ONE};
        return 2;
    }
    sums[0] = (Sum){tree->coast, &tree->one, TIMES_COSINE};
    sums[1] = (Sum){tree->coast, &tree->one, TIMES_VERSINE};
    sums[2] = (Sum){tree->coast, &tree->excess, TIMES_ONE};
    return sampler->vertex == SHOW_SUM ? 3 : 1;
}

static double quotient(const CoastSampler *sampler, Vec3 x, double numerator, double denominator) {
    if (sampler->normalised) return *sampler->factors + numerator / denominator;
    if (sampler->vertex == SHOW_SUM) return 1 + numerator / denominator;
    return mean_value_weight(sampler->tree->coast->shape, x, sampler->vertex) / denominator;
}

static bool is_defined(const CoastSampler *sampler, Vec3 x) {
    return !sampler->projects || coast_is_within_90_degrees(sampler->tree->coast, x);
}

static double on_edge(const CoastSampler *sampler, Vec3 x, size_t edge) {
    const Shape *shape = sampler->tree->coast->shape;
    double psi[2];
    sphbary_edge_ends(shape->polygon, edge, x, psi);
    double base = sampler->normalised ? sampler->factors[edge] : 0;
    double value = 0;
    for (size_t end = 0; end < 2; end++)
        value += psi[end] * (sampler->factors[(edge + end) % shape->count] - base);
    return sampler->normalised ? base + value / (psi[0] + psi[1]) : value;
}

double coast_sampler_at(const CoastSampler *sampler, Vec3 x) {
    Place place = coast_place(sampler->tree->coast, x);
    if (place.location == SPHBARY_OUTSIDE || !is_defined(sampler, x)) return NAN;
    if (place.location == SPHBARY_BOUNDARY) return on_edge(sampler, x, place.edge);
    if (!formula_is_mean_value(sampler->formula)) {
        double value = ISA_PICK(sampler->tree->coast->shape->polygon->isa, wachspress_columns)(
            &sampler->tree->columns, sampler->formula, sampler->factors, sampler->normalised, x);
        return isfinite(value) ? value : NAN;
    }
    Sum sums[MOST_SUMS];
    double numerator = 0;
    for (int k = sums_of(sampler, sums) - 1; k > 0; k--) numerator += sum_at(&sums[k], x);
    return quotient(sampler, x, numerator, sum_at(sums, x));
}

void coast_sampler_run(const CoastSampler *sampler, const Lens *lens, Run run, double *values) {
    AUTO_FREE Vec3 *points = NEW(Vec3, run.count);
    AUTO_FREE double *parts = NEW(double, (size_t)MOST_SUMS *run.count);
    for (int i = 0; i < run.count; i++)
        lens_unproject(lens, (Point){run.start.x + i * run.step, run.start.y}, &points[i]);
    Sum sums[MOST_SUMS];
    for (int k = sums_of(sampler, sums); k-- > 0;)
        sum_along(&sums[k], lens, run, points, &parts[(size_t)k * run.count]);
    for (int i = 0; i < run.count; i++)
        values[i] = is_defined(sampler, points[i])
                        ? quotient(sampler, points[i],
                                   parts[run.count + i] + parts[2 * run.count + i], parts[i])
                        : FIELD_UNDEFINED;
}

double coast_sampler_least(const CoastSampler *sampler, Vec3 x, size_t *vertex) {
    const Tree *tree = sampler->tree;
    const Shape *shape = tree->coast->shape;
    AUTO_ARRAY int *edges = coast_edges_near(tree->coast, x);
    double least = 0;
    *vertex = 0;
    for (size_t k = 0; k < 2 * arrlenu(edges); k++) {
        size_t i = (edges[k / 2] + k % 2) % shape->count;
        double weight = k % 2 == 0 && k > 0 && edges[k / 2 - 1] + 1 == edges[k / 2]
                            ? 0
                            : mean_value_weight(shape, x, i);
        if (!(weight < least)) continue;
        least = weight;
        *vertex = i;
    }
    if (least == 0 || coast_place(tree->coast, x).location != SPHBARY_INSIDE ||
        !is_defined(sampler, x))
        return 0;
    return least / sum_at(&(Sum){tree->coast, &tree->one, TIMES_COSINE}, x);
}
