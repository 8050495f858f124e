/* What `render` and `figure` share: the options about the file to write, and writing it. */
#pragma once

#include "command_line.h"
#include "paint/export.h"

typedef struct {
    char *output, *size;
    int width, height; /* read from `size` by output_check; 0 if there is none */
    gboolean transparent, opaque, no_scene, latex;
    Film film;
} OutputOptions;

/* Their entries, for a subcommand's list of GOptionEntry. */
// clang-format off
#define OUTPUT_ENTRIES(options)                                                                    \
    {"size", 0, 0, G_OPTION_ARG_FILENAME, &(options).size,                                         \
     "Pixels, or points for SVG and PDF; each side from 16 to 16384", "WxH"},                      \
    {"transparent", 0, 0, G_OPTION_ARG_NONE, &(options).transparent,                               \
     "Leave the background clear", NULL},                                                          \
    {"opaque", 0, 0, G_OPTION_ARG_NONE, &(options).opaque,                                         \
     "Fill the background, though POLYGON is a transparent picture", NULL},                        \
    {"no-scene", 0, 0, G_OPTION_ARG_NONE, &(options).no_scene,                                     \
     "Leave the scene out of the picture, which then cannot be opened", NULL},                     \
    {"latex", 0, 0, G_OPTION_ARG_NONE, &(options).latex, "Print the caption or table as LaTeX", NULL}
// clang-format on

void output_options_clear(OutputOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OutputOptions, output_options_clear)

/* These return an exit status. read_size reads "WIDTHxHEIGHT", and does nothing for a null text. */
int read_size(const CommandLine *command, const char *text, int *width, int *height);
int output_check(const CommandLine *command, OutputOptions *given);

/* Exports the scene, with progress and warnings. It prints the caption of a real-size figure. With
 * `names_unused`, it warns of each option that was given and has no effect on this file. */
int output_write(const CommandLine *command, const char *path, const OutputOptions *given,
                 bool names_unused);
