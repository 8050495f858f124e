/* GeoJSON, WKT and rings. What must be inside is read off the flat map. */
#include "support/scenes.h"

#include <string.h>

typedef struct {
    const char *text;
    const char *says; /* part of the error, or of a notice; "" if there must be neither */
    LoadOptions options;
    size_t count; /* of vertices; 0 if it is refused */
    double inside[2], outside[2];
} Case;

#define POLYGON(ring) "{\"type\":\"Polygon\",\"coordinates\":[[" ring "]]}"
#define FIRST POLYGON("[0,0],[10,0],[10,10],[0,0]")
#define SECOND POLYGON("[20,0],[30,0],[30,10],[20,0]")
#define IS_FIRST                                                                                   \
    3, {8, 2}, { 28, 2 }
#define IS_SECOND                                                                                  \
    3, {28, 2}, { 8, 2 }
#define FEATURE(members, geometry) "{\"type\":\"Feature\"," members ",\"geometry\":" geometry "}"
#define WITH(properties, geometry) FEATURE("\"properties\":{" properties "}", geometry)
#define BOTH(a, b) "{\"type\":\"FeatureCollection\",\"features\":[\n" a ",\n" b "]}"
#define PLATES                                                                                     \
    BOTH(WITH("\"LAYER\":\"plate\",\"Code\":\"AA\",\"n\":\"2\",\"PlateName\":\"Alpha\"", FIRST),   \
         WITH("\"LAYER\":\"plate\",\"Code\":\"BB\",\"n\":\"1\",\"PlateName\":\"Beta\"", SECOND))
#define EAST "[170,-10],[180,-10],[180,10],[170,10],[170,-10]"
#define WEST "[-180,-10],[-175,-10],[-175,10],[-180,10],[-180,-10]"
#define CUT "{\"type\":\"MultiPolygon\",\"coordinates\":[[[" EAST "]],[[" WEST "]]]}"
#define HALVES                                                                                     \
    BOTH(WITH("\"PlateName\":\"K\"", POLYGON(EAST)), WITH("\"PlateName\":\"K\"", POLYGON(WEST)))
#define WKT_EAST "((170 -10,180 -10,180 10,170 10))"
#define ISLES "MULTIPOLYGON(((0 0,60 0,0 60))," WKT_EAST ",((180 -10,185 0,180 10)))"
#define URI(system) "<http://www.opengis.net/def/crs/" system "> "
#define ROWS                                                                                       \
    "n;WKT;Region\n2;POLYGON((0 0,10 0,10 10));Upper\n1;SRID=4326;POLYGON((20 0,30 0,30 "          \
    "10));\"Low; er\"\n"

#define LINE(positions) "{\"type\":\"LineString\",\"coordinates\":[" positions "]}"
#define LOOP "[20,0,5],[30,0,5],[30,10,5],[20,0,5]"
#define FROM_0 "[0,0],[12,0],[12,10],[0,10]"
#define TO_360 "[355,0],[360,0],[360,10],[355,10]"

