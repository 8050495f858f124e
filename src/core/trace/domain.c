#include "domain.h"

#include "core/field/flatten.h"

/* A share of the area that rounding alone can leave over. */
#define NO_SHARE 1e-13

/* The mesh stops this far short of the end of CC's domain, so that CC has values on all of it. */
#define DOMAIN_MARGIN 1e-9

/* False if the vertex is surely less than 90° from all of the polygon. Also false if it is not
 * convex: it then lies in the hull of the others, and limits nothing that they do not. */
static bool may_limit_domain(const Shape *shape, size_t vertex) {
    return arc_length(shape_at(shape, vertex), shape->centre) + shape->radius > PI / 2 - 1e-6 &&
           sphbary_polygon_turn(shape->polygon, vertex) > 0;
}

static void cut_by(Domain *domain, Vec3 vertex) {
    const Vec3 *points = domain->ring;
    size_t first = 0;
    while (first < arrlenu(domain->ring) && vec3_dot(points[first], vertex) > 0) first++;
    if (first == arrlenu(domain->ring)) return;
    /* Until the first cut the ring's points are the vertices, so this one is 90° from another. */
    if (!domain->limited) domain->witness = vertex;
    domain->limited = true;
    Vec3 *kept = ring_in_hemisphere(points, arrlenu(domain->ring), vertex);
    arrfree(domain->ring);
    domain->ring = kept;
}

Domain domain_of(const Shape *shape, bool projected) {
    double whole = fabs(sphbary_polygon_area(shape->polygon));
    Domain domain = {shape_ring(shape), whole, 0, false, shape->centre};

    for (size_t i = 0; projected && shape->radius > PI / 4 - 1e-6 && i < shape->count; i++)
        if (may_limit_domain(shape, i)) cut_by(&domain, shape_at(shape, i));
    if (!domain.limited) return domain;
    const Vec3 *points = domain.ring;
    double area = 0;
    for (size_t i = 0; i < arrlenu(domain.ring); i++)
        area += triangle_area(points[i], points[(i + 1) % arrlenu(domain.ring)], shape->centre);
    double share = fabs(area) / whole;
    domain.undefined_share = share < NO_SHARE ? 1 : share > 1 - NO_SHARE ? 0 : 1 - share;
    domain.area = share < NO_SHARE ? 0 : fabs(area);
    return domain;
}

void domain_clear(Domain *domain) { arrfree(domain->ring); }

static bool limits_domain(const Shape *shape, Vec3 vertex) {
    for (size_t i = 0; i < shape->count; i++)
        if (vec3_dot(vertex, shape->vertices[i].at) < DOMAIN_MARGIN) return true;
    return false;
}

Mesh domain_mesh(const Shape *shape, bool projected) {
    Mesh mesh = mesh_new(shape);
    for (size_t i = 0; projected && i < shape->count; i++) {
        Vec3 vertex = shape_at(shape, i);
        if (!may_limit_domain(shape, i) || !limits_domain(shape, vertex)) continue;
        mesh_cut(&mesh, vertex, DOMAIN_MARGIN);
        for (int t = 0; t < (int)arrlenu(mesh.triangles); t++) {
            Vec3 x = mesh_centroid(&mesh, t);
            mesh_triangle(&mesh, t)->dropped |=
                vec3_dot(x, vertex) < DOMAIN_MARGIN * vec3_dot(x, mesh.pole);
        }
    }
    mesh_detach_dropped(&mesh);
    return mesh;
}
