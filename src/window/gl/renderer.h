/* The stage in the window, with Cairo's layers: under the fields, over them, and the controls. */
#pragma once

#include "core/raster/stage.h"
#include "layer.h"
#include "paint/painter.h"
#include "window/pool.h"

typedef struct {
    Stage stage;
    Quads quads;
    Typesetter *type;
    Layer underlay, overlay, controls;
} Renderer;

void renderer_init(Renderer *renderer, const Controller *controller);
void renderer_clear(Renderer *renderer);

/* True if the size or scale is new, which empties the layers. */
bool renderer_resize(Renderer *renderer, int width, int height, double scale);

/* Brings fields and layers up to date, or refines the fields a little. True if anything changed. */
bool renderer_prepare(Renderer *renderer);
void renderer_draw(Renderer *renderer);
