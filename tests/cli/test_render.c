/* render and figure. */
#include "support/json.h"
#include "support/pixels.h"
#include "support/shell.h"

#include <string.h>

static void the_figures_are_small_vector_files_and_repeat_exactly(void **state) {
    (void)state;
    g_autofree char *paths = shell_output("sphbary figure all -o a/b --format pdf");
    assert_string_equal(paths,
                        "a/b/figure1.pdf\na/b/figure2.pdf\na/b/figure3.pdf\na/b/figure4.pdf\n");
    shell_ok("for f in svg png; do sphbary figure all -o a/b --format $f; done; for f in svg png "
             "pdf; do sphbary figure all -o c --format $f; done; diff -r a/b c");
    shell_ok("test -z \"$(find c -size +290k ! -name '*.png')\" && ! grep -e '<image' -e "
             "CreationDate c/*.svg c/*.pdf");
    shell_ok("for f in c/*.pdf; do test $(pdfimages -list $f | wc -l) = 2 && ! pdffonts $f | grep "
             "-E ' no +(yes|no) +(yes|no) ' || exit 1; done");
    g_autofree char *texts =
        shell_output("for n in 2 3 4; do pdftotext -layout c/figure$n.pdf -; done");
    assert_contains(texts, "NC-MV and CC-MV are identical to within");
    assert_contains(texts, "NC-WC and CC-WC differ by up to 0.064");
    assert_contains(texts, "NC-WC and CF-WC differ by up to 0.064");
}

static void no_view_needs_a_raster_image(void **state) {
    (void)state;
    static const char *const CASES[] = {"--view interpolation --preset wide --method cc",
                                        "--view deformation --compare cf",
                                        "--view construction",
                                        "--view construction --method cc",
                                        "--view construction --method cf --weights wc",
                                        "--arrows",
                                        "--preset star --weights wc",
                                        "--style map --vertex sum --perspective",
                                        "--layout difference --weights wc --transparent",
                                        "--style isolines --layout overlay --zoom 1e9"};
    for (size_t k = 0; k < COUNT(CASES); k++)
        shell_ok("sphbary render %s -o v.svg && sphbary render %s -o v.pdf && ! grep -q '<image' "
                 "v.svg && test $(pdfimages -list v.pdf | wc -l) = 2",
                 CASES[k], CASES[k]);
}

static void every_renderer_shows_the_bands_where_the_library_has_them(void **state) {
    (void)state;
    static const struct {
        const char *preset, *options;
        Family family;
        Camera camera;
    } CASES[] = {
        {"paper", "", {SPHBARY_NC, .weights = SPHBARY_MV}, {.zoom = 1}},
        {"wide", "--method cc --weights wc", {SPHBARY_CC, .weights = SPHBARY_WC}, {.zoom = 1}},
        {"pole",
         "--weights wc --look 60,10 --perspective",
         {SPHBARY_NC, .weights = SPHBARY_WC},
         {60, 10, .zoom = 1, .perspective = true}},
        {"star",
         "--look 0,-20 --zoom 4",
         {SPHBARY_NC, .weights = SPHBARY_MV},
         {0, -20, .zoom = 4}}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        shell_ok("for f in png svg pdf; do sphbary render --preset %s %s --no-legend --no-labels "
                 "--size 1160x1160 -o r.$f; done; pdftoppm -r 72 -png -singlefile r.pdf pdf; "
                 "rsvg-convert r.svg > svg.png",
                 CASES[k].preset, CASES[k].options);
        g_auto(Scene) scene = preset_scene(CASES[k].preset);
        Lens lens = lens_scaled(lens_new(&CASES[k].camera, (Box){10, 10, 560, 560}), 2);
        for (int r = 0; r < 3; r++) {
            g_autoptr(cairo_surface_t) image =
                read_png((const char *[]){"r.png", "pdf.png", "svg.png"}[r]);
            assert_bands_match_library(image, &lens, &scene, CASES[k].family, 2);
        }
    }
}

/* In greys, a seam would show as a pixel paler than both of its neighbours. */
static void a_colour_map_has_no_seams(void **state) {
    (void)state;
    shell_ok("for f in svg pdf; do sphbary render --style map --colormap grey --no-legend "
             "--no-labels --size 1160x1160 -o m.$f; done; pdftoppm -r 72 -png -singlefile m.pdf "
             "pdf; rsvg-convert m.svg > svg.png");
    for (int r = 0; r < 2; r++) {
        g_autoptr(cairo_surface_t) image = read_png(r ? "pdf.png" : "svg.png");
        for (int y = 400; y < 770; y++)
            assert_true((pixel_at(image, 590, y + 1) & 255) <= (pixel_at(image, 590, y) & 255));
        assert_true(colour_distance(pixel_at(image, 590, 400), pixel_at(image, 590, 770)) > 120);
    }
}

