#include "lesson_file.h"

#include "files.h"
#include "lines.h"

Lesson *lesson_from_bytes(const char *bytes, size_t size, GError **error) {
    g_autofree char *text = text_decode(bytes, size, error);
    AUTO_TEXT reason = {0};
    Lesson *lesson = text ? lesson_read_text(text, &reason) : NULL;
    if (text && !lesson) refuse_for(&reason, error);
    return lesson;
}

Lesson *lesson_read(GBytes *content, const char *source, GError **error) {
    gsize size = 0;
    const char *bytes = g_bytes_get_data(content, &size);
    Lesson *lesson = lesson_from_bytes(size ? bytes : "", size, error);
    if (!lesson) g_prefix_error(error, "%s: ", source);
    return lesson;
}

Lesson *lesson_load(const char *path, GError **error) {
    g_autoptr(GBytes) content = file_read_bytes(path, error);
    return content ? lesson_read(content, path, error) : NULL;
}

Lesson *lesson_load_built_in(const char *name, GError **error) {
    AUTO_TEXT reason = {0};
    Lesson *lesson = built_in_lesson(name, &reason);
    if (!lesson) refuse_for(&reason, error);
    return lesson;
}

char *lesson_to_json(const Lesson *lesson) {
    AUTO_TEXT json = {0};
    lesson_write_json(lesson, &json);
    return g_utf8_make_valid(json.chars, -1);
}
