/* Going through a lesson. */
#pragma once

#include "controller.h"

/* The user's own lesson, or else the usual one. */
void lesson_start(Controller *controller);
void lesson_go(Controller *controller, int step);

/* From the step's start. The view and style stay as the user has them, if they can. */
void lesson_play(Controller *controller);

void lesson_leave(Controller *controller);

/* Starts the built-in lesson with that place. */
void lesson_open(Controller *controller, int built_in);

static inline const LessonStep *lesson_step(const Controller *controller) {
    return &controller->player.lesson->steps[controller->player.step];
}

/* Whether going on would play this step first, so that a clicker shows it. */
static inline bool lesson_plays_next(const Controller *controller) {
    return in_lesson(controller) && step_plays(lesson_step(controller)) &&
           !controller->player.played;
}
