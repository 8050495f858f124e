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
} DrawItem;

typedef struct {
    DrawItem *listed;
    DrawItem *painted; /* their texts are gone */
    stbds_string_arena texts;
} DrawList;

void draw_list_clear(DrawList *list);

/* Starts a new list. */
void draw_list_restart(DrawList *list);
void draw_list_add(DrawList *list, DrawItem item);

/* The pixels in which the list differs from what was last painted. */
cairo_region_t *draw_list_changes(const DrawList *list, double scale);
void draw_list_paint(DrawList *list, Painter *painter, double scale);
