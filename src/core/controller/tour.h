/* Going through a lesson. */
#pragma once

#include "controller.h"

/* The user's own lesson, or else the usual one. */
void tour_start(Controller *controller);
void tour_go(Controller *controller, int step);

/* From the step's start. The view and style stay as the user has them, if they can. */
void tour_play(Controller *controller);

void tour_leave(Controller *controller);

/* Takes over another lesson, and starts it. */
void tour_open(Controller *controller, Lesson *lesson);

static inline const LessonStep *tour_step(const Controller *controller) {
    return &controller->tour.lesson->steps[controller->tour.step];
}

/* Whether going on would play this step first, so that a clicker shows it. */
static inline bool tour_plays_next(const Controller *controller) {
    return touring(controller) && step_plays(tour_step(controller)) && !controller->tour.played;
}
