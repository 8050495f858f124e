/* Where a point lies, and its coordinates if that is on the boundary. */
#include "polygon.h"

/* The even-odd rule, in the orthographic projection around x: x is inside if a ray from it crosses
 * the boundary an odd number of times. −x projects to the same place, so a point on the far side of
 * the sphere is ruled out first. */
static bool encloses(const sphbary_polygon *polygon, Vec3 x) {
    if (vec3_dot(x, polygon->cap.centre) <= 0) return false;
    Tangents axes = tangents_at(x);
    Vec3 from = vec3_sub(polygon_vertex(polygon, 0), x);
    double from_v = vec3_dot(from, axes.v);
    bool inside = false;
    for (size_t i = 1; i <= polygon->size; i++) {
        Vec3 to = vec3_sub(polygon_vertex(polygon, i), x);
        double to_v = vec3_dot(to, axes.v);
        if ((from_v > 0) != (to_v > 0)) {
            double cross = vec3_dot(from, axes.u) * to_v - from_v * vec3_dot(to, axes.u);
            inside ^= (cross > 0) == (to_v > 0);
        }
        from = to;
        from_v = to_v;
    }
    return inside;
}

Place sphbary_place(const sphbary_polygon *polygon, Vec3 *point) {
    if (!vec3_normalize(point)) return (Place){SPHBARY_INVALID, 0};
    Vec3 x = *point;
    double nearest = 2 * TOUCH_DISTANCE;
    size_t edge = polygon->size;
    for (size_t i = 0; i < polygon->size; i++) {
        Vec3 from = polygon_vertex(polygon, i);
        double height = vec3_dot(vec3_sub(x, from), vec3_load(polygon->corners[i].inward));
        if (fabs(height) > 2 * TOUCH_DISTANCE) continue;
        double gap = arc_gap(from, polygon_vertex(polygon, i + 1), x);
        if (gap < nearest) {
            nearest = gap;
            edge = i;
        }
    }
    if (nearest > ROUNDING_DISTANCE && encloses(polygon, x)) return (Place){SPHBARY_INSIDE, edge};
    return (Place){nearest <= TOUCH_DISTANCE ? SPHBARY_BOUNDARY : SPHBARY_OUTSIDE, edge};
}

/* On an edge, each end's ψ is the sine of the arc from x to the other end, over the edge's sine. */
void sphbary_edge_ends(const sphbary_polygon *polygon, size_t edge, Vec3 x, double psi[2]) {
    double sine_from = vec3_length(arc_normal(x, polygon_vertex(polygon, edge)));
    double sine_to = vec3_length(arc_normal(x, polygon_vertex(polygon, edge + 1)));
    bool at_vertex = fmin(sine_from, sine_to) <= ROUNDING_DISTANCE;
    psi[0] = at_vertex ? sine_from < sine_to : sine_to / polygon->corners[edge].sine;
    psi[1] = at_vertex ? 1 - psi[0] : sine_from / polygon->corners[edge].sine;
}

void sphbary_edge_values(const sphbary_polygon *polygon, size_t edge, Vec3 x, double *psi) {
    double ends[2];
    sphbary_edge_ends(polygon, edge, x, ends);
    fill_values(psi, polygon->size, 0);
    for (size_t end = 0; end < 2; end++) psi[(edge + end) % polygon->size] = ends[end];
}

sphbary_location sphbary_locate(const sphbary_polygon *polygon, const double x[3]) {
    if (!polygon || !x) return SPHBARY_INVALID;
    Vec3 unit = vec3_load(x);
    return sphbary_place(polygon, &unit).location;
}

void sphbary_locate_batch(const sphbary_polygon *polygon, const double *xyz, size_t point_count,
                          sphbary_location *locations) {
    for (size_t k = 0; k < point_count; k++) locations[k] = sphbary_locate(polygon, &xyz[3 * k]);
}
