/* Finds out whether a user's function c gives the coordinates poles. On a convex polygon the
 * denominator Σ wⱼ cos θⱼ has the sign of c, so poles need a c that changes sign. If it does, the
 * denominator is sampled along rays from the boundary to an inner point, to see if it has both
 * signs. */
#include "sampler.h"

#include "coords/three_point.h"

enum { ARCS = 128, RAYS = 48 };

typedef struct {
    bool positive, negative;
} Signs;

static void note_sign(Signs *signs, double value) {
    signs->positive |= value > 0;
    signs->negative |= value < 0;
}

static bool function_changes_sign(const sphbary_family *family, double longest) {
    double t[ARCS];
    double c[ARCS];
    Signs signs = {false, false};
    for (int k = 0; k < ARCS; k++) t[k] = longest * pow((k + 1.0) / ARCS, 2);
    family->c(family->context, t, c, ARCS);
    for (int k = 0; k < ARCS; k++) note_sign(&signs, c[k]);
    return signs.positive && signs.negative;
}

WIDE_INLINE void ignore(void *context, size_t vertex, Wide weight) {
    (void)context, (void)vertex, (void)weight;
}

bool denominator_vanishes(const Shape *shape, Family family) {
    static const double DEPTHS[] = {1e-4, 0.03, 0.1, 0.25, 0.5, 0.9};
    Prepared prepared;
    if (!family_has_function(family) || !shape_is_convex(shape) ||
        !function_changes_sign(family_prepare(family, &prepared), 2 * shape->radius))
        return false;
    const sphbary_polygon *polygon = shape->polygon;
    Ring ring = {polygon->corners, polygon->size, polygon->winding, &prepared.family};
    Vec3 inner = shape_inner_point(shape);
    Signs signs = {false, false};
    size_t per_edge = 1 + RAYS / shape->count;
    for (size_t ray = 0; ray < per_edge * shape->count; ray += 1 + shape->count / RAYS) {
        Vec3 start = arc_point(shape_at(shape, ray / per_edge), shape_at(shape, ray / per_edge + 1),
                               (double)(ray % per_edge) / (double)per_edge);
        for (size_t k = 0; k < COUNT_OF(DEPTHS); k++) {
            Vec3 x = arc_point(start, inner, DEPTHS[k]);
            note_sign(&signs,
                      weigh_three_point(FORMULA_FUNCTION, ring, wide3_all(XYZ(&x)), ignore, NULL)
                          .denominator[0]);
        }
    }
    return signs.positive && signs.negative;
}
