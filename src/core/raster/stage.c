#include "stage.h"

#include "core/controller/draft.h"
#include "core/draw/caption.h"
#include "core/draw/figure.h"
#include "core/draw/pen.h"

/* Seconds for all fields in one frame: while things move, and while they are refined at rest. */
#define MOVING_BUDGET 0.005
#define RESTING_BUDGET 0.005

/* A frame can cost more than a slice of refinement, so not every slice is shown. */
#define SHOWING_PERIOD 0.06

void stage_clear(Stage *stage) {
    for (int i = 0; i < MOST_PANES; i++)
        for (int k = 0; k < MOST_LAYERS; k++) field_clear(&stage->fields[i][k]);
    stage->overlay_stale = stage->underlay_stale = true;
}

bool stage_resize(Stage *stage, int width, int height, double scale) {
    if (width == stage->gpu->width && height == stage->gpu->height && scale == stage->scale)
        return false;
    stage->gpu->width = width;
    stage->gpu->height = height;
    stage->scale = scale;
    stage->overlay_stale = stage->underlay_stale = true;
    return true;
}

void stage_follow(Stage *stage) {
    const Picture *picture = &stage->controller->picture;
    const Pane *pane = &picture->panes[picture->pane_count - 1];
    UnderlayState last = stage->underlay;
    UnderlayState now = {picture->variant,
                         pane->lens,
                         picture->panes->lens.box,
                         picture->pane_count,
                         look_of(&picture->scene),
                         picture->scene.graticule,
                         pane->glass};
    stage->underlay_stale |= last.variant != now.variant || !lens_equal(&last.lens, &now.lens) ||
                             !box_equal(last.first, now.first) ||
                             last.pane_count != now.pane_count ||
                             last.look.theme != now.look.theme || last.look.grey != now.look.grey ||
                             last.graticule != now.graticule || last.glass != now.glass;
    stage->underlay = now;
    stage->overlay_stale = true;
}

static bool prepare_fields(Stage *stage) {
    const Picture *picture = &stage->controller->picture;
    int count = 0;
    bool changed = false;
    bool shows = stage->workers->seconds() >= stage->next_showing;
    for (int i = 0; i < picture->pane_count; i++) count += picture->panes[i].layer_count;
    for (int i = 0; i < sphere_count(picture); i++) {
        const Pane *pane = &picture->panes[i];
        Lens lens = lens_scaled(pane->lens, stage->scale);
        for (int k = 0; k < pane->layer_count; k++) {
            Field *field = &stage->fields[i][k];
            if (!field_update(field, stage->workers, &pane->layers[k], &lens, pane->ramp.scaling,
                              MOVING_BUDGET / count)) {
                if (field_is_exact(field) || picture_is_unfinished(picture)) continue;
                field_refine(field, stage->workers, RESTING_BUDGET / count);
                if (!shows && !field_is_exact(field)) continue;
            }
            if (field->width > 0)
                stage->gpu->calls->upload(stage->gpu, i * MOST_LAYERS + k, field,
                                          MAX(field->width, (int)lens.box.width + 3),
                                          MAX(field->height, (int)lens.box.height + 3));
            changed = true;
        }
    }
    if (changed) stage->next_showing = stage->workers->seconds() + SHOWING_PERIOD;
    return changed;
}

static void follow_draft(Stage *stage) {
    const Controller *controller = stage->controller;
    bool moved = point_distance(stage->draft_pointer, controller->pointer) > 0 ||
                 stage->draft_corners != arrlenu(controller->draft.corners);
    stage->overlay_stale |=
        stage->shows_draft != drafting(controller) || (drafting(controller) && moved);
    stage->shows_draft = drafting(controller);
    stage->draft_pointer = controller->pointer;
    stage->draft_corners = arrlenu(controller->draft.corners);
}

bool stage_prepare(Stage *stage) {
    const Controller *controller = stage->controller;
    bool skips = stage->traces && controller->scene.shape->count > MANY_VERTICES &&
                 (dragging(controller) || controller->flight.flies || controller->player.playing ||
                  picture_is_unfinished(&controller->picture));
    stage->overlay_stale |= skips != stage->skips_fields;
    stage->skips_fields = skips;
    int ringed = selected_vertex(controller) == controller->scene.vertex
                     ? 0
                     : selected_vertex(controller) + 1;
    stage->overlay_stale |= ringed != stage->ringed;
    stage->ringed = ringed;
    follow_draft(stage);
    return (!stage->traces && prepare_fields(stage)) || stage->overlay_stale;
}

bool stage_is_exact(const Stage *stage) {
    const Picture *picture = &stage->controller->picture;
    for (int i = 0; i < picture->pane_count && !stage->traces; i++)
        for (int k = 0; k < picture->panes[i].layer_count; k++)
            if (!field_is_exact(&stage->fields[i][k])) return false;
    return !picture_is_unfinished(picture);
}

Colour stage_ground(const Stage *stage) { return look_fill(stage->underlay.look, PAPER); }

void stage_draw_spheres(Stage *stage) {
    const Picture *picture = &stage->controller->picture;
    stage->gpu->look = stage->underlay.look;
    for (int i = 0; i < sphere_count(picture); i++) {
        Lens lens = lens_scaled(picture->panes[i].lens, stage->scale);
        sphere_pass(stage->gpu, &lens, picture->panes[i].glass);
    }
}

void stage_draw_underlay(Stage *stage, Canvas *canvas) {
    canvas->look = stage->underlay.look;
    figure_underlay(canvas, &stage->controller->picture);
    stage->underlay_stale = false;
}

void stage_draw_fields(Stage *stage) {
    const Picture *picture = &stage->controller->picture;
    for (int i = 0; i < picture->pane_count && !stage->shows_draft; i++)
        field_pass(stage->gpu, &picture->panes[i], stage->fields[i], i * MOST_LAYERS, stage->scale);
}

/* A selected vertex that is not the one on show. It is no part of the picture, or of an export. */
static void draw_ring(const Stage *stage, Canvas *canvas) {
    const Picture *picture = &stage->controller->picture;
    if (stage->ringed == 0 || stage->ringed > (int)picture->scene.shape->count) return;
    Vec3 at = shape_at(picture->scene.shape, stage->ringed - 1);
    for (const Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        if (!extreme_is_in_view(&pane->lens, (Extreme){0, at})) continue;
        pen_circle(canvas, lens_project(&pane->lens, at), 8.5);
        pen_stroke(canvas, ACCENT, 1.6, LINE_SOLID);
    }
}

void stage_draw_overlay(Stage *stage, Canvas *canvas) {
    const Controller *controller = stage->controller;
    canvas->look = stage->underlay.look;
    stage->overlay_stale = false;
    if (stage->traces) {
        path_box(canvas, box_grown(controller->picture.box, 1));
        canvas_fill(canvas, PAPER, FILL_WINDING);
        path_drop(canvas);
        figure_spheres(canvas, &controller->picture);
        figure_underlay(canvas, &controller->picture);
        if (!stage->shows_draft && !stage->skips_fields)
            figure_fields(canvas, &controller->picture, stage->scale);
    }
    if (stage->shows_draft) {
        draft_draw(canvas, controller);
        return;
    }
    figure_overlay(canvas, &controller->picture);
    draw_ring(stage, canvas);
    if (!controller->front_end.sets_caption) faults_draw(canvas, &controller->picture);
}
