#include "lesson.h"

#include "io/files.h"
#include "io/lesson_file.h"

/* The first option that the steps' own scenes leave no room for, or null. */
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

Lesson *read_lesson(GBytes *content, const char *path, GError **error) {
    gsize size = 0;
    const char *bytes = g_bytes_get_data(content, &size);
    Lesson *lesson = lesson_from_bytes(size ? bytes : "", size, error);
    if (!lesson) g_prefix_error(error, "%s: ", file_title(path));
    return lesson;
}

int render_lesson(const CommandLine *command, const char *name, const OutputOptions *given) {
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
    g_autoptr(Lesson) lesson = name ? lesson_load_built_in(name, &error)
                                    : read_lesson(command->report.bytes, command->polygon, &error);
    if (!lesson)
        return name ? bad_usage(command, "--lesson: %s", error->message)
                    : bad_input("%s", error->message);
    for (int i = 0; command_gives(command, "theme") && i < lesson->count; i++)
        lesson->steps[i].scene.theme = lesson->steps[i].end.theme = command->scene.theme;
    bool is_built_in = name && !command_gives(command, "theme");
    for (int i = 0; i < lesson->count; i++) expect_work_on(lesson->steps[i].scene.shape);
    ProgressLine line = progress_line_for(given->output);
    bool written =
        export_lesson(lesson, is_built_in ? name : NULL, given->output, &line.progress, &error);
    show_progress(NULL);
    return written ? EXIT_DONE : bad_input("%s", error->message);
}
