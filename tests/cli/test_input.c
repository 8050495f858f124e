/* What the commands do with points and names that they read. tests/io has the readers alone. */
#include "support/shell.h"

#include <string.h>

#define POINT(position) "{\"type\":\"Point\",\"coordinates\":[" position "]}"
#define TRIANGLE "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[10,0],[10,10],[0,0]]]}"
#define FEATURE(geometry) "{\"type\":\"Feature\",\"properties\":{},\"geometry\":" geometry "}"
#define BOTH(a, b) "{\"type\":\"FeatureCollection\",\"features\":[\n" a ",\n" b "]}"

static void points_may_be_geojson(void **state) {
    (void)state;
    write_text("polygon.csv", "lon,lat\n0,0\n10,0\n10,10\n");
    write_text("points.json",
               BOTH(FEATURE("null") "," FEATURE(POINT("8,2,500")),
                    "{\"type\":\"MultiPoint\",\"coordinates\":[[2,8],[9,1]]}") POINT(""));
    g_autofree char *rows =
        shell_output("sphbary eval polygon.csv - < points.json | cut -d, -f1-3");
    assert_string_equal(
        rows, "lon,lat,status\n,,missing\n8,2,inside\n2,8,outside\n9,1,inside\n,,missing\n");
    g_autofree char *swapped =
        shell_output("echo '[[2,8]]' | sphbary eval polygon.csv - --columns lat,lon");
    assert_contains(swapped, "\n2,8,inside");
    write_text(
        "nan.json",
        "{\"properties\":{\"depth\":NaN},\"type\":\"Feature\",\"geometry\":" POINT("8,2") "}");
    shell_ok("sphbary eval polygon.csv nan.json | grep 8,2,inside");
    write_text("bad.json", BOTH(POINT("1,2"), TRIANGLE));
    assert_refused("sphbary eval polygon.csv bad.json", 1, "feature #2 is a Polygon");
    write_text("bad.json", "```json\n" POINT("1,95"));
    assert_refused("sphbary eval polygon.csv bad.json", 1, "line 2, column 31: the latitude 95");
}

static void points_are_echoed_in_degrees_or_as_missing(void **state) {
    (void)state;
    static const char *const POINTS[][2] = {
        {"lon,lat\n5,5\nNA,NA\nNaN,3\n6,6\n", "5,5,inside\n,,missing\n,3,missing\n6,6,inside\n"},
        {"NA NA\n5 5\n", ",,missing\n5,5,inside\n"},
        {"ra,dec\n05:20:00,-05:30:00\n", "80,-5.5,outside\n"},
        {"colat,lon [arcmin]\n85,300\n", "5,5,inside\n"}};
    for (size_t k = 0; k < COUNT(POINTS); k++) {
        write_text("points.csv", POINTS[k][0]);
        g_autofree char *out =
            shell_output("sphbary eval --preset paper points.csv | tail -n +2 | cut -d, -f1-3");
        assert_string_equal(out, POINTS[k][1]);
    }
    write_text("points.csv", "# theta phi\n0.5 0.1\n0.5 0.8\n1.0 0.8\n");
    assert_refused("sphbary eval --preset paper points.csv", 1,
                   "--point-columns 'colat[rad],lon[rad]'");
}

static void a_name_that_is_cut_short_is_reported(void **state) {
    (void)state;
    g_autofree char *most = g_strnfill(64, 'a');
    g_autofree char *table =
        g_strdup_printf("lon,lat,name\n0,0,%s\n9,0,%.60séééé\n0,9,\"two\nlines\"\n", most, most);
    write_text("long.csv", table);
    shell_ok("sphbary render long.csv -o a.svg 2>&1 | grep '64 bytes were cut short.*line 3'");
}

static void names_are_drawn_verbatim_in_place_of_symbols(void **state) {
    (void)state;
    write_text("named.txt", "<b>x</b> 0 0\nv₁_endstream) 30 0\n]]>--> 0 30\n");
    g_autofree char *text = shell_output(
        "sphbary render named.txt --columns name,lon,lat -o a.pdf && pdftotext -raw a.pdf -");
    assert_non_null(strstr(text, "<b>x</b>"));
    assert_non_null(strstr(text, "v₁_endstream)"));
    assert_non_null(strstr(text, "]]>-->"));
}

static void a_name_is_not_crowded_out_by_numbers(void **state) {
    (void)state;
    g_autoptr(GString) table = g_string_new("lon,lat,name\n");
    for (int i = 0; i < 400; i++)
        g_string_append_printf(table, "%f,%f,%s\n", 20 * cos(i * PI / 200), 20 * sin(i * PI / 200),
                               i == 203 ? "Cape" : "");
    write_text("coast.csv", table->str);
    shell_ok("sphbary render coast.csv -o a.pdf && pdftotext a.pdf - | grep Cape");
}

