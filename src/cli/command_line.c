#include "command_line.h"

#include "core/scene/automatic_defaults.h"
#include "core/scene/settings_rules.h"
#include "io/files.h"
#include "io/scene_file.h"

#include <string.h>

enum { MOST_ENTRIES = 2 * SETTING_COUNT + 2, WIDEST_VALUES = 22 };

/* GLib's callback for every setting. It only keeps the text, since the polygon is not loaded
 * yet. --no-title is another spelling of --no-titles, and --levels with numbers means --bands. */
static gboolean take_setting(const char *option, const char *value, void *data, GError **error) {
    (void)error;
    CommandLine *command = data;
    bool negated = g_str_has_prefix(option, "--no-");
    const char *name = option + strlen(negated ? "--no-" : "--");
    if (negated && strcmp(name, "title") == 0) name = "titles";
    bool lists_levels = strcmp(name, "levels") == 0 && !g_ascii_isalpha(*value);
    int index = setting_index(lists_levels ? "bands" : name);
    replace_text(&command->settings[index], g_strdup(value ? value : negated ? "false" : "true"));
    return TRUE;
}

static GOptionEntry setting_entry(const char *name, int flags, const char *help,
                                  const char *values) {
    GOptionEntry entry = {name,
                          0,
                          flags | (values ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG),
                          G_OPTION_ARG_CALLBACK,
                          NULL,
                          help,
                          values};
    GOptionArgFunc callback = take_setting;
    memcpy(&entry.arg_data, &callback, sizeof callback); /* GLib keeps it as an object pointer */
    return entry;
}

/* A command's help lists only what it uses. It still accepts these, with a warning, since scripts
 * may give them. */
static bool is_in_help(const Usage *usage, const Setting *setting) {
    static const char *const UNUSED[][2] = {
        {"eval", "vertex"},    {"check", "method"},      {"check", "weights"}, {"check", "vertex"},
        {"check", "function"}, {"check", "interpolant"}, {"figure", "section"}};
    for (size_t k = 0; k < G_N_ELEMENTS(UNUSED); k++)
        if (g_strcmp0(usage->name, UNUSED[k][0]) == 0 && setting == setting_named(UNUSED[k][1]))
            return false;
    return usage->lists ? usage->lists(setting) : !(setting->traits & usage->refused_traits);
}

/* Makes an option of each setting. A switch gets both --NAME and --no-NAME, and the help lists
 * the one that changes the default. `texts` keeps the strings that the entries point to. */
static void add_settings(GOptionGroup *group, const Usage *usage, GStringChunk *texts) {
    GOptionEntry entries[MOST_ENTRIES] = {0};
    GOptionEntry *next = entries;
    Scene defaults = scene_default();
    for (int i = 0; i < SETTING_COUNT; i++) {
        const Setting *setting = &SETTINGS[i];
        if (!usage->draws && !(setting->traits & IN_EVERY_COMMAND)) continue;
        AUTO_TEXT usual = setting_text(setting, &defaults);
        bool on = strcmp(usual.chars, "true") == 0;
        const char *values =
            setting->values ? g_string_chunk_insert(texts, setting_values(setting).text) : NULL;
        bool wordy = values && strlen(values) > WIDEST_VALUES;
        g_autofree char *listed = g_strconcat(setting->help, ": ", values, NULL);
        g_autofree char *negation = g_strconcat("no-", setting->name, NULL);
        *next++ = setting_entry(
            setting->name, on || !is_in_help(usage, setting) ? G_OPTION_FLAG_HIDDEN : 0,
            wordy ? g_string_chunk_insert(texts, listed) : setting->help, wordy ? "NAME" : values);
        if (!setting->values)
            *next++ = setting_entry(
                g_string_chunk_insert(texts, negation),
                setting->help_off && is_in_help(usage, setting) ? 0 : G_OPTION_FLAG_HIDDEN,
                setting->help_off, NULL);
    }
    if (usage->draws) *next = setting_entry("no-title", G_OPTION_FLAG_HIDDEN, NULL, NULL);
    g_option_group_add_entries(group, entries);
}

