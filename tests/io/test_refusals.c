/* The readers' refusals and notices, word for word, so that the sanitizers see each being made. In
 * the inputs, ' stands for ". */
#include "io/autosave.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "io/lines.h"
#include "io/scene_file.h"
#include "support/messages.h"
#include "support/shell.h"

typedef struct {
    const char *input, *message;
} Case;

typedef bool Check(const char *input, const char *pattern);

static bool error_is(const GError *error, const char *pattern) {
    g_autofree char *message = worded_for(FOR_TERMINAL, error ? error->message : "no refusal");
    return message_is(message, pattern);
}

static bool bytes_are_refused(const char *bytes, size_t size, const char *pattern) {
    g_auto(Scene) scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    bool loaded = load_bytes(bytes, size, "f", &(LoadOptions){0}, &scene, &report, &error);
    return error_is(error, pattern) && !loaded && !scene.shape;
}

static bool is_refused(const char *input, const char *pattern) {
    g_autofree char *text = g_strdelimit(g_strdup(input), "'", '"');
    return bytes_are_refused(text, strlen(text), pattern);
}

static bool is_refused_as_lesson(const char *input, const char *pattern) {
    g_autoptr(GBytes) bytes =
        g_bytes_new_take(g_strdelimit(g_strdup(input), "'", '"'), strlen(input));
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_read(bytes, "f", &error);
    return error_is(error, pattern) && !lesson;
}

/* The notices are joined by " | ". */
static bool opens_with_notice(const char *input, const char *pattern) {
    g_autofree char *text = g_strdelimit(g_strdup(input), "'", '"');
    g_auto(Scene) scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    if (!load_bytes(text, strlen(text), "f", &(LoadOptions){0}, &scene, &report, &error))
        fail_msg("%s: %s", input, error->message);
    g_ptr_array_add(report.notices, NULL);
    g_autofree char *joined = g_strjoinv(" | ", (char **)report.notices->pdata);
    g_autofree char *message = worded_for(FOR_TERMINAL, joined);
    return message_is(message, pattern);
}

static void check_all(Check *check, const Case *cases, size_t count) {
    int failures = 0;
    for (size_t k = 0; k < count; k++) failures += !check(cases[k].input, cases[k].message);
    assert_int_equal(failures, 0);
}

#define SCENE "{'format':'sphbary-scene','version':2,"
#define TWO_MORE "{'lon':9,'lat':0},{'lon':0,'lat':9}]"
#define WITH_VERTEX(vertex) SCENE "'vertices':[" vertex "," TWO_MORE "}"

static void scenes(void **state) {
    (void)state;
    static const Case CASES[] = {
        {WITH_VERTEX("{'xyz':[0,0,0]}"),
         "f: line 1: \"vertices\", vertex 1: the zero vector has no direction"},
        {WITH_VERTEX("{'lon':0,'lat':0,'name':'" MANY_ACCENTS "'}"),
         "f: line 1: \"vertices\", vertex 1: the name is over the limit of 64 bytes"},
        {WITH_VERTEX("{'lon':0,'lat':0,'value':1e101}"),
         "f: line 1: \"vertices\", vertex 1: the value is beyond ±1e+100"},
        {WITH_VERTEX("{'lon':5000,'lat':0}"),
         "f: line 1: \"vertices\", vertex 1: the longitude 5000 is out "
         "of range: are these projected coordinates?"},
        {SCENE "'preset':'paper','cage':[{'lon':0,'lat':0}," TWO_MORE "}",
         "f: line 1: \"cage\" must have as many vertices as the polygon"},
        {SCENE "'preset':'paper','colour':1}", "f: line 1: \"colour\" is not a setting"},
        {SCENE "'preset':'paper','" MANY_ACCENTS "':1}", "f: line 1: \"é*é…\" is not a setting"},
        {SCENE "'version':2}", "f: line 1, column 39: not valid JSON: this key is given twice*"},
        {"{'format':'sphbary-scenery','version':1}",
         "f: line 1: \"format\" must be \"sphbary-scene\""},
        {"{'format':'sphbary-scene','version':1.5}",
         "f: line 1: \"version\" must be a whole number from 1"},
        {"{'format':'sphbary-tour','version':1}",
         "f: this is a lesson, not a polygon or a scene; to start it, * no subcommand"},
    };
    check_all(is_refused, CASES, COUNT(CASES));
}

