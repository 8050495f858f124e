/* The narrow line between widgets and drawing: widgets only list boxes, texts, icons and images.
 * Comparing one list with the last shows which part of the screen to draw again. */
#pragma once

#include "core/controls/controls.h"
#include "paint/painter.h"

typedef enum { DEPTH_BASE, DEPTH_DIALOG, DEPTH_MENU, DEPTH_TIP, DEPTH_COUNT } Depth;

typedef struct {
    Box box, clip;
    Depth depth;
    Colour fill, rim;
    double radius;
    Icon icon;
    const char *text;
    TextStyle style;
    Point anchor;
    double align;
    cairo_surface_t *image; /* borrowed, and stretched over the box */
    guint image_serial;
    guint64 hash;
} Mark;

typedef struct {
    GArray *listed;
    GArray *painted; /* their texts are gone */
    GStringChunk *texts;
} Marks;

void marks_init(Marks *marks);
void marks_clear(Marks *marks);

/* Starts a new list. */
void marks_restart(Marks *marks);
void marks_add(Marks *marks, Mark mark);

/* The pixels in which the list differs from what was last painted. */
cairo_region_t *marks_changes(const Marks *marks, double scale);
void marks_paint(Marks *marks, Painter *painter);
