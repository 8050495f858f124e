/* Pages of a real size, and grids. Sizes and places are read from the files themselves. */
#include "core/draw/composition.h"
#include "core/draw/layout.h"
#include "core/scene/edit.h"
#include "io/scene_file.h"
#include "paint/latex.h"
#include "support/shell.h"

#include <string.h>

/* Cairo sets each run of text with a matrix whose first number is the font's size. */
static Band font_sizes(const char *pdf, int *at_main, double main) {
    g_autofree char *stream =
        shell_output("qpdf --qdf --object-streams=disable %s - | grep -a ' Tm$'", pdf);
    g_auto(GStrv) lines = g_strsplit(stream, "\n", -1);
    Band sizes = {INFINITY, 0};
    for (char **line = lines; **line; line++) {
        char *rest;
        double across = g_ascii_strtod(*line, &rest);
        double size = hypot(across, g_ascii_strtod(rest, NULL));
        double small = fmax(7, main * 8 / 9);
        *at_main += fabs(size - main) < 0.02;
        if (fabs(size - 0.72 * main) > 0.02 && fabs(size - 0.72 * small) > 0.02) /* no subscript */
            sizes = (Band){fmin(sizes.low, size), fmax(sizes.high, size)};
    }
    return sizes;
}

/* Tilted words are numbers such as 0.1 or longer: 1.25 em of digits that are 0.68 em high. */
static void assert_tilted_words_apart(const char *pdf) {
    enum { SPOTS = 6 };
    g_autofree char *stream =
        shell_output("qpdf --qdf --object-streams=disable %s - | sed -n 's/ Tm$//p'", pdf);
    AUTO_ARRAY Point *spots = NULL;
    for (char *at = stream; at[strspn(at, "\n")];) {
        double m[6];
        for (int k = 0; k < 6; k++) m[k] = g_ascii_strtod(at, &at);
        size_t others = arrlenu(spots);
        for (int k = 0; m[1] != 0 && k < SPOTS; k++) {
            double along = 0.34 + 0.57 * k / (SPOTS - 1);
            Point spot = {m[4] + along * m[0] + 0.34 * m[2], m[5] + along * m[1] + 0.34 * m[3]};
            for (size_t j = 0; j < others; j++)
                assert_true(point_distance(spot, spots[j]) > 0.68 * hypot(m[0], m[1]));
            arrput(spots, spot);
        }
    }
}

/* Poppler would give a tilted word an upright box. */
static void assert_words_apart(const char *pdf) {
    g_autofree char *out = shell_output(
        "pdftotext -nodiag -bbox %s - | sed -n 's/.*<word xMin=\"\\(.*\\)\" yMin=\"\\(.*\\)\" "
        "xMax=\"\\(.*\\)\" yMax=\"\\(.*\\)\">.*/\\1 \\2 \\3 \\4/p'",
        pdf);
    AUTO_ARRAY Box *boxes = NULL;
    for (char *at = out; at[strspn(at, "\n")];) {
        double n[4];
        for (int k = 0; k < 4; k++) n[k] = g_ascii_strtod(at, &at);
        /* A word's box is that of its font, which is higher than its ink. */
        Box box = box_around((Point){(n[0] + n[2]) / 2, (n[1] + n[3]) / 2}, (n[2] - n[0]) * 0.6,
                             (n[3] - n[1]) * 0.25);
        for (size_t k = 0; k < arrlenu(boxes); k++)
            if (boxes_overlap(box, boxes[k]))
                fail_msg("%s: words collide at %g, %g", pdf, n[0], n[1]);
        arrput(boxes, box);
    }
    assert_true(arrlenu(boxes) > 10);
}

