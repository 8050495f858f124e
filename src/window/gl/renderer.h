/* A picture in the window. Each part is redone only when what it shows has changed. */
#pragma once

#include "core/controller/controller.h"
#include "layer.h"
#include "paint/painter.h"
#include "passes.h"
#include "window/pool.h"

/* All that the underlay depends on. */
typedef struct {
    const View *form;
    Lens lens; /* of the last pane */
    Box first;
    int pane_count;
    Look look;
    bool graticule, glass;
} Globe;

typedef struct {
    Quads quads;
    Workers *workers;
    Typesetter *type;
    double scale;
    int width, height;
    const Controller *controller;
    const Picture *picture; /* the controller's */
    bool shows_draft;
    Point aim; /* the pointer, and the count of vertices, that the draft was drawn for */
    size_t corners;
    Globe globe; /* as in the underlay */
    FieldTexture fields[MOST_PANES][MOST_LAYERS];
    Layer underlay, overlay, controls;
    bool picture_stale, underlay_stale;
} Renderer;

void renderer_init(Renderer *renderer, const Controller *controller);
void renderer_clear(Renderer *renderer);

/* True if the size or scale is new, which empties the layers. */
bool renderer_resize(Renderer *renderer, int width, int height, double scale);

/* Notes that the picture has changed, and leaves the pixels for later. */
void renderer_follow(Renderer *renderer);

/* Brings fields and layers up to date, or refines the fields a little. True if anything changed. */
bool renderer_prepare(Renderer *renderer);
bool renderer_is_exact(const Renderer *renderer);

void renderer_draw(Renderer *renderer);
