/* Formats that go through GDAL, and those that are only named. */
#include "io/foreign/convert.h"
#include "support/shell.h"

#include <arpa/inet.h>
#include <string.h>
#include <unistd.h>

/* Clockwise on a flat map, as a shapefile keeps it, and across the antimeridian. */
#define RING "[[170.10000000000122,0.1],[-165,-5],[-170,15],[172,20],[170.10000000000122,0.1]]"
#define FEATURE(name, ring)                                                                        \
    "{\"type\":\"Feature\",\"properties\":{\"name\":\"" name "\"},\"geometry\":{\"type\":"         \
    "\"Polygon\",\"coordinates\":[" ring "]}}"
#define COLLECTION(features) "{\"type\":\"FeatureCollection\",\"features\":[" features "]}"
#define PLACEMARK(name, more)                                                                      \
    "<Placemark><name>" name "</name>" more "<Polygon><outerBoundaryIs><LinearRing><coordinates>"  \
    "170.10000000000122,0.1,5 -165,-5,5 -170,15,5 172,20,5 170.10000000000122,0.1,5"               \
    "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>"
#define KML(body)                                                                                  \
    "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>" body "</Document></kml>"

static int setup(void **state) {
    if (enter_scratch(state)) return 1;
    write_text("ring.json", COLLECTION(FEATURE("Été", RING)));
    write_text("other.json", COLLECTION(FEATURE("Other", "[[0,0],[0,9],[9,0],[0,0]]")));
    write_text("point.csv", "lon,lat\n179,8\n");
    return 0;
}

static void assert_reads_as(const char *arguments, const char *reference, double tolerance) {
    g_autofree char *actual = shell_output("sphbary eval %s point.csv | tail -1", arguments);
    g_autofree char *expected = shell_output("sphbary eval %s point.csv | tail -1", reference);
    g_auto(GStrv) cells = g_strsplit(actual, ",", -1);
    g_auto(GStrv) wanted = g_strsplit(expected, ",", -1);
    assert_true(g_strv_length(wanted) > 5);
    assert_int_equal(g_strv_length(cells), g_strv_length(wanted));
    for (int i = 0; cells[i]; i++)
        assert_near(g_ascii_strtod(cells[i], NULL), g_ascii_strtod(wanted[i], NULL), tolerance);
}

static void assert_is_ring(const char *arguments) { assert_reads_as(arguments, "ring.json", 0); }

static void assert_says(const char *arguments, const char *message) {
    g_autofree char *said = shell_output("sphbary eval %s point.csv 2>&1 >/dev/null", arguments);
    assert_contains(said, message);
}

static void gis_formats_give_the_same_ring_to_the_last_bit(void **state) {
    (void)state;
    write_text("a.kml", KML("<Folder><name>-one</name>" PLACEMARK(
                            "A", "") "</Folder><Folder>" PLACEMARK("Été", "") "</Folder>"));
    write_text("a.topo", "{\"arcs\":[" RING "],\"objects\":{\"o\":{\"type\":\"Polygon\",\"arcs\":"
                         "[[0]]}},\"type\":\"Topology\"}");
    write_text("a.gmt",
               "# @VGMT1.0 @GPOLYGON\n# @Je4326\n# FEATURE_DATA\n>\n# @P\n"
               "170.10000000000122 0.1\n-165 -5\n-170 15\n\n172 20\n170.10000000000122 0.1\n");
    shell_ok("mkdir in && ogr2ogr in/a.shp ring.json && ogr2ogr in/b.shp other.json && "
             "zip -qr shapes in && zip -q kmz a.kml && iconv -f UTF-8 -t UTF-16 a.kml > wide && "
             "ogr2ogr a.gpkg other.json && ogr2ogr -update a.gpkg point.csv && "
             "ogr2ogr -update a.gpkg ring.json && cp a.gpkg ./-sql");
    const char *const files[] = {"in/a.shp --feature été",
                                 "shapes.zip --feature été",
                                 "a.gpkg --feature '#2'",
                                 "kmz.zip --feature été",
                                 "wide --feature été",
                                 "a.topo",
                                 "a.gmt",
                                 "- --feature été < a.gpkg"};
    for (size_t i = 0; i < COUNT(files); i++) assert_is_ring(files[i]);
    assert_says("--feature '#2' -- -sql", "other from #1, ring from #2");
    assert_refused("sed 's/172 20/172,20/' a.gmt | sphbary check -", 1, "line 10: \"172,20\"");
    assert_refused("sed 's/172,20/172,2O/' a.kml | sphbary check -", 1, "line 1: \"O,5");
    assert_refused("sphbary check in/a.shx", 1, "open the .shp");
    assert_refused("sphbary check in/a.dbf", 1, "open the .shp");
    assert_refused("sphbary check in/a.prj", 1, "open the .shp");
    assert_refused("sphbary check - < in/a.shp", 1, "without its .shx");
    assert_refused("head -c 150 in/a.shp > cut && mv cut in/a.shp && sphbary check in/a.shp", 1,
                   "GDAL cannot read it");
}

