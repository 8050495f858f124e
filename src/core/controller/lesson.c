#include "lesson.h"

#include "core/scene/motion.h"

#include <string.h>

static const struct {
    const char *key;
    size_t offset;
} WORDS[WORDS_COUNT] = {
    {"title", offsetof(LessonStep, title)},    {"text", offsetof(LessonStep, text)},
    {"try", offsetof(LessonStep, invitation)}, {"goal", offsetof(LessonStep, goal)},
    {"answer", offsetof(LessonStep, answer)},  {"hint", offsetof(LessonStep, hint)},
    {"met", offsetof(LessonStep, praise)},     {"reply", offsetof(LessonStep, reply)}};

const char *words_key(StepWords which) { return WORDS[which].key; }

Text *step_words(const LessonStep *step, StepWords which) {
    return (Text *)((const char *)step + WORDS[which].offset);
}

static void step_clear(LessonStep *step) {
    for (StepWords which = 0; which < WORDS_COUNT; which++) text_clear(step_words(step, which));
    scene_clear(&step->scene);
    scene_clear(&step->end);
    scene_clear(&step->work);
}

bool lesson_has(const Lesson *lesson, bool (*test)(const LessonStep *step)) {
    for (int i = 0; i < lesson->count; i++)
        if (test(&lesson->steps[i])) return true;
    return false;
}

void lesson_free(Lesson *lesson) {
    if (!lesson) return;
    for (int i = 0; i < lesson->count; i++) step_clear(&lesson->steps[i]);
    text_clear(&lesson->title);
    free(lesson->steps);
    free(lesson);
}

Lesson *lesson_of_scene(const Scene *scene) {
    Lesson *lesson = NEW(Lesson, 1);
    lesson_insert(lesson, 0, scene);
    return lesson;
}

Lesson *lesson_copy(const Lesson *lesson) {
    Lesson *copy = NEW(Lesson, 1);
    *copy = (Lesson){text_copy(lesson->title.chars), lesson->count, NEW(LessonStep, lesson->count)};
    for (int i = 0; i < lesson->count; i++) {
        const LessonStep *from = &lesson->steps[i];
        LessonStep *to = &copy->steps[i];
        *to = *from;
        for (StepWords which = 0; which < WORDS_COUNT; which++)
            *step_words(to, which) = text_copy(step_words(from, which)->chars);
        to->scene = scene_copy(&from->scene);
        to->end = scene_copy(&from->end);
        to->work = scene_copy(&from->work);
    }
    return copy;
}

/* Either may have no shape, and then is no scene. */
static bool are_equal(const Scene *a, const Scene *b) {
    return a->shape && b->shape ? scene_equal(a, b) : a->shape == b->shape;
}

static bool step_equal(const LessonStep *a, const LessonStep *b) {
    for (StepWords which = 0; which < WORDS_COUNT; which++)
        if (strcmp(step_words(a, which)->chars, step_words(b, which)->chars) != 0) return false;
    return a->tolerance == b->tolerance && a->hides == b->hides &&
           are_equal(&a->scene, &b->scene) && are_equal(&a->end, &b->end) &&
           are_equal(&a->work, &b->work);
}

bool lesson_equal(const Lesson *a, const Lesson *b) {
    if (!a || !b) return a == b;
    if (a->count != b->count || strcmp(text_chars(a->title), text_chars(b->title)) != 0)
        return false;
    for (int i = 0; i < a->count; i++)
        if (!step_equal(&a->steps[i], &b->steps[i])) return false;
    return true;
}

void lesson_insert(Lesson *lesson, int index, const Scene *scene) {
    LessonStep step = {.tolerance = USUAL_TOLERANCE};
    for (StepWords which = 0; which < WORDS_COUNT; which++)
        *step_words(&step, which) = text_copy("");
    step_set_scene(&step, scene);
    lesson->steps = reallocate(lesson->steps, ++lesson->count * sizeof step);
    for (int i = lesson->count - 1; i > index; i--) lesson->steps[i] = lesson->steps[i - 1];
    lesson->steps[index] = step;
}

void lesson_remove(Lesson *lesson, int index) {
    LessonStep *step = &lesson->steps[index];
    step_clear(step);
    memmove(step, step + 1, (--lesson->count - index) * sizeof *step);
}

int text_length(const char *text) {
    int length = 0;
    while (next_character(&text)) length++;
    return length;
}

int step_length(const LessonStep *step) {
    return text_length(step->title.chars) + text_length(step->text.chars) +
           text_length(step->invitation.chars);
}

/* Gives `scene` each part that can move and differs between the two. True if any does. */
static bool take_motion(Scene *scene, const Scene *start, const Scene *end) {
    Scene moved = *scene;
    Camera camera = end->camera;
    camera.perspective = start->camera.perspective;
    if (end->shape != start->shape) moved.shape = end->shape;
    if (start->has_probe && !vec3_equal(end->probe, start->probe)) moved.probe = end->probe;
    if (end->family.power != start->family.power && family_has_power(start->family))
        moved.family.power = end->family.power;
    if (!camera_equal(&camera, &start->camera)) moved.camera = camera;
    moved.camera.perspective = scene->camera.perspective;
    bool moves = !scene_equal(&moved, scene);
    scene_assign(scene, &moved);
    return moves;
}

bool step_set_scene(LessonStep *step, const Scene *scene) {
    AUTO(scene_clear) Scene end = scene_copy(scene);
    end.document = 0;
    bool played = step_plays(step);
    bool plays =
        played && !motion_fault(scene, &step->end) && take_motion(&end, &step->scene, &step->end);
    if (plays) scene_assign(&step->end, &end);
    else scene_clear(&step->end);
    scene_assign(&step->scene, scene);
    step->scene.document = 0;
    return plays == played;
}

const char *step_set_end(LessonStep *step, const Scene *scene) {
    const char *fault = motion_fault(&step->scene, scene);
    if (fault) return fault;
    AUTO(scene_clear) Scene end = scene_copy(&step->scene);
    if (!take_motion(&end, &step->scene, scene))
        return "first move a vertex, x, the camera or the power p, since only those can play";
    scene_assign(&step->end, &end);
    return NULL;
}
