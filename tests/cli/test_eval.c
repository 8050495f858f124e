/* eval, check, and what all commands share. */
#include "support/json.h"
#include "support/shell.h"

#include <string.h>

#define OCTANT "printf 'x,y,z,value\\n1,0,0,7\\n0,1,0,14\\n0,0,1,21\\n' > octant.csv; "

static void eval_prints_a_row_for_each_point(void **state) {
    (void)state;
    g_autofree char *out =
        shell_output(OCTANT "printf 'lat,lon\\n0,90\\n-5,20\\n,3\\n' | sphbary eval octant.csv -");
    assert_string_equal(out, "lon,lat,status,psi_1,psi_2,psi_3,value\n90,0,boundary,0,1,0,14\n20,-"
                             "5,outside,,,,\n3,,missing,,,,\n");
    g_autofree char *undefined =
        shell_output("printf 'lon,lat\\n60,0\\n' | sphbary eval --preset wide - --method cc");
    assert_contains(undefined, "\n60,0,undefined,,,,,\n");
}

static void eval_says_that_a_vertex_changes_nothing(void **state) {
    (void)state;
    g_autofree char *said =
        shell_output("printf 'lon,lat\\n5,10\\n' | sphbary eval --preset paper - --vertex 2 2>&1");
    assert_contains(said, "--vertex was not used");
    assert_contains(said, "psi_1,psi_2,psi_3");
}

static void eval_interpolates_and_normalises(void **state) {
    (void)state;
    for (int normalize = 0; normalize < 2; normalize++) {
        g_autofree char *out = shell_output(
            OCTANT "printf 'x,y,z\\n2,3,6\\n' | sphbary eval octant.csv - --weights wc %s",
            normalize ? "--normalize" : "");
        g_auto(GStrv) cells = g_strsplit(strchr(out, '\n') + 1, ",", -1);
        const double shares[] = {2, 3, 6};
        for (int k = 0; k < 3; k++)
            assert_near(g_ascii_strtod(cells[4 + k], NULL), shares[k] / (normalize ? 11 : 7),
                        1e-15);
        assert_near(g_ascii_strtod(cells[7], NULL), (2 * 7 + 3 * 14 + 6 * 21) / 11.0, 1e-14);
    }
}

static void eval_prints_the_library_s_very_numbers(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    for (int k = 0; k < 6; k++) {
        Word key_word = family_key(family_number(k));
        const char *key = key_word.text;
        g_autofree char *out =
            shell_output("(echo lon,lat; seq -f '%%g,3.5' 0 0.002 20) | LC_ALL=de_DE.UTF-8 sphbary "
                         "eval - --method %.2s --weights %s",
                         key, key + 3);
        g_auto(GStrv) lines = g_strsplit(out, "\n", -1);
        assert_int_equal(g_strv_length(lines), 10003);
        for (int row = 1; row < 10002; row += 500) {
            g_auto(GStrv) cells = g_strsplit(lines[row], ",", -1);
            Vec3 x = vertex_from_lonlat(g_ascii_strtod(cells[0], NULL), 3.5).at;
            for (int i = 0; i < 5; i++)
                assert_near(g_ascii_strtod(cells[3 + i], NULL),
                            library_psi(scene.shape, family_number(k), i, x), 0);
        }
    }
}

static void columns_go_to_the_table_that_needs_them(void **state) {
    (void)state;
    shell_ok("printf '0,0\\n0,90\\n90,0\\n' > bare.txt; printf 'lon,lat\\n0,0\\n90,0\\n0,90\\n' > "
             "named.txt");
    g_autofree char *first = shell_output("sphbary eval bare.txt named.txt --columns lat,lon");
    g_autofree char *second = shell_output("sphbary eval named.txt bare.txt --columns lat,lon");
    assert_string_equal(first, "lon,lat,status,psi_1,psi_2,psi_3\n0,0,boundary,1,0,0\n90,0,"
                               "boundary,0,1,0\n0,90,boundary,0,0,1\n");
    assert_string_equal(second, first);
}

static void a_closed_pipe_ends_it_quietly(void **state) {
    (void)state;
    g_auto(Result) result = shell(
        "(echo lon,lat; yes 1,2) | sphbary eval --preset paper - | head -1; exit ${PIPESTATUS[1]}");
    assert_int_equal(result.status, 0);
    assert_string_equal(result.err, "");
}

