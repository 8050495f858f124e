#include "renderer.h"

void renderer_init(Renderer *renderer, const Controller *controller) {
    *renderer = (Renderer){.stage = {.controller = controller,
                                     .workers = workers_new(0),
                                     .gpu = &renderer->quads.gpu}};
    quads_init(&renderer->quads);
}

void renderer_clear(Renderer *renderer) {
    stage_clear(&renderer->stage);
    layer_clear(&renderer->underlay);
    layer_clear(&renderer->overlay);
    layer_clear(&renderer->controls);
    typesetter_free(renderer->type);
    workers_free(renderer->stage.workers);
    quads_clear(&renderer->quads);
}

bool renderer_resize(Renderer *renderer, int width, int height, double scale) {
    if (scale != renderer->stage.scale) {
        typesetter_free(renderer->type);
        renderer->type = typesetter_new(scale);
    }
    if (!stage_resize(&renderer->stage, width, height, scale)) return false;
    layer_resize(&renderer->underlay, width, height);
    layer_resize(&renderer->overlay, width, height);
    layer_resize(&renderer->controls, width, height);
    return true;
}

static void redraw(Renderer *renderer, Layer *layer, void (*draw)(Stage *, Canvas *)) {
    cairo_t *cr = layer_begin(layer, NULL);
    cairo_scale(cr, renderer->stage.scale, renderer->stage.scale);
    AUTO(painter_clear) Painter painter = painter_new(cr, renderer->type);
    draw(&renderer->stage, &painter.canvas);
    layer_end(layer, cr);
}

bool renderer_prepare(Renderer *renderer) {
    bool changed = stage_prepare(&renderer->stage);
    if (renderer->stage.underlay_stale) redraw(renderer, &renderer->underlay, stage_draw_underlay);
    if (renderer->stage.overlay_stale) redraw(renderer, &renderer->overlay, stage_draw_overlay);
    return changed;
}

void renderer_draw(Renderer *renderer) {
    Gpu *gpu = &renderer->quads.gpu;
    quads_begin_frame(&renderer->quads, stage_ground(&renderer->stage));
    stage_draw_spheres(&renderer->stage);
    layer_draw(&renderer->underlay, gpu);
    stage_draw_fields(&renderer->stage);
    layer_draw(&renderer->overlay, gpu);
    layer_draw(&renderer->controls, gpu);
}
