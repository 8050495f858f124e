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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_may_be_geojson),
        cmocka_unit_test(points_are_echoed_in_degrees_or_as_missing),
        cmocka_unit_test(a_name_that_is_cut_short_is_reported),
        cmocka_unit_test(names_are_drawn_verbatim_in_place_of_symbols),
        cmocka_unit_test(a_name_is_not_crowded_out_by_numbers),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
