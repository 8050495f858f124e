/* sphbary render: one picture, or its contour lines. */
#include "lesson.h"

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
    output_warn_of_unused(command, given->output);
    status = output_write(command, given->output, given);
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
         "basics|paper|families"},
        OUTPUT_ENTRIES(given),
        G_OPTION_ENTRY_NULL};
    const Usage usage = {
        "render",
        "[POLYGON] -o FILE",
        "Draw a picture, make a web page, or write contour lines (GeoJSON) or a section (CSV).\n"
        "A lesson becomes slides (PDF) or a web page. No display is needed.",
        "Example:\n  sphbary render --preset wide --weights wc --compare cf --layout overlay -o "
        "wide.pdf\n",
        0,
        SETTINGS_ALL,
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
