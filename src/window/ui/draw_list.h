/* What the widgets look like, as a list of boxes, texts, icons and images. Widgets only add to the
 * list, and draw nothing themselves.
 *
 * Each pass builds the whole list anew, but painting it all would be slow. So the damage is
 * tracked: each item has a hash of its place and look, and the list is compared with the one last
 * painted. An item that is in only one of the two marks its box as changed. The window erases that
 * region, and paints the items that touch it, in order of depth and then of listing. If nothing has
 * changed, nothing is painted. */
#pragma once

#include "core/controls/controls.h"
#include "paint/painter.h"

typedef enum { DEPTH_BASE, DEPTH_DIALOG, DEPTH_MENU, DEPTH_TIP, DEPTH_COUNT } Depth;

/* A text, an icon or an image, if that member is set, and otherwise a rounded box. */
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
    DrawItem *listed;  /* in this pass; a growing array */
    DrawItem *painted; /* likewise; only their boxes and hashes are still valid */
    stbds_string_arena texts;
} DrawList;

void draw_list_clear(DrawList *list);

/* Starts a new list. */
void draw_list_restart(DrawList *list);
void draw_list_add(DrawList *list, DrawItem item);

/* The pixels in which the list differs from what was last painted. */
cairo_region_t *draw_list_changes(const DrawList *list, double scale);

/* Paints the items that reach into the painter's clip, and remembers the list. `scale` is the
 * pixels for each point. */
void draw_list_paint(DrawList *list, Painter *painter, double scale);
