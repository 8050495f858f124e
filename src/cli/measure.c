/* sphbary measure: numbers for a whole polygon, for each family and each step of a sweep. */
#include "output.h"

#include "core/measure/study.h"
#include "core/scene/study_settings.h"
#include "io/files.h"
#include "paint/film.h"
#include "paint/latex.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const Scene *start;
    const Sweep *sweep; /* of one step if nothing moves */
    bool is_latex;
    int gauge_count;
    Gauge gauges[GAUGE_COUNT];
    GString *text;
    GHashTable *remarks; /* those that have been made */
} Measuring;

static void add_cell(Measuring *it, const char *csv, const char *words) {
    bool starts_row = it->text->len == 0 || it->text->str[it->text->len - 1] == '\n';
    g_autofree char *latex = it->is_latex ? latex_of(words, 0) : NULL;
    g_string_append_printf(it->text, "%s%s",
                           starts_row ? ""
                           : latex    ? " & "
                                      : ",",
                           latex ? latex : csv);
}

static void end_row(Measuring *it) { g_string_append(it->text, it->is_latex ? " \\\\\n" : "\n"); }

static const char *moving_key(const Sweep *sweep) {
    return sweep->kind == OVER_SCALE ? "scale" : sweep->kind == OVER_POWER ? "p" : "t";
}

static void add_header(Measuring *it) {
    bool moves = it->sweep->steps > 1;
    if (it->is_latex)
        g_string_append_printf(it->text, "\\begin{tabular}{%sl%.*s}\n\\hline\n", moves ? "r" : "",
                               it->gauge_count, "rrrrr");
    if (moves) add_cell(it, moving_key(it->sweep), moving_key(it->sweep));
    add_cell(it, "family", "family");
    for (int k = 0; k < it->gauge_count; k++)
        add_cell(it, gauge_key(it->gauges[k]), gauge_name(it->start, it->gauges[k]).text);
    end_row(it);
    if (it->is_latex) g_string_append(it->text, "\\hline\n");
}

static void remark_once(Measuring *it, Word family, const GaugeReading *reading) {
    char *remark =
        g_strdup_printf("warning: %s%s: %s", family.text,
                        isnan(reading->value) ? " has empty cells" : "", reading->remark);
    if (g_hash_table_add(it->remarks, remark)) print_message("measure: %s", remark);
}

/* More digits than these would be those of the search, and not of the polygon. */
static void add_row(Measuring *it, const Scene *scene, int step, int index) {
    Word key = swept_family_name(it->sweep, it->start, index, true);
    double moving = sweep_value(it->sweep, step);
    if (it->sweep->steps > 1)
        add_cell(it, word("%.12g", moving + 0.0).text, rounded(moving, 3).text);
    add_cell(it, key.text, swept_family_name(it->sweep, it->start, index, false).text);
    for (int k = 0; k < it->gauge_count; k++) {
        GaugeReading reading = {it->gauges[k], scene_family(scene, index), .is_done = false};
        while (!reading.is_done) {
            show_progress(word("measuring %.30s, step %d of %d, search %zu", key.text, step + 1,
                               it->sweep->steps, reading.searches + 1)
                              .text);
            gauge_advance(scene, &reading);
        }
        if (reading.remark) remark_once(it, key, &reading);
        if (isnan(reading.value)) add_cell(it, "", "–");
        else add_cell(it, word("%.5g", reading.value + 0.0).text, rounded(reading.value, 3).text);
    }
    end_row(it);
}

static int write_table(const Scene *start, const Sweep *sweep, const OutputOptions *given) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GHashTable) remarks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GError) error = NULL;
    if (given->output && !file_can_be_written(given->output, &error))
        return bad_input("%s", error->message);
    Measuring it = {start, sweep, given->latex, .text = text, .remarks = remarks};
    it.gauge_count = gauges_of(start, it.gauges);
    add_header(&it);
    for (int step = 0; step < sweep->steps; step++) {
        AUTO(scene_clear)
        Scene scene = sweep->steps > 1 ? sweep_scene(sweep, start, step) : scene_copy(start);
        for (int k = 0; k < gauged_family_count(start); k++) add_row(&it, &scene, step, k);
    }
    if (given->latex) g_string_append(text, "\\hline\n\\end{tabular}\n");
    show_progress(NULL);
    if (!given->output) (void)fputs(text->str, stdout);
    return !given->output || file_write(given->output, text->str, text->len, &error)
               ? finish_output()
               : bad_input("%s", error->message);
}

static bool is_among(const char *name, const char *names) {
    return strstr(names, word(" %s ", name).text);
}

#define OF_THE_NUMBERS " method weights vertex compare families function interpolant of "
#define OF_THE_PLOT " theme colormap labels legend title titles caption width font-size dpi "

static bool takes_setting(const Setting *setting) {
    return is_among(setting->name, OF_THE_NUMBERS OF_THE_PLOT);
}

static int check_options(const CommandLine *command, const OutputOptions *given, bool plots) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (command->settings[i] &&
            !is_among(SETTINGS[i].name, plots ? OF_THE_NUMBERS OF_THE_PLOT : OF_THE_NUMBERS))
            return bad_usage(command, "--%s does not apply to a %s of measures", SETTINGS[i].name,
                             plots ? "plot" : "table");
    if (!plots && (given->size || given->transparent || given->opaque || given->no_scene))
        return bad_usage(command, "--size, --transparent, --opaque and --no-scene are for a plot");
    if (!plots && given->output && !path_has_extension(given->output, given->latex ? "tex" : "csv"))
        return bad_usage(command,
                         "%s: a table's name ends in .csv, or with --latex in .tex; a plot's in "
                         ".png, .svg, .pdf or .eps",
                         given->output);
    if (command_gives(command, "families") &&
        (command_gives(command, "method") || command_gives(command, "weights")))
        return bad_usage(command, "give --families, or --method and --weights, not both");
    return EXIT_DONE;
}

