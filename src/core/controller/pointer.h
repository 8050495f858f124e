/* What dragging, clicking and the wheel do on the picture. */
#pragma once

#include "controller.h"

/* This only notes the place, so that the picture never trails behind a queue of moves. A drag
 * catches up in pointer_follow: call that before any other input, and before a frame. */
static inline void pointer_move(Controller *controller, Point place) {
    controller->pointer = place;
}
void pointer_follow(Controller *controller);

/* What is under the pointer. While a new polygon is drawn, the old one cannot be hit. */
Hit pointer_hit(const Controller *controller);

/* A press and the wheel look at the controller's `held`. */
void pointer_press(Controller *controller, int clicks);
void pointer_release(Controller *controller);

#define ZOOM_PER_NOTCH 1.25

/* In notches away from the user. */
void pointer_wheel(Controller *controller, double notches);
