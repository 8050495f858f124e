#include "output.h"

#include "io/files.h"
#include "paint/film.h"
#include "paint/latex.h"
#include "paint/unused_settings.h"

#include <stdio.h>
#include <string.h>

void output_options_clear(OutputOptions *options) {
    g_free(options->output);
    g_free(options->size);
}

int read_size(const CommandLine *command, const char *text, int *width, int *height) {
    if (!text) return EXIT_DONE;
    g_auto(GStrv) sides = g_strsplit_set(text, "xX", -1);
    gint64 size[2];
    for (int k = 0; k < 2; k++)
        if (g_strv_length(sides) != 2 ||
            !g_ascii_string_to_signed(sides[k], 10, SMALLEST_SIDE, LARGEST_SIDE, &size[k], NULL))
            return bad_usage(
                command, "--size takes WIDTHxHEIGHT, each from %d to the limit of %d, not \"%s\"",
                SMALLEST_SIDE, LARGEST_SIDE, excerpt(text).text);
    *width = (int)size[0];
    *height = (int)size[1];
    return EXIT_DONE;
}

int output_check(const CommandLine *command, OutputOptions *given) {
    if (given->transparent && given->opaque)
        return bad_usage(command, "give --transparent or --opaque, not both");
    if (!given->output || !*given->output) return bad_usage(command, "say where to write, with -o");
    const char *width = command_gives(command, "width");
    if (given->size && width && !is_word(width, "none"))
        return bad_usage(command, "give --width or --size, not both");
    if (export_format_of(given->output)->fills_window &&
        (given->size || given->transparent || given->opaque || given->no_scene))
        return bad_usage(command, "a web page fills its window and needs its scene, so it takes no "
                                  "--size, --transparent, --opaque or --no-scene");
    return read_size(command, given->size, &given->width, &given->height);
}

/* The export names the settings that it has no use for; this names the options about the file. */
static void warn_of_unused(const CommandLine *command, const char *path,
                           const OutputOptions *given) {
    const ExportFormat *format = export_format_of(path);
    const struct {
        const char *name;
        bool unused;
    } options[] = {{"size", given->size && !format_depends_on_view(format, &command->scene)},
                   {"transparent", given->transparent && !format->is_picture},
                   {"opaque", given->opaque && !format->is_picture},
                   {"no-scene", given->no_scene && !format->embeds_scene}};
    for (size_t k = 0; k < G_N_ELEMENTS(options); k++)
        if (options[k].unused)
            print_message("%s: warning: --%s does not apply to a .%s file, and was not used", path,
                          options[k].name, format->extension);
}

/* If the scene came from a picture, the new one gets its size and transparency, unless the
 * options say otherwise. */
static void inherit_framing(const CommandLine *command, bool opaque, ExportOptions *options) {
    const Framing *framing = &command->report.framing;
    options->transparent |= framing->transparent && !opaque;
    if (options->width > 0 || command_gives(command, "width")) return;
    options->width = framing->width;
    options->height = framing->height;
    options->window = framing->window;
}

int output_write(const CommandLine *command, const char *path, const OutputOptions *given,
                 bool names_unused) {
    if (files_are_same(path, command->polygon))
        return bad_input(
            "%s: this is the polygon's own file, and is not overwritten; choose another name",
            path);
    ExportOptions options = {given->width, given->height, .transparent = given->transparent,
                             .omits_scene = given->no_scene, .film = given->film};
    inherit_framing(command, given->opaque, &options);
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    if (!film_check(&command->scene, path, options, &error))
        return bad_usage(command, "%s", error->message);
    if (given->latex && is_film(&options.film))
        return bad_usage(command, "--latex is for a caption, and a film prints none");
    bool has_real_size =
        export_has_real_size(&command->scene, options) && export_format_of(path)->is_picture;
    if (given->latex && (!has_real_size || command->scene.caption == SWITCHED_ON))
        return bad_usage(command, "--latex is for the printed caption of a picture with a --width");
    if (command_gives(command, "font-size") && !export_has_real_size(&command->scene, options))
        return bad_usage(
            command,
            "--font-size needs --width; with --size the lettering scales with the picture");
    AUTO_TEXT caption = {0};
    options.caption = &caption;
    options.levels_given = command_gives(command, "bands") != NULL;
    if (names_unused) {
        warn_of_unused(command, path, given);
        options.given = (const char *const *)command->settings;
    }
    expect_work_on(command->scene.shape);
    ProgressLine line = progress_line_for(path);
    options.progress = &line.progress;
    progress_watch(options.progress, &command->scene);
    if (is_film(&options.film)) cancel_on_signal(options.progress);
    bool written = export_still_or_film(&command->scene, path, options, notices, &error);
    cancel_on_signal(NULL);
    progress_watch(NULL, &command->scene);
    show_progress(NULL);
    print_notices(path, notices);
    g_autofree char *spelt = caption.chars && given->latex
                                 ? latex_of(caption.chars, strlen(command->scene.title))
                                 : NULL;
    if (caption.chars) puts(spelt ? spelt : caption.chars);
    return written ? EXIT_DONE : bad_input("%s", error->message);
}
