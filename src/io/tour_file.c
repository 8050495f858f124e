#include "tour_file.h"

#include "assets.h"
#include "files.h"
#include "lines.h"
#include "scene_file.h"

#include <string.h>

enum { TOUR_VERSION = 1, MOST_STEPS = 200, LONGEST_TEXT = 600 };

static char *shown(const char *words) {
    g_autofree char *clean = printable(words);
    char *text = NULL;
    text_append(&text, "%s", clean);
    return text;
}

static bool read_step(json_t *object, LessonStep *step, GError **error) {
    const char *title = "";
    const char *text = "";
    const char *invitation = "";
    json_t *scene = NULL;
    json_error_t fault;
    if (json_unpack_ex(object, &fault, JSON_STRICT, "{s:s, s:s, s?s, s:o}", "title", &title, "text",
                       &text, "try", &invitation, "scene", &scene) != 0)
        return refuse(error, "a step has \"title\", \"text\", \"scene\" and perhaps \"try\": %s",
                      fault.text);
    if (g_utf8_strlen(title, -1) + g_utf8_strlen(text, -1) + g_utf8_strlen(invitation, -1) >
        LONGEST_TEXT)
        return refuse(error, "its words are more than the limit of %d characters", LONGEST_TEXT);
    *step = (LessonStep){shown(title), shown(text), shown(invitation), scene_default()};
    return scene_from_json(scene, &step->scene, error);
}

static bool read_steps(const json_t *list, Lesson *lesson, GError **error) {
    if (json_array_size(list) == 0 || json_array_size(list) > MOST_STEPS)
        return refuse(error, "\"steps\" must list 1 to %d steps", MOST_STEPS);
    lesson->count = (int)json_array_size(list);
    lesson->steps = NEW(LessonStep, lesson->count);
    for (int i = 0; i < lesson->count; i++) {
        if (read_step(json_array_get(list, i), &lesson->steps[i], error)) continue;
        g_prefix_error(error, "step %d: ", i + 1);
        return false;
    }
    return true;
}

Lesson *tour_from_bytes(const char *bytes, size_t size, GError **error) {
    g_autofree char *text = text_decode(bytes, size, error);
    g_autoptr(json_t) root = text ? json_parse(text, error) : NULL;
    g_autoptr(Lesson) lesson = NEW(Lesson, 1);
    bool valid = root && json_check_version(root, TOUR_FORMAT, TOUR_VERSION, error) &&
                 read_steps(json_object_get(root, "steps"), lesson, error);
    return valid ? g_steal_pointer(&lesson) : NULL;
}

Lesson *tour_load(const char *path, GError **error) {
    g_autoptr(GString) bytes =
        path ? file_read(path, error) : g_string_new(asset_text("assets/tour.json"));
    Lesson *lesson = bytes ? tour_from_bytes(bytes->str, bytes->len, error) : NULL;
    if (bytes && !lesson) g_prefix_error(error, "%s: ", path ? path : "the built-in tour");
    return lesson;
}
