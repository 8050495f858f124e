/* A researcher's questions: errors, sweeps and proofs. */
#include "core/measure/claims.h"
#include "core/measure/criteria.h"
#include "core/measure/gauge.h"
#include "support/shell.h"

#include <string.h>

/* Of the CSV that a command prints; rows count from 1, after the header. NaN for an empty cell. */
static double cell_of(const char *csv, int row, int column) {
    g_auto(GStrv) rows = g_strsplit(csv, "\n", -1);
    assert_true((int)g_strv_length(rows) > row);
    g_auto(GStrv) cells = g_strsplit(rows[row], ",", -1);
    assert_true((int)g_strv_length(cells) > column);
    return *cells[column] ? g_ascii_strtod(cells[column], NULL) : NAN;
}

/* From an independent computation with NumPy, good to 0.1%. */
static const struct {
    const char *polygon, *family, *function, *interpolant;
    double least, largest_error, mean_error;
} REFERENCE[] = {
    {"paper", "nc-mv", "x*y+z^2", "normalized", 0, 0.28509, 0.14317},
    {"paper", "nc-mv", "x*y+z^2", "plain", 0, 0.2827, 0.16313},
    {"paper", "nc-mv", "exp(y)*cos(3*z)", "normalized", 0, 0.84889, 0.44123},
    {"paper", "nc-mv", "exp(y)*cos(3*z)", "plain", 0, 0.79114, 0.37883},
    {"paper", "nc-wc", "x*y+z^2", "normalized", 0, 0.28301, 0.13727},
    {"paper", "nc-wc", "x*y+z^2", "plain", 0, 0.27697, 0.15648},
    {"paper", "nc-wc", "exp(y)*cos(3*z)", "normalized", 0, 0.8489, 0.41228},
    {"paper", "nc-wc", "exp(y)*cos(3*z)", "plain", 0, 0.79114, 0.34235},
    {"paper", "cf-wc", "x*y+z^2", "normalized", 0, 0.28076, 0.13425},
    {"paper", "cf-wc", "x*y+z^2", "plain", 0, 0.27292, 0.15279},
    {"paper", "cf-wc", "exp(y)*cos(3*z)", "normalized", 0, 0.84889, 0.39635},
    {"paper", "cf-wc", "exp(y)*cos(3*z)", "plain", 0, 0.79114, 0.32199},
    {"rhombus", "nc-mv", "x*y+z^2", "normalized", 0, 0.34878, 0.22363},
    {"rhombus", "nc-mv", "x*y+z^2", "plain", 0, 0.31513, 0.19808},
    {"rhombus", "nc-mv", "exp(y)*cos(3*z)", "normalized", 0, 0.17676, 0.078123},
    {"rhombus", "nc-mv", "exp(y)*cos(3*z)", "plain", 0, 0.43492, 0.1952},
    {"rhombus", "nc-wc", "x*y+z^2", "normalized", -0.0036416, 0.35437, 0.22899},
    {"rhombus", "nc-wc", "x*y+z^2", "plain", -0.0036416, 0.31183, 0.19702},
    {"rhombus", "nc-wc", "exp(y)*cos(3*z)", "normalized", -0.0036416, 0.17728, 0.10496},
    {"rhombus", "nc-wc", "exp(y)*cos(3*z)", "plain", -0.0036416, 0.68021, 0.46261},
    {"rhombus", "cf-wc", "x*y+z^2", "normalized", 0, 0.37072, 0.24182},
    {"rhombus", "cf-wc", "x*y+z^2", "plain", 0, 0.30059, 0.19569},
    {"rhombus", "cf-wc", "exp(y)*cos(3*z)", "normalized", 0, 0.36158, 0.21465},
    {"rhombus", "cf-wc", "exp(y)*cos(3*z)", "plain", 0, 1.5294, 0.93775},
    {"dart", "nc-mv", "x*y+z^2", "normalized", 0, 0.34236, 0.16417},
    {"dart", "nc-mv", "x*y+z^2", "plain", 0, 0.34096, 0.18355},
    {"dart", "nc-mv", "exp(y)*cos(3*z)", "normalized", 0, 1.1455, 0.566},
    {"dart", "nc-mv", "exp(y)*cos(3*z)", "plain", 0, 1.0804, 0.51829},
};