static void a_page_has_its_width_and_its_lettering(void **state) {
    (void)state;
    static const struct {
        const char *options;
        double width, font_size;
    } PAGES[] = {{"--width 8.5cm", 8.5 / 2.54 * 72, 9},
                 {"--width 7in --font-size 10pt", 504, 10},
                 {"--width '80 mm' --font-size 7pt", 80 / 25.4 * 72, 7}};
    static const char *const FILES[] = {"figure1.pdf", "figure2.pdf", "figure3.pdf", "figure4.pdf",
                                        "grid.pdf",    "log.pdf",     "plot.pdf",    "how.pdf"};
    for (size_t k = 0; k < COUNT(PAGES); k++) {
        shell_ok("sphbary figure all --format pdf -o . %s; r() { sphbary render %s \"$@\"; }; r "
                 "--families all --letters -o grid.pdf; "
                 "r --preset star --levels log --zoom 2 --caption -o log.pdf; r --view section "
                 "--families all -o plot.pdf; r --view construction -o how.pdf",
                 PAGES[k].options, PAGES[k].options);
        for (size_t f = 0; f < COUNT(FILES); f++) {
            g_autofree char *width =
                shell_output("pdfinfo %s | sed -n 's/Page size: *//p'", FILES[f]);
            assert_near(g_ascii_strtod(width, NULL), PAGES[k].width, 0.001);
            int at_main = 0;
            Band sizes = font_sizes(FILES[f], &at_main, PAGES[k].font_size);
            assert_true(at_main > 0 && sizes.low >= 6.99);
            assert_near(sizes.high, PAGES[k].font_size, 0.02);
            assert_words_apart(FILES[f]);
            assert_tilted_words_apart(FILES[f]);
        }
    }
}

static void other_formats_have_the_same_width(void **state) {
    (void)state;
    g_autofree char *out = shell_output("for f in png svg; do sphbary render --width 3in --dpi 200 "
                                        "-o a.$f; done; file a.png; head -c 300 a.svg");
    assert_contains(out, "PNG image data, 600 x ");
    assert_contains(out, "width=\"216pt\"");
}

static void the_caption_is_printed_and_warnings_are_not_drawn(void **state) {
    (void)state;
    g_auto(Result) result = shell(
        "sphbary render --preset wide --compare cc --weights wc --letters --width 9cm -o a.pdf");
    assert_contains(result.out, "(a) NC-WC; (b) CC-WC.");
    assert_contains(result.out, "Where both are defined");
    assert_contains(result.err, "CC is undefined");
    assert_null(strstr(result.out, "undefined on"));
    g_autofree char *bare = shell_output("pdftotext a.pdf -");
    assert_null(strstr(bare, "differ"));
    g_autofree char *asked = shell_output("sphbary render --preset wide --compare cc --weights wc "
                                          "--width 9cm --caption -o a.pdf; pdftotext a.pdf -");
    assert_contains(asked, "differ");
    assert_null(strstr(asked, "hatched"));
}

