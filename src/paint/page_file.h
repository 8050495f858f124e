/* The program as one HTML file. */
#pragma once

#include "core/controller/lesson.h"
#include "io/report.h"

/* It opens on the scene, or else starts the lesson: a built-in one if that has a `key`. */
bool page_write(const Scene *scene, const Lesson *lesson, const char *key, GString *html,
                GError **error);
