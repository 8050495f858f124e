/* The command line's refusals and warnings, word for word, with their exit status. */
#include "io/lesson_file.h"
#include "paint/export.h"
#include "support/messages.h"
#include "support/shell.h"

typedef struct {
    const char *arguments, *message;
} Case;

/* Every line of standard error must be whole, and one of them must be the message. */
static bool says(Case expected, int status) {
    g_auto(Result) result =
        shell("env -u DISPLAY -u WAYLAND_DISPLAY sphbary %s </dev/null", expected.arguments);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(result.err), "\n", -1);
    g_autofree char *pattern = g_strconcat("sphbary: ", expected.message, NULL);
    bool found = false;
    bool whole = true;
    for (char **line = lines; *line; line++) {
        found |= g_pattern_match_simple(pattern, *line);
        whole &= is_whole_message(*line);
    }
    if (found && whole && result.status == status) return true;
    print_error("%s\nexpected %d, %s\n but got %d, %s\n", expected.arguments, status, pattern,
                result.status, result.err);
    return false;
}

static void check_all(const Case *cases, size_t count, int status) {
    int failures = 0;
    for (size_t k = 0; k < count; k++) failures += !says(cases[k], status);
    assert_int_equal(failures, 0);
}

#define TRIANGLE "lon,lat\n0,0\n9,0\n0,9\n"
#define LESSON(steps) "{\"format\":\"" LESSON_FORMAT "\",\"version\":3,\"steps\":[" steps "]}"
#define STEP "{\"title\":\"a\",\"text\":\"b\",\"scene\":{\"preset\":\"triangle\"}}"

static int write_files(void **state) {
    if (enter_scratch(state)) return 1;
    write_text("triangle.csv", TRIANGLE);
    write_text("triangle.svg", TRIANGLE);
    write_text("gaps.csv", "lon,lat\n1,1\n,\n2,2\n");
    write_text("lesson.json", LESSON(STEP));
    write_text("lesson.pdf", LESSON(STEP));
    write_text("empty.json", LESSON(""));
    write_text("point.json", "{\"type\":\"Point\",\"coordinates\":[1,1]}");
    write_text("deep.json", "{\"type\":\"Point\",\"coordinates\":[[1,1]]}");
    write_text("flat.json", "{\"type\":\"MultiPoint\",\"coordinates\":[1,1]}");
    write_text("bare.json", "{\"type\":\"Point\"}");
    return 0;
}

static void wrong_options(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"check triangle.csv --part 0", "--part takes a number from 1"},
        {"check --part 1", "--feature and --part need a POLYGON file"},
        {"check triangle.csv --columns a,b",
         "--columns \"a,b\" must name lon and lat, * -,lat,lon"},
        {"eval triangle.csv gaps.csv --point-columns a,b",
         "--point-columns \"a,b\" must name * --point-columns -,lat,lon"},
        {"check triangle.csv --columns 'lon [furlong],lat'",
         "--columns \"lon [furlong],lat\": column 1: \"*furlong*\" is not understood. *"},
        {"render", "say where to write, with -o"},
        {"eval - -", "POLYGON and POINTS cannot both be standard input"},
        {"figure 1 -o out --method cc",
         "each figure sets --method itself; use 'sphbary render' to choose it"},
        {"figure 1 -o out --format gif", "--format takes *png*, not \"gif\""},
        {"render -o a.png --transparent --opaque", "give --transparent or --opaque, not both"},
        {"render -o a.png --levels log --style bands",
         "--levels log is for isolines and maps, and cannot go with --style bands"},
        {"render -o a.png --levels listed --range 0:1",
         "--levels listed and --range each fix the scale; give one of them"},
        {"render -o a.png --levels auto --range 0:1",
         "--levels auto follows the view and --range fixes the scale; give one of them"},
        {"render -o a.png --levels log --view construction",
         "--levels is for isolines and maps, and this view has neither"},
        {"render lesson.json -o a.png",
         "a.png: a lesson becomes slides or a web page, so the name must end in .pdf or .html"},
        {"render lesson.json --lesson paper -o a.pdf", "give a file or --lesson, not both"},
        {"lesson.json --tour=lesson.json", "give a lesson or --tour=FILE, not both"},
        {"lesson.json --lesson paper", "give a lesson or --lesson, not both"},
        {"--lesson paper --tour=lesson.json", "give --lesson or --tour=FILE, not both"},
        {"--lesson none", "--lesson: there is no lesson \"none\"; they are basics, *"},
        {"--scale 5", "--scale takes a number from 0.5 to 4"},
    };
    check_all(CASES, COUNT(CASES), 2);
}

