#include "support/testing.h"

#include <stdlib.h>

typedef struct {
    const char *name;
    size_t n;
    double lonlat[8][2];
    sphbary_status status;
    sphbary_fault fault; /* checked where only one answer is right */
} Case;

static const Case CASES[] = {
    {"two vertices", 2, {{0, 0}, {9, 9}}, SPHBARY_TOO_FEW_VERTICES, {0}},
    {"not a number", 3, {{0, 0}, {NAN, 0}, {5, 9}}, SPHBARY_BAD_VECTOR, {1, {1}}},
    {"repeated", 4, {{0, 0}, {9, 0}, {5, 9}, {360, 0}}, SPHBARY_REPEATED_VERTEX, {2, {0, 3}}},
    {"equator", 3, {{0, 0}, {120, 0}, {-120, 0}}, SPHBARY_GREAT_CIRCLE, {0}},
    {"meridian", 4, {{33, 1}, {33, 20}, {33, 50}, {-147, 70}}, SPHBARY_GREAT_CIRCLE, {0}},
    {"tetrahedron",
     4,
     {{0, 90}, {0, -20}, {120, -20}, {-120, -20}},
     SPHBARY_NO_HEMISPHERE,
     {4, {0, 1, 2, 3}}},
    {"lune", 4, {{0, 90}, {-10, 0}, {0, -90}, {10, 0}}, SPHBARY_NO_HEMISPHERE, {2, {0, 2}}},
    {"closed hemisphere", 4, {{0, 0}, {60, 30}, {120, 0}, {-120, 0}}, SPHBARY_NO_HEMISPHERE, {0}},
    {"bow-tie", 4, {{0, 0}, {9, 9}, {9, 0}, {0, 9}}, SPHBARY_EDGES_CROSS, {2, {0, 2}}},
    {"vertex on an edge",
     5,
     {{30, 0}, {30, 20}, {40, 20}, {30, 11}, {40, 0}},
     SPHBARY_EDGES_CROSS,
     {0}},
    {"pinched", 6, {{0, 0}, {5, 4}, {9, 0}, {9, 9}, {5, 4}, {0, 9}}, SPHBARY_EDGES_CROSS, {0}},
    {"spike", 5, {{0, 0}, {20, 0}, {10, 0}, {10, 9}, {0, 9}}, SPHBARY_EDGES_CROSS, {0}},
    {"pentagram",
     5,
     {{0, 70}, {144, 70}, {288, 70}, {72, 70}, {216, 70}},
     SPHBARY_EDGES_CROSS,
     {0}},
    {"edges on one meridian",
     8,
     {{17, 0}, {17, 5}, {19, 5}, {19, 9}, {17, 9}, {17, 14}, {25, 14}, {25, 0}},
     SPHBARY_OK,
     {0}},
    {"all but a hemisphere", 3, {{0, 1e-6}, {120, 1e-6}, {240, 1e-6}}, SPHBARY_OK, {0}},
    {"a millimetre", 3, {{50, 50}, {50 + 1e-8, 50}, {50, 50 + 1e-8}}, SPHBARY_OK, {0}},
};

static sphbary_status create(const double (*lonlat)[2], size_t n, sphbary_polygon **polygon,
                             sphbary_fault *fault) {
    double xyz[8][3];
    for (size_t i = 0; i < n; i++) sphbary_from_lonlat(lonlat[i][0], lonlat[i][1], xyz[i]);
    return sphbary_polygon_create(*xyz, n, polygon, fault);
}

static void each_fault_has_its_status_and_place(void **state) {
    (void)state;
    for (const Case *c = CASES; c < CASES + COUNT(CASES); c++) {
        sphbary_polygon *polygon;
        sphbary_fault fault;
        sphbary_status status = create(c->lonlat, c->n, &polygon, &fault);
        if (status != c->status) fail_msg("%s: %s", c->name, sphbary_status_text(status));
        assert_int_equal(polygon != NULL, status == SPHBARY_OK);
        for (size_t i = 0; i < c->fault.count; i++)
            assert_int_equal(fault.index[i], c->fault.index[i]);
        sphbary_polygon_destroy(polygon);
    }
}

