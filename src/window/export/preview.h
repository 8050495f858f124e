/* An export's picture, drawn by the code that writes the file. That can take seconds, so it runs on
 * a thread, one job at a time, and one that is overtaken is given up. */
#pragma once

#include "job.h"

#include <cairo.h>

typedef struct {
    cairo_surface_t *surface; /* null if there is none */
    guint serial;             /* tells one image from the next */
    Word size;                /* of the file, such as "8.5 × 7.1 cm" */
    Text caption, warnings;
} PreviewImage;

typedef struct Preview Preview;

Preview *preview_new(void);

/* Stops the thread, and waits for it. */
void preview_free(Preview *preview);

/* Gives up what is being drawn. */
void preview_stop(Preview *preview);

/* Also forgets the last proof, which may be of another polygon. */
void preview_reset(Preview *preview);

/* Never waits. Returns the latest proof, which lasts until the next call. */
const PreviewImage *preview_follow(Preview *preview, const ExportJob *job);

/* Whether that is not yet of the job last asked for. */
bool preview_is_pending(const Preview *preview);
int preview_percent(const Preview *preview);
