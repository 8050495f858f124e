/* The Export dialog's preview, drawn by the same code as the file. That can take seconds, so it
 * runs on a thread, one job at a time. When the job changes, the drawing under way is cancelled
 * and the last image stays on show. */
#pragma once

#include "job.h"

#include <cairo.h>

typedef struct {
    cairo_surface_t *surface; /* null if there is none */
    guint serial;             /* tells one image from the next */
    Word size;                /* of the file, such as "8.5 × 7.1 cm" */
    Text caption, warnings;
} PreviewImage;

/* It starts as {0}. */
typedef struct {
    GThreadPool *thread;
    ExportJob asked; /* the last one started; it holds references to its shapes */
    bool busy;       /* the thread is still drawing, so `shown` may be of an earlier job */
    PreviewImage shown;
    guint serial;
    gint finished;
    Progress progress;
    /* While it is busy, only the thread may touch the rest. */
    ExportJob job;
    Scene copies;
    Picture picture;
    PreviewImage made;
} Preview;

/* Stops the thread, and waits for it. */
void preview_clear(Preview *preview);

/* Gives up what is being drawn. */
void preview_stop(Preview *preview);

/* Also forgets the last image, which may be of another polygon. */
void preview_reset(Preview *preview);

/* Call it on every frame; it never waits. Returns the latest image, which lasts until the next
 * call. */
const PreviewImage *preview_follow(Preview *preview, const ExportJob *job);
