/* A press decides what a drag will do, and remembers the scene as it was. Each move then works the
 * result out afresh from that scene, so no rounding adds up. A press that is released without
 * moving is a click. */
#include "pointer.h"

#include "actions.h"
#include "core/scene/edit.h"
#include "draft.h"

/* How far the pointer may move before a click or a tap becomes a drag. */
#define CLICK_SLACK 2.5 /* in the screen's own pixels */
#define TAP_SLACK 8.0   /* in points, the unit of the layout */

/* Scaling follows the pointer's distance from the polygon's centre. That counts as at least this
 * many points, or a drag from the very centre would scale without bound. */
#define LEAST_LEVER 10.0

static double dragged_factor(const Drag *drag, const Shape *shape) {
    Point centre = lens_project(&drag->lens, shape->centre);
    return fmax(LEAST_LEVER, point_distance(centre, drag->last)) /
           fmax(LEAST_LEVER, point_distance(centre, drag->start));
}

/* A stroke is a drag that draws something, such as the arc of a section. One that starts near the
 * outline starts on it. */
static Vertex stroke_start(const Drag *drag, const Shape *shape) {
    size_t edge;
    return drag->hit.kind == HIT_EDGE
               ? vertex_from_direction(shape_nearest(shape, drag->hit.at, &edge))
               : pointed_vertex(&drag->lens, drag->hit.at);
}

static void apply_drag(Controller *controller) {
    Scene *scene = &controller->scene;
    const Drag *drag = &controller->drag;
    const Scene *base = &controller->transform.base; /* the scene as the drag found it */
    /* A handle keeps its offset from the pointer. */
    Point by = {drag->last.x - drag->start.x, drag->last.y - drag->start.y};
    Vec3 x = by.x == 0 && by.y == 0 ? drag->hit.at : lens_shift(&drag->lens, drag->hit.at, by);
    Vertex vertex = pointed_vertex(&drag->lens, x);
    switch (drag->effect) {
    case MOVES_VERTEX: scene_move_vertex(scene, drag->hit.index, vertex); break;
    case MOVES_PROBE: place_probe_inside(controller, x); break;
    case MOVES_POLYGON: scene_carry(scene, base, drag->hit.at, x); break;
    case SCALES_POLYGON: scene_scale(scene, base, dragged_factor(drag, base->shape)); break;
    case MOVES_HANDLE: drag->gestures->drag_handle(scene, base, drag->hit.index, vertex); break;
    case DRAWS_STROKE:
        drag->gestures->stroke(scene, stroke_start(drag, base->shape), vertex);
        break;
    case SLIDES:
        if (scene->view->slide) scene->view->slide(scene, base, &controller->picture, drag->last.x);
        break;
    case TURNS_SPHERE:
        scene->camera = drag->camera;
        camera_turn(&scene->camera, drag->lens.box, drag->start, drag->last);
        break;
    }
}

void pointer_follow(Controller *controller) {
    Drag *drag = &controller->drag;
    if (!dragging(controller) || point_distance(drag->last, controller->pointer) == 0) return;
    double scale = controller->front_end.scale;
    double slack = controller->front_end.touches ? TAP_SLACK * scale : CLICK_SLACK;
    drag->moved |= point_distance(drag->start, controller->pointer) * scale > slack;
    if (!drag->moved) return;
    drag->last = controller->pointer;
    apply_drag(controller);
}

Hit pointer_hit(const Controller *controller) {
    return drafting(controller)
               ? sphere_hit_at(&controller->picture, controller->pointer)
               : hit_at(&controller->picture, controller->pointer, controller->front_end.touches);
}

void pointer_press(Controller *controller, int clicks) {
    Scene *scene = &controller->scene;
    controller_stop_playing(controller);
    Hit hit = pointer_hit(controller);
    if (hit.kind == HIT_NONE) return;
    if (hit.kind == HIT_EDGE && clicks == 2) {
        Vec3 on_edge = shape_nearest(scene->shape, hit.at, &hit.index);
        controller_add_vertex(controller, hit.index, on_edge);
        return;
    }
    controller_stop_flight(controller);
    Drag *drag = &controller->drag;
    *drag = (Drag){hit,
                   drafting(controller) ? TURNS_SPHERE : hit_effect(hit, scene, controller->held),
                   .gestures = scene->view->gestures,
                   .clicks = clicks,
                   .start = controller->pointer,
                   .last = controller->pointer,
                   .lens = controller->picture.panes[hit.pane].lens,
                   .camera = scene->camera};
    if (drag->effect != TURNS_SPHERE) controller_begin_transform(controller);
    if (drag->effect == SLIDES) apply_drag(controller);
}

static void click(Controller *controller, Hit hit) {
    Scene *scene = &controller->scene;
    if (hit.kind == HIT_VERTEX) controller_select_vertex(controller, (int)hit.index);
    /* A handle of the view may hide a vertex. */
    for (size_t i = 0; hit.kind == HIT_HANDLE && i < scene->shape->count; i++)
        if (vec3_equal(shape_at(scene->shape, i), hit.at))
            controller_select_vertex(controller, (int)i);
    if (hit.kind == HIT_EDGE && scene->view->gestures)
        scene->view->gestures->click_edge(scene, hit.index);
    if (hit.kind == HIT_SPHERE && hit_is_inside(hit, scene)) {
        scene->has_probe = true;
        place_probe_inside(controller, hit.at);
    }
}

void pointer_release(Controller *controller) {
    Drag drag = controller->drag;
    controller->drag.hit.kind = HIT_NONE;
    if (drag.moved || drag.hit.kind == HIT_NONE) return;
    if (drafting(controller)) draft_click(controller, drag.clicks);
    else click(controller, drag.hit);
}

void pointer_wheel(Controller *controller, double notches) {
    controller_stop_playing(controller);
    Hit hit = sphere_hit_at(&controller->picture, controller->pointer);
    if (hit.kind == HIT_NONE || dragging(controller)) return;
    if (controller->held.shift && !drafting(controller)) {
        scale_polygon(controller, notches);
        return;
    }
    controller_stop_flight(controller);
    camera_zoom(&controller->scene.camera, controller->picture.panes[hit.pane].lens.box,
                controller->pointer, pow(ZOOM_PER_NOTCH, notches));
    controller_continue_streak(controller, STREAK_ZOOM);
}
