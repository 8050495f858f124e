/* A controller's picture on a screen. Each part is redone only when what it shows has changed.
 * From the back: the spheres, a front end's underlay, the fields, and its overlay. */
#pragma once

#include "core/controller/controller.h"
#include "core/draw/canvas.h"
#include "gpu.h"

/* All that the underlay depends on. */
typedef struct {
    const View *variant;
    Lens lens; /* of the last pane */
    Box first;
    int pane_count;
    Look look;
    bool graticule, glass;
} UnderlayState;

typedef struct {
    const Controller *controller;
    Workers *workers;
    Gpu *gpu;
    double scale; /* pixels for each point */
    bool shows_draft;
    Point draft_pointer; /* the pointer, and the count of vertices, that the draft was drawn for */
    size_t draft_corners;
    UnderlayState underlay; /* as in the underlay */
    Field fields[MOST_PANES][MOST_LAYERS];
    double next_showing;                /* of fields that are being refined */
    bool overlay_stale, underlay_stale; /* until each is drawn */
} Stage;

/* Forgets the fields, so that they are computed and uploaded anew. */
void stage_clear(Stage *stage);

/* True if the size in pixels or the scale is new. */
bool stage_resize(Stage *stage, int width, int height, double scale);

/* Notes that the picture has changed, and leaves the pixels for later. */
void stage_follow(Stage *stage);

/* Brings the fields up to date, or refines them a little. True if there is a new frame to draw. */
bool stage_prepare(Stage *stage);
bool stage_is_exact(const Stage *stage);

/* What a frame is cleared to. */
Colour stage_ground(const Stage *stage);

void stage_draw_spheres(Stage *stage);
void stage_draw_underlay(Stage *stage, Canvas *canvas);
void stage_draw_fields(Stage *stage);
void stage_draw_overlay(Stage *stage, Canvas *canvas);