static void measures_are_within_a_hundredth_of_the_reference(void **state) {
    (void)state;
    write_text("dart", "lon,lat\n0,-30\n40,25\n0,12\n-40,25\n");
    for (size_t k = 0; k < COUNT(REFERENCE); k++) {
        g_autofree char *csv = shell_output(
            "sphbary measure %s%s --families %s --function '%s' --interpolant %s --of "
            "least,error-max,error-rms",
            is_word(REFERENCE[k].polygon, "dart") ? "" : "--preset ", REFERENCE[k].polygon,
            REFERENCE[k].family, REFERENCE[k].function, REFERENCE[k].interpolant);
        assert_true(g_str_has_prefix(csv, "family,least,error-max,error-rms\n"));
        assert_near(cell_of(csv, 1, 1), REFERENCE[k].least, -0.01 * REFERENCE[k].least);
        assert_near(cell_of(csv, 1, 2) / REFERENCE[k].largest_error, 1, 0.01);
        assert_near(cell_of(csv, 1, 3) / REFERENCE[k].mean_error, 1, 0.01);
    }
    g_autofree char *paper =
        shell_output("sphbary measure --weights wc --compare cf --of difference");
    g_autofree char *rhombus =
        shell_output("sphbary measure --preset rhombus --weights wc --compare cf");
    assert_near(cell_of(paper, 1, 1) / 0.064355, 1, 0.01);
    assert_near(cell_of(rhombus, 1, 1) / 0.34867, 1, 0.01);
}

/* On an octant ψ is x itself, whose gradient is at most 1, and Σψf is exact for linear f. */
static void an_octant_has_what_can_be_worked_out_by_hand(void **state) {
    (void)state;
    write_text("octant.csv", "x,y,z\n1,0,0\n0,1,0\n0,0,1\n");
    g_autofree char *csv = shell_output("sphbary measure octant.csv --function '2*x-z' "
                                        "--interpolant plain --of steepest,error-max");
    assert_near(cell_of(csv, 1, 1), 1, 0.01);
    assert_near(cell_of(csv, 1, 2), 0, 1e-14);
    g_autofree char *points = shell_output("printf 'x,y,z\\n0.6,0.8,0\\n' | sphbary eval "
                                           "octant.csv - --function 'lat+x' --interpolant plain");
    assert_near(cell_of(points, 1, 7), 0.6, 1e-14);
    shell_ok("sphbary render octant.csv --vertex min --levels 0.3 -o a.geojson && grep '\"min\"' "
             "a.geojson");
}

static void a_sweep_has_a_row_for_each_step_and_its_plot_the_slope(void **state) {
    (void)state;
    g_autofree char *csv = shell_output(
        "sphbary measure --weights wc --compare cc --of difference --over scale=1:0.001 --steps 4");
    assert_true(g_str_has_prefix(csv, "scale,family,difference\n1,nc-wc,"));
    assert_near(cell_of(csv, 3, 2) / cell_of(csv, 4, 2), 100, 1);
    /* The last of these are rounding, and would flatten the slope. */
    shell_ok("sphbary measure --weights wc --compare cc --over scale=0.1:1e-7 -o a.pdf && "
             "pdftotext a.pdf - | grep 'slope 2.00'");
    shell_ok("sphbary render a.pdf -o b.pdf && cmp a.pdf b.pdf");
    shell_ok("sphbary measure --compare cc --over scale=1:0.1 -o a.pdf && pdftotext a.pdf - | grep "
             "'no slope'");
    g_autofree char *powers = shell_output("sphbary measure --compare cc --over p=0:1 --steps 2");
    assert_contains(powers, "p,family,difference\n0,nc-p,");
    assert_near(cell_of(powers, 1, 2) / 0.064355, 1, 0.01);
    assert_near(cell_of(powers, 2, 2), 0, 1e-12);
}

static void what_cannot_be_measured_is_empty_or_refused(void **state) {
    (void)state;
    g_auto(Result) star = shell("sphbary measure --preset star --families nc-mv,nc-wc --of least");
    assert_true(star.status == 0 && cell_of(star.out, 1, 1) < 0 && isnan(cell_of(star.out, 2, 1)));
    assert_contains(star.err, "nc-wc has empty cells: its weights need a strictly convex polygon");
    g_auto(Result) pole = shell("sphbary measure --function 1/z");
    assert_true(isnan(cell_of(pole.out, 1, 1)) && strstr(pole.err, "seems to have a pole"));
    shell_ok("sphbary render --view sweep --vertex 3 -o a.svg && sphbary measure a.svg > saved && "
             "sphbary measure | cmp - saved");
    assert_refused("sphbary measure --of error-max", 2, "give --function");
    assert_refused("sphbary measure --of difference", 2, "give --compare");
    assert_refused("sphbary measure --function 'x+w'", 2, "character 3");
    assert_refused("sphbary measure --of least --theme dark", 2, "does not apply");
    assert_refused("sphbary measure --of least -o a.pdf", 2, "give --over");
    shell_ok("sphbary measure --of least --latex | grep -F 'NC-MV & 0 \\\\'");
}