static void wachspress_names_the_reflex_or_flat_vertex(void **state) {
    (void)state;
    for (int flat = 0; flat < 2; flat++) {
        const double ring[][2] = {{0, 10}, {23, 0}, {flat ? 23 : 20, 7}, {23, 20}};
        sphbary_polygon *polygon;
        sphbary_fault fault;
        assert_int_equal(create(ring, 4, &polygon, NULL), SPHBARY_OK);
        assert_int_equal(sphbary_polygon_supports(polygon, SPHBARY_MV, &fault), SPHBARY_OK);
        assert_int_equal(sphbary_polygon_supports(polygon, SPHBARY_WC, &fault), SPHBARY_NOT_CONVEX);
        assert_int_equal(fault.index[0], 2);
        assert_int_equal(sphbary_polygon_turn(polygon, 2), flat ? 0 : -1);
        assert_int_equal(sphbary_polygon_turn(polygon, 3), 1);
        sphbary_polygon_destroy(polygon);
    }
}

static void the_octant_has_its_known_measures(void **state) {
    (void)state;
    sphbary_polygon *polygon = polygon_of((Vec3[]){{0, 2, 0}, {3, 0, 0}, {0, 0, 1}}, 3);
    double centre[3];
    double psi[3];
    assert_near(sphbary_polygon_area(polygon), -PI / 2, 1e-15);
    assert_near(sphbary_polygon_cap(polygon, centre), acos(1 / sqrt(3)), 1e-15);
    assert_near(centre[1], 1 / sqrt(3), 1e-15);
    assert_int_equal(sphbary_eval(polygon, 7, SPHBARY_MV, centre, psi, NULL), SPHBARY_BAD_ARGUMENT);
    assert_int_equal(sphbary_eval(NULL, 0, SPHBARY_MV, centre, psi, NULL), SPHBARY_BAD_ARGUMENT);
    sphbary_polygon_destroy(polygon);
}

static void the_middle_of_a_half_turn_edge_is_on_the_boundary(void **state) {
    (void)state;
    Vec3 ring[] = {{1, 0, 0},
                   {-0.99999999727237454, -5.2226696298929448e-05, -5.2226652156733751e-05},
                   {0, 0, -1}};
    sphbary_polygon *polygon = polygon_of(ring, 3);
    Vec3 middle = vec3_add(ring[0], ring[1]);
    for (int family = 0; family < 6; family++) {
        double psi[3];
        sphbary_location location;
        sphbary_eval(polygon, family % 3, family / 3, XYZ(&middle), psi, &location);
        assert_int_equal(location, SPHBARY_BOUNDARY);
        assert_near(psi[0] * vec3_length(middle), 1, 1e-11);
    }
    sphbary_polygon_destroy(polygon);
}

static void a_vertex_at_the_very_end_of_the_domain_is_on_the_boundary(void **state) {
    (void)state;
    Vec3 ring[] = {{0.70732784624175393, 0.70688564699744871, 0},
                   {0.70710307319657262, 0.70711048915707808, 0},
                   {0, 6.4802898314074003e-158, -1}};
    sphbary_polygon *polygon = polygon_of(ring, 3);
    double psi[3];
    sphbary_location location;
    sphbary_eval(polygon, SPHBARY_CC, SPHBARY_WC, XYZ(&ring[2]), psi, &location);
    assert_int_equal(location, SPHBARY_BOUNDARY);
    assert_near(psi[2], 1, 0);
    sphbary_polygon_destroy(polygon);
}

static void a_point_beside_the_tip_of_a_needle_is_outside(void **state) {
    (void)state;
    Vec3 ring[] = {{-2.1666376163385483e-15, -0.70710678118650327, -0.70710678118659176},
                   {-1, 0, 0},
                   {-0.79147731890206574, -0.43218263133980622, -0.43218263133980622},
                   {-1, -2.4005439245885509e-10, 0}};
    sphbary_polygon *polygon = polygon_of(ring, 4);
    double psi[4];
    sphbary_location location;
    sphbary_eval(polygon, SPHBARY_NC, SPHBARY_MV, (double[]){-1, -1.2e-10, 0}, psi, &location);
    assert_int_equal(location, SPHBARY_OUTSIDE);
    sphbary_polygon_destroy(polygon);
}

static void all_but_opposite_vertices_fit_no_hemisphere(void **state) {
    (void)state;
    Vec3 ring[] = {{1, 1, 0.06}, {1, 0, 0}, {0, 0, 1}, {0, 6.5858922986176681e-162, -1}, {0, 1, 0}};
    sphbary_polygon *polygon;
    assert_int_equal(sphbary_polygon_create(XYZ(ring), 5, &polygon, NULL), SPHBARY_NO_HEMISPHERE);
}

