/* The further families, and all gradients: against families.json, which comes from the definitions
 * in 80-digit arithmetic, and against identities on random polygons. */
#include "coords/polygon.h"
#include "reference.h"

#define FUNCTION(name, value)                                                                      \
    static void name(void *context, const double *arcs, double *c, size_t count) {                 \
        (void)context;                                                                             \
        for (size_t k = 0; k < count; k++) {                                                       \
            double t = arcs[k];                                                                    \
            c[k] = value;                                                                          \
        }                                                                                          \
    }
FUNCTION(haversine, pow(sin(t / 2), 2))
FUNCTION(t_sine, t *sin(t))
FUNCTION(cosine, cos(t))
FUNCTION(root, sqrt(1 - t) / t)

#define NC .method = SPHBARY_NC
#define CC .method = SPHBARY_CC
#define CF .method = SPHBARY_CF

static const struct {
    const char *key;
    sphbary_family family;
} FAMILIES[] = {{"nc-mv", {NC, .weights = SPHBARY_MV}},
                {"cc-mv", {CC, .weights = SPHBARY_MV}},
                {"cf-mv", {CF, .weights = SPHBARY_MV}},
                {"nc-wc", {NC, .weights = SPHBARY_WC}},
                {"cc-wc", {CC, .weights = SPHBARY_WC}},
                {"cf-wc", {CF, .weights = SPHBARY_WC}},
                {"nc-me", {NC, .weights = SPHBARY_ME}},
                {"cc-me", {CC, .weights = SPHBARY_ME}},
                {"nc-dh", {NC, .weights = SPHBARY_DH}},
                {"cc-dh", {CC, .weights = SPHBARY_DH}},
                {"nc-p=-1", {NC, .weights = SPHBARY_POWER, -1}},
                {"nc-p=0.5", {NC, .weights = SPHBARY_POWER, 0.5}},
                {"cc-p=0.5", {CC, .weights = SPHBARY_POWER, 0.5}},
                {"cc-p=3", {CC, .weights = SPHBARY_POWER, 3}},
                {"c=sin(t/2)^2", {NC, .weights = SPHBARY_FUNCTION, .c = haversine}},
                {"c=t*sin(t)", {NC, .weights = SPHBARY_FUNCTION, .c = t_sine}}};

static void assert_gradients(const json_t *list, const Vec3 *gradient, double tolerance) {
    Vec3 expected[MOST] = {0};
    double largest = 0;
    for (size_t i = 0; i < json_array_size(list); i++) {
        read_numbers(json_array_get(list, i), XYZ(&expected[i]));
        largest = fmax(largest, vec3_length(expected[i]));
    }
    for (size_t i = 0; i < json_array_size(list); i++)
        assert_near(vec3_distance(gradient[i], expected[i]), 0, 1000 * tolerance * largest);
}

/* Returns how many lists it compared. */
static int check_point(const sphbary_polygon *polygon, const json_t *point, size_t family,
                       double tolerance) {
    const json_t *values = json_object_get(json_object_get(point, "psi"), FAMILIES[family].key);
    const json_t *slopes =
        json_object_get(json_object_get(point, "gradient"), FAMILIES[family].key);
    double x[3];
    double psi[MOST] = {0};
    Vec3 gradient[MOST] = {0};
    sphbary_location location;
    read_numbers(json_object_get(point, "xyz"), x);
    if (!values && !slopes) return 0;
    assert_int_equal(sphbary_eval_gradient(polygon, &FAMILIES[family].family, x, 1, psi,
                                           XYZ(gradient), &location),
                     SPHBARY_OK);
    bool defined = !json_is_null(values) && !json_is_null(slopes);
    assert_int_equal(location, defined ? SPHBARY_INSIDE : SPHBARY_UNDEFINED);
    assert_true(defined || (isnan(*psi) && isnan(gradient->x)));
    assert_row(values, psi, tolerance);
    assert_gradients(slopes, gradient, tolerance);
    return json_is_array(values) + json_is_array(slopes);
}

static void values_and_gradients_match_on_every_instruction_set(void **state) {
    int lists = 0;
    for (size_t c = 0; c < json_array_size(*state); c++) {
        const json_t *item = json_array_get(*state, c);
        const json_t *points = json_object_get(item, "points");
        sphbary_polygon *polygon = polygon_of_case(item);
        for (int isa = ISA_BASELINE; isa <= (int)isa_best(); isa++) {
            polygon->isa = isa;
            for (size_t k = 0; k < json_array_size(points) * COUNT(FAMILIES); k++)
                lists += check_point(polygon, json_array_get(points, k / COUNT(FAMILIES)),
                                     k % COUNT(FAMILIES),
                                     json_number_value(json_object_get(item, "tolerance")));
        }
        sphbary_polygon_destroy(polygon);
    }
    assert_true(lists > 600);
}