static void eval_lists_families_and_keeps_other_columns_as_text(void **state) {
    (void)state;
    write_text("points.csv", "id;lat;lon;status\n007;10;5;\"=1+1, \"\"so\"\"\"\n;80;0;\n");
    g_autofree char *csv =
        shell_output("sphbary eval --preset paper points.csv --families nc-mv,cc-wc --keep");
    g_autofree char *alone =
        shell_output("sphbary eval --preset paper points.csv --method cc --weights wc");
    assert_contains(csv, "lon,lat,family,status,psi_1,psi_2,psi_3,psi_4,psi_5,\"id\",\"input_"
                         "status\"\n5,10,nc-mv,inside,");
    assert_contains(csv, ",007,\"'=1+1, \"\"so\"\"\"\n0,80,nc-mv,outside,,,,,,,\n");
    assert_near(cell_of(csv, 2, 4), cell_of(alone, 1, 3), 0);
}

/* The search knows nothing of the criteria. */
static void proofs_agree_with_a_search_on_random_convex_polygons(void **state) {
    (void)state;
    Random random = {25};
    int negative = 0;
    for (int trial = 0; trial < trials(60); trial++) {
        Vec3 ring[5];
        double width = random_between(&random, 0.5, 5);
        double height = random_between(&random, 0.2, 1);
        for (int i = 0; i < 5; i++) {
            double angle =
                (trial % 2 ? 1 : -1) * 2 * PI * (i + random_between(&random, 0, 0.7)) / 5;
            ring[i] = vec3_unit((Vec3){1, width * cos(angle), height * sin(angle)});
        }
        g_auto(Scene) scene = scene_default();
        scene.shape = shape_of(ring, 5);
        scene.other = family_of(SPHBARY_CF, SPHBARY_WC);
        Family family = family_of(SPHBARY_NC, SPHBARY_WC);
        assert_int_equal(wachspress_families_coincide(scene.shape), PROVED_FALSE);
        assert_true(gauge_read(&scene, GAUGE_DIFFERENCE, family).value > 1e-6);
        bool has_gaps = gauge_read(&scene, GAUGE_LEAST, family_of(SPHBARY_CC, SPHBARY_WC)).remark;
        assert_int_equal(classical_is_defined_everywhere(scene.shape),
                         has_gaps ? PROVED_FALSE : PROVED_TRUE);
        scene.study.is_narrow =
            nc_wachspress_is_non_negative(scene.shape, &scene.vertex) == PROVED_FALSE;
        assert_int_equal(gauge_read(&scene, GAUGE_LEAST, family).value < 0, scene.study.is_narrow);
        negative += scene.study.is_narrow;
    }
    assert_in_range(negative, 5, trials(60) - 5);
}

static void check_says_what_is_proved(void **state) {
    (void)state;
    shell_ok(
        "sphbary check --preset wide --json > a && grep 'non-negative.*nc-wc.*fails.*\"vertex\": "
        "5, \"proved\": true' a && test $(grep -c proved a) = 4");
    shell_ok("sphbary check --preset regular --json | grep 'wc-coincide.*holds' | grep -v proved");
    shell_ok("printf 'x,y,z\\n1,0,0\\n0,1,0\\n0,0,1\\n' | sphbary check - --json | grep "
             "'defined-everywhere.*cc-mv' | grep -v proved");
}

static void the_error_view_names_its_largest_and_mean_error(void **state) {
    (void)state;
    shell_ok("sphbary render --view error --function 'exp(y)*cos(3*z)' -o a.pdf && pdftotext a.pdf "
             "- | grep '0.849, RMS.*0.44'");
    shell_ok("sphbary render --view error --function y --interpolant plain -o a.pdf && pdftotext "
             "a.pdf - | grep 'none beyond rounding'");
    shell_ok("sphbary render --function z --compare cc-wc --layout difference -o a.pdf 2>&1 | (! "
             "grep .) && pdftotext a.pdf - | grep 'NC-MV − CC-WC'");
    shell_ok("sphbary render --function 'log(z)' -o a.pdf 2>&1 | grep 'no value at v₁'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measures_are_within_a_hundredth_of_the_reference),
        cmocka_unit_test(an_octant_has_what_can_be_worked_out_by_hand),
        cmocka_unit_test(a_sweep_has_a_row_for_each_step_and_its_plot_the_slope),
        cmocka_unit_test(what_cannot_be_measured_is_empty_or_refused),
        cmocka_unit_test(eval_lists_families_and_keeps_other_columns_as_text),
        cmocka_unit_test(proofs_agree_with_a_search_on_random_convex_polygons),
        cmocka_unit_test(check_says_what_is_proved),
        cmocka_unit_test(the_error_view_names_its_largest_and_mean_error)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
