#pragma once

#include "core/controller/lesson.h"
#include "io/report.h"

/* A PDF of 16:9 pages, one for each step as it starts, with its words and their numbers, and its
 * end beneath them. */
bool export_slides(const Lesson *lesson, const char *path, GError **error);
