#pragma once

#include "core/controller/lesson.h"
#include "progress.h"

/* A PDF of 16:9 pages, one for each step as it starts, with its words and their numbers, and its
 * end beneath them. */
bool slides_draw(const Lesson *lesson, Progress *progress, GString *bytes, GError **error);
