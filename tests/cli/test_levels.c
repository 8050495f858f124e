/* A file holds what was asked for, and what is said about it is true. */
#include "support/json.h"
#include "support/pixels.h"
#include "support/shell.h"

#include <string.h>

#define SUM_ZERO                                                                                   \
    "lon,lat,value\n-70,0,1\n70,0,1\n70,20,0\n-78,20,0\n-78,-25,0\n20,-25,0\n20,-2,0\n0,-2,0\n-"   \
    "20,-2,0\n"

/* Each feature's level, with a + if it is in several pieces. The messages go to err.txt. */
static void assert_levels(const char *options, const char *expected) {
    g_autofree char *text =
        shell_output("sphbary render %s -o c.geojson 2>err.txt && cat c.geojson", options);
    g_autoptr(json_t) root = json_parse(text, NULL);
    const json_t *features = json_object_get(root, "features");
    g_autoptr(GString) levels = g_string_new(NULL);
    assert_true(json_is_array(features));
    for (size_t i = 0; i < json_array_size(features); i++) {
        const json_t *feature = json_array_get(features, i);
        g_string_append_printf(
            levels, "%s%g%s", i ? " " : "",
            json_number_value(json_object_get(json_object_get(feature, "properties"), "level")),
            strcmp(json_text(json_object_get(feature, "geometry"), "type"), "LineString") == 0
                ? ""
                : "+");
    }
    if (strcmp(levels->str, expected) != 0)
        fail_msg("%s: %s, not %s", options, levels->str, expected);
}

static void the_levels_given_are_the_levels_written(void **state) {
    (void)state;
    assert_levels("--levels 5", "");
    shell_ok("grep -q 'level 5 does not occur' err.txt");
    assert_levels("--levels 0,1", "0 1");
    assert_levels("--bands=-0.2:0,0:0.1", "0 0.1");
    assert_levels("--levels 0.25 --style map", "0.25");
    assert_levels("--levels 0.25 --style isolines", "0.25");
    assert_levels("--levels 7 --vertex sum", "");
    write_text("ramp.csv", "lon,lat,value\n0,0,0\n9,0,10\n0,9,0\n");
    assert_levels("ramp.csv --view interpolation --levels 2.25,11", "2.25");
    assert_refused("sphbary render --levels 0,05 -o c.png", 2, "decimal points");
    assert_refused("sphbary render --levels '0,5; 1,5' -o c.png", 2, "decimal points");
    shell_ok("sphbary render --levels 0.5,5 -o p.pdf 2>err.txt; grep -q 'level 5 does not occur' "
             "err.txt");
    shell_ok("sphbary render --levels 0.123 --style isolines -o p.pdf && pdftotext p.pdf - | grep "
             "-q 0.123");
}

/* The pixels of a bare map at twice its natural size, against the library's ψ. */
static void listed_levels_are_the_steps_of_a_map(void **state) {
    (void)state;
    static const uint32_t COLOURS[] = {0xFF0000, 0x00FF00, 0x0000FF};
    g_auto(Result) result =
        shell("sphbary render --style map --levels 0.1,0.2 --colors red,0f0,blue "
              "--no-legend --no-labels --size 1160x1160 -o m.png");
    assert_string_equal(result.err, "");
    g_autoptr(cairo_surface_t) image = read_png("m.png");
    g_auto(Scene) scene = preset_scene("paper");
    Lens lens = lens_scaled(lens_new(&scene.camera, (Box){10, 10, 560, 560}), 2);
    int counts[3] = {0};
    for (int lat = -10; lat <= 25; lat++) {
        double psi = library_psi(scene.shape, scene.family, 0, at_lonlat(2, lat));
        Point at = lens_project(&lens, at_lonlat(2, lat));
        int step = (psi > 0.1) + (psi > 0.2);
        if (fabs(psi - 0.1) < 0.005 || fabs(psi - 0.2) < 0.005) continue;
        assert_int_equal(colour_distance(pixel_at(image, (int)at.x, (int)at.y), COLOURS[step]), 0);
        counts[step]++;
    }
    assert_true(counts[0] > 0 && counts[1] > 0 && counts[2] > 0);
    shell_ok("sphbary render m.png -o again.png && cmp m.png again.png");
    assert_levels("m.png", "0.1 0.2");
}

