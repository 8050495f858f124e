/* Lessons on the command line. */
#pragma once

#include "core/controller/lesson.h"
#include "output.h"

/* From the content of that file. Null on failure. */
Lesson *read_lesson(GBytes *content, const char *path, GError **error);

/* `render` for the built-in lesson of that name, or else for the one that was loaded as the
 * polygon. Returns an exit status. */
int render_lesson(const CommandLine *command, const char *name, const OutputOptions *given);
