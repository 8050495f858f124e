/* Lessons as files. */
#pragma once

#include "core/controller/lesson.h"
#include "report.h"

#define TOUR_FORMAT "sphbary-tour"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

/* From a file, or for a null path the built-in tour. */
Lesson *tour_load(const char *path, GError **error);
Lesson *tour_from_bytes(const char *bytes, size_t size, GError **error);