static void the_polyhedron_gives_discrete_harmonic_coordinates(void **state) {
    int rows = 0;
    for (size_t c = 0; c < json_array_size(*state); c++) {
        const json_t *item = json_array_get(*state, c);
        sphbary_polygon *polygon = polygon_of_case(item);
        for (size_t k = 0; k < 3; k++) {
            const json_t *point = json_array_get(json_object_get(item, "points"), k);
            const json_t *list = json_object_get(json_object_get(point, "psi"), "nc-dh");
            double x[3];
            double phi[MOST + 2];
            double psi[MOST] = {0};
            read_numbers(json_object_get(point, "xyz"), x);
            assert_int_equal(sphbary_eval_polyhedron(polygon, SPHBARY_DH, x, phi, psi, NULL),
                             list ? SPHBARY_OK : SPHBARY_NOT_CONVEX);
            assert_row(list, psi, json_number_value(json_object_get(item, "tolerance")));
            rows += list != NULL;
        }
        sphbary_polygon_destroy(polygon);
    }
    assert_true(rows > 30);
}

/* Σψᵢvᵢ = x, and its derivative along any tangent. */
static void assert_identities(const Vec3 *ring, size_t n, Vec3 x, const double *psi,
                              const Vec3 *gradient, Vec3 way) {
    Vec3 sum = {0, 0, 0};
    Vec3 change = {0, 0, 0};
    double size = 1;
    double steepness = 1;
    for (size_t i = 0; i < n; i++) {
        sum = vec3_add_scaled(sum, ring[i], psi[i]);
        change = vec3_add_scaled(change, ring[i], vec3_dot(gradient[i], way));
        size += fabs(psi[i]);
        steepness += vec3_length(gradient[i]);
    }
    assert_near(vec3_distance(sum, x), 0, 1e-11 * size);
    assert_near(vec3_distance(change, way), 0, 1e-8 * steepness);
}

static void identities_hold_on_random_polygons(void **state) {
    (void)state;
    enum { MANY = 90 };
    Random random = {13};
    int rows = 0;
    for (int trial = 0; trial < 300; trial++) {
        Vec3 ring[MANY];
        size_t n = trial % 25 == 1 ? MANY : 3 + trial % 9;
        Vec3 centre = random_direction(&random);
        random_ring(&random, centre, trial % 3 ? random_between(&random, 0.1, 1.4) : 1e-3,
                    trial % 2 == 0, ring, n);
        sphbary_polygon *polygon = polygon_of(ring, n);
        Vec3 x = random_inner_point(&random, centre, ring, n);
        for (size_t k = 0; k < COUNT(FAMILIES); k++) {
            double psi[MANY];
            Vec3 gradient[MANY];
            sphbary_location location;
            if (sphbary_eval_gradient(polygon, &FAMILIES[k].family, XYZ(&x), 1, psi, XYZ(gradient),
                                      &location) ||
                (location == SPHBARY_UNDEFINED && FAMILIES[k].family.method == SPHBARY_CC))
                continue;
            assert_identities(ring, n, x, psi, gradient, tangents_at(x).u);
            rows++;
        }
        sphbary_polygon_destroy(polygon);
    }
    assert_true(rows > 2500);
}

/* Newton's method has its hardest time beside edges and vertices. */
static void maximum_entropy_is_positive_right_up_to_the_outline(void **state) {
    (void)state;
    Random random = {14};
    for (int trial = 0; trial < 6000; trial++) {
        Vec3 ring[12];
        double psi[12];
        size_t n = 3 + trial % 10;
        Vec3 centre = random_direction(&random);
        bool gnomonic = trial % 7 < 3;
        random_ring(&random, centre, random_between(&random, 0.01, gnomonic ? 0.78 : 1.55),
                    trial % 3 == 0, ring, n);
        sphbary_polygon *polygon = polygon_of(ring, n);
        Vec3 shore = arc_point(ring[0], ring[1], trial % 4 ? random_between(&random, 0, 1) : 0);
        Vec3 x = arc_point(shore, centre, pow(10, random_between(&random, -14, 0)));
        sphbary_location location;
        sphbary_eval(polygon, gnomonic, SPHBARY_ME, XYZ(&x), psi, &location);
        assert_true(location <= SPHBARY_BOUNDARY);
        Vec3 sum = {0, 0, 0};
        for (size_t i = 0; i < n; i++) {
            assert_true(psi[i] >= 0);
            sum = vec3_add_scaled(sum, ring[i], psi[i]);
        }
        assert_near(vec3_distance(sum, x), 0, 1e-12);
        sphbary_polygon_destroy(polygon);
    }
}

static sphbary_polygon *wide_pentagon(void) {
    const Vec3 ring[] = {at_lonlat(0, -23), at_lonlat(78, -4), at_lonlat(74, 14),
                         at_lonlat(-10, 52), at_lonlat(-78, -4)};
    return polygon_of(ring, 5);
}

