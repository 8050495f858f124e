#include "core/scene/motion.h"
#include "lesson_json.h"

#include <string.h>

/* A step that plays has an "end", which lists only the members of its scene that change. */
static bool read_end(const Json *changes, Shape *const *shared, LessonStep *step,
                     JsonFault *fault) {
    if (changes->kind != KIND_OBJECT) return REFUSE_VALUE(fault, changes, "it must be an object");
    JSON_EACH (member, changes)
        if (strcmp(member->key, "vertices") != 0 && !is_listed(member->key, MOVING_SETTINGS))
            return REFUSE_VALUE(
                fault, member,
                "\"%s\" cannot move; vertices, probe, look, zoom, pan and weights can",
                excerpt(member->key).text);
    scene_assign(&step->end, &step->scene);
    if (json_member(changes, "vertices")) {
        Shape *shape = shape_read_member(changes, "vertices", shared, fault);
        if (!shape) return false;
        shape_release(step->end.shape);
        step->end.shape = shape;
    }
    if (step->end.shape->count == step->scene.shape->count &&
        !settings_read_json(changes, &step->end, fault))
        return false;
    const char *obstacle = motion_fault(&step->scene, &step->end);
    return !obstacle || REFUSE_VALUE(fault, changes, "%s", obstacle);
}

static bool check_members(const Json *step, JsonFault *fault) {
    static const char *const KEYS[] = {"title", "text", "scene", "try", "end", NULL};
    static const char HAS[] = "a step has \"title\", \"text\", \"scene\" and perhaps \"try\" and "
                              "\"end\"";
    enum { NEEDED = 3 };
    for (int k = 0; k < NEEDED; k++)
        if (!json_member(step, KEYS[k]))
            return REFUSE_VALUE(fault, step, "%s: this has no \"%s\"", HAS, KEYS[k]);
    const Json *stray = json_stray_member(step, KEYS);
    if (stray)
        return REFUSE_VALUE(fault, stray, "%s, but no \"%s\"", HAS, excerpt(stray->key).text);
    JSON_EACH (member, step)
        if (is_listed(member->key, (const char *[]){"title", "text", "try", NULL}) &&
            member->kind != KIND_STRING)
            return REFUSE_VALUE(fault, member, "\"%s\" must be a text", member->key);
    return true;
}

static bool read_step(const Json *object, Shape *const *shared, LessonStep *step,
                      JsonFault *fault) {
    if (!check_members(object, fault)) return false;
    step->title = prose_copy(json_member_text(object, "title"));
    step->text = prose_copy(json_member_text(object, "text"));
    step->invitation = prose_copy(json_member_text(object, "try"));
    if (step_length(step) > LONGEST_STEP_TEXT)
        return REFUSE_VALUE(fault, object, "its words are more than the limit of %d characters",
                            LONGEST_STEP_TEXT);
    if (!scene_read_json(json_member(object, "scene"), shared, &step->scene, fault)) return false;
    const Json *end = json_member(object, "end");
    return !end || read_end(end, shared, step, fault) || REFUSE_IN(&fault->reason, "\"end\": ");
}

static bool read_steps(const Json *list, Shape *const *shared, Lesson *lesson, JsonFault *fault) {
    if (!json_is(list, KIND_LIST) || list->count == 0 || list->count > MOST_STEPS)
        return REFUSE_VALUE(fault, list, "\"steps\" must list 1 to %d steps", MOST_STEPS);
    lesson->steps = NEW(LessonStep, list->count);
    JSON_EACH (entry, list)
        if (!read_step(entry, shared, &lesson->steps[lesson->count++], fault))
            return REFUSE_IN(&fault->reason, "step %d: ", lesson->count);
    return true;
}

Lesson *lesson_read_file(const Json *root, Text *reason) {
    Lesson *lesson = NEW(Lesson, 1);
    AUTO(shared_shapes_release) Shape **shared = NULL;
    JsonFault fault = {0};
    if (!json_check_format(root, LESSON_FORMAT, LESSON_VERSION, &fault) ||
        !shared_shapes_read(root, &shared, &fault) ||
        !read_steps(json_member(root, "steps"), shared, lesson, &fault)) {
        json_explain(&fault, reason);
        lesson_free(lesson);
        return NULL;
    }
    const char *title = json_member_text(root, "title");
    if (*title) lesson->title = prose_copy(shortened(title).text);
    return lesson;
}

Lesson *lesson_read_text(const char *text, Text *reason) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    return json_tree_read(text, &tree, reason) ? lesson_read_file(tree.root, reason) : NULL;
}
