/* Identities hold on any polygon, however badly conditioned, and a wrong formula is caught. */
#include "core/measure/claims.h"
#include "support/scenes.h"

static double planted;

/* The linker sends the claims' calls here. The error leaves the boundary's own values alone. */
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
__typeof__(sphbary_eval_family_formula) __real_sphbary_eval_family_formula,
    __wrap_sphbary_eval_family_formula;
sphbary_status __wrap_sphbary_eval_family_formula(const sphbary_polygon *polygon,
                                                  const sphbary_family *family, const double *xyz,
                                                  size_t point_count, double *psi,
                                                  sphbary_location *locations) {
    sphbary_status status =
        __real_sphbary_eval_family_formula(polygon, family, xyz, point_count, psi, locations);
    for (size_t k = 0; planted > 0 && k < point_count; k++)
        if (sphbary_locate(polygon, xyz + 3 * k) == SPHBARY_INSIDE)
            psi[k * sphbary_polygon_size(polygon)] *= 1 + planted;
    return status;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static const char *const AWKWARD[] = {
    "0,0\n5,-1e-06\n10,0\n10,10\n0,10\n",
    "0,0\n10,2\n9.00589,5.500833\n8,9\n-1,7\n",
    "142.8054224815271,-2.089316710853971\n98.50037541911327,-8.170492650287171\n"
    "100.13617259428254,-8.015267534798452\n-143.25326583224154,8.612384063492533\n",
    "-115.31742550328528,50.12134180353592\n-115.31742464659709,50.121342164135626\n"
    "-112.70562000082919,51.592880456672134\n-133.94045880980482,67.79847111422171\n"
    "-136.87694470700404,59.94034523424519\n",
    "-21.247190638942357,58.9283761700903\n106.5378376595659,49.84476835108673\n"
    "111.70497581139345,42.25635971083271\n112.03576420062137,41.686682139572746\n"
    "114.38585576276571,37.305062474664936\n121.14987141206798,21.075286198829954\n"
    "-175.1108690353936,-69.79229982374851\n-110.87598002702748,-70.18268102846045\n"
    "-71.38496713696988,-47.064505225571985\n",
    "0,0\n10,0\n10,10\n10.00000000001,10.00000000001\n5,6\n0,10\n"};

static bool is_identity(const Finding *finding) {
    return finding->claim == CLAIM_LINEAR_PRECISION || finding->claim == CLAIM_LAGRANGE ||
           finding->claim == CLAIM_EDGE_LINEAR || finding->claim == CLAIM_MV_COINCIDE ||
           (finding->claim == CLAIM_DEFINED_EVERYWHERE && finding->family.method != SPHBARY_CC);
}

static void assert_identities(Shape *shape, int trial) {
    for (int row = 0; row < FINDING_COUNT; row++) {
        Finding finding = claim_test(shape, row);
        bool theorem = shape_is_convex(shape) && finding.family.method == SPHBARY_CF;
        if ((is_identity(&finding) || theorem) && finding.verdict == VERDICT_FAILS)
            fail_msg("trial %d: %s, %s: %g", trial, claim_name(finding.claim),
                     family_key(finding.family).text, finding.worst.value);
        if (finding.family.method == SPHBARY_NC && finding.claim < CLAIM_MV_COINCIDE &&
            finding.family.weights == SPHBARY_MV)
            assert_int_not_equal(finding.verdict, VERDICT_NOT_APPLICABLE);
    }
}

/* A sliver, a nearly flat vertex, a very short edge, or nearly a hemisphere. */
static Shape *awkward_shape(Random *random, int kind) {
    Vec3 ring[6];
    Vec3 centre = random_direction(random);
    double small = pow(10, random_between(random, -11, -3));
    random_ring(random, centre,
                kind == 3 ? PI / 2 - sqrt(small) : random_between(random, 0.01, 1.2), true, ring,
                6);
    Vec3 axis = tangents_at(centre).u;
    for (int i = 0; kind == 0 && i < 6; i++)
        ring[i] = vec3_unit(vec3_add_scaled(ring[i], axis, (small - 1) * vec3_dot(ring[i], axis)));
    if (kind == 1) ring[1] = arc_point(arc_point(ring[0], ring[2], 0.4), ring[1], small);
    if (kind == 2) ring[1] = arc_point(ring[0], ring[1], small);
    return shape_of(ring, 6);
}

static void no_identity_fails_on_an_awkward_polygon(void **state) {
    (void)state;
    for (size_t k = 0; k < COUNT(AWKWARD); k++) {
        g_auto(Scene) scene = scene_of_text(AWKWARD[k]);
        assert_identities(scene.shape, -1 - (int)k);
    }
    Random random = {31};
    for (int trial = 0; trial < trials(8); trial++) {
        Shape *shape = awkward_shape(&random, trial % 4);
        assert_identities(shape, trial);
        shape_release(shape);
    }
}

static void a_planted_error_of_a_millionth_is_caught(void **state) {
    (void)state;
    planted = 1e-6;
    for (size_t k = 0; k < 4; k++) {
        g_auto(Scene) scene = k < 3 ? scene_of_text(AWKWARD[k]) : preset_scene("paper");
        for (int row = 0; row < FINDING_COUNT; row++) {
            Finding finding = claim_test(scene.shape, row);
            if (!is_identity(&finding) || finding.claim == CLAIM_DEFINED_EVERYWHERE) continue;
            if (finding.verdict != VERDICT_FAILS)
                fail_msg("polygon %zu: %s, %s", k, claim_name(finding.claim),
                         family_key(finding.family).text);
        }
    }
    planted = 0;
}

static void only_what_the_paper_asserts_can_contradict_it(void **state) {
    (void)state;
    static const char *const EXPECTED[][2] = {{"paper", ""},
                                              {"regular", ""},
                                              {"wide", "non-negative nc-wc;"},
                                              {"concave", "non-negative nc-mv;"}};
    for (size_t k = 0; k < COUNT(EXPECTED); k++) {
        g_auto(Scene) scene = preset_scene(EXPECTED[k][0]);
        g_autoptr(GString) against = g_string_new(NULL);
        for (int row = 0; row < FINDING_COUNT; row++) {
            Finding finding = claim_test(scene.shape, row);
            if (contradicts_paper(&finding))
                g_string_append_printf(against, "%s %s;", claim_name(finding.claim),
                                       family_key(finding.family).text);
            if (finding.family.method == SPHBARY_CF) assert_int_equal(finding.paper, PAPER_SILENT);
            if (finding.claim == CLAIM_WC_COINCIDE) assert_int_equal(finding.paper, PAPER_FAILS);
            if (finding.claim == CLAIM_DEFINED_EVERYWHERE && finding.family.method == SPHBARY_CC &&
                k == 2)
                assert_int_equal(finding.paper, PAPER_FAILS);
        }
        assert_string_equal(against->str, EXPECTED[k][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_identity_fails_on_an_awkward_polygon),
        cmocka_unit_test(only_what_the_paper_asserts_can_contradict_it),
        cmocka_unit_test(a_planted_error_of_a_millionth_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
