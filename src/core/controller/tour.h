/* Going through a lesson. */
#pragma once

#include "controller.h"

void tour_start(Controller *controller);
void tour_go(Controller *controller, int step);
void tour_leave(Controller *controller);

/* Takes over another lesson, and starts it. */
void tour_open(Controller *controller, Lesson *lesson);

static inline const LessonStep *tour_step(const Controller *controller) {
    return &controller->tour.lesson->steps[controller->tour.step];
}
