/* A lesson: steps that each set a scene and say something about it. These functions copy, compare
 * and change lessons, and know nothing of the controller. */
#pragma once

#include "core/draw/picture.h"

typedef struct {
    Text title, text, invitation;
    Scene scene;
    Scene end; /* what it plays to (motion.h); it has no shape if the step does not play */
} LessonStep;

enum { MOST_STEPS = 200, LONGEST_STEP_TEXT = 600 };

typedef struct {
    Text title; /* may be empty */
    int count;
    LessonStep *steps;
} Lesson;

static inline bool step_plays(const LessonStep *step) { return step->end.shape; }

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

/* In characters, of all the step's words together. */
int step_length(const LessonStep *step);
int text_length(const char *text);

/* Replaces the step's scene. If the step plays, what moved before still moves to the same end.
 * False if that is not possible, and the step then has no end. */
bool step_set_scene(LessonStep *step, const Scene *scene);

/* Makes the step play to this scene, of which it takes only what can move. Returns null, or else
 * why the scene cannot be the end. */
const char *step_set_end(LessonStep *step, const Scene *scene);

/* Adds `text` to `filled`, with each placeholder such as {sum} replaced by its number. The numbers
 * come from the picture as it is, so they stay true while the student changes it. */
void lesson_fill(const Picture *picture, const char *text, Text *filled);
