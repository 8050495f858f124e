/* A lesson: steps that each set a scene and say something about it. These functions copy, compare
 * and change lessons, and know nothing of the controller. */
#pragma once

#include "core/draw/picture.h"

typedef struct {
    Text title, text, invitation;
    Scene scene;
    Scene end; /* what it plays to (motion.h); it has no shape if the step does not play */

    /* Its task, if it has one: a goal, or else a number to find (task.h). */
    Text goal, answer;
    double tolerance; /* of the answer */
    Text hint, praise;
    bool hides; /* the readouts, which would give it away */

    /* What a student has done there. The scene has no shape if that is nothing. */
    Scene work;
    Text reply;
} LessonStep;

enum { MOST_STEPS = 200, LONGEST_STEP_TEXT = 600, LONGEST_TASK_TEXT = 300 };
#define USUAL_TOLERANCE 0.01

/* A step's texts, with their keys in its file. None of them is ever null. */
typedef enum {
    WORDS_TITLE,
    WORDS_TEXT,
    WORDS_INVITATION,
    WORDS_GOAL,
    WORDS_ANSWER,
    WORDS_HINT,
    WORDS_PRAISE,
    WORDS_REPLY,
    WORDS_COUNT
} StepWords;

const char *words_key(StepWords which);
Text *step_words(const LessonStep *step, StepWords which);

typedef struct {
    Text title; /* may be empty */
    int count;
    LessonStep *steps;
} Lesson;

static inline bool step_plays(const LessonStep *step) { return step->end.shape; }

static inline bool step_asks(const LessonStep *step) { return *step->answer.chars; }
static inline bool step_has_task(const LessonStep *step) {
    return *step->goal.chars || step_asks(step);
}
static inline bool step_has_work(const LessonStep *step) {
    return step->work.shape || *step->reply.chars;
}

/* Whether any step passes the test. */
bool lesson_has(const Lesson *lesson, bool (*test)(const LessonStep *step));

void lesson_free(Lesson *lesson);

/* With one step, which has no words yet. */
Lesson *lesson_of_scene(const Scene *scene);
Lesson *lesson_copy(const Lesson *lesson);
bool lesson_equal(const Lesson *a, const Lesson *b);

static inline const char *lesson_title(const Lesson *lesson) {
    return lesson->title.chars ? lesson->title.chars : "Untitled lesson";
}

void lesson_insert(Lesson *lesson, int index, const Scene *scene);
void lesson_remove(Lesson *lesson, int index);

/* In characters, of the step's title, text and invitation together. */
int step_length(const LessonStep *step);
int text_length(const char *text);

/* Replaces the step's scene. If the step plays, what moved before still moves to the same end.
 * False if that is not possible, and the step then has no end. */
bool step_set_scene(LessonStep *step, const Scene *scene);

/* Makes the step play to this scene, of which it takes only what can move. Returns null, or else
 * why the scene cannot be the end. */
const char *step_set_end(LessonStep *step, const Scene *scene);
