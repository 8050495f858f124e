/* A lesson: steps that each set a scene and say something about it. */
#pragma once

#include "core/draw/picture.h"

typedef struct {
    char *title, *text, *invitation; /* texts, as in words.h */
    Scene scene;
} LessonStep;

typedef struct {
    int count;
    LessonStep *steps;
} Lesson;

void lesson_free(Lesson *lesson);

/* Adds a text to another, with its {placeholders} filled in. The numbers come from the picture as
 * it is now, so they stay true while it is played with. */
void lesson_fill(const Picture *picture, const char *text, char **filled);
