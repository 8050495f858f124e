/* Files as people have them: each gives the clean polygon exactly, or a message with the cause. */
#include "support/scenes.h"

#include <string.h>

typedef struct {
    const char *text;
    const char *says; /* part of the error, or of a notice; "" if there must be neither */
    LoadOptions options;
} Case;

#define COLUMNS(names)                                                                             \
    { .columns = (names), .columns_up_to = HEADER_LONLAT }
#define RING "[[-9.9,-2.25],[30.5,1],[12,40.75],[-9.9,-2.25]]"
#define POLYGON "{\"type\":\"Polygon\",\"coordinates\":[" RING "]}"
#define SMALL "[[[0,80],[40,80],[20,85]]]"
#define COLLECTION                                                                                 \
    "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"id\":2,\"properties\":" \
    "{\"NAME\":\"Côte\"},\"geometry\":" POLYGON                                                    \
    "},{\"type\":\"Feature\",\"properties\":{\"name\":\"Cone\"},\"geometry\":null},{\"id\":"       \
    "\"X1\",\"geometry\":" POLYGON "}]}"

static const double CLEAN[3][2] = {{-9.9, -2.25}, {30.5, 1}, {12, 40.75}};

static const Case READABLE[] = {
    {"lon,lat\n-9.9,-2.25\n30.5,1\n12,40.75", "", {0}},
    {"\xEF\xBB\xBFLAT;Lng\r\n-2,25;-9,9\r\n1;30,5\r\n40,75;12\r\n\x1A", "", {0}},
    {"Lat (\xB0)\tLon (\xB0)\r2.25\xB0S\t9.9\xB0W\r1\xB0N\t30.5\xB0 E\r40.75\t12\r", "", {0}},
    {"My survey,,\n,,\n\"Longitude\",\"Latitude\",\"note\"\n\"-9,9\",-2.25,\"a, "
     "\"\"b\"\"\nc\"\n,,\n\n30.5,1,\n# gap\n12,40.75,x\n",
     "",
     {0}},
    {"# lon lat\n-9.9e+00 -2.25e+00\n  3.05e1   +1\n12 40.75 # last\n", "", {0}},
    {"# made with care\n# lat,lon\n-2.25 -9.9\n1 30.5\n40.75 12\n", "", {0}},
    {",lon,lat\n0,350.1,−2.25\n1,30.5,1\n2,12,40.75\n3,-9.9,-2.25\n", "", {0}},
    {"\"lon\" \"lat\"\n\"1\" -9.9 -2.25\n\"2\" 30.5 1\n\"3\" 12 40.75\n", "", {0}},
    {"X,Y,id\n-9.9,-2.25,1\n30.5,1,2\n12,40.75,3\n", "", {0}},
    {"Lat (deg)  Lon (°W)\n-2.25 9.9\n1 -30.5\n40.75 -12\n", "", {0}},
    {"decimalLatitude|decimalLongitude\n2°15'S|9°54'W\n1°N|30°30'0\"E\n40°45′N|12°E\n", "", {0}},
    {"sep=;\nlongitude;latitude\ndegrees_east;degrees_north\n-9.9;-2.25\n30.5;1\n12;40.75\n",
     "",
     {0}},
    {"```csv\nlon,lat\n-9.9,-2.25\n30.5,1\n12,40.75\n```\n", "", {0}},
    {"-9.9, -2.25\n30.5, 1\n12, 40.75\n", "read as lon lat", {0}},
    {"Survey 12 of 2024\n-9,9 -2,25\n30,5 1\n12 40,75\n", "line 1 holds numbers", {0}},
    {",0,1\n0,-9.9,-2.25\n1,30.5,1\n2,12,40.75\n", "read as lon lat", {0}},
    {"2.25 S 9.9 W\n1 N 30.5 E\n40.75 N 12 E\n", "read as lat lon", {0}},
    {"a,b,c\n7,-2.25,-9.9\n8,1,30.5\n9,40.75,12\n", "", COLUMNS("-,lat,lon")},
    {"x,y,z\n-9.9,-2.25,100\n30.5,1,200\n12,40.75,0\n", "", COLUMNS("lon,lat,height")},
    {"lon,lat\n-9.9,-2.25\n30.5,1\n30.5,1\n12,40.75\n", "renumbered", {0}},
    {"Angles in radians\nlon,lat\n-9.9,-2.25\n30.5,1\n12,40.75\n", "read as degrees", {0}},
    {"polygon_id,lon,lat\na,-9.9,-2.25\na,30.5,1\nb,12,40.75\n",
     "another polygon starts on line 4",
     {0}},
    {POLYGON, "", {0}},
    {RING, "", {0}},
    {"{\"type\":\"Feature\",\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:OGC:1.3:CRS84\"}},"
     "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[-9.9,-2.25,5],[30.5,1,5],[12,40.75,5]],"
     "[[9,9],[10,9],[9,10]]]}}",
     "1 hole was left out",
     {0}},
    {"{\"type\":\"MultiPolygon\",\"coordinates\":[[[[-170,80],[0,80],[100,80]]],[" RING "]," SMALL
     "]}",
     "part 2, the largest of 3",
     {0}},
    {"{\"type\":\"MultiPolygon\",\"coordinates\":[[[[0,0],[80,0],[0,80]]],[" RING "]]}",
     "",
     {.part = 2}},
    {COLLECTION, "", {.feature = "CÔTE"}},
    {COLLECTION, "", {.feature = "x1"}},
    {COLLECTION, "", {.feature = "3"}},
    {COLLECTION, "id of feature #1", {.feature = "2"}},
    {"srid=4326;Polygon Z((-9.9 -2.25 1,30.5 1 1,\n 12 40.75 1, -9.9 -2.25 1))", "", {0}},
    {"MULTIPOLYGON(((0 0,1 0,0 1)),((-9.9 -2.25,30.5 1,12 40.75),(9 9,10 9,9 10)))", "hole", {0}},
    {"WKT,name\n\"POLYGON ((0 0,1 0,0 1))\",a\n\"POLYGON ((-9.9 -2.25,30.5 1,12 40.75))\",b\n",
     "",
     {.feature = "2"}},
};