static void bad_input_is_1_and_bad_usage_is_2(void **state) {
    (void)state;
    shell_ok("printf 'lon,lat\\n1,2\\n' > p.csv; printf 'lon,lat\\n0,0\\n9,9\\n9,0\\n0,9\\n' > "
             "tie.csv; printf 'lon,lat\\n1,2\\n\\033[2J%%%%s%%%%n,3\\n' > bad.csv");
    assert_refused("sphbary eval none.csv p.csv", 1, "none.csv: cannot be opened");
    assert_refused("sphbary eval tie.csv p.csv", 1,
                   "the edge from vertex 1 to 2 crosses or touches the edge from vertex 3 to 4");
    assert_refused("sphbary eval --preset concave p.csv --weights wc", 1,
                   "vertex 4 is reflex; use --weights mv");
    assert_refused("sphbary eval --preset paper bad.csv", 1,
                   "bad.csv: line 3, column 1: \"\uFFFD[2J%s%n\"");
    assert_refused("sphbary eval --preset paper p.csv > /dev/full", 1, "standard output");
    assert_refused("sphbary check .", 1, "directory");
    assert_refused("env -u DISPLAY -u WAYLAND_DISPLAY -u XDG_RUNTIME_DIR sphbary", 1, "no display");
    assert_refused("SDL_VIDEODRIVER=offscreen sphbary", 1, "no display");
    assert_refused("sphbary eval", 2, "POINTS");
    assert_refused("sphbary eval p.csv --method xx", 2, "nc|cc|cf");
    assert_refused("sphbary eval p.csv p.csv --preset paper", 2, "not both");
    assert_refused("sphbary check --preset nope", 2, "paper, wide");
    assert_refused("sphbary render --vertex 6 -o a.png", 2, "from 1 to 5");
    assert_refused("sphbary render --size 20000x100 -o a.png", 2, "16384");
    assert_refused("sphbary render --levels 0,25 -o a.png", 2, "--bands takes");
    assert_refused("sphbary render -o a.jpg", 2, ".png");
    assert_refused("sphbary figure 5 -o out", 2, "no figure");
    assert_refused("sphbary --frobnicate", 2, "--help");
}

static void each_limit_has_a_clear_refusal(void **state) {
    (void)state;
    assert_refused("sphbary check /dev/zero", 1, "limit of 64 MiB");
    assert_refused("sphbary eval --preset paper /dev/zero", 1,
                   "line 1 is longer than the limit of 1 MiB");
    assert_refused("printf '[%.0s' {1..3000} > deep.json; sphbary check deep.json", 1,
                   "limit of 2048");
    assert_refused(
        "(echo lon,lat; seq -f '%.4f,1' 0 0.0001 10.0001) > long.csv; sphbary check long.csv", 1,
        "at most 100000 vertices");
}

static void every_command_has_help_with_an_example(void **state) {
    (void)state;
    static const char *const COMMANDS[] = {"", "eval", "render", "figure", "check"};
    for (size_t k = 0; k < COUNT(COMMANDS); k++) {
        g_autofree char *help = shell_output("sphbary %s --help", COMMANDS[k]);
        assert_contains(help, "Example:");
        assert_null(strchr(help, '?'));
    }
    g_autofree char *version = shell_output("sphbary --version");
    assert_string_equal(version, "sphbary " SPHBARY_VERSION "\n");
}

static void check_finds_what_the_mathematics_says(void **state) {
    (void)state;
    static const struct {
        const char *preset, *failures;
        double worst; /* of the first failure */
    } EXPECTED[] = {
        {"paper", "wc-coincide nc-wc;", 0.064},
        {"regular", "", 0},
        {"triangle", "", 0},
        {"wide",
         "non-negative nc-wc;defined-everywhere cc-mv;defined-everywhere cc-wc;wc-coincide nc-wc;",
         -0.047},
        {"concave", "non-negative nc-mv;non-negative cc-mv;non-negative cf-mv;", NAN}};
    for (size_t k = 0; k < COUNT(EXPECTED); k++) {
        g_autofree char *out = shell_output("sphbary check --preset %s --json", EXPECTED[k].preset);
        g_autoptr(json_t) rows = json_parse(out, NULL);
        g_autoptr(GString) failures = g_string_new(NULL);
        assert_int_equal(json_array_size(rows), 38);
        for (size_t i = 0; i < 38; i++) {
            const json_t *row = json_array_get(rows, i);
            assert_int_equal(strcmp(json_text(row, "verdict"), "not-applicable") == 0,
                             isnan(EXPECTED[k].worst) && strstr(json_text(row, "family"), "wc"));
            assert_contains("holds fails silent",
                            *json_text(row, "paper") ? json_text(row, "paper") : "none");
            if (strcmp(json_text(row, "verdict"), "fails") != 0) continue;
            if (failures->len == 0 && !isnan(EXPECTED[k].worst))
                assert_near(json_number_value(json_object_get(row, "worst")), EXPECTED[k].worst,
                            5e-4);
            g_string_append_printf(failures, "%s %s;", json_text(row, "claim"),
                                   json_text(row, "family"));
        }
        assert_string_equal(failures->str, EXPECTED[k].failures);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eval_prints_a_row_for_each_point),
        cmocka_unit_test(eval_says_that_a_vertex_changes_nothing),
        cmocka_unit_test(eval_interpolates_and_normalises),
        cmocka_unit_test(eval_prints_the_library_s_very_numbers),
        cmocka_unit_test(columns_go_to_the_table_that_needs_them),
        cmocka_unit_test(a_closed_pipe_ends_it_quietly),
        cmocka_unit_test(bad_input_is_1_and_bad_usage_is_2),
        cmocka_unit_test(each_limit_has_a_clear_refusal),
        cmocka_unit_test(every_command_has_help_with_an_example),
        cmocka_unit_test(check_finds_what_the_mathematics_says),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
