/* A lesson: steps that each set a scene and say something about it. */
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

/* What moved before still moves to the same end. False if it cannot, and the end is gone. */
bool step_set_scene(LessonStep *step, const Scene *scene);

/* Takes from the scene only what can move. Null, or else why it cannot be the end. */
const char *step_set_end(LessonStep *step, const Scene *scene);

/* Adds a text to another, with its {placeholders} filled in. The numbers come from the picture as
 * it is now, so they stay true while it is played with. */
void lesson_fill(const Picture *picture, const char *text, Text *filled);
