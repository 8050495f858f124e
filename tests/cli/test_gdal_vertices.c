/* A polygon that comes through GDAL has the vertices that its file has, whatever the projection,
 * the body or the version of GDAL. */
#include "io/load.h"
#include "support/shell.h"

#include <string.h>

#define RECORDED TEST_DATA "/gdal"

typedef double Degrees[2];

/* The ring of fiji.gpkg, by Krüger's series for the transverse Mercator, to n⁴. */
static const Degrees FIJI[] = {{178.8898106670, -18.0794547490},
                               {-179.2264771154, -17.8713614726},
                               {-179.0722588738, -16.2443869149},
                               {178.7796743146, -16.4540777927}};
static const Degrees TRIANGLE[] = {{0, 0}, {8, 18}, {20, 5}};

/* Returns the notices, a line each. */
static char *assert_ring(const char *path, Body body, const Degrees *ring, size_t count) {
    AUTO(scene_clear) Scene scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    if (!load_file(path, &(LoadOptions){0}, &scene, &report, &error))
        fail_msg("%s", error->message);
    assert_int_equal(scene.body, body);
    assert_int_equal(scene.shape->count, count);
    for (size_t i = 0; i < count; i++)
        assert_near(
            vec3_distance(shape_at(scene.shape, i), vertex_from_lonlat(ring[i][0], ring[i][1]).at),
            0, 1e-11);
    g_ptr_array_add(report.notices, NULL);
    return g_strjoinv("\n", (char **)report.notices->pdata);
}

#define ASSERT_RING(path, body, ring) g_free(assert_ring(path, body, ring, COUNT(ring)))

static void write_layer(const char *path, const char *system, const char *wkt) {
    g_autofree char *csv = g_strdup_printf("name,WKT\na,\"%s\"\n", wkt);
    write_text("layer.csv", csv);
    shell_ok("ogr2ogr -overwrite -select name -a_srs '%s' %s layer.csv", system, path);
}

static void assert_inputs_open(void) {
    ASSERT_RING("fiji.gpkg", BODY_EARTH, FIJI);
    ASSERT_RING("ring.xlsx", BODY_EARTH, TRIANGLE);
    ASSERT_RING("mars.shp", BODY_OTHER, TRIANGLE);
}

static void the_answers_of_each_version_are_understood(void **state) {
    (void)state;
    skip_without("ogr2ogr");
    skip_without("python3");
    shell_ok("bash '" RECORDED "/make_inputs.sh' && mkdir bin && for p in ogrinfo ogr2ogr; do "
             "ln -s '" RECORDED "/stand_in.sh' bin/$p; done");
    assert_inputs_open();
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    g_autofree char *here = g_get_current_dir();
    g_autofree char *stand_ins_first = g_strconcat(here, "/bin:", path, NULL);
    g_setenv("PATH", stand_ins_first, TRUE);
    const char *const versions[] = {"3.6", "3.13"};
    for (size_t i = 0; i < COUNT(versions); i++) {
        shell_ok("rm -f bin/answers bin/skipped; cp -r '" RECORDED
                 "/%s' . && ln -s ../%s bin/answers",
                 versions[i], versions[i]);
        assert_inputs_open();
        g_autofree char *skipped = read_text("bin/skipped");
        assert_contains(skipped, "OGR_VRT,");
        assert_null(strstr(skipped, "ESRI Shapefile"));
    }
    shell_ok("cd bin/answers && /usr/bin/python3 -m json.tool shp-output.txt > spread && mv spread "
             "shp-output.txt");
    ASSERT_RING("mars.shp", BODY_OTHER, TRIANGLE);
    assert_refused("echo '{\"features\": [' > bin/answers/shp-output.txt; sphbary check mars.shp",
                   1, "the GeoJSON that GDAL made of it cannot be read");
    g_setenv("PATH", path, TRUE);
}

