/* Identities on seeded random polygons, from a metre across to nearly a hemisphere. */
#include "coords/polygon.h"
#include "support/testing.h"

enum { MOST = 80, TRIALS = 240 };

typedef struct {
    Random random;
    Vec3 centre, ring[MOST];
    size_t n;
    double radius, tolerance;
    sphbary_polygon *polygon;
    sphbary_method method;
    sphbary_weights weights;
} Trial;

static void for_random_polygons(void (*property)(Trial *)) {
    static const double RADII[] = {1.6e-7, 1e-4, 0.02, 0.5, 0.75, 1.2, 1.5, 1.56};
    Trial t = {.random = {2204}};
    for (size_t k = 0; k < TRIALS; k++) {
        bool convex = k % 3 != 0;
        t.radius = RADII[k % COUNT(RADII)];
        t.n = k % 7 == 0 ? MOST : (size_t)random_between(&t.random, 4, 12);
        /* Rounding a vertex moves it by 1e-16 rad, which counts against the polygon's size. */
        t.tolerance = (1e-14 / t.radius + 1e-14 / cos(t.radius)) * (double)(t.n * t.n);
        t.centre = k % 11 == 0 ? (Vec3){0, 0, k % 2 ? 1 : -1} : random_direction(&t.random);
        random_ring(&t.random, t.centre, t.radius, convex, t.ring, t.n);
        t.polygon = polygon_of(t.ring, t.n);
        t.polygon->isa = (Isa)(k / 5 % (isa_best() + 1U));
        for (int family = 0; family < (convex ? 6 : 3); family++) {
            t.method = family % 3;
            t.weights = family / 3;
            property(&t);
        }
        sphbary_polygon_destroy(t.polygon);
    }
}

/* False where CC is undefined, which must be exactly where a vertex is 90° away or more. */
static bool evaluate(const Trial *t, const sphbary_polygon *polygon, Vec3 x,
                     sphbary_location expected, double *psi) {
    for (size_t i = 0; t->method == SPHBARY_CC && expected != SPHBARY_OUTSIDE && i < t->n; i++)
        if (vec3_dot(x, polygon_vertex(polygon, i)) <= 0) expected = SPHBARY_UNDEFINED;
    sphbary_location location;
    assert_int_equal(sphbary_eval(polygon, t->method, t->weights, XYZ(&x), psi, &location),
                     SPHBARY_OK);
    assert_int_equal(location, expected);
    return location != SPHBARY_UNDEFINED;
}

static Vec3 inner_point(Trial *t) {
    return random_inner_point(&t->random, t->centre, t->ring, t->n);
}

static void assert_reproduces(const Trial *t, Vec3 x, const double *psi) {
    Vec3 sum = {0, 0, 0};
    double size = 0;
    for (size_t i = 0; i < t->n; i++) {
        sum = vec3_add_scaled(sum, t->ring[i], psi[i]);
        size += fabs(psi[i]);
    }
    assert_near(vec3_distance(sum, x), 0, 1e-12 * size);
}

static void linear_precision(Trial *t) {
    double psi[MOST];
    for (int k = 0; k < 8; k++) {
        Vec3 x = inner_point(t);
        if (evaluate(t, t->polygon, x, SPHBARY_INSIDE, psi)) assert_reproduces(t, x, psi);
        evaluate(t, t->polygon, vec3_scale(x, -1), SPHBARY_OUTSIDE, psi);
        evaluate(t, t->polygon, at_polar(t->centre, t->radius * 1.01, k), SPHBARY_OUTSIDE, psi);
    }
}

static void lagrange(Trial *t) {
    double psi[MOST];
    for (size_t j = 0; j < t->n; j++)
        if (evaluate(t, t->polygon, t->ring[j], SPHBARY_BOUNDARY, psi))
            for (size_t i = 0; i < t->n; i++) assert_near(psi[i], i == j, 0);
}

static void edge_values(Trial *t) {
    double psi[MOST];
    for (size_t j = 0; j < t->n; j += 3) {
        size_t next = (j + 1) % t->n;
        double share = random_between(&t->random, 0.1, 0.9);
        Vec3 chord = vec3_lerp(t->ring[j], t->ring[next], share);
        double length = vec3_length(chord);
        if (!evaluate(t, t->polygon, vec3_unit(chord), SPHBARY_BOUNDARY, psi)) continue;
        for (size_t i = 0; i < t->n; i++)
            assert_near(psi[i], ((i == j) * (1 - share) + (i == next) * share) / length,
                        t->tolerance);
    }
}

static void approach_to_the_boundary(Trial *t) {
    double psi[MOST];
    Vec3 middle = arc_point(t->ring[0], t->ring[1], 0.5);
    Vec3 inward = vec3_unit(arc_normal(t->ring[0], t->ring[1]));
    Vec3 from_vertex = vec3_unit(tangent_towards(t->ring[0], t->centre));
    for (int digits = 11; digits <= 13; digits++) {
        double gap = pow(10, -digits);
        Vec3 x = vec3_add_scaled(middle, inward, gap);
        if (evaluate(t, t->polygon, x, SPHBARY_INSIDE, psi)) {
            assert_reproduces(t, x, psi);
            assert_true(psi[2] != 0);
        }
        evaluate(t, t->polygon, vec3_add_scaled(middle, inward, -gap), SPHBARY_OUTSIDE, psi);
        x = vec3_add_scaled(t->ring[0], from_vertex, gap * 10);
        if (evaluate(t, t->polygon, x, SPHBARY_INSIDE, psi)) assert_reproduces(t, x, psi);
    }
    evaluate(t, t->polygon, vec3_add_scaled(middle, inward, -5e-15), SPHBARY_BOUNDARY, psi);
}

