/* What a step asks of a student, and how a scene stands to the step. All of it is judged afresh
 * from scenes, so a file of a student's work holds no verdict that could be wrong.
 *
 * A goal is a comparison of two formulas among the placeholders, such as {least} < -0.01, or
 * several with "and" between them. An answer is one such formula, for the scene as the step starts.
 * They are parsed as the weights' formulas are (expression.h), and never run. */
#pragma once

#include "lesson.h"

/* False, with the place and the cause in `reason`, if it is none. An empty text is accepted. */
bool goal_check(const char *goal, Text *reason);
bool answer_check(const char *answer, Text *reason);

/* Whether the picture's numbers meet it. One that is missing meets nothing. */
bool goal_is_met(const char *goal, const Picture *picture);

double answer_in(const char *answer, const Picture *picture);

/* NaN if the step asks for none, or its scene has no such number. It composes that scene. */
double step_answer(const LessonStep *step);
bool reply_is_right(const LessonStep *step, double answer);

/* How many of the steps' tasks are done, by the work that the lesson holds. It composes each scene
 * that was worked on. */
typedef struct {
    int done, tasks;
} Tally;
Tally lesson_tally(const Lesson *lesson);

/* If the scene is no longer one that the step's words describe: true, with a sentence in `reason`.
 * `pane` is the box in which it is seen. */
bool step_is_left(const LessonStep *step, const Scene *scene, Box pane, Text *reason);

/* Whether selecting a vertex must leave the coordinate on show, because the step speaks of that. */
bool step_holds_vertex(const Lesson *lesson, const LessonStep *step);

/* Adds a sentence, without its full stop, on the first thing in the step's words that may not be
 * what its author meant: a formula or a placeholder that is not understood. False if there is none.
 */
bool step_warning(const LessonStep *step, Text *warning);
bool lesson_warning(const Lesson *lesson, Text *warning);
