/* What the subcommands share: parsing the options, loading the polygon, and writing to the
 * terminal. A subcommand describes itself in a Usage, and calls command_parse and then
 * command_load. Every setting of a scene becomes an option by itself, from the table in
 * scene/settings.c. */
#pragma once

#include "core/scene/settings.h"
#include "io/load.h"
#include "paint/progress.h"

enum { EXIT_DONE = 0, EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

/* A subcommand's help, operands and own options. */
typedef struct {
    const char *name; /* null for the window */
    const char *operands, *summary, *example;
    int operands_besides_polygon;
    bool draws; /* it takes every setting, and not only those that choose a family */
    const GOptionEntry *entries;
    int operands_before_polygon;
    unsigned refused_traits; /* it refuses the settings that have these, so its help omits them */
    bool (*lists)(const Setting *setting); /* unless it is null, the help has only these */
} Usage;

/* The parsed arguments, and the scene that they lead to. */
typedef struct {
    const char *name;
    char **operands; /* those besides the polygon */
    char *polygon, *preset, *feature, *columns, *part;
    char *settings[SETTING_COUNT]; /* the text given for each, or null */
    LoadOptions options;           /* as the polygon was loaded */
    bool takes_lesson;             /* set by the caller: POLYGON may be a lesson */
    bool reads_points;             /* so --columns has a use even without a POLYGON */
    bool postponed;                /* the file is still to be opened; see command_load */
    LoadReport report;
    Scene scene;
} CommandLine;

/* These return an exit status, and have said why if it is not EXIT_DONE. */
int command_parse(CommandLine *command, const Usage *usage, char **arguments);

/* Loads the polygon and applies the settings. `columns_up_to` is as in LoadOptions.
 *
 * The window passes false for `must_be_valid`, and then also gets a polygon that crosses itself.
 * If the file is a lesson that the caller takes, or the window must ask which feature is meant,
 * `postponed` is set and the default polygon is loaded. */
int command_load(CommandLine *command, HeaderKind columns_up_to, bool must_be_valid);
int command_apply_settings(CommandLine *command);

/* For one picture of a loaded polygon: applies the automatic defaults, unless a scene was
 * loaded, and refuses an option about a colour scale that the view does not have. */
int command_settle_scale(CommandLine *command);

void command_clear(CommandLine *command);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CommandLine, command_clear)

/* The text of a setting's option, or null. */
static inline const char *command_gives(const CommandLine *command, const char *setting) {
    return command->settings[setting_index(setting)];
}

/* The file's name or the preset's, for messages. */
const char *command_source(const CommandLine *command);

/* A line on standard error, after "sphbary: ". */
void print_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
void print_notices(const char *source, GPtrArray *notices);

/* Prints how to get help, and returns EXIT_BAD_USAGE. */
int suggest_help(const CommandLine *command);

/* These print a message, and are the exit status. */
#define bad_usage(command, ...) (print_message(__VA_ARGS__), suggest_help(command))
#define bad_input(...) (print_message(__VA_ARGS__), EXIT_BAD_INPUT)

/* Flushes standard output. A reader that has gone away is no error. */
int finish_output(void);

/* One line on standard error that rewrites itself, if that is a terminal and the work is slow.
 * Null clears it. */
void show_progress(const char *text);

/* A Progress that shows as such a line. */
typedef struct {
    Progress progress;
    Word name;
} ProgressLine;

ProgressLine progress_line_for(const char *path);

/* For work that has temporary files to remove. From now on, Ctrl+C and the like cancel the
 * progress. A call with null ends that, and then the program too if such a signal has come. */
void cancel_on_signal(Progress *progress);

/* Progress usually shows after half a second. For a large polygon, this makes it show at once. */
void expect_work_on(const Shape *shape);

int run_window(char **arguments);
int run_eval(char **arguments);
int run_render(char **arguments);
int run_figure(char **arguments);
int run_measure(char **arguments);
int run_check(char **arguments);
