/* The stage renders a controller's picture on a screen, for the window and the page alike. A frame
 * has four layers, from the back:
 *
 * 1. the spheres, by a shader;
 * 2. the underlay, which is the graticule, on a canvas;
 * 3. the fields, computed on the CPU and coloured by a shader;
 * 4. the overlay, which is the outline and all text, on a canvas.
 *
 * A front end keeps the two canvases between frames, and draws one again only when it is stale.
 *
 * Where shaders cannot run, the stage `traces`. The overlay is then the whole picture, drawn as an
 * export is, which is slower. */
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
    bool traces;
    bool skips_fields; /* it traces, and they would take too long while they move */
    bool shows_draft;
    Point draft_pointer; /* these two are as they were when the draft was last drawn */
    size_t draft_corners;
    int ringed; /* the vertex that has a ring, from 1; or 0 */
    UnderlayState underlay;
    Field fields[MOST_PANES][MOST_LAYERS];
    double next_showing; /* the time at which a field being refined is next uploaded */
    bool overlay_stale, underlay_stale; /* until each is drawn */
} Stage;

/* Forgets the fields, so that they are computed and uploaded anew. */
void stage_clear(Stage *stage);

/* True if the size in pixels or the scale is new. */
bool stage_resize(Stage *stage, int width, int height, double scale);

/* To be called when the picture has changed. It only marks what is stale. */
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