static void each_switch_takes_only_its_own_part(void **state) {
    (void)state;
    static const char *const PARTS[] = {"Mine", "\nv", "0.29", "identical"};
    static const char *const CASES[][2] = {{"", "1111"},
                                           {"--no-title", "0111"},
                                           {"--no-names", "1011"},
                                           {"--no-legend --caption", "1101"},
                                           {"--no-caption", "1110"},
                                           {"--no-labels", "0011"},
                                           {"--no-legend", "1100"},
                                           {"--no-labels --names", "0111"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_autofree char *text = shell_output(
            "sphbary render --title Mine --compare cc %s -o a.pdf; echo; pdftotext a.pdf -",
            CASES[k][0]);
        for (size_t part = 0; part < COUNT(PARTS); part++)
            assert_int_equal(strstr(text, PARTS[part]) != NULL, CASES[k][1][part] == '1');
    }
}

static void latex_keeps_an_exponent_and_a_bearing_whole(void **state) {
    (void)state;
    g_autofree char *latex = latex_of("10⁻¹⁶ at 5° S, 90° or ψ₁²", 0);
    assert_string_equal(latex, "$10^{-16}$ at $5^\\circ$~S, $90^\\circ$ or $\\psi_{1}{}^{2}$");
}

static void a_title_stays_text(void **state) {
    (void)state;
    g_autofree char *text =
        shell_output("sphbary render --title '<b>&amp;\\def) \"$1' -o a.pdf; pdftotext a.pdf -");
    assert_contains(text, "<b>&amp;\\def) \"$1");
    g_autofree char *latex = latex_of("\\input{a} 5% & ψ₁₂ = −1", 0);
    assert_string_equal(latex, "\\textbackslash{}input\\{a\\} 5\\% \\& $\\psi_{12}$ = $-1$");
    assert_refused("sphbary render --title \"$(printf 'a\\033[0m')\" -o a.pdf", 2,
                   "one line of UTF-8");
    assert_refused("sphbary render --title \"$(printf '\\300\\257')\" -o a.pdf", 2,
                   "one line of UTF-8");
}

static void a_grid_has_one_sphere_and_one_scale(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text(
        "{\"format\":\"sphbary-scene\",\"version\":2,\"preset\":\"paper\",\"style\":\"map\","
        "\"families\":\"nc-mv,nc-dh,nc-me\",\"vertex\":[2,\"sum\"]}");
    AUTO(picture_clear) Picture picture = {0};
    picture_update(&picture, &scene, (Box){0, 0, 900, 700}, false);
    assert_int_equal(picture.pane_count, 6);
    assert_int_equal(picture.heading_count, 5);
    for (int k = 0; k < 6; k++) {
        const Pane *pane = &picture.panes[k];
        assert_near(pane->lens.radius, picture.panes->lens.radius, 0);
        assert_true(bands_equal(&pane->ramp.bands, &picture.panes->ramp.bands));
        assert_true(k == 0 || !boxes_overlap(pane->lens.box, pane[-1].lens.box));
        Vec3 x = at_lonlat(9, 3);
        assert_near(sampler_at(pane->layers, x),
                    library_psi(scene.shape, scene.grid.families[k % 3], k < 3 ? 1 : SHOW_SUM, x),
                    1e-15);
    }
    g_autofree char *lines =
        shell_output("sphbary render --families nc-mv,nc-me --vertex 2,4 --levels 0.5 -o "
                     "a.geojson; grep -o '\"weights[^}]*' a.geojson");
    assert_string_equal(lines,
                        "\"weights\":\"mv\",\"vertex\":2\n\"weights\":\"me\",\"vertex\":"
                        "2\n\"weights\":\"mv\",\"vertex\":4\n\"weights\":\"me\",\"vertex\":4\n");
}

static void a_grid_that_outgrows_its_panes_reads_back(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text("{\"format\":\"sphbary-scene\",\"version\":2,\"preset\":"
                                        "\"regular\",\"families\":\"all\",\"vertex\":\"all\"}");
    while (scene.shape->count < 7)
        scene_split_edge(&scene, 0,
                         arc_point(shape_at(scene.shape, 0), shape_at(scene.shape, 1), 0.5));
    scene_complete(&scene);
    g_autofree char *json = scene_to_json(&scene);
    assert_contains(json, "\"vertex\": [1, 2, 3, 4, 5, 6]");
    g_auto(Scene) again = scene_of_text(json);
    assert_int_equal(again.grid.vertex_count, 6);
}

static void what_cannot_be_obeyed_is_refused(void **state) {
    (void)state;
    assert_refused("sphbary render --preset star --families all --vertex all -o a.pdf", 2,
                   "60 panels, and a grid may have at most 36");
    shell_ok("seq 20 | awk '{print 30*cos($1*.31416) \",\" 30*sin($1*.31416)}' > p.csv; sphbary "
             "render p.csv --vertex all -o a.svg");
    assert_refused("sphbary render a.svg --compare cc -o b.svg", 2, "40 panels");
    assert_refused("sphbary render --vertex 1,9 -o a.pdf", 2, "from 1 to 5");
    assert_refused("sphbary render --families all --compare cc -o a.pdf", 2, "cannot go with");
    assert_refused("sphbary render --width 8.5 -o a.pdf", 2, "mm, cm, in or pt");
    assert_refused("sphbary render --width 8cm --size 99x99 -o a.pdf", 2, "not both");
    assert_refused("sphbary render --width 8cm --font-size 6pt -o a.pdf", 2, "7pt to 36pt");
    assert_refused("sphbary render --font-size 9pt -o a.pdf", 2, "needs --width");
    assert_refused("sphbary render --width 90cm --dpi 2400 -o a.png", 1, "the limit is 16384");
    assert_refused("sphbary render --colors red,12345 -o a.png", 2, "#rrggbb");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_page_has_its_width_and_its_lettering),
        cmocka_unit_test(other_formats_have_the_same_width),
        cmocka_unit_test(the_caption_is_printed_and_warnings_are_not_drawn),
        cmocka_unit_test(each_switch_takes_only_its_own_part),
        cmocka_unit_test(latex_keeps_an_exponent_and_a_bearing_whole),
        cmocka_unit_test(a_title_stays_text),
        cmocka_unit_test(a_grid_has_one_sphere_and_one_scale),
        cmocka_unit_test(a_grid_that_outgrows_its_panes_reads_back),
        cmocka_unit_test(what_cannot_be_obeyed_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
