/* Puts a frame of the window together. From the bottom up: the spheres, a Cairo layer under the
 * fields, the fields, a Cairo layer over them, and a third for the controls. The core's Stage
 * draws the spheres and the fields, and says when a layer is out of date. */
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
