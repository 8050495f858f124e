/* A lesson as a file: slides, or a web page if the name ends in .html. */
#pragma once

#include "core/controller/lesson.h"
#include "progress.h"

/* A built-in lesson has a `key`. The progress, unless it is null, watches the lesson from now on.
 */
bool export_lesson(const Lesson *lesson, const char *key, const char *path, Progress *progress,
                   GError **error);