static const Case REFUSED[] = {
    {"", "empty", {0}},
    {"lon,lat\n1,2\n3,abc\n", "line 3, column 2: \"abc\"", {0}},
    {"lon,lat\nabc,def\n1,2\n3,4\n9,9\n", "line 2, column 1", {0}},
    {"1,x\n1,2\n3,4\n9,0\n", "line 1, column 2", {0}},
    {"lon,lat\n#N/A,2\n1,2\n3,4\n9,0\n", "line 2, column 1", {0}},
    {"lon,lat\n1,2\n3,\n9,0\n", "line 3, column 2 is empty", {0}},
    {"lon,lat\n1,5,2,5\n", "Decimal commas", {0}},
    {"id lon lat\n1 2 3\n4 5\n", "line 3, column 3", {0}},
    {"lon,lat\n48,122\n", "swapped", {0}},
    {"x,y\n500000,4649776\n", "projected", {0}},
    {"x (m),y (m)\n0,0\n5,0\n0,5\n", "projected", {0}},
    {"lon,lat\n10 N,20 E\n", "is a latitude", {0}},
    {"theta,phi\n1,2\n3,4\n9,0\n", "--columns", {0}},
    {"Lat,N/S,Lon,E/W\n10,S,5,W\n", "line 2, column 4: \"W\" seems to belong", {0}},
    {"10,S,5,W\n", "seems to belong", {0}},
    {"Lat deg,Lat min,Lon deg,Lon min\n10,30,5,45\n", "line 1, column 4", {0}},
    {"lat;lon\n10 30;5 45\n", "line 2, column 2", {0}},
    {"lon,lat,lon\n1,2,3\n", "second time", {0}},
    {"10,50,100\n10.1,50,100\n10,50.1,100\n", "--columns lon,lat,height", {0}},
    {"1,2,3,4\n", "--columns", {0}},
    {"x,y,z\n1,0,0\n0,0,0\n", "line 3: the zero vector", {0}},
    {"x,y,z\n\"1,000\",0,0\n", "thousands", {0}},
    {"lon,lat,value\n0,0,1\n9,0,\n0,9,2\n", "line 3, column 3", {0}},
    {"lon,lat\n\"1,2\n", "line 2: a quote", {0}},
    {"lon,lat\n0,0\n9,0\n0,0\n", "at least 3 vertices, and this has 2", {0}},
    {"lon,lat\n0,0\n20,0\n50,0\n", "great circle", {0}},
    {"lon,lat\n0,90\n0,-20\n120,-20\n240,-20\n",
     "hemisphere: none holds vertices 1, 2, 3 and 4",
     {0}},
    {"PK\3\4", "workbook", {0}},
    {COLLECTION, "choose one with --feature", {0}},
    {COLLECTION, "nearest for --feature are Cone (#2)", {.feature = "cones"}},
    {COLLECTION, "not a Polygon", {.feature = "cone"}},
    {POLYGON, "no --part 2", {.part = 2}},
    {"{\"type\":\"Polygon\",\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::3857\"}},"
     "\"coordinates\":[" RING "]}",
     "EPSG::3857",
     {0}},
    {"{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,\"2\"]]]}", "vertex 2", {0}},
    {"{\"type\":\n}", "line 2", {0}},
    {"SRID=27700;POLYGON((0 0,9 0,0 9))", "SRID=27700", {0}},
    {"POLYGON((0 0,\n9 0,0 9", "line 2", {0}},
    {"POLYGON EMPTY", "empty", {0}},
    {"{\"format\":\"sphbary-scene\",\"version\":4}", "newer sphbary", {0}},
};

static char *load(const char *bytes, size_t size, LoadOptions options, Scene *scene) {
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    *scene = scene_default();
    if (!load_bytes(bytes, size, "file.txt", &options, scene, &report, &error))
        return worded_for(FOR_TERMINAL, error->message);
    g_ptr_array_add(report.notices, NULL);
    g_autofree char *notices = g_strjoinv("; ", (char **)report.notices->pdata);
    return worded_for(FOR_TERMINAL, notices);
}

