/* Scales that follow the data. The expected values come from the library's public call. */
#include "support/json.h"
#include "support/pixels.h"
#include "support/shell.h"

#include <string.h>

/* Without legend and labels, a picture of this size has one pane at PANE, at twice the scale. */
#define BARE "--no-legend --no-labels --no-graticule --size 1160x1160"
#define PANE ((Box){10, 10, 560, 560})

/* A wavy coast with 200 vertices, in coast.csv. */
static void write_coast(void) {
    g_autoptr(GString) text = g_string_new("lon,lat\n");
    for (int i = 0; i < 200; i++) {
        double angle = 2 * PI * i / 200;
        double radius = 15 + 3 * sin(5 * angle) + 0.6 * cos(31 * angle);
        g_string_append_printf(text, "%.6f,%.6f\n", radius * cos(angle), radius * sin(angle));
    }
    write_text("coast.csv", text->str);
}

static char *levels_of(const char *options) {
    g_autofree char *text =
        shell_output("sphbary render %s -o c.geojson && cat c.geojson", options);
    g_autoptr(json_t) root = json_parse(text, NULL);
    const json_t *features = json_object_get(root, "features");
    GString *levels = g_string_new(NULL);
    for (size_t i = 0; i < json_array_size(features); i++) {
        const json_t *properties = json_object_get(json_array_get(features, i), "properties");
        g_string_append_printf(levels, "%s%.15g", i ? " " : "",
                               json_number_value(json_object_get(properties, "level")));
    }
    return g_string_free(levels, FALSE);
}

static void assert_levels(const char *options, const char *expected) {
    g_autofree char *levels = levels_of(options);
    assert_string_equal(levels, expected);
}

static char *words_of(const char *options) {
    return shell_output("sphbary render %s -o p.pdf && pdftotext -raw p.pdf - | tr -d ' \\n'",
                        options);
}

static void assert_says(const char *options, const char *part, bool expected) {
    g_autofree char *words = words_of(options);
    if ((strstr(words, part) != NULL) != expected)
        fail_msg("%s: \"%s\" is %s %s", options, part, expected ? "not in" : "in", words);
}

static void logarithmic_levels_are_round_and_signed(void **state) {
    (void)state;
    assert_levels("--levels log --style isolines --range 1e-7:0.5",
                  "1e-07 1e-06 1e-05 0.0001 0.001 0.01 0.1");
    assert_levels("--levels log --style isolines --range 0.01:0.5",
                  "0.01 0.015 0.02 0.03 0.05 0.07 0.1 0.15 0.2 0.3 0.5");
    g_autofree char *both =
        levels_of("--preset wide --weights wc --vertex 5 --levels log --style isolines");
    assert_true(g_str_has_prefix(both, "-0.0"));
    assert_contains(both, " 0.1");
    assert_says("--levels log --range 1e-7:1", "10⁻⁷10⁻⁶", true);
    assert_says("--levels log --vertex sum", "thelevelsareeven", true);
}

static void a_range_fixes_the_levels(void **state) {
    (void)state;
    assert_levels("--range 0.2:0.4 --isolines 4", "0.2 0.25 0.3 0.35 0.4");
    write_text("ramp.csv", "lon,lat,value\n0,0,0\n9,0,1000\n0,9,0\n");
    assert_levels("ramp.csv --view interpolation --levels log --range 10:50", "20 30 40");
}

static void automatic_levels_lie_among_the_values_in_view(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    static const double ZOOMS[] = {23, 1e4, 1e7};
    for (size_t k = 0; k < COUNT(ZOOMS); k++) {
        /* Half the pane is at most 1.08 / zoom radians, and ψ₁ changes most from south to north. */
        double reach = 1.3 / ZOOMS[k] / DEGREE;
        double low = library_psi(scene.shape, scene.family, 0, at_lonlat(0, reach));
        double high = library_psi(scene.shape, scene.family, 0, at_lonlat(0, -reach));
        g_autofree char *options =
            g_strdup_printf("--levels auto --style isolines --look 0,0 --zoom %g", ZOOMS[k]);
        g_autofree char *text = levels_of(options);
        g_auto(GStrv) levels = g_strsplit(text, " ", -1);
        assert_in_range(g_strv_length(levels), 4, 13);
        for (char **level = levels; *level; level++)
            assert_near(g_ascii_strtod(*level, NULL), (low + high) / 2, (high - low) / 2);
    }
}

