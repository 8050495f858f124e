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

/* Adds a text to another, with its {placeholders} filled in. The numbers come from the picture as
 * it is now, so they stay true while it is played with. */
void lesson_fill(const Picture *picture, const char *text, Text *filled);
