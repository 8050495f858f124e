/* A picture in the window. Each part is redone only when what it shows has changed. */
#ifndef GL_RENDERER_H
#define GL_RENDERER_H

#include "layer.h"
#include "paint/painter.h"
#include "passes.h"
#include "window/pool.h"

typedef struct {
    Quads quads;
    Workers *workers;
    Typesetter *type;
    double scale;
    int width, height;
    Picture picture;
    FieldTexture fields[MOST_PANES][MOST_LAYERS];
    Layer underlay, overlay, controls;
    bool picture_stale, underlay_stale;
} Renderer;

void renderer_init(Renderer *renderer);
void renderer_clear(Renderer *renderer);

/* True if the size or scale is new, which empties the layers. */
bool renderer_resize(Renderer *renderer, int width, int height, double scale);

/* Updates the picture's description, which is quick, and leaves the pixels for later. */
void renderer_show(Renderer *renderer, const Scene *scene, Box box);

/* Brings fields and layers up to date, or refines the fields a little. True if anything changed. */
bool renderer_prepare(Renderer *renderer);
bool renderer_is_exact(const Renderer *renderer);

void renderer_draw(Renderer *renderer);

#endif
