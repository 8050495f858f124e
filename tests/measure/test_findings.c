/* Claims and captions say what is true of a family. They take neither a small difference for
 * rounding, nor rounding or a failed computation for a property. */
#include "core/draw/composition.h"
#include "core/measure/claims.h"
#include "support/scenes.h"

#include <string.h>

static bool solver_fails;

/* The linker sends the core's calls here, to plant failures north of the equator. */
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
__typeof__(sphbary_eval_family_formula) __real_sphbary_eval_family_formula,
    __wrap_sphbary_eval_family_formula;
sphbary_status __wrap_sphbary_eval_family_formula(const sphbary_polygon *polygon,
                                                  const sphbary_family *family, const double *xyz,
                                                  size_t point_count, double *psi,
                                                  sphbary_location *locations) {
    sphbary_status status =
        __real_sphbary_eval_family_formula(polygon, family, xyz, point_count, psi, locations);
    size_t size = sphbary_polygon_size(polygon);
    for (size_t k = 0; solver_fails && k < point_count; k++) {
        if (xyz[3 * k + 2] < 0 || sphbary_locate(polygon, xyz + 3 * k) != SPHBARY_INSIDE) continue;
        for (size_t i = 0; i < size; i++) psi[k * size + i] = NAN;
        if (locations) locations[k] = SPHBARY_UNDEFINED;
    }
    return status;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static char *caption_of(const Scene *scene) {
    AUTO(picture_clear) Picture picture = {0};
    picture_update(&picture, scene, (Box){0, 0, 500, 500}, false);
    GString *caption = g_string_new(NULL);
    for (int k = 0; k < picture.note_count; k++) g_string_append(caption, picture.notes[k].text);
    return g_string_free(caption, FALSE);
}

static char *comparison_of(Scene *scene, Family first, Family second) {
    scene->family = first;
    scene->other = second;
    scene->comparison = COMPARE_DIFFERENCE;
    return caption_of(scene);
}

static char *nc_against_cc(Shape *shape, sphbary_weights weights) {
    g_auto(Scene) scene = preset_scene("paper");
    shape_release(scene.shape);
    scene.shape = shape_retain(shape);
    return comparison_of(&scene, family_of(SPHBARY_NC, weights), family_of(SPHBARY_CC, weights));
}

static Finding wachspress_coincide(Shape *shape) {
    Finding finding = claim_test(shape, FINDING_COUNT - 1);
    assert_int_equal(finding.claim, CLAIM_WC_COINCIDE);
    return finding;
}

/* The preset `paper`, 20,000 times smaller. */
static void wachspress_families_differ_on_a_tiny_polygon(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text(
        "0.0001,-0.0012\n0.0018,-0.0008\n0.00165,0.0012\n-0.0004,0.002\n-0.002,-0.0006\n");
    assert_int_equal(wachspress_coincide(scene.shape).verdict, VERDICT_FAILS);
    g_autofree char *caption = nc_against_cc(scene.shape, SPHBARY_WC);
    assert_contains(caption, "differ by up to 1.1×10⁻¹⁰");
}

/* MV coincide on any polygon, and WC on one whose vertices lie on a circle. */
static void equal_families_are_identical_however_small_or_thin_the_polygon(void **state) {
    (void)state;
    Random random = {14};
    for (int trial = 0; trial < trials(16); trial++) {
        Vec3 centre = random_direction(&random);
        double small = pow(10, random_between(&random, -7, -1));
        double bearing = random_between(&random, 0, PI);
        bool thin = trial % 2;
        Vec3 ring[4];
        for (int i = 0; i < 4; i++)
            ring[i] = at_polar(centre, thin ? 0.5 : small,
                               bearing + (i < 2 ? 0 : PI) +
                                   i % 2 * random_between(&random, 1, 2) * (thin ? small : 1));
        Shape *shape = shape_of(ring, 4);
        assert_int_equal(wachspress_coincide(shape).verdict, VERDICT_HOLDS);
        for (int k = 0; k < 2; k++) {
            g_autofree char *caption = nc_against_cc(shape, k ? SPHBARY_WC : SPHBARY_MV);
            assert_contains(caption, "identical");
        }
        shape_release(shape);
    }
}

static void a_family_without_values_is_identical_to_none(void **state) {
    (void)state;
    static const char *const FUNCTIONS[] = {"0", "t-t", "sqrt(-t)"};
    for (size_t k = 0; k < 2 * COUNT(FUNCTIONS); k++) {
        g_auto(Scene) scene = preset_scene("regular");
        Family pair[] = {family_of(SPHBARY_NC, SPHBARY_WC),
                         family_of(SPHBARY_NC, SPHBARY_FUNCTION)};
        g_strlcpy(pair[1].function, FUNCTIONS[k / 2], sizeof pair[1].function);
        g_autofree char *caption = comparison_of(&scene, pair[k % 2], pair[1 - k % 2]);
        assert_contains(caption, "no finite value on the whole polygon");
        assert_contains(caption, "no point at which to compare");
        assert_null(strstr(caption, "identical"));
    }
}

static void assert_claims_hold(Shape *shape, Family family, bool unsolved) {
    for (int claim = 0; claim < FAMILY_CLAIMS; claim++) {
        Finding finding = claim_test_family(shape, (Claim)claim, family);
        assert_int_equal(finding.verdict, VERDICT_HOLDS);
        assert_int_equal(finding.has_unsolved, unsolved && claim == CLAIM_DEFINED_EVERYWHERE);
    }
}

static void maximum_entropy_holds_on_a_strip(void **state) {
    (void)state;
    for (int power = 3; power <= 6; power++) {
        g_autofree char *text = g_strdup_printf("0,0\n40,0\n40,4e-%d\n0,8e-%d\n", power, power);
        g_auto(Scene) scene = scene_of_text(text);
        assert_claims_hold(scene.shape, family_of(SPHBARY_NC, SPHBARY_ME), false);
    }
}

static void a_failure_to_solve_is_named_and_not_blamed_on_the_family(void **state) {
    (void)state;
    for (int k = 0; k < 4; k++) {
        g_auto(Scene) scene = preset_scene("regular");
        scene.family = family_of(k % 2 ? SPHBARY_CC : SPHBARY_NC, SPHBARY_ME);
        solver_fails = k < 2;
        assert_claims_hold(scene.shape, scene.family, solver_fails);
        g_autofree char *caption = caption_of(&scene);
        assert_int_equal(strstr(caption, "could not be computed") != NULL, solver_fails);
        assert_null(strstr(caption, "undefined"));
        assert_false(may_have_no_value(scene.shape, scene.family, scene.shape->centre));
    }
}

static void the_end_of_the_domain_is_no_failure_to_solve(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("wide");
    scene.family = family_of(SPHBARY_CC, SPHBARY_ME);
    g_autofree char *caption = caption_of(&scene);
    assert_contains(caption, "CC is undefined");
    assert_null(strstr(caption, "could not be computed"));
    Finding finding = claim_test_family(scene.shape, CLAIM_DEFINED_EVERYWHERE, scene.family);
    assert_int_equal(finding.verdict, VERDICT_FAILS);
    assert_false(finding.has_unsolved);
}

static void a_grid_writes_out_no_family_that_it_does_not_show(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    scene.has_probe = true;
    scene.probe = at_lonlat(5, 5);
    g_autofree char *single = caption_of(&scene);
    assert_contains(single, "x = ");
    scene.grid.families[0] = family_of(SPHBARY_NC, SPHBARY_WC);
    scene.grid.families[1] = family_of(SPHBARY_NC, SPHBARY_ME);
    for (int k = 0; k < 4; k++) {
        scene.grid.family_count = 1 + k % 2;
        scene.arrows = k > 1;
        g_autofree char *caption = caption_of(&scene);
        if (scene_lists_families(&scene)) assert_null(strstr(caption, "x = "));
        else assert_contains(caption, single);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wachspress_families_differ_on_a_tiny_polygon),
        cmocka_unit_test(equal_families_are_identical_however_small_or_thin_the_polygon),
        cmocka_unit_test(a_family_without_values_is_identical_to_none),
        cmocka_unit_test(maximum_entropy_holds_on_a_strip),
        cmocka_unit_test(a_failure_to_solve_is_named_and_not_blamed_on_the_family),
        cmocka_unit_test(the_end_of_the_domain_is_no_failure_to_solve),
        cmocka_unit_test(a_grid_writes_out_no_family_that_it_does_not_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