static int orientation(const int *a, const int *b, const int *c) {
    int area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    return (area > 0) - (area < 0);
}

static bool on_segment(const int *a, const int *b, const int *p) {
    return !orientation(a, b, p) &&
           (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0;
}

static bool is_simple(int (*p)[2], int n) {
    for (int i = 0; i < n; i++) {
        const int *a = p[i];
        const int *b = p[(i + 1) % n];
        for (int j = 0; j < n; j++) {
            const int *d = p[(j + 1) % n];
            if (j != i && j != (i + 1) % n && on_segment(a, b, p[j])) return false;
            if (orientation(a, b, p[j]) * orientation(a, b, d) < 0 &&
                orientation(p[j], d, a) * orientation(p[j], d, b) < 0)
                return false;
        }
    }
    return true;
}

/* On a small lattice nearly every ring has touching or collinear edges, and integers decide. */
static void the_sweep_agrees_with_exact_brute_force(void **state) {
    (void)state;
    Random random = {5};
    int simple = 0;
    for (int trial = 0; trial < 60000; trial++) {
        int n = 4 + trial % 6;
        int lattice[9][2];
        Vec3 ring[9];
        Vec3 pole = random_direction(&random);
        Tangents axes = tangents_at(pole);
        double step = trial % 5 ? 0.3 : 1e-6;
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < 2; k++) lattice[i][k] = (int)random_between(&random, 0, 6) - 3;
            ring[i] = vec3_add_scaled(vec3_add_scaled(pole, axes.u, step * lattice[i][0]), axes.v,
                                      step * lattice[i][1]);
        }
        sphbary_polygon *polygon;
        sphbary_status status = sphbary_polygon_create(XYZ(ring), n, &polygon, NULL);
        assert_int_equal(status == SPHBARY_OK, is_simple(lattice, n));
        simple += status == SPHBARY_OK;
        sphbary_polygon_destroy(polygon);
    }
    assert_true(simple > 3000);
}

static void the_largest_polygon_is_checked_whole(void **state) {
    (void)state;
    size_t n = SPHBARY_MAX_VERTICES;
    Vec3 *ring = calloc(n + 1, sizeof *ring);
    Random random = {1};
    random_ring(&random, at_lonlat(10, 10), 1, false, ring, n);
    sphbary_polygon_destroy(polygon_of(ring, n));
    sphbary_polygon *polygon;
    assert_int_equal(sphbary_polygon_create(XYZ(ring), n + 1, &polygon, NULL),
                     SPHBARY_TOO_MANY_VERTICES);
    ring[70000] = ring[70020];
    assert_int_equal(sphbary_polygon_create(XYZ(ring), n, &polygon, NULL), SPHBARY_EDGES_CROSS);
    free(ring);
}

static void degrees_reduce_exactly(void **state) {
    (void)state;
    double a[3];
    double b[3];
    for (int lon = 0; lon < 360; lon += 5) {
        sphbary_from_lonlat(lon, 45, a);
        sphbary_from_lonlat(lon - 360, 45, b);
        assert_memory_equal(a, b, sizeof a);
        assert_near(vec3_distance(vec3_load(a), at_lonlat(lon, 45)), 0, 1e-15);
    }
    sphbary_from_lonlat(123, -90, a);
    assert_true(a[0] == 0 && a[1] == 0 && a[2] == -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_has_its_status_and_place),
        cmocka_unit_test(wachspress_names_the_reflex_or_flat_vertex),
        cmocka_unit_test(the_octant_has_its_known_measures),
        cmocka_unit_test(the_sweep_agrees_with_exact_brute_force),
        cmocka_unit_test(the_largest_polygon_is_checked_whole),
        cmocka_unit_test(degrees_reduce_exactly),
        cmocka_unit_test(all_but_opposite_vertices_fit_no_hemisphere),
        cmocka_unit_test(a_point_beside_the_tip_of_a_needle_is_outside),
        cmocka_unit_test(a_vertex_at_the_very_end_of_the_domain_is_on_the_boundary),
        cmocka_unit_test(the_middle_of_a_half_turn_edge_is_on_the_boundary),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