/* Each gauge must have what it needs, and each option a gauge that uses it. */
static int check_gauges(const CommandLine *command) {
    const Scene *scene = &command->scene;
    Gauge gauges[GAUGE_COUNT];
    int count = gauges_of(scene, gauges);
    int errors = 0;
    bool differs = false;
    for (int k = 0; k < count; k++) {
        errors += gauge_is_of_error(gauges[k]);
        differs |= gauges[k] == GAUGE_DIFFERENCE;
    }
    if (errors && !*scene->function)
        return bad_usage(command, "an error is that of a known function; give --function");
    if (!errors && (command_gives(command, "function") || command_gives(command, "interpolant")))
        return bad_usage(command,
                         "--function and --interpolant are for --of error-max or error-rms");
    if (differs && scene->comparison == COMPARE_OFF)
        return bad_usage(command, "--of difference needs a family to differ from; give --compare");
    if (!differs && command_gives(command, "compare") && scene_lists_families(scene))
        return bad_usage(command, "beside --families, --compare is for --of difference");
    if (command_gives(command, "vertex") &&
        (errors == count || scene->grid.vertex_count > 0 || scene->grid.all_vertices))
        return bad_usage(command,
                         "--vertex narrows least, difference and steepest to one coordinate");
    return EXIT_DONE;
}

static int write_plot(CommandLine *command, OutputOptions *given, const char *over,
                      const Sweep *sweep) {
    AUTO_TEXT reason = {0};
    if (!over) return bad_usage(command, "a plot needs something to go along; give --over");
    if (sweep->steps > MOST_STUDY_STEPS)
        return bad_usage(command, "--steps: a plot has at most %d", MOST_STUDY_STEPS);
    command->scene.study.steps = sweep->steps;
    command->scene.study.scale = 1;
    AUTO(study_clear) StudyCurves curves = {0};
    if (!read_sweep((SettingInput){NULL, over, &reason}, &command->scene) ||
        !study_follow(&curves, &command->scene, &reason))
        return bad_usage(command, "%s", reason.chars);
    int status = output_check(command, given);
    if (!status) status = output_write(command, given->output, given, false);
    return status ? status : finish_output();
}

static int measure(CommandLine *command, OutputOptions *given, const Film *film, bool plots) {
    Scene *scene = &command->scene;
    Sweep sweep = {OVER_SCALE, 1, 1, .steps = 1};
    AUTO_TEXT reason = {0};
    scene->view = view_named("plot");
    /* No column would say that a saved scene had narrowed it. */
    scene->study.is_narrow = command_gives(command, "vertex");
    int status = check_gauges(command);
    if (status) return status;
    if (is_film(film) && !film_sweep(film, scene, &sweep, &reason))
        return bad_usage(command, "--over: %s", reason.chars);
    sweep.is_exact = true;
    if (is_film(film) && sweep.kind == OVER_SCALE && scene->study.scale != 1)
        print_message(
            "%s: here a scale of 1 is the polygon as it was saved, at %g of its own sweep",
            command_source(command), scene->study.scale);
    if (plots) return write_plot(command, given, is_film(film) ? film->over : NULL, &sweep);
    if (files_are_same(given->output, command->polygon))
        return bad_input(
            "%s: this is the polygon's own file, and is not overwritten; choose another name",
            given->output);
    AUTO(scene_clear) Scene end = scene_default();
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    if (sweep.path && !sweep_load_end(&sweep, scene, &end, given->output, notices, &error))
        return bad_input("%s", error->message);
    print_notices("measure", notices);
    return write_table(scene, &sweep, given);
}

int run_measure(char **arguments) {
    g_auto(OutputOptions) given = {0};
    g_autofree char *over = NULL;
    g_autofree char *steps = NULL;
    const GOptionEntry entries[] = {
        {"over", 0, 0, G_OPTION_ARG_FILENAME, &over,
         "Measure along scale=1:0.01, p=-1:3 or to=FILE", "MOTION"},
        {"steps", 0, 0, G_OPTION_ARG_FILENAME, &steps,
         "At so many points, both ends included (default 13)", "N"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output,
         "Write a plot (.png, .svg, .pdf, .eps) or the table (.csv, .tex)", "FILE"},
        OUTPUT_ENTRIES(given),
        G_OPTION_ENTRY_NULL};
    const Usage usage = {
        "measure",
        "[POLYGON]",
        "Print numbers for the whole polygon as CSV, or with --latex as a table, a row for each "
        "family.\nThey come from a search, and are good to about 1%.",
        "Example:\n  sphbary measure --families all --function 'x*y+z^2' --of "
        "error-max,error-rms\n",
        .draws = true,
        .entries = entries,
        .lists = takes_setting};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    const ExportFormat *format = export_format_of(given.output ? given.output : "");
    bool plots = format->is_picture && !format->video;
    if (status || (status = check_options(&command, &given, plots))) return status;
    Film film = {.steps = command.scene.study.steps};
    AUTO_TEXT reason = {0};
    if (over && !film_read_over(&film, *over ? over : " ", &reason))
        return bad_usage(&command, "--over: %s", reason.chars);
    if (steps && !over) return bad_usage(&command, "--steps needs --over");
    if (steps && !film_read_steps(&film, *steps ? steps : " ", &reason))
        return bad_usage(&command, "--steps: %s", reason.chars);
    if (film_sets(&film, "weights") && command_gives(&command, "weights"))
        return bad_usage(&command, "--over p= sets the weights, so it takes no --weights");
    status = command_load(&command, HEADER_LONLAT, true);
    return status ? status : measure(&command, &given, &film, plots);
}
