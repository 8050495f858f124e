#include "outline_tree.h"

/* A stretch counts as distant from so many of its radii away. */
#define DISTANT 3.5

/* The edges from one vertex to a later one. Its first half follows it, and then its second. */
struct Stretch {
    Vec3 centre;
    double radius, area;
};

static size_t middle_of(size_t first, size_t last) { return (first + last) / 2; }

static void build(const Shape *shape, Stretch *stretch, size_t first, size_t last) {
    Vec3 from = shape_at(shape, first);
    Vec3 to = shape_at(shape, last);
    if (last - first == 1) {
        Vec3 centre = arc_point(from, to, 0.5);
        *stretch = (Stretch){centre, vec3_distance(centre, from), 0};
        return;
    }
    size_t middle = middle_of(first, last);
    Stretch *early = stretch + 1;
    Stretch *late = stretch + 2 * (middle - first);
    build(shape, early, first, middle);
    build(shape, late, middle, last);
    double gap = vec3_distance(early->centre, late->centre);
    double share = gap > 0 ? CLAMP(0.5 + (late->radius - early->radius) / (2 * gap), 0, 1) : 0;
    Vec3 centre = arc_point(early->centre, late->centre, share);
    *stretch =
        (Stretch){centre,
                  fmax(vec3_distance(centre, early->centre) + early->radius,
                       vec3_distance(centre, late->centre) + late->radius),
                  early->area + late->area + triangle_area(from, shape_at(shape, middle), to)};
}

OutlineTree outline_tree_new(const Shape *shape, bool projected) {
    OutlineTree tree = {shape, projected, NEW(Stretch, 2 * shape->count)};
    build(shape, tree.stretches, 0, shape->count);
    return tree;
}

void outline_tree_clear(OutlineTree *tree) {
    free(tree->stretches);
    tree->stretches = NULL;
}

typedef struct {
    Vec3 tangent;
    double sine, cosine;
} Ray;

static Ray ray_to(const Shape *shape, Vec3 x, size_t vertex) {
    Vec3 tangent = tangent_towards(x, shape_at(shape, vertex));
    return (Ray){tangent, vec3_length(tangent), vec3_dot(x, shape_at(shape, vertex))};
}

static double half_tangent(Vec3 x, Ray from, Ray to) {
    double sine = vec3_dot(x, vec3_cross(from.tangent, to.tangent));
    double cosine = vec3_dot(from.tangent, to.tangent);
    double sum = from.sine * to.sine + fabs(cosine);
    return cosine > 0 ? sine / sum : sum / sine;
}

double mean_value_weight(const Shape *shape, Vec3 x, size_t vertex) {
    Ray own = ray_to(shape, x, vertex);
    return (half_tangent(x, ray_to(shape, x, vertex + shape->count - 1), own) +
            half_tangent(x, own, ray_to(shape, x, vertex + 1))) /
           own.sine * shape_winding(shape);
}

typedef struct {
    const OutlineTree *tree;
    Vec3 x;
    Ray ray; /* to where the walk has got */
    double sum;
    bool seeks_least;
    double least;
    size_t vertex, weighed;
} Walk;

static void weigh_ends(Walk *walk, size_t edge) {
    const Shape *shape = walk->tree->shape;
    for (size_t i = MAX(edge, walk->weighed); i <= edge + 1; walk->weighed = ++i) {
        double weight = mean_value_weight(shape, walk->x, i % shape->count);
        if (weight >= walk->least) continue;
        walk->least = weight;
        walk->vertex = i % shape->count;
    }
}

static void visit(Walk *walk, const Stretch *stretch, size_t first, size_t last) {
    /* The sine, since the terms are as singular at −x as at x. */
    Vec3 across = vec3_cross(walk->x, stretch->centre);
    double squared = vec3_dot(across, across);
    bool distant =
        squared > DISTANT * DISTANT * stretch->radius * stretch->radius &&
        !(walk->tree->projected && fabs(vec3_dot(walk->x, stretch->centre)) < stretch->radius);
    if (!distant && last - first > 1) {
        size_t middle = middle_of(first, last);
        visit(walk, stretch + 1, first, middle);
        visit(walk, stretch + 2 * (middle - first), middle, last);
        return;
    }
    Ray from = walk->ray;
    Ray to = walk->ray = ray_to(walk->tree->shape, walk->x, last);
    walk->sum += half_tangent(walk->x, from, to) * (from.cosine * to.sine + to.cosine * from.sine) /
                 (from.sine * to.sine);
    if (distant) walk->sum -= stretch->area / (squared * sqrt(squared));
    if (walk->tree->projected && to.cosine <= 0) walk->sum = NAN;
    if (walk->seeks_least && last - first == 1) weigh_ends(walk, first);
}

/* It is positive in the polygon and in its antipode, and negative elsewhere. */
static double denominator(Walk *walk) {
    const Shape *shape = walk->tree->shape;
    if (!(vec3_dot(walk->x, shape->centre) > 0)) return NAN;
    walk->ray = ray_to(shape, walk->x, 0);
    visit(walk, walk->tree->stretches, 0, shape->count);
    return walk->sum * shape_winding(shape) > 0 ? fabs(walk->sum) : NAN;
}

double outline_tree_psi(const OutlineTree *tree, Vec3 x, size_t vertex) {
    return mean_value_weight(tree->shape, x, vertex) / denominator(&(Walk){.tree = tree, .x = x});
}

double outline_tree_least(const OutlineTree *tree, Vec3 x, size_t *vertex) {
    Walk walk = {.tree = tree, .x = x, .seeks_least = true};
    double sum = denominator(&walk);
    *vertex = walk.vertex;
    return walk.least / sum;
}
