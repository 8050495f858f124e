#include "samples.h"

#include "core/field/coast/coast_sampler.h"
#include "core/field/sampler.h"
#include "core/field/spans.h"
#include "reading.h"

enum { MOST_GRID_ROWS = 2000, PER_RING = 16, MOST_RINGS = 60, EDGE_DEPTHS = 6, FACING_EDGES = 48 };
#define RING_GROWTH 1.5

Vec3 inside_vertex(const Shape *shape, size_t vertex, double depth) {
    Vec3 inward =
        vec3_add(shape_inward(shape, vertex + shape->count - 1), shape_inward(shape, vertex));
    return vec3_unit(vec3_add_scaled(shape_at(shape, vertex), vec3_unit(inward), depth));
}

Vec3 inside_edge(const Shape *shape, size_t edge, double share, double depth) {
    Vec3 x = arc_point(shape_at(shape, edge), shape_at(shape, edge + 1), share);
    return vec3_unit(vec3_add_scaled(x, shape_inward(shape, edge), depth));
}

Vec3 step_from(Vec3 x, Tangents axes, double distance, double angle) {
    return vec3_unit(vec3_add_scaled(vec3_add_scaled(x, axes.u, distance * cos(angle)), axes.v,
                                     distance * sin(angle)));
}

static double edge_length(const Shape *shape, size_t edge) {
    return vec3_distance(shape_at(shape, edge), shape_at(shape, edge + 1));
}

void samples_add(Samples *samples, Vec3 x, double step) {
    arrput(samples->points, x);
    arrput(samples->steps, step);
}

/* The grid is the pixels of a small picture of the domain. Returns its spacing. */
static double add_grid(Samples *samples, const Shape *shape, const Domain *domain, double count) {
    const Vec3 *ring = domain->ring;
    double radius = domain->limited ? 0 : shape->radius;
    for (size_t i = 0; domain->limited && i < arrlenu(domain->ring); i++)
        radius = fmax(radius, arc_length(shape->centre, ring[i]));
    double spacing = fmax(sqrt(domain->area / count), 2 * radius / MOST_GRID_ROWS);
    double side = ceil(2 * sin(radius) / spacing) + 2;
    Camera camera = {.zoom = 1};
    camera_face(&camera, shape->centre);
    camera.roll = 17; /* off the axes of symmetric polygons */
    Lens lens = lens_new(&camera, (Box){0, 0, side, side});
    lens.radius = 1 / spacing;
    AUTO_ARRAY Span *spans = spans_in_ring(&lens, ring, arrlenu(domain->ring));
    for (size_t i = 0; i < arrlenu(spans); i++) {
        Span span = spans[i];
        for (int column = span.first; column < span.end; column++) {
            Vec3 x;
            lens_unproject(&lens, (Point){column + 0.5, span.row + 0.5}, &x);
            samples_add(samples, x, spacing);
        }
    }
    return spacing;
}

Samples samples_new(const Shape *shape, const Domain *domain, double count) {
    Samples samples = {NULL, NULL, 0};
    if (domain->area == 0) return samples;
    double spacing = add_grid(&samples, shape, domain, count);
    samples.on_grid = arrlenu(samples.points);
    size_t stride = 1 + (size_t)((double)shape->count * 16 / count);
    for (size_t i = 0; i < shape->count; i += stride) {
        double step = fmin(edge_length(shape, i), spacing);
        samples_add(&samples, inside_vertex(shape, i, step / 50), step);
        for (int k = -1; k <= 1; k++)
            samples_add(&samples, inside_edge(shape, i, 0.5 + 0.35 * k, step / 50), step);
    }
    /* The centre is less than 90° from every vertex, so a step towards it enters CC's domain. */
    for (size_t i = 0; domain->limited && i < arrlenu(domain->ring); i += stride)
        samples_add(&samples, arc_point(domain->ring[i], shape->centre, 1e-6), spacing);
    return samples;
}

static bool is_on_outline(const Shape *shape, Vec3 x) {
    return sphbary_place(shape->polygon, &x).edge < shape->count;
}

