/* Taking a lesson: starting it, going through its steps, and returning to the user's own scene.
 * Each step remembers what the student did there, with its own undo. */
#pragma once

#include "controller.h"

/* Starts the user's own lesson if there is one, and otherwise the usual built-in one. */
void lesson_start(Controller *controller);

/* Starts the built-in lesson with that index. */
void lesson_open(Controller *controller, int built_in);

void lesson_go(Controller *controller, int step);
void lesson_leave(Controller *controller);

/* Puts a scene into the step on show, as from a link. What the student had there is behind undo. If
 * it `was_played`, it is not the student's work. */
void lesson_show_as_left(Controller *controller, const Scene *scene, bool was_played);

/* Plays the step from its start. The style stays as the user has it. */
void lesson_play(Controller *controller);

/* Whether the student has changed the step on show, other than by playing it. The second leaves the
 * camera aside. */
bool lesson_step_is_changed(const Controller *controller);
bool lesson_step_is_worked(const Controller *controller);

/* Whether "next" would play this step before it goes on. So a presenter's remote control, which has
 * only that key, shows the motion too. A student who has done it by hand just goes on. */
static inline bool lesson_plays_next(const Controller *controller) {
    return in_lesson(controller) && step_plays(lesson_step(controller)) &&
           !controller->player.played && !lesson_step_is_worked(controller);
}

/* These bring back the scene that the step starts with, and that of every step. Undo reverses it.
 */
void lesson_reset_step(Controller *controller);
void lesson_reset_all(Controller *controller);

void lesson_reply(Controller *controller, const char *reply);

/* The lesson on show, with the student's work in its steps. */
const Lesson *lesson_with_work(Controller *controller);

/* A front end stores each step's work, and gives it back through the player's `recall`. The second
 * gives the next step's that is to be stored, and is false if there is none. */
bool lesson_has_unkept_work(Controller *controller);
bool lesson_take_unkept_work(Controller *controller, Word *key, Text *json);
