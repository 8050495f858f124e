/* sphbary render: exports one scene, one lesson or a film, in the format of the output's extension.
 */
#include "output.h"

#include "io/files.h"
#include "io/lesson_file.h"

/* The name of the first option given that cannot apply to a lesson, or null. */
static const char *needless_option(const CommandLine *command, const OutputOptions *given) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (command->settings[i] && i != setting_index("theme")) return SETTINGS[i].name;
    const struct {
        const char *name;
        bool given;
    } others[] = {{"preset", command->preset}, {"feature", command->feature},
                  {"part", command->part},     {"columns", command->columns},
                  {"size", given->size},       {"transparent", given->transparent},
                  {"opaque", given->opaque},   {"no-scene", given->no_scene},
                  {"latex", given->latex}};
    for (size_t k = 0; k < G_N_ELEMENTS(others); k++)
        if (others[k].given) return others[k].name;
    return NULL;
}

/* The built-in lesson of that name, or for a null name the file that was given as POLYGON. */
static int load_lesson(const CommandLine *command, const char *name, Lesson **lesson) {
    g_autoptr(GError) error = NULL;
    *lesson = name ? lesson_load_built_in(name, &error)
                   : lesson_read(command->report.bytes, command_source(command), &error);
    if (*lesson) return EXIT_DONE;
    return name ? bad_usage(command, "--lesson: %s", error->message)
                : bad_input("%s", error->message);
}

static int render_lesson(const CommandLine *command, const char *name, const OutputOptions *given) {
    const char *option = needless_option(command, given);
    if (option)
        return bad_usage(
            command, "a lesson's steps have their own scenes, so it takes --theme, but not --%s",
            option);
    g_autoptr(GError) error = NULL;
    if (!export_check_name(given->output, true, &error))
        return bad_usage(command, "%s", error->message);
    if (files_are_same(given->output, command->polygon))
        return bad_input(
            "%s: this is the lesson's own file, and is not overwritten; choose another name",
            given->output);
    g_autoptr(Lesson) lesson = NULL;
    int status = load_lesson(command, name, &lesson);
    if (status) return status;
    for (int i = 0; command_gives(command, "theme") && i < lesson->count; i++)
        lesson->steps[i].scene.theme = lesson->steps[i].end.theme = lesson->steps[i].work.theme =
            command->scene.theme;
    bool is_built_in = name && !command_gives(command, "theme");
    for (int i = 0; i < lesson->count; i++) expect_work_on(lesson->steps[i].scene.shape);
    ProgressLine line = progress_line_for(given->output);
    g_autoptr(GPtrArray) notices = notices_new();
    bool written = export_lesson(lesson, is_built_in ? name : NULL, given->output, &line.progress,
                                 notices, &error);
    show_progress(NULL);
    print_notices(given->output, notices);
    return written ? EXIT_DONE : bad_input("%s", error->message);
}

static bool shows_any_view(const ExportFormat *format) {
    return !format->needs_section && !format->fills_window && !format->video;
}

static int render_scene(CommandLine *command, const OutputOptions *given) {
    const ExportFormat *format = export_format_of(given->output);
    int status = command_settle_scale(command);
    if (status) return status;
    if (!export_format_suits(format, &command->scene))
        return bad_usage(command, "%s: .%s is for --view section; a picture's name must end in %s",
                         given->output, format->extension,
                         export_formats_listed(shows_any_view, AS_ENDINGS).text);
    status = output_write(command, given->output, given, true);
    return status ? status : finish_output();
}

typedef struct {
    char *over, *steps, *seconds, *step;
    gboolean bounce;
} FilmOptions;

static void film_options_clear(FilmOptions *options) {
    g_free(options->over);
    g_free(options->steps);
    g_free(options->seconds);
    g_free(options->step);
}

static int read_film(const CommandLine *command, const FilmOptions *given, Film *film) {
    const struct {
        const char *name, *text;
        FilmReader *read;
    } options[] = {{"over", given->over, film_read_over},
                   {"steps", given->steps, film_read_steps},
                   {"seconds", given->seconds, film_read_seconds}};
    AUTO_TEXT reason = {0};
    for (size_t k = 0; k < G_N_ELEMENTS(options); k++)
        if (options[k].text &&
            !options[k].read(film, *options[k].text ? options[k].text : " ", &reason))
            return bad_usage(command, "--%s: %s", options[k].name, reason.chars);
    film->bounces = given->bounce;
    film->holds_zoom = command_gives(command, "zoom");
    film->holds_look = command_gives(command, "look") || command_gives(command, "pan");
    if (given->over && given->step)
        return bad_usage(command, "give --over or a lesson's --step, not both");
    if (!given->over && !given->step && (given->steps || given->seconds || given->bounce))
        return bad_usage(
            command,
            "--steps, --seconds and --bounce are for a film; give --over, or a lesson's --step");
    if (film_sets(film, "weights") && command_gives(command, "weights"))
        return bad_usage(command, "--over p= sets the weights, so it takes no --weights");
    return EXIT_DONE;
}