/* In greys, each step is darker than the one below. */
static void a_logarithmic_map_is_in_order_down_to_the_smallest_values(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    Vec3 edge = arc_point(shape_at(scene.shape, 2), shape_at(scene.shape, 3), 0.5);
    Camera camera = {.zoom = 1e5};
    camera_face(&camera, edge);
    shell_ok("sphbary render --levels log --range 1e-8:1e-5 --colormap grey --look %.15g,%.15g "
             "--zoom 1e5 " BARE " -o m.png",
             camera.lon, camera.lat);
    g_autoptr(cairo_surface_t) image = read_png("m.png");
    Lens lens = lens_scaled(lens_new(&camera, PANE), 2);
    int changes = 0;
    for (int y = 590; y < 1100; y++) {
        double psi[2];
        for (int k = 0; k < 2; k++) {
            Vec3 x;
            lens_unproject(&lens, (Point){580.5, y + (k ? 3 : -1)}, &x);
            psi[k] = library_psi(scene.shape, scene.family, 0, x);
        }
        int step = (int)(pixel_at(image, 580, y) & 255) - (int)(pixel_at(image, 580, y + 1) & 255);
        if (step == 0) continue;
        /* The grey changes only where ψ passes a digit times a power of ten, or 1.5 times one. */
        double unit = pow(10, floor(log10(psi[1]))) / 2;
        assert_true(step > 0 && floor(psi[0] / unit) != floor(psi[1] / unit));
        changes++;
    }
    assert_true(changes >= 5);
}

static void many_vertices_open_on_a_logarithmic_map_unless_told_otherwise(void **state) {
    (void)state;
    write_coast();
    assert_says("coast.csv", "10⁻⁴", true);
    assert_says("coast.csv --style isolines", "powersoften", true);
    assert_says("coast.csv --style bands", "0.09–0.10", true);
    assert_says("coast.csv --levels even", "10⁻", false);
    assert_says("coast.csv --levels 0.1,0.2", "10⁻", false);
    assert_says("--preset star", "0.09–0.10", true);
    shell_ok("sphbary figure 2 coast.csv -o . && sphbary figure 2 coast.csv --style bands -o b && "
             "cmp figure2.png b/figure2.png");
    shell_ok(
        "{ echo '{\"format\":\"sphbary-scene\",\"version\":1,\"vertices\":['; "
        "sed -E '1d; s/(.*),(.*)/{\"lon\":\\1,\"lat\":\\2},/; $s/,$/]}/' coast.csv; } > old.json");
    assert_says("old.json", "0.09–0.10", true);
}

static void contour_lines_of_many_vertices_keep_their_default_levels(void **state) {
    (void)state;
    write_coast();
    assert_levels("coast.csv", "0.09 0.1 0.11 0.12 0.17 0.18 0.23 0.24 0.29 0.3 0.35 0.36");
    assert_levels("coast.csv --style isolines", "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9");
    g_autofree char *asked = levels_of("coast.csv --levels log");
    assert_contains(asked, " 0.0001 ");
}

static void a_scale_that_cannot_be_had_is_refused(void **state) {
    (void)state;
    assert_refused("sphbary render --levels log --style bands -o p.png", 2, "--style bands");
    assert_refused("sphbary render --range 0:1 --levels 0.5 -o p.png", 2, "a list of bands");
    assert_refused("sphbary render --range 0:1 --levels auto -o p.png", 2, "give one of them");
    assert_refused("sphbary render --levels log --view construction -o p.png", 2, "has neither");
}