static void one_formula_holds_the_named_families(void **state) {
    (void)state;
    const sphbary_family pairs[][2] = {
        {{NC, .weights = SPHBARY_POWER, 0}, {NC, .weights = SPHBARY_WC}},
        {{CC, .weights = SPHBARY_POWER, 0}, {CC, .weights = SPHBARY_WC}},
        {{NC, .weights = SPHBARY_POWER, 1}, {NC, .weights = SPHBARY_MV}},
        {{CC, .weights = SPHBARY_POWER, 1}, {CC, .weights = SPHBARY_MV}},
        {{NC, .weights = SPHBARY_POWER, 2}, {NC, .weights = SPHBARY_DH}},
        {{NC, .weights = SPHBARY_FUNCTION, .c = cosine}, {CF, .weights = SPHBARY_WC}}};
    sphbary_polygon *polygon = wide_pentagon();
    for (size_t k = 0; k < COUNT(pairs); k++) {
        Vec3 x = at_lonlat(pairs[k]->method == SPHBARY_CC ? 3 : 50, 9);
        double psi[2][5];
        for (int side = 0; side < 2; side++)
            assert_int_equal(
                sphbary_eval_family(polygon, &pairs[k][side], XYZ(&x), 1, psi[side], NULL),
                SPHBARY_OK);
        for (int i = 0; i < 5; i++) assert_near(psi[0][i], psi[1][i], 1e-14);
    }
    sphbary_polygon_destroy(polygon);
}

static void a_function_that_is_not_finite_leaves_a_point_undefined(void **state) {
    (void)state;
    const Vec3 ring[] = {at_lonlat(0, 0), at_lonlat(40, 0), at_lonlat(40, 40), at_lonlat(-25, 20)};
    const Vec3 points[] = {at_lonlat(10, 15), ring[0], at_lonlat(38, 2), ring[1], at_lonlat(50, 0)};
    const sphbary_location expected[] = {SPHBARY_INSIDE, SPHBARY_BOUNDARY, SPHBARY_UNDEFINED,
                                         SPHBARY_UNDEFINED, SPHBARY_OUTSIDE};
    sphbary_polygon *polygon = polygon_of(ring, 4);
    double psi[5][4];
    Vec3 gradient[5][4];
    sphbary_location locations[5];
    sphbary_eval_gradient(polygon, &(sphbary_family){NC, .weights = SPHBARY_FUNCTION, .c = root},
                          XYZ(points), 5, *psi, XYZ(gradient), locations);
    for (int k = 0; k < 5; k++) {
        assert_int_equal(locations[k], expected[k]);
        assert_int_equal(!isnan(psi[k][0]), k < 2);
        assert_int_equal(!isnan(gradient[k][0].x), k < 1);
    }
    sphbary_polygon_destroy(polygon);
}

static void families_that_do_not_exist_are_refused(void **state) {
    (void)state;
    const sphbary_family none[] = {{CF, .weights = SPHBARY_DH},
                                   {CF, .weights = SPHBARY_ME},
                                   {CF, .weights = SPHBARY_POWER, 1},
                                   {NC, .weights = SPHBARY_POWER, 4.01},
                                   {NC, .weights = SPHBARY_POWER, NAN},
                                   {NC, .weights = SPHBARY_FUNCTION},
                                   {CC, .weights = SPHBARY_FUNCTION, .c = cosine}};
    sphbary_polygon *polygon = wide_pentagon();
    double psi[7];
    const double x[] = {1, 0, 0};
    for (size_t k = 0; k < COUNT(none); k++)
        assert_int_equal(sphbary_eval_family(polygon, &none[k], x, 1, psi, NULL),
                         SPHBARY_BAD_ARGUMENT);
    assert_int_equal(sphbary_eval_family(polygon, NULL, x, 1, psi, NULL), SPHBARY_BAD_ARGUMENT);
    assert_int_equal(sphbary_eval(polygon, SPHBARY_NC, SPHBARY_POWER, x, psi, NULL),
                     SPHBARY_BAD_ARGUMENT);
    assert_int_equal(sphbary_eval_polyhedron(polygon, SPHBARY_ME, x, psi, NULL, NULL),
                     SPHBARY_BAD_ARGUMENT);
    sphbary_polygon_destroy(polygon);
}

static int load(void **state) {
    *state = json_load_file(TEST_DATA "/families.json", 0, NULL);
    return json_array_size(*state) != 15;
}

static int unload(void **state) {
    json_decref(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_and_gradients_match_on_every_instruction_set),
        cmocka_unit_test(the_polyhedron_gives_discrete_harmonic_coordinates),
        cmocka_unit_test(identities_hold_on_random_polygons),
        cmocka_unit_test(maximum_entropy_is_positive_right_up_to_the_outline),
        cmocka_unit_test(one_formula_holds_the_named_families),
        cmocka_unit_test(a_function_that_is_not_finite_leaves_a_point_undefined),
        cmocka_unit_test(families_that_do_not_exist_are_refused),
    };
    return cmocka_run_group_tests(tests, load, unload);
}