/* Google Earth's tool for paths is often used to outline an area. */
static void a_closed_kml_path_is_a_polygon(void **state) {
    (void)state;
    write_text("path.kml", KML("<Placemark><LineString><tessellate>1</tessellate><coordinates>"
                               "170.10000000000122,0.1,0 -165,-5,0 -170,15,0 172,20,0 "
                               "170.10000000000122,0.1,0</coordinates></LineString></Placemark>"));
    shell_ok("sed s/LineString/LinearRing/g path.kml > ring.kml && "
             "sed 's/ 170.10000000000122,0.1,0</</' path.kml > open.kml");
    assert_is_ring("path.kml");
    assert_is_ring("ring.kml");
    assert_refused("sphbary check open.kml", 1, "LineString");
}

static void a_projection_is_undone_and_a_missing_one_is_mentioned(void **state) {
    (void)state;
    /* Mercator on a sphere of 6378137 m: x = Rλ and y = R asinh(tan φ), at 10° and 20°. */
    write_text("m.csv", "id,WKT\n1,\"POLYGON((0 0,0 2273030.926987689,1113194.9079327357 "
                        "1118889.9748579594,1113194.9079327357 0,0 0))\"\n");
    write_text("degrees.csv", "lon,lat\n0,0\n0,20\n10,10\n10,0\n");
    write_text("point.csv", "lon,lat\n3,6\n");
    shell_ok("ogr2ogr m.shp m.csv -a_srs EPSG:3857 && ogr2ogr a.shp other.json && rm a.prj");
    assert_reads_as("m.shp", "degrees.csv", 1e-12);
    write_text("a.topo", "{\"type\":\"Topology\",\"crs\":\"Mars\",\"arcs\":[" RING
                         "],\"objects\":{\"o\":{\"type\":\"Polygon\",\"arcs\":[[0]]}}}");
    assert_refused("sphbary check a.topo", 1, "coordinate system");
    assert_says("a.shp", "no coordinate system is named in a .prj");
    assert_refused("echo nonsense > a.prj && sphbary check a.shp", 1, "GDAL");
}

static void every_sheet_of_a_workbook_can_be_read(void **state) {
    (void)state;
    write_text("Notes.csv", "made,by\nme,today\n");
    write_text("Ring.csv", "lat,lon\n0.123456789012,170\n20,172\n15,-170\n-5,-165\n");
    const char *const books[] = {"book.xlsx", "book.ods"};
    for (size_t i = 0; i < COUNT(books); i++) {
        shell_ok("ogr2ogr %s Ring.csv -oo AUTODETECT_TYPE=YES && ogr2ogr -update %s Notes.csv && "
                 "cp %s book",
                 books[i], books[i], books[i]);
        assert_reads_as("book", "Ring.csv", 0);
        assert_reads_as("book --feature ring", "Ring.csv", 0);
        assert_says("book", "first of the sheets Ring (#1), Notes (#2)");
        assert_refused("sphbary check book --feature 2", 1, "sheet Notes: ");
        assert_refused("sphbary check book --feature x", 1, "no sheet is called \"x\"");
    }
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    shell_ok("printf 'lon,lat\\n5,10\\n' > p.csv; ogr2ogr p.xlsx p.csv; ogr2ogr p.gpkg p.csv -oo "
             "X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat; for f in p.xlsx p.gpkg; do sphbary "
             "eval $f | grep -q ^5,10,inside || exit 1; done");
    g_autofree char *text = convert_file("book.xlsx", notices, &error);
    assert_string_equal(text, "lat,lon\n0.123456789012,170\n20,172\n15,-170\n-5,-165\n");
    assert_null(convert_file("Ring.csv", notices, &error));
    assert_null(convert_file("ring.json", notices, &error));
    assert_null(error);
}

