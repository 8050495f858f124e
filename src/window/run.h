/* The window's main loop, and what it is launched with. This is all of the window that the command
 * line sees. */
#pragma once

#include "core/controller/lesson.h"
#include "io/load.h"

typedef struct {
    int width, height; /* 0 to suit the screen */
    double scale;      /* likewise */
    bool starts_lesson, presents;
    Lesson *own_lesson;   /* a teacher's own, which the window takes over; or null */
    Origin lesson_origin; /* of that; it is only read */
    const char *lesson;   /* the name of a built-in one to start, or null */
    const char *path;     /* where the scene came from, or null */
    const LoadReport *report;
    const LoadOptions *load; /* which led to the report */
    bool postponed;          /* the file has several features, and is to be opened with the list */
} ViewerOptions;

/* Shows the window until it is closed. */
bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error);