static const Case READABLE[] = {
    {"id,s_region\n1,\n2,POLYGON ICRS 0 0 10 0 10 10\n",
     "as on line 2, are left out",
     {0},
     IS_FIRST},
    {LINE(LOOP), "", {0}, IS_SECOND},
    {BOTH(LINE(LOOP), FIRST), "the only polygon", {0}, IS_FIRST},
    {BOTH(LINE(LOOP), FIRST), "", {.feature = "1"}, IS_SECOND},
    {"{\"type\":\"MultiLineString\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]],[" LOOP "]]}",
     "part 2, the largest",
     {0},
     IS_SECOND},
    {"LINESTRING(0 0,10 0,10 10,0 0)", "", {0}, IS_FIRST},
    {"MULTILINESTRING((0 0,10 0,10 10,0 0),(20 0,30 0,30 10,20 0))", "", {.part = 2}, IS_SECOND},
    {BOTH(WITH("\"a\":NaN,\"b\":[-Infinity,Infinity]", FIRST),
          WITH("\"name\":\"\\\"NaN\"", SECOND)),
     "",
     {.feature = "\"nan"},
     IS_SECOND},
    {"MULTIPOLYGON(((0 0,12 0,12 10,0 10)),((355 0,360 0,360 10,355 10)))",
     "joined",
     {0},
     6,
     {-3, 5},
     {-6, 5}},
    {"MULTIPOLYGON(((0 0,12 0,12 10,0 10)),((-5 0,0 0,0 10,-5 10)))",
     "the largest of 2",
     {0},
     4,
     {3, 5},
     {-3, 5}},
    {BOTH(WITH("\"name\":\"K\"", POLYGON(FROM_0)), WITH("\"name\":\"K\"", POLYGON(TO_360))),
     "joined",
     {.feature = "k"},
     6,
     {-3, 5},
     {-6, 5}},
    {FIRST "\n" SECOND "\n", "", {.feature = "2"}, IS_SECOND},
    {"\x1E" FIRST "\n\x1E" SECOND "\n", "", {.feature = "2"}, IS_SECOND},
    {"[" FIRST "," SECOND "]", "", {.feature = "2"}, IS_SECOND},
    {"{\"coordinates\":[[],[[[0,0],[10,0],[10,10]]]],\"type\":\"MultiPolygon\"}",
     "",
     {0},
     IS_FIRST},
    {"{\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"Circle\"}," FIRST "]}",
     "a Circle in the collection is left out",
     {0},
     IS_FIRST},
    {BOTH(
         FEATURE("\"id\":617700169958293503,\"properties\":{\"note\":\"a\",\"note\":\"b\"}", FIRST),
         FEATURE("\"id\":617700169958293504", SECOND)),
     "",
     {.feature = "617700169958293504"},
     IS_SECOND},
    {BOTH(FEATURE("\"id\":8.0", FIRST), FEATURE("\"id\":7e0", SECOND)),
     "",
     {.feature = "7"},
     IS_SECOND},
    {PLATES, "", {.feature = "beta"}, IS_SECOND},
    {PLATES, "", {.feature = "BB"}, IS_SECOND},
    {PLATES, "use --feature '#2'", {.feature = "1"}, IS_FIRST},
    {PLATES, "", {.feature = "#2"}, IS_SECOND},
    {PLATES, "", {.feature = "n=1"}, IS_SECOND},
    {BOTH(WITH("\"owner\":\"B\"", FIRST), WITH("\"name\":\"B\"", SECOND)),
     "",
     {.feature = "b"},
     IS_SECOND},
    {ROWS, "", {.feature = "low; er"}, IS_SECOND},
    {ROWS, "", {.feature = "Region=upper"}, IS_FIRST},
    {CUT, "parts 1 and 2 of 2, joined", {0}, 6, {-178, 0}, {-174, 0}},
    {CUT, "joined", {0}, 6, {180, 0}, {169, 0}},
    {CUT, "", {.part = 1}, 4, {175, 0}, {-178, 0}},
    {CUT, "", {.part = 2}, 4, {-178, 0}, {175, 0}},
    {HALVES, "joined", {.feature = "k"}, 6, {180, 0}, {169, 0}},
    {HALVES, "", {.feature = "1"}, 4, {175, 0}, {-178, 0}},
    /* Wound the other way, shorter than its neighbour, and with a vertex on the cut. */
    {"MULTIPOLYGON(" WKT_EAST ",((-180 -5,-180 0,-180 5,-170 0)))",
     "joined",
     {0},
     7,
     {180, 0},
     {-179, 8}},
    {"MULTIPOLYGON(" WKT_EAST ",((-180 -10,-170 0,-180 10,-180 5,-175 0,-180 -5)))",
     "1 hole was left out",
     {0},
     5,
     {-172, 0},
     {-169, 0}},
    {"MULTIPOLYGON(" WKT_EAST ",((-180 10,-175 15,-180 20)))",
     "part 1, the largest of 2",
     {0},
     4,
     {175, 0},
     {-179, 15}},
    {ISLES, "parts 2 and 3, joined at the antimeridian, are --part 4", {0}, 3, {8, 2}, {180, 0}},
    {ISLES, "", {.part = 4}, 5, {180, 0}, {8, 2}},
    {POLYGON("[-110,10],[100,10],[100,55],[-110,55],[-110,10]"),
     "spans 210°",
     {0},
     4,
     {180, 50},
     {0, 50}},
    {POLYGON("[-110,50],[0,50],[100,50],[100,55],[0,75],[-110,55]"),
     "",
     {0},
     6,
     {0, 60},
     {180, 50}},
    {"POLYGON((170 0,190 0,180 10))", "", {0}, 3, {180, 5}, {0, 5}},
    {POLYGON("[-180,66],[-90,66],[0,66],[90,66],[180,66],[180,90],[-180,90],[-180,66]"),
     "north pole is inside",
     {0},
     4,
     {0, 89},
     {0, 60}},
    {URI("EPSG/0/4326") "POLYGON((46 7,46 7.4,46.3 7.2,46 7))",
     "latitude, longitude",
     {0},
     3,
     {7.2, 46.1},
     {46.1, 7.2}},
    {URI("EPSG/0/4326") "GEOMETRYCOLLECTION(POLYGON EMPTY,POLYGON((0 0,0 10,10 10)))",
     "latitude, longitude",
     {.feature = "2"},
     IS_FIRST},
    {URI("EPSG/0/4326") "POLYGON EMPTY\nPOLYGON((0 0,10 0,10 10))", "", {.feature = "2"}, IS_FIRST},
    {URI("OGC/1.3/CRS84") "POLYGON((0 0,10 0,10 10))", "", {0}, IS_FIRST},
    {"MULTIPOLYGON(EMPTY,((0 0,10 0,10 10,0 0)))", "", {0}, IS_FIRST},
    {"CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0))\nPOLYGON((0 0,10 0,10 10))",
     "CURVEPOLYGON is left out",
     {0},
     IS_FIRST},
    {"lon,lat,wkt\n0,0,POINT(0 0)\n10,0,POINT(10 0)\n10,10,POINT(10 10)\n", "", {0}, IS_FIRST},
    {"lon,lat\n0,0\n10,0\n10,10\n12,13\n10,10\n0,10\n",
     "spike with no area at 12,13",
     {0},
     4,
     {5, 5},
     {11, 11.5}},
    {"POLYGON((15 13,12 13,10 10,0 0,10 0,10 10,12 13,15 13))", "spike", {0}, IS_FIRST},
    {"POLYGON((0 0,10 0,10 20,10 10))", "spike with no area at 10,20", {0}, IS_FIRST},
    {"lat [rad],lon [rad]\n1.5,0\n1.5,1\n1.5707963705062866,0\n", "", {0}, 3, {30, 89}, {-30, 89}},
};

