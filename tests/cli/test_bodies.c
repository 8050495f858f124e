/* Polygons on other bodies than the Earth, in the formats that need no GDAL. */
#include "io/load.h"
#include "io/scene_file.h"
#include "support/shell.h"

#include <string.h>

#define WKT "POLYGON((0 0,20 5,8 18,0 0))"

static void write_geojson(const char *system) {
    g_autofree char *text = g_strdup_printf(
        "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Polygon\",\"coordinates\":"
        "[[[0,0],[20,5],[8,18],[0,0]]]}],\"crs\":{\"properties\":{\"name\":\"%s\"}}}",
        system);
    write_text("a", text);
}

static bool scale_bar_names_earth(const char *arguments) {
    g_autofree char *lettering =
        shell_output("sphbary render %s --zoom 4 -o o.pdf && pdftotext o.pdf -", arguments);
    assert_contains(lettering, "°");
    return strstr(lettering, "Earth") || strstr(lettering, "km");
}

static void assert_is_triangle_off_earth(void) {
    shell_ok("printf 'lon,lat\\n8,6\\n' > p; printf 'lon,lat\\n0,0\\n20,5\\n8,18\\n' > t; "
             "sphbary eval t p > want; sphbary eval a p 2> said | cmp - want && "
             "grep -q 'own degrees' said");
    assert_false(scale_bar_names_earth("a"));
}

static void degrees_of_another_body_are_read_as_they_stand(void **state) {
    (void)state;
    const char *const systems[] = {"urn:ogc:def:crs:ESRI::104903", "IAU2000:49901",
                                   "urn:ogc:def:crs:IAU_2015::30100"};
    for (size_t i = 0; i < COUNT(systems); i++) {
        write_geojson(systems[i]);
        assert_is_triangle_off_earth();
    }
    write_text("a", "SRID=104905;" WKT);
    assert_is_triangle_off_earth();
    write_text("a", "<http://www.opengis.net/def/crs/IAU/2015/49900> POLYGON((0 0,5 20,18 8,0 0))");
    assert_is_triangle_off_earth();
    write_geojson("IAU_2015:39900");
    assert_true(scale_bar_names_earth("a"));
    write_geojson("IAU_2015:49910");
    assert_refused("sphbary check a", 1, "projected or unknown. Convert the file to a GeoPackage");
}

static void save_as_scene(const char *polygon, const char *path) {
    AUTO(scene_clear) Scene scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    assert_true(load_file(polygon, &(LoadOptions){0}, &scene, &report, NULL));
    g_autofree char *json = scene_to_json(&scene);
    write_text(path, json);
}

static void only_a_scene_off_the_earth_saves_its_body(void **state) {
    (void)state;
    write_geojson("ESRI:104903");
    write_text("earth", WKT);
    save_as_scene("a", "moon.json");
    save_as_scene("earth", "earth.json");
    shell_ok("sphbary render moon.json -o moon.svg");
    assert_false(scale_bar_names_earth("moon.json"));
    assert_false(scale_bar_names_earth("moon.svg"));
    assert_false(scale_bar_names_earth("earth --body other"));
    assert_true(scale_bar_names_earth("moon.json --body earth"));
    assert_true(scale_bar_names_earth("earth.json"));
    g_autofree char *saved = read_text("earth.json");
    assert_contains(saved, "\"version\": 1,");
    assert_null(strstr(saved, "body"));
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(degrees_of_another_body_are_read_as_they_stand),
        TEST(only_a_scene_off_the_earth_saves_its_body),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