static bool parse_options(CommandLine *command, const Usage *usage, char ***arguments,
                          GError **error) {
    /* As file names, values pass unconverted: UTF-8 then works in the C locale too. */
    const GOptionEntry shared[] = {
        {"preset", 0, 0, G_OPTION_ARG_FILENAME, &command->preset,
         "In place of POLYGON: paper (default), wide, triangle, regular, concave, star, pole or "
         "rhombus",
         "NAME"},
        {"feature", 0, 0, G_OPTION_ARG_FILENAME, &command->feature,
         "Which feature of the file, or sheet of a workbook", "NAME|ID|NUMBER"},
        {"part", 0, 0, G_OPTION_ARG_FILENAME, &command->part,
         "Which part of a MultiPolygon (default: the largest)", "NUMBER"},
        {"columns", 0, 0, G_OPTION_ARG_FILENAME, &command->columns,
         "Name a table's columns in order, such as -,lat,lon", "NAMES"},
        G_OPTION_ENTRY_NULL};
    g_autofree char *program = g_strconcat("sphbary", usage->name ? " " : NULL, usage->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(usage->operands);
    g_autoptr(GStringChunk) texts = g_string_chunk_new(1024);
    GOptionGroup *group = g_option_group_new("sphbary", "", "", command, NULL);
    g_option_group_add_entries(group, usage->entries);
    g_option_group_add_entries(group, shared);
    add_settings(group, usage, texts);
    g_option_context_set_main_group(context, group);
    g_option_context_set_summary(context, usage->summary);
    g_option_context_set_description(context, usage->example);
    return g_option_context_parse_strv(context, arguments, error);
}

static int take_operands(CommandLine *command, const Usage *usage, char **arguments) {
    g_autoptr(GPtrArray) operands = g_ptr_array_new_with_free_func(g_free);
    bool dashes_seen = false;
    for (char **argument = arguments + 1; *argument; argument++) {
        if (!dashes_seen && strcmp(*argument, "--") == 0) dashes_seen = true;
        else g_ptr_array_add(operands, g_strdup(*argument));
    }
    int extra = (int)operands->len - usage->operands_besides_polygon;
    if (extra < 0 || extra > 1)
        return bad_usage(command, "expected %s, but got %u arguments", usage->operands,
                         operands->len);
    if (extra == 1)
        command->polygon = g_ptr_array_steal_index(operands, usage->operands_before_polygon);
    if (command->polygon && command->preset)
        return bad_usage(command, "give a POLYGON file or --preset, not both");
    g_ptr_array_add(operands, NULL);
    command->operands = (char **)g_ptr_array_steal(operands, NULL);
    return EXIT_DONE;
}

static const char *const *texts_of(const CommandLine *command) {
    return (const char *const *)command->settings;
}

/* Tries the options on a preset, so that a misspelt value is reported before any file is read. */
static int check_values(CommandLine *command) {
    g_autoptr(GError) error = NULL;
    Columns columns;
    Scene trial = scene_default();
    const char *texts[SETTING_COUNT];
    memcpy(texts, command->settings, sizeof texts);
    const char **vertex = &texts[setting_index("vertex")];
    /* Which vertices and edges exist depends on the polygon, so those values are checked later. */
    if (*vertex && (strchr(*vertex, ',') || is_word(*vertex, "all") ||
                    g_ascii_string_to_unsigned(*vertex, 10, 0, G_MAXINT, NULL, NULL)))
        *vertex = NULL;
    const char **section = &texts[setting_index("section")];
    if (*section && g_str_has_prefix(*section, "edge=")) *section = NULL;
    bool valid = preset_load(command->preset ? command->preset : "paper", &trial, &error) &&
                 (!command->columns || columns_from_option(command->columns, &columns, &error));
    bool settings_valid = valid && scene_take_settings(&trial, texts, &error);
    scene_clear(&trial);
    if (!settings_valid) return bad_usage(command, "%s%s", valid ? "--" : "", error->message);
    if (command->part && !g_ascii_string_to_unsigned(command->part, 10, 1, G_MAXINT, NULL, NULL))
        return bad_usage(command, "--part takes a number from 1");
    if (!command->polygon && (command->feature || command->part))
        return bad_usage(command, "--feature and --part need a POLYGON file");
    AUTO_TEXT conflict = {0};
    return options_conflict(texts_of(command), &conflict) ? bad_usage(command, "%s", conflict.chars)
                                                          : EXIT_DONE;
}

int command_parse(CommandLine *command, const Usage *usage, char **arguments) {
    *command = (CommandLine){usage->name, .report = load_report_new(), .scene = scene_default()};
    command->reads_points = !usage->draws && usage->operands_besides_polygon > 0;
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!parse_options(command, usage, &rest, &error))
        return bad_usage(command, "%s", error->message);
    int status = take_operands(command, usage, rest);
    return status ? status : check_values(command);
}