#define LESSON "{'format':'" LESSON_FORMAT "','version':3,"
#define STEP(more) LESSON "'steps':[{'title':'a','text':'b','scene':{'preset':'paper'}" more "}]}"

static void lessons(void **state) {
    (void)state;
    static const Case CASES[] = {
        {LESSON "'steps':[]}", "f: line 1: \"steps\" must list 1 to 200 steps"},
        {LESSON "'polygons':1}", "f: line 1: \"polygons\" must be a list"},
        {LESSON "'steps':[{'title':'a'}]}",
         "f: line 1: step 1: a step needs *, and this has no \"text\""},
        {STEP(",'" MANY_ACCENTS "':1"), "f: line 1: step 1: a step has no *é…\""},
        {STEP(",'a" MANY_ACCENTS "':1"), "f: line 1: step 1: a step has no *é…\""},
        {STEP(",\n'goal':'{least} < -0.01 and {lest} > 0'"),
         "f: line 2: step 1: \"goal\", character 21: {lest} is not a placeholder, pi or a "
         "function*"},
        {STEP(",'goal':'{sum}'"),
         "f: line 1: step 1: \"goal\", character 1: expected a comparison*"},
        {STEP(",'goal':'1 < 2 and '"),
         "f: line 1: step 1: \"goal\", character 11: expected a comparison*"},
        {STEP(",'goal':'system(1) < 2'"),
         "f: line 1: step 1: \"goal\", character 1: system is not*"},
        {STEP(",'answer':'2*'"), "f: line 1: step 1: \"answer\", character 3: expected a number*"},
        {STEP(",'answer':2,'goal':'1<2'"),
         "f: line 1: step 1: a step has a \"goal\" or an \"answer\", not both"},
        {STEP(",'tolerance':1"),
         "f: line 1: step 1: \"tolerance\" is a number from 0, for an \"answer\""},
        {STEP(",'work':1"), "f: line 1: step 1: \"work\": it is an object with*"},
        {STEP(",'end':1"), "f: line 1: step 1: \"end\": it must be an object"},
        {LESSON "'polygons':[[{'lon':0,'lat':0}," TWO_MORE
                "],'steps':[{'title':'','text':'','scene':{'vertices':2}}]}",
         "f: line 1: step 1: \"vertices\" must be a list, or a polygon's number from 1 to 1"},
        {"{\n'title':'\\é'}",
         "f: line 2, column *: not valid JSON: there is no such escape, at “\\é*"},
    };
    check_all(is_refused_as_lesson, CASES, COUNT(CASES));
    g_autofree char *wordy =
        repeated(LESSON "'steps':[{'title':'','scene':{},'text':'", "é", 601, "'}]}");
    assert_true(is_refused_as_lesson(
        wordy, "f: line 1: step 1: its words are more than the limit of 600 characters"));
    g_autofree char *deep = repeated("\n", "[", 3000, "");
    assert_true(
        is_refused_as_lesson(deep, "f: line 2: the JSON is nested deeper than the limit of 64"));
}

#define POLYGON "{'type':'Polygon','coordinates':[[[0,0],[9,0],[0,9],[0,0]]]"

