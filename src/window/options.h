#ifndef VIEWER_VIEWER_H
#define VIEWER_VIEWER_H

#include "io/load.h"

typedef struct {
    int width, height; /* 0 to suit the screen */
    double scale;      /* likewise */
    bool starts_tour, presents;
    GArray *tour;     /* a teacher's own steps, or null */
    const char *path; /* where the scene came from, or null */
    const LoadReport *report;
    const LoadOptions *load; /* which led to the report */
    bool postponed;          /* the file has several features, and is to be opened with the list */
} ViewerOptions;

/* Shows the window until it is closed. */
bool viewer_run(const Scene *scene, const ViewerOptions *options, GError **error);

#endif