#define REFUSAL(input, message, ...)                                                               \
    { input, message, {__VA_ARGS__}, .count = 0 }

static const Case REFUSED[] = {
    REFUSAL(PLATES, "NUMBER: Alpha (#1), Beta (#2)", 0),
    REFUSAL(PLATES, "2 features are called \"plate\"", .feature = "plate"),
    REFUSAL(PLATES, "are Beta (#2), Alpha", .feature = "betta"),
    REFUSAL(ROWS, "Upper (#1), Low; er (#2)", 0),
    REFUSAL(CUT, "no --part 4", .part = 4),
    REFUSAL("MULTIPOLYGON(EMPTY,((0 0,10 0,10 10)))", "part 1 is empty", .part = 1),
    REFUSAL(POLYGON("[-180,66],[180,66],[180,90],[-180,90],[-180,66]"), "needs vertices along", 0),
    REFUSAL("POLYGON((360 66,360 90,0 90,0 66,360 66))", "needs vertices along", 0),
    REFUSAL("POLYGON((-180 70,-60 70,60 70,180 70,180 60,-180 60))", "the parallel 60°", 0),
    REFUSAL(URI("EPSG/0/3857") "POLYGON((0 0,10 0,10 10))", "EPSG/0/3857", 0),
    REFUSAL("ST_GeomFromText('POLYGON((0 0,10 0,10 10))', 2056)", "SRID=2056", 0),
    REFUSAL("wkt,crs\n\"POLYGON((0 0,10 0,10 10))\",EPSG:2056", "EPSG:2056", 0),
    REFUSAL("CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0))", "this is a CURVEPOLYGON", 0),
    REFUSAL("LINESTRING(0 0,4 0,0 4)", "a \"LINESTRING\" that is not closed", 0),
    REFUSAL("{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,1]]}", "but a \"LineString\"", 0),
    REFUSAL("{\"features\":[{\"geometry\":{\"rings\":[]}}]}", "Esri JSON", 0),
    REFUSAL("{\"features\":[" FIRST "],\"crs\":\"EPSG:2056\"}", "EPSG:2056", 0),
    REFUSAL("{\"type\":\"GeometryCollection\",\"geometries\":[{\"crs\":\"EPSG:2056\"}]}", "2056",
            0),
    REFUSAL(FEATURE("\"geometry\":" SECOND, FIRST), "\"geometry\" is given a second time", 0),
    REFUSAL(POLYGON("[0,0],\n [1,1e999]"), "line 2, column 2: part 1, vertex 2", 0),
    REFUSAL(FIRST "\n{\"é\":?}", "line 2, column 6: not valid JSON", 0),
    REFUSAL(POLYGON("[NaN,0]"), "NaN", 0),
    REFUSAL("{\"features\":[" FIRST, "ends too soon", 0),
};