static int refuse_step(const CommandLine *command, const Lesson *lesson) {
    AUTO_TEXT list = {0};
    for (int i = 0; i < lesson->count; i++)
        if (step_plays(&lesson->steps[i]))
            text_append(&list, "%s%d", list.chars ? ", " : "", i + 1);
    return bad_usage(command, "--step takes a step that plays; in this lesson: %s",
                     list.chars ? list.chars : "none");
}

/* The options apply to both ends of the step. */
static int film_step(CommandLine *command, const char *name, const char *number,
                     OutputOptions *given) {
    if (command->preset || command->feature || command->part || command->columns)
        return bad_usage(command, "a lesson's step has its own polygon, so it takes no --preset, "
                                  "--feature, --part or --columns");
    g_autoptr(Lesson) lesson = NULL;
    guint64 index = 0;
    int status = load_lesson(command, name, &lesson);
    if (status) return status;
    if (!g_ascii_string_to_unsigned(number, 10, 1, lesson->count, &index, NULL) ||
        !step_plays(&lesson->steps[index - 1]))
        return refuse_step(command, lesson);
    LessonStep *step = &lesson->steps[index - 1];
    scene_assign(&command->scene, &step->end);
    if ((status = command_apply_settings(command))) return status;
    scene_assign(&step->end, &command->scene);
    scene_assign(&command->scene, &step->scene);
    command->report.is_scene = true;
    given->film.end = &step->end;
    status = command_apply_settings(command);
    return status ? status : render_scene(command, given);
}

int run_render(char **arguments) {
    g_auto(OutputOptions) given = {0};
    g_autofree char *lesson = NULL;
    AUTO(film_options_clear) FilmOptions film = {0};
    g_autofree char *output_help =
        g_strconcat("The file to write: ", export_formats_listed(NULL, AS_ENDINGS).text,
                    "; for a film f-%03d.png, .pdf, .gif, .mp4 or .webm", NULL);
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, output_help, "FILE"},
        {"lesson", 0, 0, G_OPTION_ARG_FILENAME, &lesson, "In place of POLYGON: a built-in lesson",
         LESSON_KEYS},
        {"over", 0, 0, G_OPTION_ARG_FILENAME, &film.over,
         "Make a film: scale=1:0.01, p=-1:3 or to=FILE", "MOTION"},
        {"step", 0, 0, G_OPTION_ARG_FILENAME, &film.step, "Make a film of this step of the lesson",
         "K"},
        {"steps", 0, 0, G_OPTION_ARG_FILENAME, &film.steps,
         "The film's frames, both ends included (default 60)", "N"},
        {"seconds", 0, 0, G_OPTION_ARG_FILENAME, &film.seconds,
         "The length of a video (default 20 frames a second)", "S"},
        {"bounce", 0, 0, G_OPTION_ARG_NONE, &film.bounce, "The film returns to its start", NULL},
        OUTPUT_ENTRIES(given),
        G_OPTION_ENTRY_NULL};
    const Usage usage = {
        "render",
        "[POLYGON] -o FILE",
        "Draw a picture or a film, make a web page, or write contour lines (GeoJSON) or a section "
        "(CSV).\n"
        "A lesson becomes slides (PDF) or a web page. No display is needed.",
        "Example:\n  sphbary render --preset wide --weights wc --compare cf --layout overlay -o "
        "wide.pdf\n",
        .draws = true,
        .entries = entries};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status || (status = output_check(&command, &given)) ||
        (status = read_film(&command, &film, &given.film)))
        return status;
    g_autoptr(GError) error = NULL;
    if (!export_check_name(given.output, false, &error))
        return bad_usage(&command, "%s", error->message);
    if (lesson && command.polygon) return bad_usage(&command, "give a file or --lesson, not both");
    command.takes_lesson = true;
    status = command_load(&command, HEADER_LONLAT, true);
    if (status) return status;
    if (!lesson && !command.report.is_lesson)
        return film.step
                   ? bad_usage(&command, "--step is for a lesson; the number of frames is --steps")
                   : render_scene(&command, &given);
    if (film.over || (!film.step && export_format_of(given.output)->video))
        return bad_usage(&command,
                         "a lesson's film is of one step, so it takes --step, and no --over");
    return film.step ? film_step(&command, lesson, film.step, &given)
                     : render_lesson(&command, lesson, &given);
}
