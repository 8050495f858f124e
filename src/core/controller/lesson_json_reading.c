#include "core/base/decimal.h"
#include "core/scene/motion.h"
#include "lesson_json.h"
#include "task.h"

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
    static const char *const KEYS[] = {"title",     "text",   "scene", "try", "end",
                                       "goal",      "answer", "hint",  "met", "hide",
                                       "tolerance", "work",   NULL};
    enum { NEEDED = 3 };
    for (int k = 0; k < NEEDED; k++)
        if (!json_member(step, KEYS[k]))
            return REFUSE_VALUE(
                fault, step,
                "a step needs \"title\", \"text\" and \"scene\", and this has no \"%s\"", KEYS[k]);
    const Json *stray = json_stray_member(step, KEYS);
    return !stray || REFUSE_VALUE(fault, stray, "a step has no \"%s\"", excerpt(stray->key).text);
}

static bool read_words(const Json *object, StepWords which, LessonStep *step, JsonFault *fault) {
    const char *key = words_key(which);
    const Json *member = json_member(object, key);
    bool is_number = which == WORDS_ANSWER && json_is(member, KIND_NUMBER);
    Text *words = step_words(step, which);
    *words = is_number ? text_copy(decimal(member->number).text)
                       : prose_copy(json_member_text(object, key));
    if (member && !is_number && member->kind != KIND_STRING)
        return REFUSE_VALUE(fault, member, "\"%s\" must be a text", key);
    if (which >= WORDS_GOAL && text_length(words->chars) > LONGEST_TASK_TEXT)
        return REFUSE_VALUE(fault, member, "\"%s\" is over the limit of %d characters", key,
                            LONGEST_TASK_TEXT);
    if ((which != WORDS_GOAL || goal_check(words->chars, &fault->reason)) &&
        (which != WORDS_ANSWER || answer_check(words->chars, &fault->reason)))
        return true;
    fault->line = json_line(member);
    return REFUSE_IN(&fault->reason, "\"%s\", ", key);
}

static bool read_task(const Json *object, LessonStep *step, JsonFault *fault) {
    const Json *tolerance = json_member(object, "tolerance");
    const Json *hide = json_member(object, "hide");
    if (*step->goal.chars && step_asks(step))
        return REFUSE_VALUE(fault, object, "a step has a \"goal\" or an \"answer\", not both");
    if (tolerance && (tolerance->kind != KIND_NUMBER || tolerance->number < 0 || !step_asks(step)))
        return REFUSE_VALUE(fault, tolerance,
                            "\"tolerance\" is a number from 0, for an \"answer\"");
    if (hide && hide->kind != KIND_BOOLEAN)
        return REFUSE_VALUE(fault, hide, "\"hide\" must be true or false");
    step->tolerance = tolerance ? tolerance->number : USUAL_TOLERANCE;
    step->hides = hide && hide->number == 1;
    return true;
}

bool work_read_json(const Json *object, Shape *const *shared, LessonStep *step, JsonFault *fault) {
    const Json *scene = json_member(object, "scene");
    if (!json_is(object, KIND_OBJECT) ||
        json_stray_member(object, (const char *[]){"scene", "reply", NULL}))
        return REFUSE_VALUE(fault, object, "it is an object with a \"scene\" and a \"reply\"");
    if (scene && !scene_read_json(scene, shared, &step->work, fault)) return false;
    if (!scene) scene_clear(&step->work);
    text_replace(&step->reply, excerpt(json_member_text(object, "reply")).text);
    return true;
}

static bool read_step(const Json *object, Shape *const *shared, LessonStep *step,
                      JsonFault *fault) {
    if (!check_members(object, fault)) return false;
    for (StepWords which = 0; which < WORDS_COUNT; which++)
        if (!read_words(object, which, step, fault)) return false;
    if (step_length(step) > LONGEST_STEP_TEXT)
        return REFUSE_VALUE(fault, object, "its words are more than the limit of %d characters",
                            LONGEST_STEP_TEXT);
    if (!read_task(object, step, fault) ||
        !scene_read_json(json_member(object, "scene"), shared, &step->scene, fault))
        return false;
    const Json *end = json_member(object, "end");
    const Json *work = json_member(object, "work");
    if (end && !read_end(end, shared, step, fault)) return REFUSE_IN(&fault->reason, "\"end\": ");
    return !work || work_read_json(work, shared, step, fault) ||
           REFUSE_IN(&fault->reason, "\"work\": ");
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