static void a_png_has_its_size_and_may_be_transparent(void **state) {
    (void)state;
    shell_ok("sphbary render --size 333x2100 --transparent -o t.png");
    g_autoptr(cairo_surface_t) image = read_png("t.png");
    assert_int_equal(cairo_image_surface_get_width(image), 333);
    assert_int_equal(cairo_image_surface_get_height(image), 2100);
    assert_int_equal(pixel_at(image, 1, 1) >> 24, 0);
    assert_int_equal(pixel_at(image, 166, 1050) >> 24, 255);
}

static int check_line(const json_t *line, const Scene *scene, double level) {
    int cuts = 0;
    double last = NAN;
    assert_true(json_array_size(line) >= 2);
    for (size_t i = 0; i < json_array_size(line); i++) {
        double lon = json_number_value(json_array_get(json_array_get(line, i), 0));
        double lat = json_number_value(json_array_get(json_array_get(line, i), 1));
        assert_near(library_psi(scene->shape, scene->family, 0, at_lonlat(lon, lat)), level, 1e-6);
        assert_true(fabs(lon) <= 180 && (i == 0 || fabs(lon - last) < 2));
        cuts += fabs(lon) == 180;
        last = lon;
    }
    return cuts;
}

static void contour_lines_lie_on_their_levels(void **state) {
    (void)state;
    static const struct {
        const char *polygon;
        int family;
        bool cut;
    } CASES[] = {{"2,-24\n36,-16\n33,24\n-8,40\n-40,-12\n", 3, false},
                 {"0,-23\n78,-4\n74,14\n-10,52\n-78,-4\n", 4, false},
                 {"178,-24\n-150,-16\n-160,24\n172,40\n140,-12\n", 0, true},
                 {"0,60\n90,60\n180,60\n270,60\n", 5, true},
                 {"180,10\n179.99999,10.00001\n-179.99999,10.00001\n", 1, true}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        write_text("polygon.csv", CASES[k].polygon);
        g_auto(Scene) scene = scene_of_text(CASES[k].polygon);
        scene.family = family_number(CASES[k].family);
        Word key_word = family_key(scene.family);
        const char *key = key_word.text;
        g_autofree char *text = shell_output("sphbary render polygon.csv --method %.2s --weights "
                                             "%s --look 0,-90 -o c.geojson && cat c.geojson",
                                             key, key + 3);
        g_autoptr(json_t) root = json_parse(text, NULL);
        const json_t *features = json_object_get(root, "features");
        assert_int_equal(json_array_size(features), 12);
        int cuts = 0;
        for (size_t i = 0; i < 12; i++) {
            const json_t *properties = json_object_get(json_array_get(features, i), "properties");
            const json_t *geometry = json_object_get(json_array_get(features, i), "geometry");
            const json_t *lines = json_object_get(geometry, "coordinates");
            double level = json_number_value(json_object_get(properties, "level"));
            assert_near(level, i % 2 ? PAPER_BANDS.at[i / 2].high : PAPER_BANDS.at[i / 2].low, 0);
            assert_string_equal(json_text(properties, "weights"), key + 3);
            bool several = strcmp(json_text(geometry, "type"), "MultiLineString") == 0;
            for (size_t line = 0; line < (several ? json_array_size(lines) : 1); line++)
                cuts += check_line(several ? json_array_get(lines, line) : lines, &scene, level);
        }
        assert_int_equal(cuts > 0, CASES[k].cut);
        assert_int_equal(cuts % 2, 0);
    }
}

static void a_failed_write_leaves_nothing(void **state) {
    (void)state;
    assert_refused("sphbary render -o no/such.pdf", 1, "no/such.pdf: cannot be written");
    assert_refused("mkdir full; ulimit -f 4; sphbary render -o full/big.png", 1,
                   "full/big.png: cannot be written");
    shell_ok("rmdir full; echo '[[0,0],[9,0],[0,9]]' > own.geojson");
    assert_refused("sphbary render own.geojson -o ./own.geojson", 1, "not overwritten");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_figures_are_small_vector_files_and_repeat_exactly),
        cmocka_unit_test(no_view_needs_a_raster_image),
        cmocka_unit_test(every_renderer_shows_the_bands_where_the_library_has_them),
        cmocka_unit_test(a_colour_map_has_no_seams),
        cmocka_unit_test(a_png_has_its_size_and_may_be_transparent),
        cmocka_unit_test(contour_lines_lie_on_their_levels),
        cmocka_unit_test(a_failed_write_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
