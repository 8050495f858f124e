/* sphbary render: exports one scene or one lesson, in the format of the output's extension. */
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
    g_autoptr(Lesson) lesson =
        name ? lesson_load_built_in(name, &error)
             : lesson_read(command->report.bytes, command_source(command), &error);
    if (!lesson)
        return name ? bad_usage(command, "--lesson: %s", error->message)
                    : bad_input("%s", error->message);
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
    return !format->needs_section && !format->fills_window;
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

int run_render(char **arguments) {
    g_auto(OutputOptions) given = {0};
    g_autofree char *lesson = NULL;
    g_autofree char *output_help =
        g_strconcat("The file to write: ", export_formats_listed(NULL, AS_ENDINGS).text, NULL);
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, output_help, "FILE"},
        {"lesson", 0, 0, G_OPTION_ARG_FILENAME, &lesson, "In place of POLYGON: a built-in lesson",
         LESSON_KEYS},
        OUTPUT_ENTRIES(given),
        G_OPTION_ENTRY_NULL};
    const Usage usage = {
        "render",
        "[POLYGON] -o FILE",
        "Draw a picture, make a web page, or write contour lines (GeoJSON) or a section (CSV).\n"
        "A lesson becomes slides (PDF) or a web page. No display is needed.",
        "Example:\n  sphbary render --preset wide --weights wc --compare cf --layout overlay -o "
        "wide.pdf\n",
        .draws = true,
        .entries = entries};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status || (status = output_check(&command, &given))) return status;
    g_autoptr(GError) error = NULL;
    if (!export_check_name(given.output, false, &error))
        return bad_usage(&command, "%s", error->message);
    if (lesson && command.polygon) return bad_usage(&command, "give a file or --lesson, not both");
    command.takes_lesson = true;
    status = command_load(&command, HEADER_LONLAT, true);
    if (!status && (lesson || command.report.is_lesson))
        return render_lesson(&command, lesson, &given);
    return status ? status : render_scene(&command, &given);
}
