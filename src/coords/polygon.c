/* Validates a polygon, and prepares it: all that the kernels need and that does not depend on x is
 * computed once, here. */
#include "polygon.h"

#include <stdlib.h>

static sphbary_status load_ring(const double *xyz, size_t count, Vec3 *ring, sphbary_fault *fault) {
    for (size_t i = 0; i < count; i++) {
        ring[i] = vec3_load(&xyz[3 * i]);
        if (vec3_normalize(&ring[i])) continue;
        fault_add(fault, i);
        return SPHBARY_BAD_VECTOR;
    }
    for (size_t i = 0; i < count; i++) {
        if (vec3_distance(ring[i], ring[(i + 1) % count]) > TOUCH_DISTANCE) continue;
        fault_add(fault, i);
        fault_add(fault, (i + 1) % count);
        return SPHBARY_REPEATED_VERTEX;
    }
    return SPHBARY_OK;
}

static bool on_great_circle(const Vec3 *ring, size_t count) {
    Vec3 normal = {0, 0, 0};
    for (size_t i = 1; i < count; i++) {
        Vec3 candidate = arc_normal(ring[0], ring[i]);
        if (vec3_dot(candidate, candidate) > vec3_dot(normal, normal)) normal = candidate;
    }
    double limit = TOUCH_DISTANCE * vec3_length(normal);
    for (size_t i = 1; i < count; i++)
        if (fabs(vec3_dot(vec3_sub(ring[i], ring[0]), normal)) > limit) return false;
    return true;
}

static sphbary_status validate(const Vec3 *ring, size_t count, Cap *cap, sphbary_fault *fault) {
    if (on_great_circle(ring, count)) return SPHBARY_GREAT_CIRCLE;
    if (!sphbary_find_cap(ring, count, cap, fault)) return SPHBARY_NO_HEMISPHERE;
    return sphbary_find_crossing(ring, count, cap->centre, fault);
}

static Corner make_corner(Vec3 previous, Vec3 vertex, Vec3 next, double winding) {
    Vec3 normal = arc_normal(vertex, next);
    Corner corner = {.sine = vec3_length(normal), .per_chord = 1 / vec3_distance(vertex, next)};
    double scale = winding / corner.sine / vec3_length(arc_normal(previous, vertex));
    Vec3 bend = vec3_scale(vec3_cross(vec3_sub(vertex, previous), vec3_sub(next, vertex)), scale);
    vec3_store(vertex, corner.vertex);
    vec3_store(vec3_scale(normal, winding / corner.sine), corner.inward);
    vec3_store(vec3_scale(normal, winding), corner.normal);
    corner.versine = vec3_dot(vec3_sub(next, vertex), vec3_sub(next, vertex)) / 2;
    vec3_store(bend, corner.bend);
    corner.turn = vec3_dot(vertex, bend);
    return corner;
}

/* Decides where weights.h may use formulas that are cheaper but lose digits on some polygons. */
static void choose_forms(sphbary_polygon *polygon) {
    double far_out = cos(150 * DEGREE - 2 * asin(polygon->cap.chord / 2));
    bool fast = polygon->cap.chord > FAST_FORM_LEAST_CAP;
    for (size_t i = 0; i < polygon->size; i++) {
        Corner *corner = &polygon->corners[i];
        corner->faces_antipode =
            vec3_dot(polygon_vertex(polygon, i), polygon->cap.centre) < far_out;
        fast &= !corner->faces_antipode &&
                polygon->cap.chord * corner->per_chord < FAST_FORM_EDGE_RATIO;
    }
    for (size_t i = 0; i < polygon->size; i++) polygon->corners[i].allows_fast_form = fast;
}

static sphbary_polygon *prepare(const Vec3 *ring, size_t count, Cap cap) {
    sphbary_polygon *polygon = calloc(1, sizeof *polygon + (count + 1) * sizeof(Corner));
    if (!polygon) return NULL;
    polygon->size = count;
    polygon->cap = cap;
    polygon->isa = isa_best();
    for (size_t i = 0; i < count; i++)
        polygon->area += triangle_area(ring[i], ring[(i + 1) % count], cap.centre);
    polygon->winding = copysign(1, polygon->area);
    for (size_t i = 0; i < count; i++)
        polygon->corners[i] = make_corner(ring[(i + count - 1) % count], ring[i],
                                          ring[(i + 1) % count], polygon->winding);
    choose_forms(polygon);
    polygon->corners[count] = polygon->corners[0];
    while (polygon->first_concave < count &&
           sphbary_polygon_turn(polygon, polygon->first_concave) > 0)
        polygon->first_concave++;
    return polygon;
}

sphbary_status sphbary_polygon_create(const double *xyz, size_t vertex_count,
                                      sphbary_polygon **polygon, sphbary_fault *fault) {
    sphbary_fault ignored;
    if (!fault) fault = &ignored;
    *fault = (sphbary_fault){0};
    if (!polygon) return SPHBARY_BAD_ARGUMENT;
    *polygon = NULL;
    if (vertex_count < 3) return SPHBARY_TOO_FEW_VERTICES;
    if (vertex_count > SPHBARY_MAX_VERTICES) return SPHBARY_TOO_MANY_VERTICES;
    if (!xyz) return SPHBARY_BAD_ARGUMENT;

    Vec3 *ring = calloc(vertex_count, sizeof *ring);
    if (!ring) return SPHBARY_NO_MEMORY;
    Cap cap;
    sphbary_status status = load_ring(xyz, vertex_count, ring, fault);
    if (status == SPHBARY_OK) status = validate(ring, vertex_count, &cap, fault);
    if (status == SPHBARY_OK) {
        *polygon = prepare(ring, vertex_count, cap);
        if (!*polygon) status = SPHBARY_NO_MEMORY;
    }
    free(ring);
    return status;
}

void sphbary_polygon_destroy(sphbary_polygon *polygon) { free(polygon); }

size_t sphbary_polygon_size(const sphbary_polygon *polygon) { return polygon->size; }

double sphbary_polygon_area(const sphbary_polygon *polygon) { return polygon->area; }

double sphbary_polygon_cap(const sphbary_polygon *polygon, double centre[3]) {
    vec3_store(polygon->cap.centre, centre);
    return 2 * asin(polygon->cap.chord / 2);
}

int sphbary_polygon_turn(const sphbary_polygon *polygon, size_t vertex) {
    const Corner *corner = &polygon->corners[vertex % polygon->size];
    const Corner *previous = &polygon->corners[(vertex + polygon->size - 1) % polygon->size];
    /* Rounding the three vertices could turn the boundary by this much. */
    double noise = ROUNDING_DISTANCE * (1 / corner->sine + 1 / previous->sine) / 2;
    return (corner->turn > noise) - (corner->turn < -noise);
}

sphbary_status sphbary_polygon_supports(const sphbary_polygon *polygon, sphbary_weights weights,
                                        sphbary_fault *fault) {
    if (fault) *fault = (sphbary_fault){0};
    if (!polygon || !weights_facts(weights)) return SPHBARY_BAD_ARGUMENT;
    if (!weights_facts(weights)->needs_convex || polygon->first_concave == polygon->size)
        return SPHBARY_OK;
    if (fault) fault_add(fault, polygon->first_concave);
    return SPHBARY_NOT_CONVEX;
}
