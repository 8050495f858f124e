/* A label tells its value from its neighbours', and text comes out as typed, or is named. */
#include "core/base/words.h"
#include "support/shell.h"

#include <string.h>

static void write_values(const char *const values[4]) {
    g_autofree char *table = g_strdup_printf(
        "name,lon,lat,value\nNorth,0,-20,%s\nEast,35,-10,%s\nx,25,30,%s\n,-30,20,%s\n", values[0],
        values[1], values[2], values[3]);
    write_text("values.csv", table);
}

/* The words of a picture that must come with no warning. */
static char *words_of(const char *options) {
    g_auto(Result) result =
        shell("sphbary render %s -o a.pdf >/dev/null && pdftotext -raw a.pdf -", options);
    assert_int_equal(result.status, 0);
    assert_string_equal(result.err, "");
    return g_steal_pointer(&result.out);
}

static void vertices_show_their_names_and_enough_digits(void **state) {
    (void)state;
    static const char *const VALUES[][4] = {
        {"1013.21", "1013.25", "1013.28", "1013.22"},
        {"1001.5", "1009.8", "0", "1020"},
        {"10132500.21", "10132500.25", "10132500.28", "10132500.22"}};
    for (size_t k = 0; k < COUNT(VALUES); k++) {
        write_values(VALUES[k]);
        g_autofree char *words = words_of("values.csv --view interpolation --width 8.5cm");
        assert_contains(words, word("North: %s", VALUES[k][0]).text);
        assert_contains(words, word("East: %s", VALUES[k][1]).text);
        assert_contains(words, word("x: %s", VALUES[k][2]).text);
        assert_contains(words, word("= %s", VALUES[k][3]).text);
    }
}

static void close_numbers_never_read_alike(void **state) {
    (void)state;
    Random random = {21};
    for (int trial = 0; trial < 2000; trial++) {
        double value = pow(10, random_between(&random, -12, 12)) * (trial % 2 ? 1 : -1);
        double gap = fabs(value) * pow(10, random_between(&random, -12, 0));
        assert_string_not_equal(resolved(value, 4, gap).text, resolved(value + gap, 4, gap).text);
        assert_string_not_equal(unrounded(value).text, unrounded(value + gap).text);
        assert_string_not_equal(on_scale(value, gap).text, on_scale(value + 2 * gap, gap).text);
    }
    assert_string_equal(band_name(1013.2101, 1013.2101).text, "1013.2101");
    assert_string_equal(band_name(10132500.2, 10132500.3).text, "10132500.2 to 10132500.3");
    assert_string_equal(resolved(1.0 / 3, 4, 0.5).text, "0.3333");
}

static void a_character_that_no_font_has_is_named(void **state) {
    (void)state;
    /* U+0378 is unassigned, so that this holds whichever fonts are installed. */
    write_text("odd.csv", "name,lon,lat\nA\xCD\xB8,0,0\nPlain,20,5\nÉté,8,18\n");
    g_auto(Result) result = shell("sphbary render odd.csv -o a.svg");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "warning: boxes stand for characters of \"A\xCD\xB8\";");
}

static void text_that_is_cut_is_named(void **state) {
    (void)state;
    g_auto(Result) title =
        shell("sphbary render --title \"Long$(printf ' word%%.0s' $(seq 45))\" -o a.svg");
    assert_contains(title.err, "no room for all of \"Long word");
    write_text("long.csv",
               "name,lon,lat\nLlanfairpwllgwyngyllgogerychwyrndrobwll,0,0\nB,20,5\nC,8,18\n");
    g_auto(Result) name = shell("sphbary render long.csv --width 3cm -o a.png");
    assert_contains(name.err, "no room for all of \"Llanfair");
}

static void the_narrowest_page_keeps_its_axes_and_its_key(void **state) {
    (void)state;
    g_autofree char *section = words_of("--view section --width 3cm");
    assert_contains(section, "arc from A, in degrees");
    assert_contains(section, "0 50");
    write_values((const char *[]){"1013.21", "1013.25", "1013.28", "1013.22"});
    g_autofree char *map = words_of("values.csv --view interpolation --no-names --width 3cm");
    assert_true(g_regex_match_simple("1013\\.2\\d\\s+1013\\.2\\d", map, 0, 0));
}

static void usual_pictures_have_all_their_text(void **state) {
    (void)state;
    for (const View *const *view = VIEWS; *view; view++) {
        g_free(words_of(word("--view %s", (*view)->key).text));
        g_free(words_of(word("--view %s --width 8.5cm", (*view)->key).text));
    }
}

static void a_title_is_set_as_typed(void **state) {
    (void)state;
    g_autofree char *latex =
        shell_output("sphbary render --title '3 x 4 km, P--Q' --width 9cm --latex -o a.pdf");
    assert_true(g_str_has_prefix(latex, "3 x 4 km, P-{}-Q. Contour bands"));
    shell_ok("sphbary render --title '3 x 4 km' --no-names --no-legend -o a.pdf && pdffonts a.pdf "
             ">fonts "
             "&& ! grep -iE 'italic|oblique' fonts");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vertices_show_their_names_and_enough_digits),
        cmocka_unit_test(close_numbers_never_read_alike),
        cmocka_unit_test(a_character_that_no_font_has_is_named),
        cmocka_unit_test(text_that_is_cut_is_named),
        cmocka_unit_test(the_narrowest_page_keeps_its_axes_and_its_key),
        cmocka_unit_test(usual_pictures_have_all_their_text),
        cmocka_unit_test(a_title_is_set_as_typed)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
