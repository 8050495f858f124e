#include "domain.h"

#include "core/field/flatten.h"

/* A share of the area that rounding alone can leave over. */
#define NO_SHARE 1e-13

bool may_limit_domain(const Shape *shape, size_t vertex) {
    return arc_length(shape_at(shape, vertex), shape->centre) + shape->radius > PI / 2 - 1e-6 &&
           sphbary_polygon_turn(shape->polygon, vertex) > 0;
}

static void cut_by(Domain *domain, Vec3 vertex) {
    const Vec3 *points = (const Vec3 *)domain->ring->data;
    guint first = 0;
    while (first < domain->ring->len && vec3_dot(points[first], vertex) > 0) first++;
    if (first == domain->ring->len) return;
    /* Until the first cut the ring's points are the vertices, so this one is 90° from another. */
    if (!domain->limited) domain->witness = vertex;
    domain->limited = true;
    GArray *kept = ring_in_hemisphere(points, domain->ring->len, vertex);
    g_array_unref(domain->ring);
    domain->ring = kept;
}

Domain domain_of(const Shape *shape, bool projected) {
    double whole = fabs(sphbary_polygon_area(shape->polygon));
    Domain domain = {g_array_sized_new(FALSE, FALSE, sizeof(Vec3), (guint)shape->count), whole, 0,
                     false, shape->centre};
    for (size_t i = 0; i < shape->count; i++)
        g_array_append_val(domain.ring, shape->vertices[i].at);
    for (size_t i = 0; projected && shape->radius > PI / 4 - 1e-6 && i < shape->count; i++)
        if (may_limit_domain(shape, i)) cut_by(&domain, shape_at(shape, i));
    if (!domain.limited) return domain;
    const Vec3 *points = (const Vec3 *)domain.ring->data;
    double area = 0;
    for (guint i = 0; i < domain.ring->len; i++)
        area += triangle_area(points[i], points[(i + 1) % domain.ring->len], shape->centre);
    double share = fabs(area) / whole;
    domain.undefined_share = share < NO_SHARE ? 1 : share > 1 - NO_SHARE ? 0 : 1 - share;
    domain.area = share < NO_SHARE ? 0 : fabs(area);
    return domain;
}

void domain_clear(Domain *domain) { g_clear_pointer(&domain->ring, g_array_unref); }