static void wrong_files(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"check triangle.csv --part 2",
         "triangle.csv: --part does not apply: this file holds just one polygon"},
        {"eval triangle.csv .", ".: cannot be read: Is a directory"},
        {"eval triangle.csv none.csv", "none.csv: cannot be opened: No such file or directory"},
        {"eval triangle.csv point.json --point-columns lon,lat",
         "point.json: --point-columns is for tables, and these points are not one"},
        {"eval triangle.csv deep.json",
         "deep.json: line 1, column 32: the coordinates have too many brackets around them"},
        {"eval triangle.csv flat.json",
         "flat.json: line 1, column 36: the coordinates have too few brackets around them"},
        {"eval triangle.csv bare.json", "bare.json: feature #1 has no list of \"coordinates\""},
        {"figure 1 -o triangle.csv/out", "triangle.csv/out: cannot be created: Not a directory"},
        {"render triangle.svg -o triangle.svg", "triangle.svg: this is the polygon's own file, and "
                                                "is not overwritten; choose another name"},
        {"render lesson.pdf -o lesson.pdf",
         "lesson.pdf: this is the lesson's own file, and is not overwritten; choose another name"},
        {"render --view construction -o a.geojson",
         "a.geojson: this picture has no contour lines; * or of interpolated values"},
        {"render empty.json -o a.pdf", "empty.json: line 1: \"steps\" must list 1 to 200 steps"},
        {"empty.json", "empty.json: line 1: \"steps\" must list 1 to 200 steps"},
        {"--tour=empty.json", "empty.json: line 1: \"steps\" must list 1 to 200 steps"},
    };
    check_all(CASES, COUNT(CASES), 1);
    g_autofree char *kept = read_text("triangle.svg");
    assert_string_equal(kept, TRIANGLE);
}

static void warnings(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"eval triangle.csv gaps.csv", "gaps.csv: rows of empty cells, as on line 3, are skipped"},
        {"check triangle.csv --families nc-mv --method cc",
         "check: warning: --method was not used; --families chooses what is tested"},
        {"render --columns lon,lat -o a.geojson",
         "paper: warning: --columns is for a POLYGON file, and was not used"},
        {"render --opaque -o a.geojson",
         "a.geojson: warning: --opaque does not apply to a .geojson file, and was not used"},
        {"render --theme dark -o a.geojson",
         "a.geojson: warning: --theme does not apply to a .geojson file, and was not used"},
        {"render --section edge=1 -o a.svg", "a.svg: warning: --section does not apply to this "
                                             "view, layout and style, and was not used"},
        {"render --vertex sum -o a.geojson",
         "a.geojson: none of the default levels occurs, so round ones were chosen"},
        {"render triangle.csv --vertex all --width 30mm -o a.svg",
         "a.svg: warning: the panels are small for this lettering; use fewer, or a greater width"},
    };
    check_all(CASES, COUNT(CASES), 0);
}

static void points_that_never_end(void **state) {
    (void)state;
    g_auto(Result) result = shell("(echo '{\"type\":'; yes \"$(printf %%4000s)\") 2>/dev/null | "
                                  "sphbary eval triangle.csv -");
    assert_message(
        g_strchomp(result.err),
        "sphbary: standard input: this is larger than the limit of 64 MiB; a table has none");
    assert_int_equal(result.status, 1);
}

/* The command line refuses this sooner, in its own words. */
static void a_table_of_what_is_no_section(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("triangle");
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    assert_false(export_scene(&scene, "a.csv", (ExportOptions){0}, notices, &error));
    g_autofree char *message = worded_for(FOR_WINDOW, error->message);
    assert_message(message,
                   "*only a section of a valid polygon is a table; choose the view Section");
}

static void files_for_gdal(void **state) {
    (void)state;
    shell_ok("touch {1..33}.shp && zip -q many.zip *.shp && "
             "echo '<kml><Document><Folder><name>a</name></Folder></Document></kml>' > none.kml");
    write_text("a.geojson", "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[9,0],[0,9],[0,0]]]}");
    /* The layer is renamed in the file's bytes, so that ogr2ogr never sees the dash. */
    shell_ok("ogr2ogr -lco SPATIAL_INDEX=NO -nln Zlayer dash.gpkg a.geojson && LC_ALL=C sed -i "
             "s/Zlayer/-layer/g dash.gpkg");
    static const Case CASES[] = {
        {"check dash.gpkg",
         "dash.gpkg: GDAL would take the name \"-layer\" for an option; rename it"},
        {"check many.zip", "many.zip: it holds more than 32 *shp files; unpack it, and open one"},
        {"check none.kml", "none.kml: it holds no shapes of its own; links are not followed"},
    };
    check_all(CASES, COUNT(CASES), 1);
}

/* Stand-ins for GDAL's programs end themselves with a signal. */
static void a_gdal_that_crashes(void **state) {
    (void)state;
    write_text("crash", "#!/bin/sh\nkill -KILL $$\n");
    shell_ok("chmod +x crash && mkdir bin && cp crash bin/ogrinfo && cp crash bin/ogr2ogr && "
             "echo '<kml></kml>' > a.kml");
    g_auto(Result) result = shell("PATH=$PWD/bin:$PATH sphbary check a.kml");
    assert_message(g_strchomp(result.err),
                   "sphbary: a.kml: GDAL crashed on it, or reached the limit "
                   "of * MiB of text, * GiB of memory or * s");
    assert_int_equal(result.status, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wrong_options),
        cmocka_unit_test(wrong_files),
        cmocka_unit_test(warnings),
        cmocka_unit_test(points_that_never_end),
        cmocka_unit_test(a_table_of_what_is_no_section),
        cmocka_unit_test(files_for_gdal),
        cmocka_unit_test(a_gdal_that_crashes),
    };
    return cmocka_run_group_tests(tests, write_files, leave_scratch);
}
