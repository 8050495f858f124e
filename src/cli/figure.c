/* sphbary figure: the paper's four figures, for any polygon. */
#include "output.h"

#include "core/views/figures.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

/* The figure decides what is compared. The options are applied after that, so they can still
 * change the vertex, the style and the camera. Warnings about them come with the last figure
 * only. */
static int write_figure(CommandLine *command, int number, bool last, const char *path,
                        const OutputOptions *given) {
    AUTO(scene_clear) Scene original = scene_copy(&command->scene);
    scene_show_figure(&command->scene, number);
    /* The figure's own framing suits no other zoom or direction. */
    if (number > 1 && !scene_has(&original, IS_SPATIAL) &&
        (command_gives(command, "look") || command_gives(command, "zoom")))
        command->scene.camera = original.camera;
    int status = command_apply_settings(command);
    if (!status) status = output_write(command, path, given, last);
    if (!status) puts(path);
    scene_assign(&command->scene, &original);
    return status;
}

static int check_settings(const CommandLine *command) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (command->settings[i] && SETTINGS[i].traits & SET_BY_FIGURES)
            return bad_usage(command,
                             "each figure sets --%s itself; use 'sphbary render' to choose it",
                             SETTINGS[i].name);
    return EXIT_DONE;
}

static bool is_picture(const ExportFormat *format) { return format->is_picture && !format->video; }

int run_figure(char **arguments) {
    g_auto(OutputOptions) given = {0};
    g_autofree char *format = NULL;
    Word formats = export_formats_listed(is_picture, AS_CHOICES);
    const GOptionEntry entries[] = {{"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output,
                                     "The folder to write to; it is created if need be", "DIR"},
                                    {"format", 0, 0, G_OPTION_ARG_FILENAME, &format,
                                     "The files' format (default png)", formats.text},
                                    OUTPUT_ENTRIES(given),
                                    G_OPTION_ENTRY_NULL};
    const Usage usage = {"figure",
                         "1|2|3|4|all [POLYGON] -o DIR",
                         "Draw the figures of Aitelhad, arXiv:2204.12923, and print their paths.\n"
                         "  1  the polygon P and the polyhedron Q\n  2  mean value: NC and CC\n  3 "
                         " Wachspress: NC and CC\n  4  Wachspress: NC and CF",
                         "Example:\n  sphbary figure all -o figures --format pdf\n",
                         .operands_besides_polygon = 1,
                         .draws = true,
                         .entries = entries,
                         .operands_before_polygon = 1,
                         .refused_traits = SET_BY_FIGURES};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status || (status = output_check(&command, &given)) || (status = check_settings(&command)))
        return status;
    g_autofree char *suffix = g_strconcat(".", format ? format : "png", NULL);
    if (!is_picture(export_format_of(suffix)))
        return bad_usage(&command, "--format takes %s, not \"%s\"",
                         export_formats_listed(is_picture, AS_WORDS).text, format);
    guint64 only = 0;
    if (strcmp(command.operands[0], "all") != 0 &&
        !g_ascii_string_to_unsigned(command.operands[0], 10, 1, FIGURE_COUNT, &only, NULL))
        return bad_usage(&command, "there is no figure \"%s\"; choose 1, 2, 3, 4 or all",
                         command.operands[0]);
    if ((status = command_load(&command, HEADER_LONLAT, true))) return status;
    if (g_mkdir_with_parents(given.output, 0777) != 0)
        return bad_input("%s: cannot be created: %s", given.output, g_strerror(errno));
    for (int number = 1; !status && number <= FIGURE_COUNT; number++) {
        g_autofree char *name =
            g_strdup_printf("figure%d.%s", number, export_format_of(suffix)->extension);
        g_autofree char *path = g_build_filename(given.output, name, NULL);
        if (only == 0 || (int)only == number)
            status = write_figure(&command, number, only || number == FIGURE_COUNT, path, &given);
    }
    return status ? status : finish_output();
}
