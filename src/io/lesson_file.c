#include "lesson_file.h"

#include "assets.h"
#include "core/scene/motion.h"
#include "files.h"
#include "lines.h"
#include "scene_file.h"

#include <string.h>

enum { LESSON_VERSION = 3 };

static const char *const LESSONS[] = {"basics", "paper", "families", NULL};

const char *lesson_name(int index) { return LESSONS[index]; }
bool is_lesson_name(const char *name) { return g_strv_contains(LESSONS, name); }

/* Like `printable`, but a no-break space stays, so that an author can keep a formula together. */
static Text printable_text(const char *words) {
    g_auto(GStrv) pieces = g_strsplit(words, "\u00A0", -1);
    Text text = text_copy("");
    for (char **piece = pieces; *piece; piece++) {
        g_autofree char *clean = printable(*piece);
        text_append(&text, "%s%s", piece > pieces ? "\u00A0" : "", clean);
    }
    return text;
}

/* A step that plays has an "end", which lists only the members of its scene that change. They
 * are merged into the JSON of the step's scene, and that is read as a scene of its own. */
static bool read_end(const json_t *changes, Shape *const *shared, LessonStep *step,
                     GError **error) {
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)changes, key, value) {
        if (strcmp(key, "vertices") != 0 && !g_strv_contains(MOVING_SETTINGS, key))
            return refuse(error,
                          "\"%s\" cannot move; vertices, probe, look, zoom, pan and weights can",
                          excerpt(key).text);
    }
    AUTO_TEXT start = {0};
    scene_write_json(&step->scene, shared, &start);
    g_autoptr(json_t) whole = json_parse(start.chars, error);
    if (!whole || json_object_update(whole, (json_t *)changes) != 0)
        return whole && refuse(error, "it must be an object");
    if (!step_scene_from_json(whole, shared, &step->end, error)) return false;
    if (!json_object_get(changes, "vertices")) {
        shape_release(step->end.shape);
        step->end.shape = shape_retain(step->scene.shape);
    }
    const char *fault = motion_fault(&step->scene, &step->end);
    return !fault || refuse(error, "%s", fault);
}

static bool read_step(json_t *object, Shape *const *shared, LessonStep *step, GError **error) {
    const char *title = "";
    const char *text = "";
    const char *invitation = "";
    json_t *scene = NULL;
    json_t *end = NULL;
    json_error_t fault;
    if (json_unpack_ex(object, &fault, JSON_STRICT, "{s:s, s:s, s?s, s:o, s?o}", "title", &title,
                       "text", &text, "try", &invitation, "scene", &scene, "end", &end) != 0) {
        /* Jansson cuts a long list of keys at any byte, and silently, so cut it sooner. */
        char cause[JSON_ERROR_TEXT_LENGTH - 16];
        printable_into(cause, sizeof cause, fault.text);
        return refuse(
            error, "a step has \"title\", \"text\", \"scene\" and perhaps \"try\" and \"end\": %s",
            cause);
    }
    if (text_length(title) + text_length(text) + text_length(invitation) > LONGEST_STEP_TEXT)
        return refuse(error, "its words are more than the limit of %d characters",
                      LONGEST_STEP_TEXT);
    *step = (LessonStep){printable_text(title), printable_text(text), printable_text(invitation),
                         scene_default(), .end.shape = NULL};
    if (!step_scene_from_json(scene, shared, &step->scene, error)) return false;
    if (!end || read_end(end, shared, step, error)) return true;
    return prefix_error(error, "\"end\": ");
}

static bool read_steps(const json_t *list, Shape *const *shared, Lesson *lesson, GError **error) {
    if (json_array_size(list) == 0 || json_array_size(list) > MOST_STEPS)
        return refuse(error, "\"steps\" must list 1 to %d steps", MOST_STEPS);
    lesson->count = (int)json_array_size(list);
    lesson->steps = NEW(LessonStep, lesson->count);
    for (int i = 0; i < lesson->count; i++)
        if (!read_step(json_array_get(list, i), shared, &lesson->steps[i], error))
            return prefix_error(error, "step %d: ", i + 1);
    return true;
}

/* "polygons" lists those that several steps share. They go into a growing array. */
static bool read_shared(const json_t *list, Shape ***shared, GError **error) {
    if (list && !json_is_array(list)) return refuse(error, "\"polygons\" must be a list");
    for (size_t k = 0; k < json_array_size(list); k++) {
        Shape *shape =
            shape_from_json(json_array_get(list, k), word("polygon %zu", k + 1).text, error);
        if (!shape) return false;
        arrput(*shared, shape);
    }
    return true;
}

Lesson *lesson_from_bytes(const char *bytes, size_t size, GError **error) {
    g_autofree char *text = text_decode(bytes, size, error);
    g_autoptr(json_t) root = text ? json_parse(text, error) : NULL;
    g_autoptr(Lesson) lesson = NEW(Lesson, 1);
    AUTO_ARRAY Shape **shared = NULL;
    bool valid = root && json_check_version(root, LESSON_FORMAT, LESSON_VERSION, error) &&
                 read_shared(json_object_get(root, "polygons"), &shared, error) &&
                 read_steps(json_object_get(root, "steps"), shared, lesson, error);
    for (int k = 0; k < arrlen(shared); k++) shape_release(shared[k]);
    if (valid && *json_text(root, "title"))
        lesson->title = printable_text(shortened(json_text(root, "title")).text);
    return valid ? g_steal_pointer(&lesson) : NULL;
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
    if (!is_lesson_name(name))
        return refuse_null(error, "there is no lesson \"%s\"; they are basics, paper and families",
                           excerpt(name).text);
    const char *text = asset_text(word("assets/lessons/%.40s.json", name).text);
    return lesson_from_bytes(text, strlen(text), error);
}

BuiltIns built_ins_load(void) {
    BuiltIns built_ins = {0};
    for (int i = 0; preset_name(i); i++) {
        Scene preset = {0};
        if (preset_load(preset_name(i), &preset, NULL)) arrput(built_ins.presets, preset);
    }
    for (const char *const *name = LESSONS; *name; name++)
        arrput(built_ins.lessons,
               ((BuiltInLesson){word("%s", *name), lesson_load_built_in(*name, NULL)}));
    built_ins.usual_lesson = lesson_with_key(&built_ins, "paper");
    return built_ins;
}

char *lesson_to_json(const Lesson *lesson) {
    AUTO_TEXT json = {0};
    lesson_write_json(lesson, &json);
    return g_utf8_make_valid(json.chars, -1);
}
