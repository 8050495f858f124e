/* sphbary render: one picture, or its contour lines. */
#include "lesson.h"

int run_render(char **arguments) {
    g_auto(OutputOptions) given = {0};
    g_autofree char *lesson = NULL;
    const GOptionEntry entries[] = {{"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output,
                                     "The file to write: " EXPORT_ENDINGS, "FILE"},
                                    {"lesson", 0, 0, G_OPTION_ARG_FILENAME, &lesson,
                                     "In place of POLYGON: a built-in lesson",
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
    ExportOptions options;
    int status = command_parse(&command, &usage, arguments);
    if (status || (status = output_check(&command, &given, &options))) return status;
    if (format_of(given.output) == FORMAT_UNKNOWN)
        return bad_usage(&command, "%s: the name must end in " EXPORT_ENDINGS, given.output);
    if (lesson && command.polygon) return bad_usage(&command, "give a file or --lesson, not both");
    command.takes_lesson = true;
    status = command_load(&command, HEADER_LONLAT, true);
    if (!status && (lesson || command.report.is_lesson))
        return render_lesson(&command, lesson, &given);
    if (!status) status = command_settle_scale(&command);
    if (!status && format_of(given.output) == FORMAT_CSV && !scene_variant(&command.scene)->series)
        return bad_usage(&command,
                         "%s: .csv is for --view section; a picture's name must end in .png, .svg, "
                         ".pdf or .geojson",
                         given.output);
    if (!status) output_warn_of_unused(&command, given.output);
    if (!status) status = output_write(&command, given.output, options, given.latex);
    return status ? status : finish_output();
}