static Vec3 half_turn(Vec3 v, Vec3 axis) {
    return vec3_sub(vec3_scale(axis, 2 * vec3_dot(v, axis)), v);
}

static void invariance(Trial *t) {
    Vec3 x = inner_point(t);
    double psi[MOST];
    double moved_psi[MOST];
    if (!evaluate(t, t->polygon, x, SPHBARY_INSIDE, psi)) return;
    enum { ROTATED, REVERSED, SHIFTED, SCALED, CHANGES };
    for (int change = 0; change < CHANGES; change++) {
        Vec3 axis = random_direction(&t->random);
        Vec3 ring[MOST];
        size_t source[MOST];
        for (size_t i = 0; i < t->n; i++) {
            source[i] = change == REVERSED ? t->n - 1 - i : change == SHIFTED ? (i + 2) % t->n : i;
            ring[i] = change == ROTATED ? half_turn(t->ring[i], axis) : t->ring[source[i]];
            if (change == SCALED) ring[i] = vec3_scale(ring[i], i % 2 ? 1e200 : 1e-200);
        }
        sphbary_polygon *moved = polygon_of(ring, t->n);
        Vec3 y =
            change == ROTATED ? half_turn(x, axis) : vec3_scale(x, change == SCALED ? 1e300 : 1);
        assert_true(evaluate(t, moved, y, SPHBARY_INSIDE, moved_psi));
        for (size_t i = 0; i < t->n; i++)
            assert_near(moved_psi[i], psi[source[i]], t->tolerance * fmax(1, fabs(moved_psi[i])));
        sphbary_polygon_destroy(moved);
    }
}

static void theorem_one(Trial *t) {
    if (t->method != SPHBARY_NC) return;
    Vec3 x = inner_point(t);
    double psi[MOST];
    double literal[MOST];
    double phi[MOST + 2];
    evaluate(t, t->polygon, x, SPHBARY_INSIDE, psi);
    assert_int_equal(sphbary_eval_polyhedron(t->polygon, t->weights, XYZ(&x), phi, literal, NULL),
                     0);
    Vec3 origin = vec3_scale(x, phi[t->n] - phi[t->n + 1]);
    double total = phi[t->n] + phi[t->n + 1];
    for (size_t i = 0; i < t->n; i++) {
        assert_near(literal[i], psi[i], t->tolerance * fmax(1, fabs(psi[i])));
        origin = vec3_add_scaled(origin, t->ring[i], phi[i]);
        total += phi[i];
    }
    assert_near(total, 1, 1e-12);
    assert_near(vec3_length(origin), 0, t->tolerance);
}

static void batch_equals_single(Trial *t) {
    enum { POINTS = 19 };
    Vec3 points[POINTS];
    double rows[POINTS * MOST];
    double psi[MOST];
    sphbary_location locations[POINTS];
    for (int k = 0; k < POINTS; k++) points[k] = inner_point(t);
    points[2] = (Vec3){NAN, 0, 1};
    points[5] = t->ring[1];
    points[6] = (Vec3){0, 0, 0};
    points[17] = (Vec3){INFINITY, 0, 0};
    sphbary_eval_batch(t->polygon, t->method, t->weights, XYZ(points), POINTS, rows, locations);
    for (size_t k = 0; k < POINTS; k++) {
        sphbary_location location;
        sphbary_eval(t->polygon, t->method, t->weights, XYZ(&points[k]), psi, &location);
        assert_int_equal(location, locations[k]);
        assert_int_equal(location == SPHBARY_INVALID, k == 2 || k == 6 || k == 17);
        for (size_t i = 0; location <= SPHBARY_BOUNDARY && i < t->n; i++)
            assert_near(rows[k * t->n + i], psi[i], 0);
    }
}

/* From far outside to a few roundings away from a vertex or an edge, on either side. */
static void the_plain_form_agrees(Trial *t) {
    if (t->weights != SPHBARY_MV || t->method != SPHBARY_NC ||
        !t->polygon->corners->allows_fast_form)
        return;
    sphbary_polygon *careful = polygon_of(t->ring, t->n);
    for (size_t i = 0; i <= t->n; i++) careful->corners[i].allows_fast_form = false;
    for (size_t k = 0; k < 400; k++) {
        size_t edge = (size_t)random_between(&t->random, 0, (double)t->n);
        Vec3 shore = arc_point(polygon_vertex(careful, edge), polygon_vertex(careful, edge + 1),
                               k % 3 ? random_between(&t->random, 0, 1) : 0);
        Vec3 x = vec3_unit(vec3_add_scaled(shore, random_direction(&t->random),
                                           pow(10, random_between(&t->random, -15, 1))));
        double psi[MOST];
        double expected[MOST];
        sphbary_location location = sphbary_locate(careful, XYZ(&x));
        evaluate(t, t->polygon, x, location, psi);
        evaluate(t, careful, x, location, expected);
        for (size_t i = 0; location == SPHBARY_INSIDE && i < t->n; i++)
            assert_near(psi[i], expected[i], 1e-13);
    }
    sphbary_polygon_destroy(careful);
}

static void run(void **state) { for_random_polygons(*(void (**)(Trial *)) * state); }

#define PROPERTY(name)                                                                             \
    {                                                                                              \
#name, run, NULL, NULL, &(void (*)(Trial *)) { name }                                      \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        PROPERTY(linear_precision),    PROPERTY(lagrange),
        PROPERTY(edge_values),         PROPERTY(approach_to_the_boundary),
        PROPERTY(invariance),          PROPERTY(theorem_one),
        PROPERTY(batch_equals_single), PROPERTY(the_plain_form_agrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