static void geojson(void **state) {
    (void)state;
    static const Case CASES[] = {
        {POLYGON ",'crs':{'coordinate_order':[1,0]}}",
         "f: \"coordinate_order\" is not supported. * and remove it"},
        {"{'type': xéééééééé}", "f: line 1, column *: not valid JSON: *, at *xééééé"},
        {POLYGON ",\n'type':'Polygon'}", "f: line 2, column *: \"type\" is given a second time"},
        {"[{'type':'FeatureCollection','features':[]}]",
         "f: line 1, column 2: a FeatureCollection cannot stand in a list"},
        {POLYGON "}\ntrue ", "f: line 2, column *: not valid JSON: something follows its end"},
        {"[{'type':'Point','coordinates':[0,0]},{'type':'Polygon','coordinates':5}]",
         "f: *2: part 1: \"coordinates\" must hold a list of rings"},
        {"{'a':1}", "f: this JSON is neither GeoJSON nor a scene: it has no \"type\""},
        {"{'type':'Topology'}", "f: this is TopoJSON; convert it to GeoJSON first"},
        {"{'type':'Polygon','coordinates':[[0,0],[9,0],[0,9]]}",
         "f: line 1, column 34: part 1: \"coordinates\" must hold a list of rings, each a list of "
         "[longitude, latitude]"},
        {"{'type':'Polygon','coordinates':5}",
         "f: part 1: \"coordinates\" must hold a list of rings"},
        {"{'type':'Polygon','coordinates':[[[[[[[[[[0,0]]]]]]]]]]}",
         "f: *the coordinates have too many brackets around them"},
        {"{'type':'Polygon','coordinates':[[{'x':0}]]}",
         "f: *the coordinates must be lists of numbers, not objects"},
        {"{'type':'Feature','geometry':[[1,0,0],[0,1,0],[0,0,1]]}",
         "f: line 1, column *: a bare list must hold [longitude, latitude] pairs; * that header"},
    };
    check_all(is_refused, CASES, COUNT(CASES));
}

#define OUTLINE "name\n1\n 0 0\n 9 0\n 0 9\nEND\n"

static void other_formats(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
         "f: line 4: vertex 1 is the origin, which has no direction"},
        {"v 0 0 1\nv 1 0 0\nv 0 1\nf 1 2 3\n",
         "f: line 3: \"v 0 1\" ends where a number should follow"},
        {"OFF\n# nothing more\n", "f: the OFF file ends before its counts"},
        {OUTLINE "2\n 20 0\n", "f: the outline that starts on line 7 has no END"},
        {"name\n!1\n 0 0\n 9 0\n 0 9\nEND\nEND\n", "f: line 2: a hole comes before any outline"},
        {OUTLINE "END\nmore\n", "f: line 8 follows the last END"},
        {"POLYGON FK4 0 0 9 0 GALACTIC 0 9\n", "f: line 1: the polygon starts in the equatorial "
                                               "(B1950) frame, and goes on in the galactic frame"},
        {"id,s_region\n1,POLYGON FK4 0 0 9 0 0 9 POLYGON GALACTIC 20 0 29 0 20 9\n",
         "f: line 2, column 3: the region mixes the equatorial (B1950) and galactic frames"},
        {"POLYGON ICRS 0 0 9 0 0 9 5\n", "f: the last longitude has no latitude"},
        {"CIRCLE ICRS 0 0 9\n", "f: none of the regions is a polygon"},
        {"POLYGON ICRS 0 0 9 0 0 POLYGON 1 1 2 2 3 1\n", "f: line 1: a longitude has no latitude"},
        {"POLYGON ((0 0, 9 0, 0 9; 0 0))",
         "f: line 1, column 24: expected \")\" but found \"; 0 0))*"},
        {"POLYGON ((0 0, 9 0, 0 9;éééééééé))",
         "f: line 1, column 24: expected \")\" but found \";ééééé\"*"},
        {"POLYGON ((0 0, 9, 0 9, 0 0))",
         "f: line 1, column *expected a longitude and a latitude with a space between them"},
    };
    check_all(is_refused, CASES, COUNT(CASES));
}

static void tables(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"lon,lat,value\n0,0,1\n9,0,1e101\n0,9,1\n",
         "f: line 3, column 3: the value is beyond ±1e+100"},
        {"lon,lat,value\n0,0,1\n9,0,2\n9,0,3\n0,9,1\n",
         "f: vertex 3 repeats its neighbour, but with another value"},
    };
    check_all(is_refused, CASES, COUNT(CASES));
    static const char ZERO[] = "lon,lat\n0,0\n9,0\n0,9\n1,\0\n";
    assert_true(bytes_are_refused(ZERO, sizeof ZERO - 1,
                                  "f: line 5 holds a zero byte, so this is not a text file"));
    static const char HALF_A_PAIR[] = "\xFF\xFEl\0o\0\0\xD8n\0";
    assert_true(
        bytes_are_refused(HALF_A_PAIR, sizeof HALF_A_PAIR - 1, "f: the text is not valid UTF-16*"));
}

