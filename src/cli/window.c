/* sphbary with no subcommand: the window. */
#include "output.h"

#include "io/files.h"
#include "io/lesson_file.h"
#include "window/run.h"

#include <stdio.h>
#include <string.h>

static const char SUMMARY[] =
    "Contour plots of spherical barycentric coordinates.\n\n"
    "  sphbary [POLYGON]                   open the window\n"
    "  sphbary eval [POLYGON] POINTS       print the coordinates of points\n"
    "  sphbary render [POLYGON] -o FILE    draw a picture, or write contour lines\n"
    "  sphbary figure 1|2|3|4|all -o DIR   draw the figures of arXiv:2204.12923\n"
    "  sphbary check [POLYGON]             test that paper's claims\n"
    "  sphbary measure [POLYGON]           print or plot errors and extremes\n\n"
    "POLYGON is a table (lon,lat or x,y,z), GeoJSON, WKT or a saved scene; or, with GDAL,\n"
    "a shapefile, GeoPackage, KML, TopoJSON, GMT, XLSX or ODS. The window also takes a lesson.\n"
    "Each subcommand has its own --help.";

/* GLib would take the polygon in "--tour polygon.csv" for the lesson, so --tour=FILE is taken out
 * first, and a bare --tour is a switch. */
static char **without_tour_file(char **arguments, const char **tour) {
    GPtrArray *rest = g_ptr_array_new();
    for (; *arguments; arguments++) {
        bool names_file = g_str_has_prefix(*arguments, "--tour=");
        if (names_file) *tour = *arguments + strlen("--tour=");
        g_ptr_array_add(rest, names_file ? "--tour" : *arguments);
    }
    g_ptr_array_add(rest, NULL);
    return (char **)g_ptr_array_free(rest, FALSE);
}

/* Loads the polygon, and any lesson that comes as --tour=FILE or as POLYGON, and opens the
 * window. */
static int show(CommandLine *command, ViewerOptions options, const char *lesson_path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = lesson_path ? file_read_bytes(lesson_path, &error) : NULL;
    g_autoptr(Lesson) own = bytes ? lesson_read(bytes, file_title(lesson_path), &error) : NULL;
    if (error) return bad_input("%s", error->message);
    g_auto(Origin) origin = own ? origin_of_file(lesson_path, bytes) : (Origin){0};
    options.path = command->polygon;
    options.report = &command->report;
    int status = command_load(command, HEADER_LONLAT, false);
    if (status || (status = command_settle_scale(command))) return status;
    options.load = &command->options;
    options.postponed = command->postponed;
    if (command->report.is_lesson) {
        if (own) return bad_usage(command, "give a lesson or --tour=FILE, not both");
        if (options.lesson) return bad_usage(command, "give a lesson or --lesson, not both");
        own = lesson_read(command->report.bytes, command_source(command), &error);
        if (!own) return bad_input("%s", error->message);
        origin = origin_of_file(command->polygon, command->report.bytes);
        options.starts_lesson = true;
        options.postponed = false;
        options.report = NULL;
    }
    options.lesson_origin = origin;
    options.own_lesson = g_steal_pointer(&own);
    return viewer_run(&command->scene, &options, &error) ? EXIT_DONE
                                                         : bad_input("%s", error->message);
}

int run_window(char **arguments) {
    gboolean version = FALSE;
    gboolean tour = FALSE;
    gboolean present = FALSE;
    g_autofree char *lesson = NULL;
    ViewerOptions options = {0};
    g_auto(OutputOptions) given = {0};
    const GOptionEntry entries[] = {
        {"version", 0, 0, G_OPTION_ARG_NONE, &version, "Print the version", NULL},
        {"tour", 0, 0, G_OPTION_ARG_NONE, &tour,
         "Start the lesson on the paper; --tour=FILE starts one of your own", NULL},
        {"lesson", 0, 0, G_OPTION_ARG_FILENAME, &lesson, "Start a built-in lesson", LESSON_KEYS},
        {"present", 0, 0, G_OPTION_ARG_NONE, &present, "Start in presentation mode", NULL},
        {"size", 0, 0, G_OPTION_ARG_FILENAME, &given.size, "The window's size (default 1280x800)",
         "WxH"},
        {"scale", 0, 0, G_OPTION_ARG_DOUBLE, &options.scale,
         "Enlarge everything, on top of the desktop's scale", "0.5..4"},
        G_OPTION_ENTRY_NULL};
    const Usage usage = {NULL,          "[POLYGON]",
                         SUMMARY,       "Example:\n  sphbary --preset wide --method cc\n",
                         .draws = true, .entries = entries};
    const char *lesson_path = NULL;
    g_autofree char **rest = without_tour_file(arguments, &lesson_path);
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, rest);
    if (status || (status = read_size(&command, given.size, &options.width, &options.height)))
        return status;
    if (options.scale != 0 && !(options.scale >= 0.5 && options.scale <= 4))
        return bad_usage(&command, "--scale takes a number from 0.5 to 4");
    AUTO_TEXT reason = {0};
    g_autoptr(Lesson) named = lesson ? built_in_lesson(lesson, &reason) : NULL;
    if (lesson && !named) return bad_usage(&command, "--lesson: %s", reason.chars);
    if (lesson && lesson_path) return bad_usage(&command, "give --lesson or --tour=FILE, not both");
    if (version) {
        puts("sphbary " SPHBARY_VERSION);
        return finish_output();
    }
    options.lesson = lesson;
    options.starts_lesson = tour;
    options.presents = present;
    return show(&command, options, lesson_path);
}
