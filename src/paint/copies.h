/* Copies of scenes and lessons for another thread. A shape counts its references and keeps its
 * caches without a lock, so threads must never share one. */
#pragma once

#include "core/controller/lesson.h"

/* These return a value to clear or free, with shapes that nothing else has. */
Scene scene_for_thread(const Scene *scene);
Lesson *lesson_for_thread(const Lesson *lesson);
