#include "render_command.h"

#include "core/base/decimal.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/settings_rules.h"
#include "io/files.h"
#include "io/load.h"
#include "io/scene_file.h"
#include "paint/unused_settings.h"

#include <string.h>

/* The text of each setting that the command gives, or null. */
typedef struct {
    char *texts[SETTING_COUNT];
} Given;

static void given_clear(Given *given) {
    for (int i = 0; i < SETTING_COUNT; i++) g_free(given->texts[i]);
}

static const char *const *texts_of(const Given *given) { return (const char *const *)given->texts; }

static void append_quoted(GString *line, const char *text) {
    bool plain = *text;
    for (const char *at = text; *at; at++) plain &= g_ascii_isalnum(*at) || strchr("+,-./:=_", *at);
    g_autofree char *quoted = plain ? g_strdup(text) : g_shell_quote(text);
    g_string_append(line, quoted);
}

/* Joined by =, a value that starts with a dash cannot pass for an option. */
static void append_option(GString *line, const char *name, const char *value) {
    g_string_append_printf(line, " --%s%c", name, g_ascii_isalnum(*value) ? ' ' : '=');
    append_quoted(line, value);
}

static void append_settings(GString *line, const Given *given) {
    for (int i = 0; i < SETTING_COUNT; i++) {
        const char *text = given->texts[i];
        if (text && SETTINGS[i].values) append_option(line, SETTINGS[i].name, text);
        else if (text)
            g_string_append_printf(line, " --%s%s", is_word(text, "true") ? "" : "no-",
                                   SETTINGS[i].name);
    }
}

/* Does to a loaded scene what `sphbary render` would do with these options. */
static bool replay(const ExportJob *job, const Given *given, bool is_scene, Scene *scene) {
    if (!scene_take_settings(scene, texts_of(given), NULL)) return false;
    options_imply(scene, texts_of(given));
    if (!is_scene) scene_choose_defaults(scene);
    if (job->format->lists_contours) scene_drop_defaults(scene);
    return true;
}

/* Adds the first setting that differs and is not given yet. False if there is none. */
static bool give_next(Given *given, const Scene *got, const Scene *wanted) {
    for (int i = 0; i < SETTING_COUNT; i++) {
        AUTO_TEXT has = setting_text(&SETTINGS[i], got);
        AUTO_TEXT wants = setting_text(&SETTINGS[i], wanted);
        if (given->texts[i] || strcmp(has.chars, wants.chars) == 0) continue;
        given->texts[i] = g_strdup(wants.chars);
        return true;
    }
    return false;
}

/* False if the command line would refuse one of the options, warn of it, or read more into it. */
static bool are_taken_as_given(const Given *given, const Scene *scene) {
    for (int i = 0; i < SETTING_COUNT; i++) {
        const char *text = given->texts[i];
        if (text && !setting_has_effect(&SETTINGS[i], scene)) return false;
        if (text && !SETTINGS[i].values && is_word(text, "null")) return false;
    }
    /* Given bands become the levels of contour lines, even if they are the usual ones. */
    if (text_given(texts_of(given), "bands") && bands_equal(&scene->bands, &PAPER_BANDS))
        return false;
    AUTO_TEXT conflict = {0};
    return !options_conflict(texts_of(given), &conflict);
}

/* Appends the options that turn `loaded` into the job's scene. False if no options do. */
static bool append_differences(GString *line, const ExportJob *job, const Scene *loaded,
                               bool is_scene) {
    AUTO(given_clear) Given given = {0};
    AUTO(scene_clear) Scene got = {0};
    do {
        scene_assign(&got, loaded);
        if (!replay(job, &given, is_scene, &got)) return false;
    } while (give_next(&given, &got, &job->scene));
    g_autofree char *made = scene_to_json(&got);
    g_autofree char *wanted = scene_to_json(&job->scene);
    if (strcmp(made, wanted) != 0) return false;
    /* A file of numbers carries no scene, so it needs none of the settings that it ignores. */
    for (int i = 0; job->format->is_data && i < SETTING_COUNT; i++)
        if (!format_takes_setting(job->format, &SETTINGS[i], &job->scene))
            replace_text(&given.texts[i], NULL);
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (given.texts[i] && film_is_held_by(&job->options.film, SETTINGS[i].name)) return false;
        if (film_sets(&job->options.film, SETTINGS[i].name)) replace_text(&given.texts[i], NULL);
    }
    if (!are_taken_as_given(&given, &job->scene)) return false;
    append_settings(line, &given);
    return true;
}