static void limits(void **state) {
    (void)state;
    g_autofree char *wide = repeated("lon,lat\n0,0\n9,0\n0", ",9", 17000, "\n");
    assert_true(is_refused(wide, "f: line 4 has more than the limit of 16384 columns"));
    g_autofree char *ring = repeated("POLYGON ((", "0 0,1 1,", 100001, "0 0))");
    assert_true(is_refused(ring, "f: *100*000*"));
    g_autofree char *rings = repeated("lon lat\n", ">\n0 0\n>\n9 9\n", 100001, "");
    assert_true(is_refused(rings, "f: the table has more than the limit of 200000 rings"));
    g_autofree char *rows = repeated("", "0.6 0.8 0\n0 0.6 0.8\n", 10000, "3 4 0\n");
    assert_true(is_refused(rows, "f: line 20001: this row has another length than those before, "
                                 "* --columns x,y,z"));
}

static void notices(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"v 0 0 1\nv 2 0 0\nv 0 3 0\nf 1 2 3\n",
         "the vertices lie from 1 to 3 away from the origin, and were read as directions from it"},
        {"[{'type':'Point','coordinates':[0,0]}," POLYGON "}]",
         "using feature #2, the only polygon"},
        {"10:00:00 10:00:00\n20:00:00 10:00:00\n15:00:00 20:00:00\n",
         "no header, so the columns were read as lon lat in degrees; for right ascension in hours, "
         "use --columns ra,dec"},
        {"name,lon,lat\na,0,0\nb,9,0\nc,0,9\nTotal,9,9\n",
         "line 5 looks like a summary, so it was skipped"},
        {"name,lon,lat\na,0,0\nb,9,0\n#c,9,9\nd,0,9\n",
         "line 4 looks like a row but starts as a comment, so it was skipped"},
    };
    check_all(opens_with_notice, CASES, COUNT(CASES));
}

#define BLOCK "BEGIN-SPHBARY-SCENE\nabc\nEND-SPHBARY-SCENE\n"

static void pictures(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"<svg></svg>", "f: this SVG carries no scene: * Open the scene or the polygon instead"},
        {"<svg>" BLOCK BLOCK "</svg>",
         "f: this SVG carries several scenes; open one of the figures that it joins"},
        {"%PDF-1.5\n" BLOCK "%%EOF", "f: the scene in this PDF is damaged"},
        {"\x89PNG\r\n", "f: this PNG is cut short or damaged"},
    };
    check_all(is_refused, CASES, COUNT(CASES));
    static const char *const UNFINISHED[] = {"<svg>", "%PDF-1.5\n", "\x89PNG", "GIF89a"};
    for (size_t k = 0; k < COUNT(UNFINISHED); k++) {
        g_autoptr(GString) picture = g_string_new(UNFINISHED[k]);
        g_autoptr(GError) error = NULL;
        g_auto(Scene) scene = preset_scene("paper");
        assert_false(embed_scene(picture, &scene, (Framing){0}, &error));
        assert_true(error_is(error, "the scene cannot be put into what this version of Cairo "
                                    "writes; leave it out with --no-scene"));
        assert_string_equal(picture->str, UNFINISHED[k]);
    }
}

static void files(void **state) {
    (void)state;
    shell_ok("mkdir folder && touch state");
    g_autoptr(GError) writing = NULL;
    assert_false(file_write("folder", "", 0, &writing));
    assert_true(error_is(writing, "folder: cannot be written: it is not an ordinary file"));
    g_autoptr(GError) reading = NULL;
    assert_null(file_read("folder", &reading));
    assert_true(error_is(reading, "folder: cannot be read: Is a directory"));
    g_autoptr(GError) keeping = NULL;
    assert_false(autosave_write(&(Autosave){0}, "{}", &(Origin){0}, &keeping));
    assert_true(error_is(keeping, "/*/state/sphbary: cannot be created: Not a directory"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scenes),        cmocka_unit_test(lessons),  cmocka_unit_test(geojson),
        cmocka_unit_test(other_formats), cmocka_unit_test(tables),   cmocka_unit_test(limits),
        cmocka_unit_test(notices),       cmocka_unit_test(pictures), cmocka_unit_test(files),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