static void a_sheet_of_notes_is_passed_over_but_a_faulty_table_is_not(void **state) {
    (void)state;
    write_text("Read me.csv", "Survey of 2024,\nlon,degrees east\nlat,degrees north\n2023,2024\n");
    write_text("Ring.csv", "lon,lat\n170,0\n172,20\n-170,15\n-165,-5\n");
    write_text("Typo.csv", "lon,lat\n17O,0\n172,20\n-170,15\n");
    write_text("Bare.csv", "1,46,7,1200\n2,46,8,1350\n3,47,7,1900\n");
    shell_ok("book() { b=$1; shift; for s; do ogr2ogr $u $b \"$s.csv\"; u=-update; done; u=; }; "
             "book a.xlsx 'Read me' Ring; book a.ods 'Read me' Ring; book p.xlsx 'Read me' point; "
             "book typo.xlsx Typo Ring; book bare.xlsx Bare Ring");
    assert_reads_as("a.xlsx", "Ring.csv", 0);
    assert_reads_as("a.ods", "Ring.csv", 0);
    assert_says("a.xlsx", "using #2, the first with coordinates of the sheets Read me (#1), Ring");
    shell_ok("sphbary eval Ring.csv p.xlsx | grep -q ^179,8,inside");
    assert_refused("sphbary check typo.xlsx", 1, "sheet Typo: line 2");
    assert_refused("sphbary check bare.xlsx", 1, "sheet Bare: ");
}

static void without_gdal_the_format_and_the_package_are_named(void **state) {
    (void)state;
    write_text("a.kml", KML(PLACEMARK("A", "")));
    assert_refused("PATH=${PATH%%:*} sphbary check a.kml", 1,
                   "this is KML, which is read through GDAL; install the package gdal-bin");
    shell_ok("PATH=${PATH%%%%:*} sphbary eval ring.json point.csv");
}

static void other_formats_are_named_as_polygon_and_as_points(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"/usr/bin/python3 -c 'import numpy; numpy.save(open(\"f\", \"wb\"), [[0,0],[9,0],[0,9]])'",
         "NumPy"},
        {"printf 'MATLAB 5.0 MAT-file\\0' > f", "writematrix"},
        {"printf 'CDF\\1\\0\\0' > f", "netCDF"},
        {"printf '\\211HDF\\r\\n\\032\\n' > f", "HDF5"},
        {"printf 'PAR1\\025\\4' > f", "Parquet"},
        {"printf 'SIMPLE  =                    T' > f", "FITS"},
        {"printf '\\320\\317\\021\\340' > f", "save it as XLSX"},
        {"gzip < point.csv > f", "gunzip"},
        {"zip -q - point.csv > f", "zip archive"},
        {"echo '<?xml version=\"1.0\"?><a/>' > f", "XML, but not KML"},
        {"echo '<gpx version=\"1.1\"/>' > f", "GPX"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        shell_ok("%s", cases[i][0]);
        assert_refused("sphbary check f", 1, cases[i][1]);
        assert_refused("sphbary eval ring.json f", 1, cases[i][1]);
    }
    shell_ok(
        "%s && /usr/bin/python3 -c \"import numpy; numpy.savetxt('out.txt', numpy.load('f'))\"",
        cases[0][0]);
    write_text("typed.csv", "lon,lat\n0,0\n9,0\n0,9\n");
    write_text("point.csv", "lon,lat\n2,3\n");
    assert_reads_as("out.txt", "typed.csv", 0);
}

static int connections;

static void *count_connections(void *listener) {
    for (int peer; (peer = accept(*(int *)listener, NULL, NULL)) >= 0; close(peer))
        g_atomic_int_inc(&connections);
    return NULL;
}

