/* A program that knows only 1.0.0's header, on today's shared library. */
#include "1.0.0/sphbary.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>

#include <cmocka.h>
#include <dlfcn.h>
#include <math.h>
#include <stdlib.h>

#define assert_close(actual, expected) assert_true(fabs((actual) - (expected)) < 1e-12)

static const double OCTANT[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
static const double DART[] = {1, 0, 0, 1, 1, 0, 1, 0.2, 0.2, 1, 0, 1};

static sphbary_polygon *polygon_of(const double *xyz, size_t count) {
    sphbary_polygon *polygon = NULL;
    assert_int_equal(sphbary_polygon_create(xyz, count, &polygon, NULL), SPHBARY_OK);
    return polygon;
}

static void the_library_has_the_name_that_such_a_program_asks_for(void **state) {
    (void)state;
    void *library = dlopen("libsphbary.so.1", RTLD_NOW | RTLD_NOLOAD);
    assert_non_null(library);
    dlclose(library);
}

/* The library must write within the fault as it was laid out then. */
static sphbary_fault fault_of(const double *xyz, size_t count, sphbary_status status) {
    struct {
        sphbary_fault fault;
        size_t beyond;
    } guarded = {.beyond = 12345};
    sphbary_polygon *polygon = NULL;
    assert_int_equal(sphbary_polygon_create(xyz, count, &polygon, &guarded.fault), status);
    assert_null(polygon);
    assert_int_equal(guarded.beyond, 12345);
    return guarded.fault;
}

static void assert_fault(sphbary_fault fault, sphbary_fault expected) {
    assert_int_equal(fault.count, expected.count);
    assert_memory_equal(fault.index, expected.index, fault.count * sizeof *fault.index);
}

static void statuses_and_faults_mean_the_same(void **state) {
    (void)state;
    assert_int_equal(sphbary_polygon_create(OCTANT, 3, NULL, NULL), SPHBARY_BAD_ARGUMENT);
    assert_string_equal(sphbary_status_text(SPHBARY_NO_MEMORY), "out of memory");
    fault_of(OCTANT, 2, SPHBARY_TOO_FEW_VERTICES);
    double *many = calloc(SPHBARY_MAX_VERTICES + 1, sizeof(double[3]));
    fault_of(many, SPHBARY_MAX_VERTICES + 1, SPHBARY_TOO_MANY_VERTICES);
    free(many);
    assert_fault(fault_of((double[]){1, 0, 0, 0, 1, 0, 0, 0, 0}, 3, SPHBARY_BAD_VECTOR),
                 (sphbary_fault){1, {2}});
    assert_fault(
        fault_of((double[]){1, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1}, 4, SPHBARY_REPEATED_VERTEX),
        (sphbary_fault){2, {1, 2}});
    fault_of((double[]){1, 0, 0, 1, 1, 0, 0, 1, 0}, 3, SPHBARY_GREAT_CIRCLE);
    assert_fault(
        fault_of((double[]){1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1}, 4, SPHBARY_NO_HEMISPHERE),
        (sphbary_fault){4, {0, 1, 2, 3}});
    assert_fault(fault_of((double[]){1, 0, 0, 1, 1, 1, 1, 1, 0, 1, 0, 1}, 4, SPHBARY_EDGES_CROSS),
                 (sphbary_fault){2, {0, 2}});
    sphbary_polygon *dart = polygon_of(DART, 4);
    sphbary_fault fault;
    assert_int_equal(sphbary_polygon_supports(dart, SPHBARY_MV, &fault), SPHBARY_OK);
    assert_int_equal(sphbary_polygon_supports(dart, SPHBARY_WC, &fault), SPHBARY_NOT_CONVEX);
    assert_fault(fault, (sphbary_fault){1, {2}});
    assert_int_equal(sphbary_polygon_turn(dart, 1), 1);
    assert_int_equal(sphbary_polygon_turn(dart, 2), -1);
    sphbary_polygon_destroy(dart);
}

static void measures_and_conversions_are_the_same(void **state) {
    (void)state;
    sphbary_polygon *octant = polygon_of(OCTANT, 3);
    double x[3];
    double lon;
    double lat;
    assert_int_equal(sphbary_polygon_size(octant), 3);
    assert_close(sphbary_polygon_area(octant), acos(0));
    assert_close(sphbary_polygon_cap(octant, x), acos(1 / sqrt(3)));
    assert_close(x[2], 1 / sqrt(3));
    sphbary_from_lonlat(90, 30, x);
    assert_close(x[2], 0.5);
    sphbary_to_lonlat(x, &lon, &lat);
    assert_close(lon, 90);
    assert_close(lat, 30);
    sphbary_polygon_destroy(octant);
}

static void locations_mean_the_same(void **state) {
    (void)state;
    const double points[][3] = {{1, 1, 1}, {1, 1, 1e-16}, {-1, 0, 0}, {1, 0, 0}, {0, 0, 0}};
    const char *const names[] = {"inside", "boundary", "outside", "undefined", "invalid"};
    sphbary_polygon *octant = polygon_of(OCTANT, 3);
    sphbary_location found[5];
    double psi[5][3];
    assert_int_equal(sphbary_eval_batch(octant, SPHBARY_NC, SPHBARY_MV, *points, 5, *psi, found),
                     SPHBARY_OK);
    assert_int_equal(sphbary_eval(octant, SPHBARY_CC, SPHBARY_MV, points[3], psi[3], &found[3]),
                     SPHBARY_OK);
    for (sphbary_location k = SPHBARY_INSIDE; k <= SPHBARY_INVALID; k++) {
        assert_int_equal(found[k], k);
        assert_string_equal(sphbary_location_name(k), names[k]);
        assert_int_equal(!!isnan(psi[k][0]), k >= SPHBARY_OUTSIDE);
        assert_int_equal(sphbary_locate(octant, points[k]),
                         k == SPHBARY_UNDEFINED ? SPHBARY_BOUNDARY : k);
    }
    sphbary_polygon_destroy(octant);
}

static void each_family_gives_what_it_gave(void **state) {
    (void)state;
    const double ring[] = {1, 0, 0, 1, 1, 0, 1, 1.2, 0.9, 1, 0, 0.6};
    const double x[] = {1, 0.3, 0.2};
    const double first[3][2] = {{0.47050953289066116, 0.47226001836329606},
                                {0.47050953289066133, 0.47408458648152},
                                {0.47050953289066116, 0.47408458648151997}};
    sphbary_polygon *polygon = polygon_of(ring, 4);
    for (sphbary_weights weights = SPHBARY_MV; weights <= SPHBARY_WC; weights++) {
        double psi[4][4];
        double phi[6];
        for (sphbary_method method = SPHBARY_NC; method <= SPHBARY_CF; method++) {
            assert_int_equal(sphbary_eval(polygon, method, weights, x, psi[0], NULL), SPHBARY_OK);
            assert_int_equal(sphbary_eval_batch(polygon, method, weights, x, 1, psi[1], NULL),
                             SPHBARY_OK);
            assert_int_equal(sphbary_eval_formula(polygon, method, weights, x, 1, psi[2], NULL),
                             SPHBARY_OK);
            for (int k = 0; k < 3; k++) assert_close(psi[k][0], first[method][weights]);
        }
        assert_int_equal(sphbary_eval_polyhedron(polygon, weights, x, phi, psi[3], NULL),
                         SPHBARY_OK);
        assert_close(psi[3][0], first[SPHBARY_NC][weights]);
        assert_close(phi[0] / (phi[5] - phi[4]), psi[3][0]);
    }
    sphbary_polygon_destroy(polygon);
}

static void only_the_bare_formula_takes_a_concave_polygon(void **state) {
    (void)state;
    sphbary_polygon *dart = polygon_of(DART, 4);
    const double x[] = {1, 0.1, 0.05};
    double psi[4];
    assert_int_equal(sphbary_eval(dart, SPHBARY_NC, SPHBARY_WC, x, psi, NULL), SPHBARY_NOT_CONVEX);
    assert_int_equal(sphbary_eval_formula(dart, SPHBARY_NC, SPHBARY_WC, x, 1, psi, NULL),
                     SPHBARY_OK);
    sphbary_polygon_destroy(dart);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_library_has_the_name_that_such_a_program_asks_for),
        cmocka_unit_test(statuses_and_faults_mean_the_same),
        cmocka_unit_test(measures_and_conversions_are_the_same),
        cmocka_unit_test(locations_mean_the_same),
        cmocka_unit_test(each_family_gives_what_it_gave),
        cmocka_unit_test(only_the_bare_formula_takes_a_concave_polygon)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