double share_without_value(const Shape *shape, const Samples *samples, const double *values) {
    double missing = 0;
    double whole = DBL_MIN;
    for (size_t i = 0; i < arrlenu(samples->points); i++) {
        Vec3 x = samples->points[i];
        if (isnan(values[i]) && !shape_contains(shape, x)) continue;
        /* The outline has no area, and has its values even where nothing inside it has any. */
        if (i >= samples->on_grid && is_on_outline(shape, x)) continue;
        /* The grid is even in an orthographic view, so a point far from the centre stands for more
         * area. */
        double area = i < samples->on_grid ? 1 / vec3_dot(x, shape->centre) : 1e-6;
        whole += area;
        missing += isnan(values[i]) ? area : 0;
    }
    return missing / whole;
}

bool has_unsolved_sample(const Shape *shape, Family family, const Samples *samples,
                         const double *values) {
    for (size_t i = 0; i < arrlenu(samples->points) && shape_work_goes_on(shape, 0); i++) {
        Vec3 x = samples->points[i];
        if (!isnan(values[i]) || !shape_contains(shape, x) || may_have_no_value(shape, family, x))
            continue;
        AUTO(reading_clear) Reading reading = reading_at(shape, family, x);
        if (reading.location == SPHBARY_UNDEFINED) return true;
    }
    return false;
}

void samples_clear(Samples *samples) {
    arrfree(samples->points);
    arrfree(samples->steps);
}

void samples_add_behind(Samples *samples, const Shape *shape, size_t edge) {
    for (int k = -2; k <= 1; k++) {
        double depth = ldexp(edge_length(shape, edge), 2 * k - 1);
        samples_add(samples, inside_edge(shape, edge, 0.5, depth), depth);
        samples_add(samples, inside_vertex(shape, edge, depth), depth);
    }
}

static void add_rings(Samples *samples, Vec3 centre, double least, double most) {
    Tangents axes = tangents_at(centre);
    double growth = fmax(RING_GROWTH, pow(most / least, 1.0 / MOST_RINGS));
    for (int ring = 0; least * pow(growth, ring) < most; ring++) {
        double radius = least * pow(growth, ring);
        for (int k = 0; k < PER_RING; k++)
            samples_add(samples,
                        step_from(centre, axes, radius, 2 * PI * (k + 0.618 * ring) / PER_RING),
                        radius / 4);
    }
}

/* Points at several distances from an edge, and on both sides of it: across a narrow inlet, the
 * outer side of an edge is inside the polygon again. */
static void add_beside_edge(Samples *samples, const Shape *shape, size_t edge) {
    for (int level = 0; level < EDGE_DEPTHS; level++) {
        double depth = edge_length(shape, edge) * pow(3, -1 - level);
        for (int k = 0; k < 10; k++)
            samples_add(samples,
                        inside_edge(shape, edge, 0.1 + 0.1 * (k - k % 2), k % 2 ? depth : -depth),
                        depth);
    }
}

/* Behind an edge of length L, the vertex's ψ can fall to about L times its weight at that edge. So
 * the edges with the most negative such product get samples. */
static void add_behind_facing_edges(Samples *samples, const Shape *shape, size_t vertex) {
    double scores[FACING_EDGES] = {0};
    size_t edges[FACING_EDGES] = {0};
    int weakest = 0;
    for (size_t i = 0; i < shape->count; i++) {
        double score =
            -mean_value_weight(shape, shape_at(shape, i), vertex) * edge_length(shape, i);
        if (!(score > scores[weakest])) continue;
        scores[weakest] = score;
        edges[weakest] = i;
        for (int k = 0; k < FACING_EDGES; k++)
            if (scores[k] < scores[weakest]) weakest = k;
    }
    for (int k = 0; k < FACING_EDGES; k++)
        if (scores[k] > 0) samples_add_behind(samples, shape, edges[k]);
}

void samples_add_around(Samples *samples, const Shape *shape, size_t vertex) {
    size_t before = (vertex + shape->count - 1) % shape->count;
    double shorter = fmin(edge_length(shape, before), edge_length(shape, vertex));
    add_rings(samples, shape_at(shape, vertex), shorter / 32, 2 * shape->radius);
    for (int side = 0; side < 2; side++) {
        size_t edge = side ? vertex : before;
        add_beside_edge(samples, shape, edge);
        add_rings(samples, shape_at(shape, edge + side), edge_length(shape, edge) / 4,
                  edge_length(shape, edge));
    }
    if (!shape_is_convex(shape)) add_behind_facing_edges(samples, shape, vertex);
}