static void a_ring_round_a_pole_is_not_cut(void **state) {
    (void)state;
    /* By the inverse formulas of the polar stereographic, on WGS 84 with true scale at 71° S. */
    const Degrees antarctic[] = {{78.6900675260, -80.6341408541},
                                 {-11.3099324740, -80.6341408541},
                                 {-106.6992442340, -80.4126268514},
                                 {163.3007557660, -80.4126268514}};
    write_layer("a.gpkg", "EPSG:3031",
                "POLYGON Z((1000000 200000 -1e38,-200000 1000000 0,-1000000 -300000 5,300000 "
                "-1000000 0,1000000 200000 -1e38))");
    ASSERT_RING("a.gpkg", BODY_EARTH, antarctic);
    /* On a sphere, the colatitude is 2 atan(ρ / 2R). That of Mars has a radius of 3396190 m. */
    double lat = 90 - 2 * atan(hypot(1e6, 1e6) / (2 * 3396190)) / DEGREE;
    const Degrees martian[] = {{135, lat}, {45, lat}, {-45, lat}, {-135, lat}};
    write_layer("a.shp", "IAU_2015:49930",
                "POLYGON((1e6 1e6,1e6 -1e6,-1e6 -1e6,-1e6 1e6,1e6 1e6))");
    ASSERT_RING("a.shp", BODY_OTHER, martian);
}

static void eastward_degrees_on_another_body_keep_their_numbers(void **state) {
    (void)state;
    const char *const systems[] = {"IAU_2015:49902", "ESRI:104903", "IAU_2015:29900"};
    for (size_t i = 0; i < COUNT(systems); i++) {
        write_layer("a.gpkg", systems[i], "POLYGON((0 0,8 18,20 5,0 0))");
        ASSERT_RING("a.gpkg", BODY_OTHER, TRIANGLE);
    }
}

static void westward_longitudes_are_turned_to_the_east(void **state) {
    (void)state;
    /* λ° W is (360 − λ)° E. */
    const Degrees east[] = {{230, 12}, {170, 12}, {220, 24}};
    const char *wkt = "POLYGON((130 12,190 12,140 24,130 12))";
    write_layer("a.gpkg", "IAU_2015:49901", wkt);
    g_autofree char *notices = assert_ring("a.gpkg", BODY_OTHER, east, COUNT(east));
    assert_contains(notices, "count westwards, so each x was negated");
    g_autofree char *row = shell_output("printf 'lon (W),lat\\n145,18\\n' | sphbary eval a.gpkg -");
    assert_null(strstr(row, "outside"));

    write_layer("b.gpkg", "IAU_2015:49902", "POLYGON((230 12,170 12,220 24,230 12))");
    shell_ok("ogr2ogr -update -nln east a.gpkg b.gpkg && echo 215,18 > p && for f in 1 2; do "
             "sphbary eval a.gpkg p --feature \"#$f\" > got && ! grep outside got || exit 1; done");

    /* A .prj file has no axes. */
    write_layer("a.shp", "IAU_2015:49901", wkt);
    g_autofree char *said = shell_output("sphbary eval a.shp p 2>&1");
    assert_contains(said, "if they count westwards, it is mirrored");
}

static void the_advice_for_projected_geojson_works(void **state) {
    (void)state;
    /* The plate carrée of Mars: x = Rλ and y = Rφ. */
    const double side = 1e6 / 3396190 / DEGREE;
    const Degrees ring[] = {{0, 0}, {side, 0}, {0, side}};
    write_text("old.geojson",
               "{\"type\":\"Polygon\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:"
               "ogc:def:crs:IAU_2015::49910\"}},\"coordinates\":[[[0,0],[1e6,0],[0,1e6],[0,0]]]}");
    assert_refused("sphbary check old.geojson", 1, "ogr2ogr new.gpkg old.geojson");
    shell_ok("ogr2ogr new.gpkg old.geojson");
    ASSERT_RING("new.gpkg", BODY_OTHER, ring);
}