#define IN_FILES "cd '" TEST_DATA "/files' && "

static void files_of_other_programs_hold_their_points(void **state) {
    (void)state;
    /* The arguments, the piped point, the row that must come out, and part of a notice. */
    static const char *const CASES[][4] = {
        {"triangle.csv s-dec.csv", "", "8,6,inside", "\"s_dec\""},
        {"triangle.csv two-pairs.csv", "", "8,6,inside", "using the columns \"ra\" and \"dec\""},
        {"footprints.csv point.csv --feature a", "", "8,6,inside", ""},
        {"footprints.csv point.csv --feature obs_id=b", "", "8,6,outside", ""},
        {"footprints.csv footprints.csv --feature c", "", "15,12,inside", ""},
        {"parts.gmt - --feature Gamma", "-176,5", "-176,5,inside", "joined"},
        {"cut-at-360.geojson -", "357,5", "357,5,inside", "joined"},
        {"composite.reg point.csv --feature Field", "", "8,6,inside", "left out 2 regions"},
        {"ciao.reg point.csv", "", "8,6,inside", ""},
        {"not.txt point.csv", "", "8,6,inside", "1 hole was left out"},
        {"closed-line.geojson point.csv", "", "8,6,inside", ""},
        {"galactic.reg -", "1,1", "1,1,inside", ""}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_auto(Result) result =
            shell(IN_FILES "printf 'lon,lat\\n%s\\n' | sphbary eval %s", CASES[k][1], CASES[k][0]);
        if (result.status != 0) fail_msg("%s: %s", CASES[k][0], result.err);
        g_autofree char *row = g_strconcat("\n", CASES[k][2], NULL);
        assert_contains(result.out, row);
        assert_contains(result.err, CASES[k][3]);
    }
    assert_refused(IN_FILES "sphbary eval footprints.csv point.csv", 1, "a (#1), b (#2), c (#3)");
}

static void two_frames_are_never_mixed(void **state) {
    (void)state;
    assert_refused(IN_FILES "sphbary eval galactic.reg ra-dec.csv", 1,
                   "in the equatorial frame, but the polygon is in the galactic frame");
    assert_refused(IN_FILES "sphbary eval galactic.reg ra-dec.csv --point-columns lon,lat", 1,
                   "galactic frame");
    assert_refused(IN_FILES "sphbary eval ciao.reg two-pairs.csv --point-columns -,-,-,lon,lat", 1,
                   "ecliptic frame");
    write_text("both.csv", "HIP,GLON,GLAT,RAJ2000,DEJ2000\n7,1,2,80,-5\n");
    write_text("g.reg", "galactic\npolygon(0,0,20,5,8,18)\n");
    g_auto(Result) galactic = shell("sphbary eval g.reg both.csv --point-columns id,GLON,GLAT");
    assert_contains(galactic.out, "\n1,2,");
    write_text("fk5.reg", "fk5\npolygon(0,0,20,5,8,18)\n");
    assert_refused("sphbary eval fk5.reg both.csv --point-columns id,GLON,GLAT", 1,
                   "points are in the galactic frame");
    write_text("two.reg", "fk4\npolygon(0,0,20,5,8,18)\necliptic\npolygon(0,0,20,5,8,18)\n");
    write_text("ecliptic.csv", "ecl_lon,ecl_lat\n0,0\n20,5\n8,18\n");
    write_text("j2000.csv", "RAJ2000,DEJ2000\n8,6\n");
    assert_refused("sphbary eval ecliptic.csv j2000.csv", 1, "polygon is in the ecliptic frame");
    assert_refused("sphbary eval two.reg j2000.csv --feature 1", 1, "(B1950) frame");
    shell_ok("sphbary eval two.reg ecliptic.csv --feature 2");
    shell_ok(
        "printf 'ra,dec\\n8,6\\n' | sphbary eval two.reg - --feature 1 2>&1 | grep 'of B1950'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_may_be_geojson),
        cmocka_unit_test(points_are_echoed_in_degrees_or_as_missing),
        cmocka_unit_test(files_of_other_programs_hold_their_points),
        cmocka_unit_test(two_frames_are_never_mixed),
        cmocka_unit_test(a_name_that_is_cut_short_is_reported),
        cmocka_unit_test(names_are_drawn_verbatim_in_place_of_symbols),
        cmocka_unit_test(a_name_is_not_crowded_out_by_numbers),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
