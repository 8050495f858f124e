#include "renderer.h"

#include "core/controller/draft_drawing.h"
#include "core/draw/figure.h"

/* Seconds for all fields in one frame: while things move, and while they are refined at rest. */
#define MOVING_BUDGET 0.012
#define RESTING_BUDGET 0.018

void renderer_init(Renderer *renderer, const Controller *controller) {
    *renderer = (Renderer){
        .workers = workers_new(0), .controller = controller, .picture = &controller->picture};
    quads_init(&renderer->quads);
}

void renderer_clear(Renderer *renderer) {
    for (int i = 0; i < MOST_PANES; i++)
        for (int k = 0; k < MOST_LAYERS; k++) field_clear(&renderer->fields[i][k].field);
    layer_clear(&renderer->underlay);
    layer_clear(&renderer->overlay);
    layer_clear(&renderer->controls);
    typesetter_free(renderer->type);
    workers_free(renderer->workers);
    quads_clear(&renderer->quads);
}

bool renderer_resize(Renderer *renderer, int width, int height, double scale) {
    if (width == renderer->width && height == renderer->height && scale == renderer->scale)
        return false;
    if (scale != renderer->scale) {
        typesetter_free(renderer->type);
        renderer->type = typesetter_new(scale);
    }
    renderer->width = width;
    renderer->height = height;
    renderer->scale = scale;
    layer_resize(&renderer->underlay, width, height);
    layer_resize(&renderer->overlay, width, height);
    layer_resize(&renderer->controls, width, height);
    renderer->picture_stale = renderer->underlay_stale = true;
    return true;
}

void renderer_follow(Renderer *renderer) {
    const Picture *picture = renderer->picture;
    const Pane *pane = &picture->panes[picture->pane_count - 1];
    Globe last = renderer->globe;
    Globe now = {picture->form,
                 pane->lens,
                 picture->panes->lens.box,
                 picture->pane_count,
                 look_of(&picture->scene),
                 picture->scene.graticule,
                 pane->glass};
    renderer->underlay_stale |=
        last.form != now.form || !lens_equal(&last.lens, &now.lens) ||
        !box_equal(last.first, now.first) || last.pane_count != now.pane_count ||
        last.look.theme != now.look.theme || last.look.grey != now.look.grey ||
        last.graticule != now.graticule || last.glass != now.glass;
    renderer->globe = now;
    renderer->picture_stale = true;
}

static void redraw(Renderer *renderer, Layer *layer, void (*draw)(Canvas *, const Picture *)) {
    cairo_t *cr = layer_begin(layer, NULL);
    cairo_scale(cr, renderer->scale, renderer->scale);
    AUTO(painter_clear) Painter painter = painter_new(cr, renderer->type);
    painter.canvas.look = look_of(&renderer->picture->scene);
    if (layer == &renderer->overlay && renderer->shows_draft)
        draft_draw(&painter.canvas, renderer->controller);
    else draw(&painter.canvas, renderer->picture);
    layer_end(layer, cr);
}

static bool prepare_fields(Renderer *renderer) {
    const Picture *picture = renderer->picture;
    int count = 0;
    bool changed = false;
    for (int i = 0; i < picture->pane_count; i++) count += picture->panes[i].layer_count;
    for (int i = 0; i < picture->pane_count; i++) {
        const Pane *pane = &picture->panes[i];
        Lens lens = lens_scaled(pane->lens, renderer->scale);
        for (int k = 0; k < pane->layer_count; k++) {
            Field *field = &renderer->fields[i][k].field;
            if (!field_update(field, renderer->workers, &pane->layers[k], &lens, pane->ramp.scaling,
                              MOVING_BUDGET / count)) {
                if (field_is_exact(field)) continue;
                field_refine(field, renderer->workers, RESTING_BUDGET / count);
            }
            field_texture_upload(&renderer->fields[i][k]);
            changed = true;
        }
    }
    return changed;
}

static void follow_draft(Renderer *renderer) {
    const Controller *controller = renderer->controller;
    bool moved = point_distance(renderer->aim, controller->pointer) > 0 ||
                 renderer->corners != arrlenu(controller->draft.corners);
    renderer->picture_stale |=
        renderer->shows_draft != drafting(controller) || (drafting(controller) && moved);
    renderer->shows_draft = drafting(controller);
    renderer->aim = controller->pointer;
    renderer->corners = arrlenu(controller->draft.corners);
}

bool renderer_prepare(Renderer *renderer) {
    follow_draft(renderer);
    bool changed = prepare_fields(renderer) || renderer->picture_stale;
    if (renderer->underlay_stale) redraw(renderer, &renderer->underlay, figure_underlay);
    if (renderer->picture_stale) redraw(renderer, &renderer->overlay, figure_overlay);
    renderer->picture_stale = renderer->underlay_stale = false;
    return changed;
}

bool renderer_is_exact(const Renderer *renderer) {
    for (int i = 0; i < renderer->picture->pane_count; i++)
        for (int k = 0; k < renderer->picture->panes[i].layer_count; k++)
            if (!field_is_exact(&renderer->fields[i][k].field)) return false;
    return true;
}

void renderer_draw(Renderer *renderer) {
    const Picture *picture = renderer->picture;
    Quads *quads = &renderer->quads;
    quads->look = look_of(&picture->scene);
    quads_begin_frame(quads, renderer->width, renderer->height, look_fill(quads->look, PAPER));
    for (int i = 0; i < picture->pane_count; i++) {
        Lens lens = lens_scaled(picture->panes[i].lens, renderer->scale);
        sphere_pass(quads, &lens, picture->panes[i].glass);
    }
    layer_draw(&renderer->underlay, quads);
    for (int i = 0; i < picture->pane_count && !renderer->shows_draft; i++)
        field_pass(quads, &picture->panes[i], renderer->fields[i], renderer->scale);
    layer_draw(&renderer->overlay, quads);
    layer_draw(&renderer->controls, quads);
}