const char *command_source(const CommandLine *command) {
    return command->polygon  ? file_title(command->polygon)
           : command->preset ? command->preset
                             : "paper";
}

int command_apply_settings(CommandLine *command) {
    g_autoptr(GError) error = NULL;
    if (!scene_take_settings(&command->scene, texts_of(command), &error))
        return bad_usage(command, "%s: --%s", command_source(command), error->message);
    options_imply(&command->scene, texts_of(command));
    return EXIT_DONE;
}

int command_settle_scale(CommandLine *command) {
    Scene *scene = &command->scene;
    if (!command->report.is_scene) scene_choose_defaults(scene);
    const Setting *option = scale_option(texts_of(command));
    if (option && !command->postponed && !scene_has_scale(scene) &&
        !setting_has_effect(option, scene))
        return bad_usage(command, "--%s is for isolines and maps, and this view has neither",
                         option->name);
    return EXIT_DONE;
}

static bool window_can_go_on(const CommandLine *command) {
    return command->report.is_lesson || (command->report.choices.features->len > 1 &&
                                         !command->feature && !command->part && !command->columns);
}

int command_load(CommandLine *command, HeaderKind columns_up_to, bool must_be_valid) {
    g_autoptr(GError) error = NULL;
    command->options = (LoadOptions){
        command->feature, command->part ? (int)g_ascii_strtoll(command->part, NULL, 10) : 0,
        command->columns, columns_up_to, .lists_choices = !must_be_valid};
    bool loaded = command->polygon ? load_file(command->polygon, &command->options, &command->scene,
                                               &command->report, &error)
                                   : preset_load(command_source(command), &command->scene, &error);
    command->postponed =
        !loaded && (must_be_valid ? command->takes_lesson && command->report.is_lesson
                                  : window_can_go_on(command));
    if (command->postponed) {
        preset_load("paper", &command->scene, NULL);
        return command_apply_settings(command);
    }
    if (command->columns && !command->polygon && !command->reads_points)
        notice(command->report.notices,
               "warning: --columns is for a POLYGON file, and was not used");
    print_notices(command_source(command), command->report.notices);
    if (!loaded) return bad_input("%s", error->message);
    if (must_be_valid && !command->scene.shape->polygon) {
        AUTO_TEXT reason = shape_explain(command->scene.shape);
        return bad_input("%s: %s%s%s", command_source(command),
                         command->feature ? command->scene.name : "", command->feature ? ": " : "",
                         reason.chars);
    }
    return command_apply_settings(command);
}

void command_clear(CommandLine *command) {
    char *texts[] = {command->polygon, command->preset, command->feature, command->columns,
                     command->part};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) g_free(texts[i]);
    for (int i = 0; i < SETTING_COUNT; i++) g_free(command->settings[i]);
    g_strfreev(command->operands);
    load_report_clear(&command->report);
    scene_clear(&command->scene);
}
