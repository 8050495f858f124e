/* Lessons from files and to them, by the core's core/controller/lesson_json.h. */
#pragma once

#include "core/controller/built_ins.h"
#include "core/controller/lesson_json.h"
#include "report.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

/* From a file. */
Lesson *lesson_load(const char *path, GError **error);
Lesson *lesson_from_bytes(const char *bytes, size_t size, GError **error);

/* The same, with errors that start with `source`. */
Lesson *lesson_read(GBytes *content, const char *source, GError **error);

Lesson *lesson_load_built_in(const char *name, GError **error);

/* The text reads back as exactly the same lesson. */
char *lesson_to_json(const Lesson *lesson);