/* Each file leads to $URL. */
static void write_pointing_files(void) {
    write_text("v.in",
               "<OGRVRTDataSource><OGRVRTLayer name=\"a\"><SrcDataSource>/vsicurl/$URL/a.json"
               "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
    write_text("link.in",
               KML("<NetworkLink><Link><href>$URL/a.kml</href></Link></NetworkLink>" PLACEMARK(
                   "A", "<styleUrl>$URL/s.kml#s</styleUrl><ExtendedData><SchemaData "
                        "schemaUrl=\"$URL/s.kml#t\"/></ExtendedData>")));
    write_text("crs.in",
               "{\"type\":\"Topology\",\"crs\":{\"type\":\"link\",\"properties\":{\"href\":"
               "\"$URL/crs\"}},\"arcs\":[" RING
               "],\"objects\":{\"o\":{\"type\":\"Polygon\",\"arcs\":[[0]]}}}");
    shell_ok("for f in v link crs; do sed \"s|\\$URL|$URL|g\" $f.in > $f; done && cp v v.shp && "
             "cp v v.kml && zip -q shp v.shp && zip -q kml v.kml && zip -q vrt v && "
             "sed 's|<OGRVRTLayer|<!-- <kml > -->&|' v > disguised && "
             "ogr2ogr nad27.gpkg other.json -a_srs '+proj=longlat +ellps=clrk66 "
             "+nadgrids=us_noaa_conus.tif' && "
             "ogr2ogr plain.gpkg ring.json && cp plain.gpkg virtual.gpkg");
    shell_ok(
        "/usr/bin/python3 -c \"import sqlite3; sqlite3.connect('virtual.gpkg').executescript('''"
        "PRAGMA writable_schema=ON; INSERT INTO sqlite_master VALUES('table','v','v',0,"
        "'CREATE VIRTUAL TABLE v USING VirtualOGR(\\\"/vsicurl/$URL/a.json\\\")');"
        "INSERT INTO gpkg_contents(table_name,data_type) VALUES('v','attributes');''')\"");
}

static void a_file_that_points_elsewhere_reaches_nothing(void **state) {
    (void)state;
    static int listener;
    listener = socket(AF_INET, SOCK_STREAM, 0);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    assert_true(bind(listener, (struct sockaddr *)&address, size) == 0 &&
                listen(listener, 8) == 0 &&
                getsockname(listener, (struct sockaddr *)&address, &size) == 0);
    GThread *thread = g_thread_new("listener", count_connections, &listener);
    g_autofree char *url = g_strdup_printf("http://127.0.0.1:%d", ntohs(address.sin_port));
    g_setenv("URL", url, TRUE);
    g_setenv("no_proxy", "127.0.0.1", TRUE);
    write_pointing_files();
    assert_refused("sphbary check v", 1, "VRT");
    const char *const refused[] = {"shp.zip", "kml.zip", "vrt.zip", "disguised",
                                   "/vsicurl/$URL/a.shp"};
    for (size_t i = 0; i < COUNT(refused); i++)
        shell_ok("sphbary check %s; [ $? = 1 ]", refused[i]);
    assert_says("link", "network links are not followed");
    const char *const doubtful[] = {"crs", "virtual.gpkg", "nad27.gpkg"};
    for (size_t i = 0; i < COUNT(doubtful); i++)
        shell_ok(
            "PROJ_NETWORK=ON PROJ_NETWORK_ENDPOINT=$URL sphbary eval %s point.csv; [ $? -le 1 ]",
            doubtful[i]);
    shell_ok(
        "export GDAL_CONFIG_FILE=/vsicurl/$URL/rc GDAL_DATA=/vsicurl/$URL GDAL_SKIP=LIBKML,KML "
        "LIBKML_RESOLVE_STYLE=YES LIBKML_EXTERNAL_STYLE=YES; sphbary eval link point.csv");
    assert_int_equal(g_atomic_int_get(&connections), 0);
    /* GDAL by itself does follow it. */
    shell_ok("ogrinfo -al v; true");
    assert_true(g_atomic_int_get(&connections) > 0);
    shutdown(listener, SHUT_RDWR);
    g_thread_join(thread);
    close(listener);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, setup, leave_scratch)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(gis_formats_give_the_same_ring_to_the_last_bit),
        TEST(a_closed_kml_path_is_a_polygon),
        TEST(a_projection_is_undone_and_a_missing_one_is_mentioned),
        TEST(every_sheet_of_a_workbook_can_be_read),
        TEST(a_sheet_of_notes_is_passed_over_but_a_faulty_table_is_not),
        TEST(without_gdal_the_format_and_the_package_are_named),
        TEST(other_formats_are_named_as_polygon_and_as_points),
        TEST(a_file_that_points_elsewhere_reaches_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
