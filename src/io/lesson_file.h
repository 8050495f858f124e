/* Reading and writing lessons as JSON, and the built-in lessons of assets/lessons/. */
#pragma once

#include "core/controller/built_ins.h"
#include "report.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

/* From a file. */
Lesson *lesson_load(const char *path, GError **error);
Lesson *lesson_from_bytes(const char *bytes, size_t size, GError **error);

/* The same, with errors that start with `source`. */
Lesson *lesson_read(GBytes *content, const char *source, GError **error);

/* The built-in lessons, in the order in which to take them. Null past the last. */
const char *lesson_name(int index);
bool is_lesson_name(const char *name);
Lesson *lesson_load_built_in(const char *name, GError **error);

/* All of those, and the presets. */
BuiltIns built_ins_load(void);

/* The text reads back as exactly the same lesson. */
char *lesson_to_json(const Lesson *lesson);
