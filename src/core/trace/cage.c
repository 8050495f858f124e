#include "cage.h"

#include "core/field/sampler.h"
#include "domain.h"

enum { HALF_SQUARES = 5, STEPS_PER_SQUARE = 10 };

typedef struct {
    const Shape *moved;
    Vec3 *points;
} Move;

static void move_point(void *context, size_t point, const double *psi) {
    const Move *move = context;
    move->points[point] = vec3_unit(combine_vertices(move->moved, psi));
}

void cage_move(const Shape *cage, const Shape *moved, Family family, Vec3 *points, size_t count) {
    for_coordinates(cage, family, points, count, move_point, &(Move){moved, points});
}

static Curve *subdivided(const Curve *rings, double step) {
    Curve *fine = NULL;
    for (size_t r = 0; r < arrlenu(rings); r++) {
        const Vec3 *ring = rings[r];
        Curve *copy = curves_add(&fine);
        for (size_t i = 0; i < arrlenu(ring); i++) {
            Vec3 from = ring[i];
            Vec3 to = ring[(i + 1) % arrlenu(ring)];
            int steps = 1 + (int)(vec3_distance(from, to) / step);
            for (int k = 0; k < steps; k++)
                arrput(*copy, k ? arc_point(from, to, (double)k / steps) : from);
        }
    }
    return fine;
}

/* The cage's mesh is cut along the checkerboard's lines. The triangles of the dark squares are then
 * marked as dropped, so that mesh_dropped_rings gives their outlines. */
Curve *cage_checkers(const Shape *cage, bool projected) {
    Mesh mesh = domain_mesh(cage, projected);
    Tangents tangents = upright_axes(cage->centre);
    const Vec3 axes[2] = {tangents.u, tangents.v};
    /* Great circles at equal angles, as on the faces of a cubed sphere. */
    double square = cage->radius / HALF_SQUARES;
    for (int k = 1 - HALF_SQUARES; k < HALF_SQUARES; k++)
        for (int axis = 0; axis < 2; axis++)
            mesh_cut(&mesh, vec3_scale(axes[axis], cos(k * square)), sin(k * square));
    for (int t = 0; t < (int)arrlenu(mesh.triangles); t++) {
        Vec3 x = mesh_centroid(&mesh, t);
        int parity = 0;
        for (int axis = 0; axis < 2; axis++)
            parity +=
                (int)floor(atan2(vec3_dot(x, axes[axis]), vec3_dot(x, cage->centre)) / square);
        Triangle *triangle = mesh_triangle(&mesh, t);
        triangle->dropped = !triangle->dropped && parity % 2 == 0;
    }
    mesh_detach_dropped(&mesh);
    AUTO(curves_clear) Curve *rings = mesh_dropped_rings(&mesh);
    mesh_clear(&mesh);
    return subdivided(rings, square / STEPS_PER_SQUARE);
}