static void a_shift_of_datum_is_made_and_mentioned(void **state) {
    (void)state;
    /* The datum's centre lies 100 m along the axis through 0°, 0°, which moves the vertices on the
     * other two axes, and not the one on that. The pole's radius of curvature is a²/b. */
    const double a = 6378137;
    const Degrees shifted[] = {{0, 0},
                               {90 - atan(100 / a) / DEGREE, 0},
                               {0, 90 - 100 / (a * a / 6356752.314245) / DEGREE}};
    const char *const cases[][2] = {
        {"+proj=longlat +ellps=GRS80 +towgs84=100,0,0", "POLYGON((0 0,90 0,0 90,0 0))"},
        {"+proj=sinu +ellps=GRS80 +towgs84=100,0,0",
         "POLYGON((0 0,10018754.171395 0,0 10001965.72923,0 0))"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_layer("a.gpkg", cases[i][0], cases[i][1]);
        g_autofree char *notices = assert_ring("a.gpkg", BODY_EARTH, shifted, COUNT(shifted));
        assert_contains(notices, "GDAL converted it from the datum");
    }
    write_layer("a.shp", "EPSG:4326", "POLYGON((0 0,8 18,20 5,0 0))");
    g_autofree char *notices = assert_ring("a.shp", BODY_EARTH, TRIANGLE, COUNT(TRIANGLE));
    assert_string_equal(notices, "");
}

/* ED50 has many shifts to WGS 84, and the best for the British grid needs a file that may be
 * absent. */
static void a_datum_is_shifted_as_ogr2ogr_shifts_it(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"EPSG:23030", "POLYGON((4e5 45e5,5e5 45e5,4e5 46e5,4e5 45e5))"},
        {"EPSG:27700", "POLYGON((4e5 3e5,5e5 3e5,4e5 4e5,4e5 3e5))"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_layer("a.gpkg", cases[i][0], cases[i][1]);
        g_autofree char *numbers =
            shell_output("PROJ_NETWORK=OFF ogr2ogr -f CSV -lco GEOMETRY=AS_WKT -t_srs EPSG:4326 "
                         "/vsistdout/ a.gpkg | tail -1 | tr -c '0-9.-' ' '");
        Degrees ring[3];
        char *at = numbers;
        for (size_t k = 0; k < 2 * COUNT(ring); k++) ring[k / 2][k % 2] = g_ascii_strtod(at, &at);
        g_free(assert_ring("a.gpkg", BODY_EARTH, (const Degrees *)ring, COUNT(ring)));
    }
}

static void a_ring_on_another_datum_is_not_cut_either(void **state) {
    (void)state;
    /* It differs from WGS 84 only in its name. */
    write_layer(
        "a.gpkg", "+proj=utm +zone=60 +south +ellps=WGS84 +towgs84=0,0,0",
        "POLYGON((700000 8000000,900000 8020000,920000 8200000,690000 8180000,700000 8000000))");
    g_autofree char *notices = assert_ring("a.gpkg", BODY_EARTH, FIJI, COUNT(FIJI));
    assert_contains(notices, "from the datum");
    const char *const systems[] = {"EPSG:3411",
                                   "+proj=stere +lat_0=90 +ellps=intl +towgs84=-87,-98,-121"};
    for (size_t i = 0; i < COUNT(systems); i++) {
        write_layer("a.gpkg", systems[i], "POLYGON((1e6 2e5,-2e5 1e6,-1e6 -3e5,3e5 -1e6,1e6 2e5))");
        shell_ok("echo 0,89 | sphbary eval a.gpkg - | grep -q 'psi_4$'");
    }
}

/* Fiji's datum has several shifts, 17 m apart. Going there and back by the one that ogr2ogr
 * chooses returns to the start, within 0.1 mm. */
static void a_datum_is_shifted_alike_across_the_antimeridian(void **state) {
    (void)state;
    const Degrees ring[] = {{177, -19}, {-178, -19}, {-178, -15}, {177, -15}};
    write_layer("a.gpkg", "EPSG:4326", "POLYGON((177 -19,-178 -19,-178 -15,177 -15,177 -19))");
    shell_ok("PROJ_NETWORK=OFF ogr2ogr -t_srs EPSG:3460 b.gpkg a.gpkg");
    ASSERT_RING("b.gpkg", BODY_EARTH, ring);
}

