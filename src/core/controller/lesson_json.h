/* A lesson as JSON, which is its file. What is written reads back as the same lesson. */
#pragma once

#include "core/scene/scene_json.h"
#include "lesson.h"

/* The value of "format" in a lesson's file. Saved lessons depend on it. */
#define LESSON_FORMAT "sphbary-tour"
enum { LESSON_VERSION = 3 };

/* The settings that an end may change, beside the vertices. It ends in null. */
extern const char *const MOVING_SETTINGS[];

/* Adds it to a text. */
void lesson_write_json(const Lesson *lesson, Text *json);

/* A student's work on one step, as an object: the step's member "work". */
void work_write_json(const LessonStep *step, Shape *const *shared, Text *json);

/* lesson_json_reading.c */

/* It replaces the step's work. If it is refused, that stays. */
bool work_read_json(const Json *object, Shape *const *shared, LessonStep *step, JsonFault *fault);

/* These give null if it is refused. */
Lesson *lesson_read_file(const Json *root, Text *reason);
Lesson *lesson_read_text(const char *text, Text *reason);