static bool from_preset(GString *line, const ExportJob *job) {
    AUTO(scene_clear) Scene preset = scene_default();
    if (!preset_load(job->scene.name, &preset, NULL)) return false;
    g_string_assign(line, "sphbary render");
    append_option(line, "preset", preset.name);
    return append_differences(line, job, &preset, false);
}

/* The file is read again, since it may have changed or gone. */
static bool from_file(GString *line, const ExportJob *job, const char *path, LoadOptions options) {
    AUTO(scene_clear) Scene scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    options.columns_up_to = HEADER_LONLAT;
    if (!path || !g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        !load_file(path, &options, &scene, &report, NULL))
        return false;
    /* If the file is a picture, the command would inherit its size and transparency, which the
     * window does not. */
    bool inherits_transparency = !job->options.transparent && report.framing.transparent;
    if (inherits_transparency || report.framing.width > 0 || report.framing.window.x > 0)
        return false;
    g_string_assign(line, "sphbary render ");
    append_quoted(line, path);
    if (options.feature) append_option(line, "feature", options.feature);
    if (options.part) append_option(line, "part", word("%d", options.part).text);
    if (options.columns) append_option(line, "columns", options.columns);
    return append_differences(line, job, &scene, report.is_scene);
}

/* The feature is tried by its name, which reads better, and then by its number. */
static bool from_import(GString *line, const ExportJob *job, const Document *document) {
    const Import *import = &document->import;
    bool chooses = import->bytes && import->choices.features->len > 1;
    LoadOptions options = {chooses ? job->scene.name : NULL, import->part, import->columns,
                           .path = NULL};
    if (from_file(line, job, document->origin.source, options)) return true;
    Word number = word("%u", import->choices.feature);
    options.feature = number.text;
    return chooses && from_file(line, job, document->origin.source, options);
}

/* printf is built into the shell, so the text may be longer than a program's arguments. */
static void pipe_in(GString *line, const char *json) {
    g_string_assign(line, "printf %s ");
    append_quoted(line, json);
    g_string_append(line, " | sphbary render -");
}

/* Leaves the polygon and the name. It relies on a scene file having each setting on a line of
 * its own. */
static char *without_settings(const char *json) {
    g_auto(GStrv) lines = g_strsplit(json, "\n", -1);
    GString *rest = g_string_new(NULL);
    for (char **line = lines; *line && **line; line++) {
        const char *key = g_str_has_prefix(*line, "  \"") ? *line + 3 : "";
        if (setting_index(word("%.*s", (int)strcspn(key, "\""), key).text) < 0)
            g_string_append_printf(rest, "%s%s", line > lines ? "\n" : "", *line);
    }
    return g_string_free(rest, FALSE);
}

static void from_pipe(GString *line, const ExportJob *job) {
    g_autofree char *whole = scene_to_json(&job->scene);
    g_autofree char *polygon = without_settings(whole);
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_TEXT reason = {0};
    AUTO(scene_clear) Scene loaded = scene_default();
    pipe_in(line, polygon);
    if (!json_tree_read(polygon, &tree, &reason) || !scene_read_file(tree.root, &loaded, &reason) ||
        !append_differences(line, job, &loaded, true))
        pipe_in(line, g_strchomp(whole));
}

static void append_film(GString *line, const Film *film) {
    if (!is_film(film)) return;
    append_option(line, "over", film->over);
    append_option(line, "steps", word("%d", film_steps(film)).text);
    if (film->seconds > 0) append_option(line, "seconds", decimal(film->seconds).text);
    if (film->bounces) g_string_append(line, " --bounce");
}

char *render_command(const ExportJob *job, const Document *document, const char *path) {
    GString *line = g_string_new(NULL);
    /* The command never overwrites the file that it reads. */
    bool replaces = files_are_same(path, document->origin.path) ||
                    files_are_same(path, document->origin.source);
    bool names_file = !replaces && (from_file(line, job, document->origin.path, (LoadOptions){0}) ||
                                    from_import(line, job, document));
    if (!names_file && !from_preset(line, job)) from_pipe(line, job);
    append_film(line, &job->options.film);
    if (job->options.transparent) g_string_append(line, " --transparent");
    if (job->options.omits_scene) g_string_append(line, " --no-scene");
    append_quoted(g_string_append(line, " -o "), path);
    return g_string_free(line, FALSE);
}
