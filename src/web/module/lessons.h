/* What the page keeps of lessons beyond its tab: a student's work in each step, and the lessons
 * that were made here. */
#pragma once

#include "core/controller/controller.h"

/* For the player's `recall`. */
Text lessons_recall(const char *key);

/* Stores all that is new. */
void lessons_keep(Controller *controller);

/* Offers a stored lesson in the menu. */
void lessons_offer(Controller *controller, const char *key, const char *json);

/* Starts making the author's lesson, at that step. From then on it is stored. */
void lessons_edit(Controller *controller, int step);

/* Carries out a request to make or edit one; and ignores any other. */
void lessons_answer(Controller *controller, Request request);