static void assert_clean(const char *bytes, size_t size, const Case *c) {
    g_auto(Scene) scene = {0};
    g_autofree char *said = load(bytes, size, c->options, &scene);
    if (!scene.shape || scene.shape->count != 3 || (!*c->says && *said))
        fail_msg("%s\ngave: %s", c->text, said);
    assert_contains(said, c->says);
    for (size_t i = 0; scene.shape && i < 3; i++) {
        assert_near(scene.shape->vertices[i].lon, CLEAN[i][0], 0);
        assert_near(scene.shape->vertices[i].lat, CLEAN[i][1], 0);
    }
}

static void ordinary_files_give_the_clean_polygon(void **state) {
    (void)state;
    static const char *const ENCODINGS[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"};
    for (const Case *c = READABLE; c < READABLE + COUNT(READABLE); c++) {
        assert_clean(c->text, strlen(c->text), c);
        gsize size = 0;
        g_autofree char *wide =
            g_convert(c->text, -1, ENCODINGS[(c - READABLE) % 4], "UTF-8", NULL, &size, NULL);
        if (wide) assert_clean(wide, size, c);
    }
}

static void doubtful_files_are_refused_with_the_cause(void **state) {
    (void)state;
    for (const Case *c = REFUSED; c < REFUSED + COUNT(REFUSED); c++) {
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(c->text, strlen(c->text), c->options, &scene);
        if (scene.shape) fail_msg("%s\nwas accepted", c->text);
        assert_contains(said, "file.txt: ");
        assert_contains(said, c->says);
    }
}

static void directions_and_radians_are_recognised(void **state) {
    (void)state;
    static const Case OCTANTS[] = {
        {"1 0 0\n0 1 0\n0 0 1\n", "read as x y z", {0}},
        {"z,y,x\n0,0,7\n0,1e-3,0\n2,0,0\n", "read as directions", {0}},
        {"lon [rad],lat [rad]\n0,0\n1.5707963267948966,0\n0,1.5707963267948966\n", "", {0}}};
    for (const Case *c = OCTANTS; c < OCTANTS + COUNT(OCTANTS); c++) {
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(c->text, strlen(c->text), c->options, &scene);
        assert_contains(said, c->says);
        /* In the octant, the coordinates of a unit vector are its own. */
        assert_near(library_psi(scene.shape, scene.family, 1, (Vec3){2, 3, 6}), 3.0 / 7, 1e-15);
    }
}

static void a_small_plot_headed_x_y_z_gets_a_notice(void **state) {
    (void)state;
    static const char PLOT[] = "X,Y,Z\n10,50,900\n10.01,50,900\n10,50.01,900\n";
    g_auto(Scene) scene = {0};
    g_autofree char *said = load(PLOT, strlen(PLOT), (LoadOptions){0}, &scene);
    assert_contains(said, "--columns lon,lat,height");
}

/* At the pole of a regular n-gon at latitude φ, each ψ is 1 / (n sin φ). */
static void rings_around_a_pole_hold_it(void **state) {
    (void)state;
    static const Case SQUARES[] = {
        {"lon,lat\n45,-30\n135,-30\n225,-30\n315,-30\n", "", {0}},
        {"lon,lat\n0,-30\n-90,-30\n-180,-30\n180,-30\n90,-30\n", "renumbered", {0}},
        {"lon,lat\n0,-30\n90,-30\n180,-30\n180,-90\n-180,-90\n-180,-30\n-90,-30\n0,-30\n",
         "south pole is inside",
         {0}},
        {"lon,lat\n-180,-90\n-180,-60\n-180,-30\n-90,-30\n0,-30\n90,-30\n180,-30\n180,-70\n180,-"
         "90\n0,-90\n-180,-90\n",
         "seam",
         {0}},
        {"lon,lat\n0,30\n90,30\n180,30\n270,30\n360,30\n360,89.999\n180,89.999\n0,89.999\n",
         "north pole is inside",
         {0}},
    };
    for (const Case *c = SQUARES; c < SQUARES + COUNT(SQUARES); c++) {
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(c->text, strlen(c->text), c->options, &scene);
        assert_contains(said, c->says);
        assert_int_equal(scene.shape->count, 4);
        for (int k = 0; k < 6; k++)
            assert_near(library_psi(scene.shape, family_number(k), k % 4,
                                    (Vec3){0, 0, scene.shape->vertices->lat}),
                        0.5, 1e-14);
    }
    g_auto(Scene) wedge = scene_of_text("lon,lat\n180,0\n-90,0\n-90,90\n180,90\n");
    assert_int_equal(wedge.shape->count, 3);
    assert_near(library_psi(wedge.shape, wedge.family, 2, (Vec3){-2, -3, 6}), 6.0 / 7, 1e-15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_files_give_the_clean_polygon),
        cmocka_unit_test(doubtful_files_are_refused_with_the_cause),
        cmocka_unit_test(directions_and_radians_are_recognised),
        cmocka_unit_test(a_small_plot_headed_x_y_z_gets_a_notice),
        cmocka_unit_test(rings_around_a_pole_hold_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
