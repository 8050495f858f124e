/* What the subcommands share: options, the polygon, and talking to the terminal. */
#pragma once

#include "core/scene/settings.h"
#include "io/load.h"
#include "paint/progress.h"

enum { EXIT_DONE = 0, EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

typedef struct {
    const char *name; /* null for the window */
    const char *operands, *summary, *example;
    int operands_besides_polygon;
    bool draws; /* it takes every setting, and not only those that choose a family */
    const GOptionEntry *entries;
    int operands_before_polygon;
} Usage;

typedef struct {
    const char *name;
    char **operands; /* those besides the polygon */
    char *polygon, *preset, *feature, *columns, *part;
    char *settings[SETTING_COUNT];
    LoadOptions options; /* as the polygon was loaded */
    bool takes_lesson;   /* in place of the polygon; set before it is loaded */
    bool postponed;      /* it is a lesson, or the window's to open */
    LoadReport report;
    Scene scene;
} CommandLine;

/* These return an exit status, and have said why if it is not EXIT_DONE. */
int command_parse(CommandLine *command, const Usage *usage, char **arguments);

/* Loads the polygon and applies the settings. Without `must_be_valid`, as in the window, it takes
 * one that crosses itself, and gives the default polygon for a lesson, or for a file whose
 * feature is still to be chosen. */
int command_load(CommandLine *command, HeaderKind columns_up_to, bool must_be_valid);
int command_apply_settings(CommandLine *command);

/* For one picture of a loaded polygon: chooses the scale that suits it where no option or scene
 * has, and refuses a scale that the picture cannot have. */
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

/* Progress that shows as such a line. */
typedef struct {
    Progress progress;
    Word name;
} ProgressLine;

ProgressLine progress_line_for(const char *path);

/* For a large polygon, the next progress shows at once. */
void expect_work_on(const Shape *shape);

int run_window(char **arguments);
int run_eval(char **arguments);
int run_render(char **arguments);
int run_figure(char **arguments);
int run_check(char **arguments);
