/* Taking a lesson: starting it, going through its steps, and returning to the user's own scene. */
#pragma once

#include "controller.h"

/* Starts the user's own lesson if there is one, and otherwise the usual built-in one. */
void lesson_start(Controller *controller);
void lesson_go(Controller *controller, int step);

/* Plays the step from its start. The view and style stay as the user has them, if they can. */
void lesson_play(Controller *controller);

void lesson_leave(Controller *controller);

/* Starts the built-in lesson with that index. */
void lesson_open(Controller *controller, int built_in);

static inline const LessonStep *lesson_step(const Controller *controller) {
    return &controller->player.lesson->steps[controller->player.step];
}

/* Whether "next" would play this step before it goes on. So a presenter's remote control, which has
 * only that key, shows the motion too. */
static inline bool lesson_plays_next(const Controller *controller) {
    return in_lesson(controller) && step_plays(lesson_step(controller)) &&
           !controller->player.played;
}