/* How many pixels of the picture's lowest 50 rows are within 12 of the colour. */
static int in_legend(const char *options, uint32_t colour) {
    shell_ok("sphbary render %s --size 580x642 -o l.png", options);
    g_autoptr(cairo_surface_t) image = read_png("l.png");
    int count = 0;
    for (int i = 0; i < 580 * 50; i++)
        count += colour_distance(pixel_at(image, i % 580, 592 + i / 580), colour) < 12;
    return count;
}

/* Both scales have 25 steps of 12 × 12 points, and a point adds a triangle to the last. */
static void a_colour_bar_comes_to_a_point_where_values_run_beyond_it(void **state) {
    (void)state;
    enum { VIRIDIS_TOP = 0xFDE725, VIRIDIS_BOTTOM = 0x440154 };
    assert_in_range(in_legend("--range 0:0.5", VIRIDIS_TOP) - in_legend("--range 0:5", VIRIDIS_TOP),
                    30, 70);
    assert_in_range(in_legend("--range 1:6", VIRIDIS_BOTTOM) -
                        in_legend("--range 0:5", VIRIDIS_BOTTOM),
                    30, 70);
}

static void the_mark_for_negative_values_grows_with_them(void **state) {
    (void)state;
    shell_ok("sphbary render --preset wide --weights wc --vertex 5 --levels 0.5 --look 60,0 --zoom "
             "3 " BARE " -o n.png");
    g_autoptr(cairo_surface_t) image = read_png("n.png");
    g_auto(Scene) scene = preset_scene("wide");
    Lens lens = lens_scaled(lens_new(&(Camera){60, 0, .zoom = 3}, PANE), 2);
    double pinks[3] = {0};
    int counts[3] = {0};
    for (int i = 0; i < 1100 * 1100; i += 7) {
        Vec3 x;
        int column = 30 + i % 1100;
        int row = 30 + i / 1100;
        lens_unproject(&lens, (Point){column + 0.5, row + 0.5}, &x);
        double psi = library_psi(scene.shape, (Family){SPHBARY_NC, .weights = SPHBARY_WC}, 4, x);
        if (!(psi < -1e-5)) continue;
        int grade = (psi < -1e-3) + (psi < -1e-2);
        uint32_t pixel = pixel_at(image, column, row);
        pinks[grade] += (int)(pixel >> 16 & 255) - (int)(pixel >> 8 & 255);
        counts[grade]++;
    }
    assert_true(counts[0] > 100);
    for (int k = 1; k < 3; k++)
        assert_true(pinks[k] / counts[k] > pinks[k - 1] / counts[k - 1] + 3);
}

/* At zoom 100 the sphere's radius is 26,000 points, so 0.2° is 90.8 of them, and 22.2 km. */
static void the_scale_bar_is_as_long_as_it_says(void **state) {
    (void)state;
    assert_says("--zoom 1", "onEarth", false);
    assert_says("--look 90,0 --zoom 100", "0.2°≈22.2kmonEarth", true);
    shell_ok("sphbary render --look 90,0 --zoom 100 --size 1160x1284 -o s.png");
    g_autoptr(cairo_surface_t) image = read_png("s.png");
    int dark = 0;
    for (int x = 0; x < 600; x++) dark += (pixel_at(image, x, 2 * (32 + 32)) & 255) < 100;
    assert_near(dark, 2 * 90.8, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(logarithmic_levels_are_round_and_signed),
        cmocka_unit_test(a_range_fixes_the_levels),
        cmocka_unit_test(automatic_levels_lie_among_the_values_in_view),
        cmocka_unit_test(a_logarithmic_map_is_in_order_down_to_the_smallest_values),
        cmocka_unit_test(many_vertices_open_on_a_logarithmic_map_unless_told_otherwise),
        cmocka_unit_test(contour_lines_of_many_vertices_keep_their_default_levels),
        cmocka_unit_test(a_scale_that_cannot_be_had_is_refused),
        cmocka_unit_test(a_colour_bar_comes_to_a_point_where_values_run_beyond_it),
        cmocka_unit_test(the_mark_for_negative_values_grows_with_them),
        cmocka_unit_test(the_scale_bar_is_as_long_as_it_says),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
