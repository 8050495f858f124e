#include "refined_mesh.h"

/* Edges, as shares of the picture's radius. */
#define LONGEST_EDGE (1.0 / 16)
#define SHORTEST_EDGE (1.0 / 4000)

/* How many triangles may be examined for detail, times the number of vertices. Only long coasts
 * and the endless detail at poles of the Wachspress formula use it up. */
#define BUDGET 1e8
#define BUDGET_WITH_POLES 1.5e6
#define MOST_EXAMINATIONS 2e5

/* How far from linear a triangle may be, as a share of the range of its values. */
#define NEARLY_LINEAR 0.06

TraceDetail detail_for_lens(const Lens *lens) {
    TraceDetail detail = {.tolerance = 0.03 / lens->radius};
    detail.reach = lens_visible_cap(lens, &detail.centre);
    return detail;
}

TraceDetail detail_for_shape(const Shape *shape) {
    return (TraceDetail){shape->centre, shape->radius, shape->radius * 2e-5, .exact = true};
}

double refined_mesh_scale(const RefinedMesh *refined, Vec3 x) {
    const Shape *shape = refined->sampler->shape;
    if (refined->sampler->vertex == SHOW_SUM || refined->has_poles) return INFINITY;
    size_t vertex = refined->sampler->vertex;
    Vec3 own = shape_at(shape, vertex);
    const Vec3 ends[] = {shape_at(shape, vertex + shape->count - 1), shape_at(shape, vertex + 1)};
    return fmin(arc_gap(own, ends[0], x) + vec3_distance(own, ends[0]),
                arc_gap(own, ends[1], x) + vec3_distance(own, ends[1]));
}

typedef struct {
    RefinedMesh *refined;
    const double *levels;
    int level_count;
    double size, shortest;
    double examinations; /* what is left of the budget */
} Refiner;

/* Whether the triangle is too coarse: the quantity is far from linear on it and a level may run
 * through it, or a function c has values on only a part of it. */
static bool hides_detail(const Refiner *refiner, const double corners[3], const double middles[3]) {
    double low = INFINITY;
    double high = -INFINITY;
    double error = 0;
    int missing = 0;
    for (int i = 0; i < 3; i++) {
        missing += !!isnan(corners[i]) + !!isnan(middles[i]);
        low = fmin(low, fmin(corners[i], middles[i]));
        high = fmax(high, fmax(corners[i], middles[i]));
        error = fmax(error, fabs(middles[i] - (corners[i] + corners[(i + 1) % 3]) / 2));
    }
    if (missing > 0 && sampler_has_function(refiner->refined->sampler)) return missing < 6;
    for (int i = 0; error > NEARLY_LINEAR * (high - low) && i < refiner->level_count; i++)
        if (refiner->levels[i] > low - error && refiner->levels[i] < high + error) return true;
    return false;
}

/* Splits the triangle if it needs that, and returns whether it did. */
static bool refine(Refiner *refiner, int triangle) {
    RefinedMesh *refined = refiner->refined;
    Mesh *mesh = &refined->mesh;
    Vec3 middles[3];
    double corner_values[3];
    double middle_values[3];
    double lengths[3];
    int longest = 0;
    for (int i = 0; i < 3; i++) {
        const MeshNode *from = mesh_origin(mesh, 3 * triangle + i);
        Vec3 to = mesh_origin(mesh, edge_after(3 * triangle + i))->at;
        middles[i] = arc_point(from->at, to, 0.5);
        corner_values[i] = from->value;
        lengths[i] = vec3_distance(from->at, to);
        if (lengths[i] > lengths[longest]) longest = i;
    }
    double scale = refined_mesh_scale(refined, middles[longest]);
    bool too_long = lengths[longest] >= fmin(refiner->size * LONGEST_EDGE, scale / 2);
    if (lengths[longest] < fmin(refiner->shortest, fmax(scale / 32, 1e-13)) ||
        (!too_long && refiner->examinations < 1) ||
        vec3_distance(middles[longest], refined->detail.centre) >
            refined->detail.reach + 1.5 * lengths[longest])
        return false;
    sampler_values(refined->sampler, middles, 3, middle_values);
    refiner->examinations -= !too_long;
    if (!too_long && !hides_detail(refiner, corner_values, middle_values)) return false;
    mesh_insert(mesh, 3 * triangle + longest,
                (MeshNode){middles[longest], middle_values[longest], false});
    return true;
}

static void sample_nodes(const RefinedMesh *refined) {
    const Sampler *sampler = refined->sampler;
    const Shape *shape = sampler->shape;
    bool clockwise = shape_winding(shape) < 0;
    bool known = sampler_is_known_at_vertices(sampler);
    for (size_t i = 0; i < arrlenu(refined->mesh.nodes); i++) {
        MeshNode *node = &refined->mesh.nodes[i];
        /* At the vertices ψ is 0 or 1, which saves n² steps. */
        if (i >= shape->count || !known) node->value = sampler_at(sampler, node->at);
        else
            node->value = sampler->subtracts
                              ? 0
                              : sampler->factors[clockwise ? (shape->count - i) % shape->count : i];
    }
}

static void drop_where_undefined(Mesh *mesh) {
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++)
        mesh_triangle(mesh, edge / 3)->dropped |= !!isnan(mesh_origin(mesh, edge)->value);
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++) {
        int twin = mesh_edge(mesh, edge)->twin;
        if (twin != NO_TWIN &&
            mesh_triangle(mesh, edge / 3)->dropped != mesh_triangle(mesh, twin / 3)->dropped)
            mesh_origin(mesh, edge)->corner = true;
    }
    mesh_detach_dropped(mesh);
}

RefinedMesh refined_mesh_new(const Sampler *sampler, TraceDetail detail, const double *levels,
                             int level_count) {
    RefinedMesh refined = {sampler, detail, domain_mesh(sampler->shape, sampler_projects(sampler)),
                           sampler_has_poles(sampler)};
    for (int k = 0; k < detail.seed_count; k++) mesh_insert_point(&refined.mesh, detail.seeds[k]);
    double size = fmin(sampler->shape->radius, detail.reach);
    double vertices = (double)sampler->shape->count;
    Refiner refiner = {
        &refined,
        levels,
        level_count,
        size,
        size * CLAMP(vertices / 1e6, SHORTEST_EDGE, LONGEST_EDGE / 4),
        fmin(MOST_EXAMINATIONS, (refined.has_poles ? BUDGET_WITH_POLES : BUDGET) / vertices)};
    sample_nodes(&refined);
    /* Each round looks once at every triangle that has changed. So if the budget runs out, the mesh
     * is evenly coarse, not fine in one place. */
    for (bool changed = true; changed;) {
        changed = false;
        for (int t = 0, count = (int)arrlenu(refined.mesh.triangles); t < count; t++) {
            Triangle *triangle = mesh_triangle(&refined.mesh, t);
            if (triangle->dropped || triangle->settled) continue;
            triangle->settled = true;
            changed |= refine(&refiner, t);
        }
    }
    if (sampler_has_function(sampler)) drop_where_undefined(&refined.mesh);
    return refined;
}

void refined_mesh_clear(RefinedMesh *refined) { mesh_clear(&refined->mesh); }
