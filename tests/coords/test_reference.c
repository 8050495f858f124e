/* Every value of cases.json, which comes from the definitions in 80-digit arithmetic. */
#include "coords/polygon.h"
#include "reference.h"

#include <string.h>

static const char *const FAMILIES[3][2] = {
    {"nc-mv", "nc-wc"}, {"cc-mv", "cc-wc"}, {"cf-mv", "cf-wc"}};

/* Returns how many rows it compared. */
static int check_family(const json_t *item, const sphbary_polygon *polygon, sphbary_method method,
                        sphbary_weights weights) {
    const json_t *points = json_object_get(item, "points");
    double xyz[MOST][3];
    double psi[MOST * MOST] = {0};
    sphbary_location locations[MOST];
    size_t count = json_array_size(points);
    for (size_t k = 0; k < count; k++)
        read_numbers(json_object_get(json_array_get(points, k), "xyz"), xyz[k]);
    sphbary_status status =
        sphbary_eval_batch(polygon, method, weights, *xyz, count, psi, locations);
    bool allowed = weights == SPHBARY_MV || json_is_true(json_object_get(item, "strictly_convex"));
    assert_int_equal(status, allowed ? SPHBARY_OK : SPHBARY_NOT_CONVEX);
    if (!allowed) return 0;

    for (size_t k = 0; k < count; k++) {
        const json_t *point = json_array_get(points, k);
        const char *kind = json_string_value(json_object_get(point, "kind"));
        const json_t *list =
            json_object_get(json_object_get(point, "psi"), FAMILIES[method][weights]);
        const double *row = &psi[k * sphbary_polygon_size(polygon)];
        if (json_is_array(list)) {
            assert_int_equal(locations[k],
                             strncmp(kind, "on-", 3) ? SPHBARY_INSIDE : SPHBARY_BOUNDARY);
            assert_row(list, row, json_number_value(json_object_get(item, "tolerance")));
        } else {
            assert_int_equal(locations[k], list ? SPHBARY_UNDEFINED : SPHBARY_OUTSIDE);
            assert_true(isnan(row[0]));
        }
    }
    return (int)count;
}

static void closed_forms_match_on_every_instruction_set(void **state) {
    int rows = 0;
    for (size_t c = 0; c < json_array_size(*state); c++) {
        const json_t *item = json_array_get(*state, c);
        sphbary_polygon *polygon = polygon_of_case(item);
        for (int isa = ISA_BASELINE; isa <= (int)isa_best(); isa++) {
            polygon->isa = isa;
            for (int family = 0; family < 6; family++)
                rows += check_family(item, polygon, family / 2, family % 2);
        }
        sphbary_polygon_destroy(polygon);
    }
    assert_true(rows > 1000);
}

static void the_polyhedron_matches(void **state) {
    int rows = 0;
    for (size_t c = 0; c < json_array_size(*state); c++) {
        const json_t *item = json_array_get(*state, c);
        const json_t *points = json_object_get(item, "points");
        sphbary_polygon *polygon = polygon_of_case(item);
        for (size_t k = 0; k < 2 * json_array_size(points); k++) {
            const json_t *point = json_array_get(points, k / 2);
            const json_t *list = json_object_get(json_object_get(point, "psi"), FAMILIES[0][k % 2]);
            if (!list) continue;
            double x[3];
            double phi[MOST + 2];
            double psi[MOST] = {0};
            read_numbers(json_object_get(point, "xyz"), x);
            assert_int_equal(sphbary_eval_polyhedron(polygon, k % 2, x, phi, psi, NULL),
                             SPHBARY_OK);
            bool near = !strncmp(json_string_value(json_object_get(point, "kind")), "near-", 5);
            double tolerance = json_number_value(json_object_get(item, "tolerance"));
            assert_row(list, psi, near && k % 2 == SPHBARY_WC ? fmax(tolerance, 1e-6) : tolerance);
            rows++;
        }
        sphbary_polygon_destroy(polygon);
    }
    assert_true(rows > 250);
}

static int load(void **state) {
    *state = json_load_file(TEST_DATA "/cases.json", 0, NULL);
    return json_array_size(*state) != 15;
}

static int unload(void **state) {
    json_decref(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_forms_match_on_every_instruction_set),
        cmocka_unit_test(the_polyhedron_matches),
    };
    return cmocka_run_group_tests(tests, load, unload);
}
