/* Themes, overlays and the author's colours, as they come out in files. */
#include "support/pixels.h"
#include "support/shell.h"

#include <string.h>

#define BARE "--no-legend --no-labels --no-graticule --size 900x900"

static cairo_surface_t *rendered(const char *options) {
    shell_ok("sphbary render " BARE " %s -o t.png", options);
    return read_png("t.png");
}

/* Rec. 601, as a greyscale printer has it. */
static double luma(uint32_t colour) {
    return 0.299 * (colour >> 16 & 255) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255);
}

static int count_of(cairo_surface_t *image, uint32_t colour) {
    int count = 0;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++)
        for (int x = 0; x < cairo_image_surface_get_width(image); x++)
            count += colour_distance(pixel_at(image, x, y), colour) <= 2;
    return count;
}

static void print_is_black_ink_on_white_in_every_view(void **state) {
    (void)state;
    static const char *const CASES[] = {"",
                                        "--style map",
                                        "--weights wc --layout overlay",
                                        "--weights wc --layout difference",
                                        "--preset wide --method cc",
                                        "--view gradient",
                                        "--view section",
                                        "--view construction",
                                        "--view polyhedron",
                                        "--view deformation"};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_autofree char *options = g_strconcat("--theme print ", CASES[k], NULL);
        g_autoptr(cairo_surface_t) image = rendered(options);
        for (int y = 0; y < 900; y++)
            for (int x = 0; x < 900; x++) {
                uint32_t pixel = pixel_at(image, x, y);
                assert_true(colour_distance(pixel, (pixel & 255) * 0x010101) <= 1);
            }
        assert_true(count_of(image, 0x000000) > 500);
        assert_true(count_of(image, 0xFFFFFF) > 900 * 900 / 2);
    }
}

/* No area turns black at 1 bit, and lines remain between the vertex shown and the far side. */
static void a_printed_map_survives_a_photocopier(void **state) {
    (void)state;
    g_autoptr(cairo_surface_t) image = rendered("--theme print --style map");
    int lines = 0;
    int run = 0;
    for (int y = 250; y < 580; y++) {
        run = luma(pixel_at(image, 420, y)) < 140 ? run + 1 : 0;
        lines += run == 1;
        assert_true(run < 20);
    }
    assert_true(lines >= 5);
}

static void every_level_is_labelled_on_a_page(void **state) {
    (void)state;
    static const char *const LEVELS[] = {"0.09", "0.11", "0.17", "0.23", "0.29", "0.35"};
    static const char *const CASES[] = {"--theme print", "--layout overlay",
                                        "--weights wc --layout overlay",
                                        "--weights wc --layout overlay --theme print"};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_autofree char *text =
            shell_output("sphbary render %s --width 6cm --no-legend -o t.pdf >/dev/null && "
                         "pdftotext -raw t.pdf - | tr -d ' \\n'",
                         CASES[k]);
        for (size_t i = 0; i < COUNT(LEVELS); i++)
            if (!strstr(text, LEVELS[i])) fail_msg("%s: no %s in %s", CASES[k], LEVELS[i], text);
    }
}

static void an_overlay_draws_a_level_in_one_colour_solid_and_dashed(void **state) {
    (void)state;
    static const char *const WEIGHTS[] = {"mv", "wc"}; /* the first pair coincides */
    for (size_t k = 0; k < COUNT(WEIGHTS); k++) {
        g_autofree char *counts = shell_output(
            "sphbary render " BARE
            " --weights %s --layout overlay --bands 0.2 --colors '#ff0000' -o t.svg && "
            "grep -E 'stroke(:|=\")rgb\\(100%%, ?0%%, ?0%%\\)' t.svg > red; grep -c dasharray red; "
            "grep -vc dasharray red",
            WEIGHTS[k]);
        assert_string_equal(counts, "1\n1\n");
    }
}

/* The two ends of viridis, as matplotlib gives them. */
static void the_dark_theme_keeps_a_map_true(void **state) {
    (void)state;
    g_autoptr(cairo_surface_t) image = rendered("--theme dark --style map --range 0:0.5");
    assert_true(luma(pixel_at(image, 1, 1)) < 40);
    assert_true(count_of(image, 0x440154) > 500);
    assert_true(count_of(image, 0xFDE725) > 10);
}

static void the_bands_differ_as_greys(void **state) {
    (void)state;
    g_autoptr(cairo_surface_t) image =
        rendered("--bands 0:0.1,0.1:0.2,0.2:0.3,0.3:0.4,0.4:0.5,0.5:1");
    int bands = 0;
    double last = -100;
    for (int y = 280, run = 0; y < 580; y++) {
        run = pixel_at(image, 450, y) == pixel_at(image, 450, y - 1) ? run + 1 : 0;
        if (run != 8) continue;
        assert_true(luma(pixel_at(image, 450, y)) > last + 20);
        last = luma(pixel_at(image, 450, y));
        bands++;
    }
    assert_int_equal(bands, 6);
}

static void the_authors_colours_are_used_as_given(void **state) {
    (void)state;
    static const struct {
        const char *options;
        uint32_t middle;
    } CASES[] = {
        {"--bands 0.1:0.15,0.2:0.25,0.3:0.35 --colors '#ff0000,#123456,#0000ff'", 0x123456},
        {"--bands 0.1:0.15,0.2:0.25,0.3:0.35 --colors '#ff0000,#0000ff' --theme dark", 0x800080},
        {"--bands 0.1:0.15,0.2:0.25,0.3:0.35 --colors '#ff0000,#0000ff' --theme print", 0x800080},
        {"--style map --range 0:0.5 --colors '#ff0000,#00ff00,#0000ff'", 0x00FF00},
        {"--style isolines --range 0.1:0.3 --isolines 2 --colors '#ff0000,#00ff00,#0000ff'",
         0x00FF00}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_autoptr(cairo_surface_t) image = rendered(CASES[k].options);
        assert_true(count_of(image, 0xFF0000) > 20 && count_of(image, 0x0000FF) > 20);
        assert_true(count_of(image, CASES[k].middle) > 20);
    }
    g_auto(Result) unused = shell("sphbary render --view section --colors red -o t.png");
    assert_non_null(strstr(unused.err, "--colors does not apply"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(print_is_black_ink_on_white_in_every_view),
        cmocka_unit_test(a_printed_map_survives_a_photocopier),
        cmocka_unit_test(every_level_is_labelled_on_a_page),
        cmocka_unit_test(an_overlay_draws_a_level_in_one_colour_solid_and_dashed),
        cmocka_unit_test(the_dark_theme_keeps_a_map_true),
        cmocka_unit_test(the_bands_differ_as_greys),
        cmocka_unit_test(the_authors_colours_are_used_as_given)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
