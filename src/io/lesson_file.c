#include "lesson_file.h"

#include "assets.h"
#include "core/scene/motion.h"
#include "files.h"
#include "lines.h"
#include "scene_file.h"

#include <string.h>

enum { LESSON_VERSION = 2 };

static const char *const MOVING_KEYS[] = {"vertices", "probe",   "look", "zoom",
                                          "pan",      "weights", NULL};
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
static bool read_end(const json_t *changes, LessonStep *step, GError **error) {
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)changes, key, value) {
        if (!g_strv_contains(MOVING_KEYS, key))
            return refuse(error,
                          "\"%s\" cannot move; vertices, probe, look, zoom, pan and weights can",
                          excerpt(key).text);
    }
    g_autofree char *start = scene_to_json(&step->scene);
    g_autoptr(json_t) whole = json_parse(start, error);
    if (!whole || json_object_update(whole, (json_t *)changes) != 0)
        return whole && refuse(error, "it must be an object");
    if (!scene_from_json(whole, &step->end, error)) return false;
    if (!json_object_get(changes, "vertices")) {
        shape_release(step->end.shape);
        step->end.shape = shape_retain(step->scene.shape);
    }
    const char *fault = motion_fault(&step->scene, &step->end);
    return !fault || refuse(error, "%s", fault);
}

static bool read_step(json_t *object, LessonStep *step, GError **error) {
    const char *title = "";
    const char *text = "";
    const char *invitation = "";
    json_t *scene = NULL;
    json_t *end = NULL;
    json_error_t fault;
    if (json_unpack_ex(object, &fault, JSON_STRICT, "{s:s, s:s, s?s, s:o, s?o}", "title", &title,
                       "text", &text, "try", &invitation, "scene", &scene, "end", &end) != 0)
        return refuse(
            error, "a step has \"title\", \"text\", \"scene\" and perhaps \"try\" and \"end\": %s",
            fault.text);
    if (text_length(title) + text_length(text) + text_length(invitation) > LONGEST_STEP_TEXT)
        return refuse(error, "its words are more than the limit of %d characters",
                      LONGEST_STEP_TEXT);
    *step = (LessonStep){printable_text(title), printable_text(text), printable_text(invitation),
                         scene_default(), .end.shape = NULL};
    if (!scene_from_json(scene, &step->scene, error)) return false;
    if (!end || read_end(end, step, error)) return true;
    return prefix_error(error, "\"end\": ");
}

static bool read_steps(const json_t *list, Lesson *lesson, GError **error) {
    if (json_array_size(list) == 0 || json_array_size(list) > MOST_STEPS)
        return refuse(error, "\"steps\" must list 1 to %d steps", MOST_STEPS);
    lesson->count = (int)json_array_size(list);
    lesson->steps = NEW(LessonStep, lesson->count);
    for (int i = 0; i < lesson->count; i++)
        if (!read_step(json_array_get(list, i), &lesson->steps[i], error))
            return prefix_error(error, "step %d: ", i + 1);
    return true;
}

Lesson *lesson_from_bytes(const char *bytes, size_t size, GError **error) {
    g_autofree char *text = text_decode(bytes, size, error);
    g_autoptr(json_t) root = text ? json_parse(text, error) : NULL;
    g_autoptr(Lesson) lesson = NEW(Lesson, 1);
    bool valid = root && json_check_version(root, LESSON_FORMAT, LESSON_VERSION, error) &&
                 read_steps(json_object_get(root, "steps"), lesson, error);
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

static json_t *members_of(const Scene *scene) {
    g_autofree char *text = scene_to_json(scene);
    return json_loads(text, 0, NULL);
}

static json_t *step_to_json(const LessonStep *step) {
    json_t *object = json_pack("{s:s, s:s}", "title", step->title.chars, "text", step->text.chars);
    if (*step->invitation.chars)
        json_object_set_new(object, "try", json_string(step->invitation.chars));
    json_t *start = members_of(&step->scene);
    json_object_set_new(object, "scene", start);
    if (!step_plays(step)) return object;
    g_autoptr(json_t) end = members_of(&step->end);
    json_t *changes = json_object();
    for (const char *const *key = MOVING_KEYS; *key; key++)
        if (!json_equal(json_object_get(start, *key), json_object_get(end, *key)))
            json_object_set(changes, *key, json_object_get(end, *key));
    json_object_set_new(object, "end", changes);
    return object;
}

/* The file gets the lowest version that can hold it, so that older releases open what they can. */
char *lesson_to_json(const Lesson *lesson) {
    json_t *steps = json_array();
    int version = 1;
    for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++) {
        json_array_append_new(steps, step_to_json(step));
        version = MAX(version, step_plays(step) ? 2 : scene_version(&step->scene));
    }
    g_autoptr(json_t) root = json_pack("{s:s, s:i, s:s*, s:o}", "format", LESSON_FORMAT, "version",
                                       version, "title", lesson->title.chars, "steps", steps);
    AUTO_FREE char *text = json_dumps(root, JSON_INDENT(2));
    return g_strconcat(text, "\n", NULL);
}