static char *load(const Case *c, Scene *scene) {
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    *scene = scene_default();
    if (!load_bytes(c->text, strlen(c->text), "file", &c->options, scene, &report, &error))
        notice(report.notices, "%s", error->message);
    g_ptr_array_add(report.notices, NULL);
    g_autofree char *said = g_strjoinv("; ", (char **)report.notices->pdata);
    g_autofree char *in_window = worded_for(FOR_WINDOW, said);
    if (strstr(in_window, "--")) fail_msg("the window would say: %s", in_window);
    return worded_for(FOR_TERMINAL, said);
}

static bool holds(const Shape *shape, const double point[2]) {
    return shape_contains(shape, vertex_from_lonlat(point[0], point[1]).at);
}

static void files_give_the_region_that_they_mean(void **state) {
    (void)state;
    for (const Case *c = READABLE; c < READABLE + COUNT(READABLE); c++) {
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(c, &scene);
        const Shape *shape = scene.shape;
        if (!shape || !shape->polygon || shape->count != c->count || !holds(shape, c->inside) ||
            holds(shape, c->outside) || (!*c->says && *said))
            fail_msg("%s\ngave %zu vertices: %s", c->text, shape ? shape->count : 0, said);
        assert_contains(said, c->says);
    }
}

static void what_is_not_understood_is_refused_by_name(void **state) {
    (void)state;
    for (const Case *c = REFUSED; c < REFUSED + COUNT(REFUSED); c++) {
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(c, &scene);
        if (scene.shape) fail_msg("%s\nwas accepted", c->text);
        assert_contains(said, c->says);
    }
}

static void json_nests_2048_deep(void **state) {
    (void)state;
    for (size_t lists = 2047; lists <= 2048; lists++) {
        g_autofree char *open = g_strnfill(lists, '[');
        g_autofree char *close = g_strnfill(lists, ']');
        g_autofree char *text = g_strdup_printf(FEATURE("\"a\":%s%s", FIRST), open, close);
        g_auto(Scene) scene = {0};
        g_autofree char *said = load(&(Case){.text = text}, &scene);
        if (lists == 2047) assert_non_null(scene.shape);
        else assert_contains(said, "deeper than the limit of 2048");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_give_the_region_that_they_mean),
        cmocka_unit_test(what_is_not_understood_is_refused_by_name),
        cmocka_unit_test(json_nests_2048_deep),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