static void listed_levels_of_an_interpolation_are_saved_with_it(void **state) {
    (void)state;
    write_text("ramp.csv", "lon,lat,value\n0,0,0\n9,0,10\n0,9,0\n");
    shell_ok("sphbary render ramp.csv --view interpolation --levels 2.25,7.125 -o first.svg");
    g_autofree char *text =
        shell_output("sphbary render first.svg -o p.pdf && pdftotext -raw p.pdf -");
    assert_contains(text, "2.25 7.125");
    /* A map whose scene merely has bands keeps its even steps. */
    shell_ok("sphbary render first.svg --levels even -o p.pdf && ! pdftotext p.pdf - | grep 7.125");
    g_auto(Result) many = shell("sphbary render --style map --levels $(seq -s, 32) -o p.svg");
    assert_contains(many.err, "--levels does not apply");
}

/* On a convex polygon, ψᵢ falls from its vertex to the far edges, so each level is one line. */
static void a_contour_is_one_line_however_near_an_edge(void **state) {
    (void)state;
    for (int k = 0; k < 20; k++) {
        g_autofree char *options = g_strdup_printf(
            "--preset %s --method cf --weights %s --vertex %d --levels 1e-06,0.001,0.01",
            k % 2 ? "wide" : "paper", k % 4 < 2 ? "wc" : "mv", 1 + k / 4);
        assert_levels(options, "1e-06 0.001 0.01");
    }
    assert_levels("--weights wc --vertex 5 --levels 0.001", "0.001");
}

static void poles_of_an_interpolation_are_told_and_leave_the_scale_useful(void **state) {
    (void)state;
    write_text("poles.csv", SUM_ZERO);
    g_auto(Result) result = shell("printf 'lon,lat\\n0,10\\n' | sphbary eval poles.csv -");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "passes through 0, and reaches -0.877");
    g_autofree char *text =
        shell_output("sphbary render poles.csv --view interpolation -o p.pdf && pdftotext p.pdf -");
    assert_contains(text, "pole:");
    assert_contains(text, "0.5");
    g_auto(Result) quiet =
        shell("printf 'lon,lat\\n0,0\\n' | sphbary eval --preset star --normalize -");
    assert_string_equal(quiet.err, "");
}

static void grey_leaves_no_colour_in_any_picture(void **state) {
    (void)state;
    static const char *const PICTURES[] = {
        "figure 3 -o . && mv figure3.png", "figure 1 -o . && mv figure1.png",
        "render --view interpolation -o h.png && mv h.png",
        "render --weights wc --layout difference -o h.png && mv h.png"};
    for (size_t k = 0; k < COUNT(PICTURES); k++) {
        shell_ok("grey() { sphbary \"$@\" --colormap grey --size 500x300; }; grey %s g.png",
                 PICTURES[k]);
        g_autoptr(cairo_surface_t) image = read_png("g.png");
        int dark = 0;
        for (int i = 0; i < 500 * 300; i++) {
            uint32_t pixel = pixel_at(image, i % 500, i / 500);
            assert_true(colour_distance(pixel, (pixel & 255) * 0x010101) <= 1);
            dark += (pixel & 255) < 128;
        }
        assert_true(dark > 300);
    }
}

static void without_labels_isolines_keep_their_values(void **state) {
    (void)state;
    g_autofree char *text = shell_output("sphbary render --style isolines --no-labels --no-legend "
                                         "-o p.pdf && pdftotext -raw p.pdf - | tr -d ' \\n'");
    assert_contains(text, "0.3");
    assert_null(strstr(text, "NC-MV"));
    assert_null(strchr(text, 'v'));
}

static void warnings_point_to_marks_only_in_a_picture(void **state) {
    (void)state;
    const struct {
        const char *options, *of_picture, *of_data;
    } cases[] = {{"--method cc", "polygon (hatched): there", "polygon: there"},
                 {"--weights wc --vertex 5", "places (dotted), down", "places, down"}};
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_auto(Result) picture =
            shell("sphbary render --preset wide %s -o a.svg", cases[k].options);
        g_auto(Result) data =
            shell("sphbary render --preset wide %s -o a.geojson", cases[k].options);
        assert_contains(picture.err, cases[k].of_picture);
        assert_contains(data.err, cases[k].of_data);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_levels_given_are_the_levels_written),
        cmocka_unit_test(listed_levels_are_the_steps_of_a_map),
        cmocka_unit_test(listed_levels_of_an_interpolation_are_saved_with_it),
        cmocka_unit_test(a_contour_is_one_line_however_near_an_edge),
        cmocka_unit_test(poles_of_an_interpolation_are_told_and_leave_the_scale_useful),
        cmocka_unit_test(warnings_point_to_marks_only_in_a_picture),
        cmocka_unit_test(grey_leaves_no_colour_in_any_picture),
        cmocka_unit_test(without_labels_isolines_keep_their_values),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