static void conda_is_told_where_its_grids_are(void **state) {
    (void)state;
    write_text("a.kml", "<kml ></kml>");
    shell_ok("mkdir -p env/bin env/conda-meta");
    write_text("env/bin/ogrinfo", "#!/bin/sh\necho \"ERROR 1: $PROJ_DATA\" >&2\n");
    shell_ok("chmod +x env/bin/ogrinfo && cp env/bin/ogrinfo env/bin/ogr2ogr");
    assert_refused("unset PROJ_DATA PROJ_LIB; PATH=$PWD/env/bin:$PATH sphbary check a.kml", 1,
                   "/env/share/proj");
    assert_refused("PROJ_DATA=/own PATH=$PWD/env/bin:$PATH sphbary check a.kml", 1, "it: /own");
}

static void arcs_are_mentioned_only_where_there_are_some(void **state) {
    (void)state;
    write_layer("a.gpkg -nlt MULTISURFACE", "EPSG:4326", "CURVEPOLYGON((0 0,8 18,20 5,0 0))");
    g_autofree char *notices = assert_ring("a.gpkg", BODY_EARTH, TRIANGLE, COUNT(TRIANGLE));
    assert_string_equal(notices, "");
    const char *const layers[] = {"b.gpkg -nln 'a\"b'", "c.gpkg -nlt CURVEPOLYGON",
                                  "d.gpkg -nlt MULTISURFACE"};
    for (size_t i = 0; i < COUNT(layers); i++) {
        write_layer(layers[i], "EPSG:4326",
                    "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,10 10,20 0),(20 0,0 0)))");
        g_autofree char *said = shell_output("echo 10,5 | sphbary eval %.6s - 2>&1", layers[i]);
        assert_contains(said, "has circular arcs");
    }
}

static void edits_in_a_write_ahead_log_are_read(void **state) {
    (void)state;
    write_layer("a.gpkg -lco SPATIAL_INDEX=NO", "EPSG:4326", "POLYGON((0 0,1 9,9 0,0 0))");
    write_layer("new.gpkg", "EPSG:4326", "POLYGON((0 0,8 18,20 5,0 0))");
    /* It ends without closing the database, so the log stays, as while QGIS has the file open. */
    write_text("edit.py",
               "import os, sqlite3\n"
               "new = sqlite3.connect('new.gpkg').execute('SELECT geom FROM layer').fetchone()\n"
               "db = sqlite3.connect('a.gpkg')\n"
               "db.execute('PRAGMA journal_mode=WAL')\n"
               "db.execute('UPDATE layer SET geom = ?', new)\n"
               "db.commit()\n"
               "os._exit(0)\n");
    shell_ok("/usr/bin/python3 edit.py && test -s a.gpkg-wal && ln -s a.gpkg link && cksum a.gpkg* "
             "> sums");
    ASSERT_RING("a.gpkg", BODY_EARTH, TRIANGLE);
    ASSERT_RING("link", BODY_EARTH, TRIANGLE);
    shell_ok("cksum a.gpkg* | cmp - sums");
    g_autofree char *said = shell_output("echo 1,1 > p; cat a.gpkg | sphbary eval - p 2>&1");
    assert_contains(said, "its latest edits may be in a -wal file");
}

static void fields_may_be_named_like_the_lines_of_a_summary(void **state) {
    (void)state;
    write_text("a.csv", "Layer name,Feature Count,Geometry,WKT\nERROR 1: a,0,None,\"POLYGON((0 0,8 "
                        "18,20 5,0 0))\"\n");
    shell_ok("ogr2ogr -a_srs EPSG:4326 a.gpkg a.csv");
    ASSERT_RING("a.gpkg", BODY_EARTH, TRIANGLE);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_answers_of_each_version_are_understood),
        TEST(a_ring_round_a_pole_is_not_cut),
        TEST(eastward_degrees_on_another_body_keep_their_numbers),
        TEST(westward_longitudes_are_turned_to_the_east),
        TEST(the_advice_for_projected_geojson_works),
        TEST(a_shift_of_datum_is_made_and_mentioned),
        TEST(a_datum_is_shifted_as_ogr2ogr_shifts_it),
        TEST(a_ring_on_another_datum_is_not_cut_either),
        TEST(a_datum_is_shifted_alike_across_the_antimeridian),
        TEST(conda_is_told_where_its_grids_are),
        TEST(arcs_are_mentioned_only_where_there_are_some),
        TEST(edits_in_a_write_ahead_log_are_read),
        TEST(fields_may_be_named_like_the_lines_of_a_summary),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
