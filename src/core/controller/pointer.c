#include "pointer.h"

#include "actions.h"
#include "core/scene/edit.h"
#include "draft.h"
#include "moves.h"

#define CLICK_SLACK 2.5 /* in pixels */
#define TAP_SLACK 8.0   /* in points */

/* A drag from the very centre would otherwise scale without bound. */
#define LEAST_LEVER 10.0

static double dragged_factor(const Drag *drag, const Shape *shape) {
    Point centre = lens_project(&drag->lens, shape->centre);
    return fmax(LEAST_LEVER, point_distance(centre, drag->last)) /
           fmax(LEAST_LEVER, point_distance(centre, drag->start));
}

/* A stroke that starts near the outline starts on it. */
static Vertex stroke_start(const Drag *drag, const Shape *shape) {
    size_t edge;
    return drag->grip.kind == GRIP_EDGE
               ? vertex_from_direction(shape_nearest(shape, drag->grip.at, &edge))
               : pointed_vertex(&drag->lens, drag->grip.at);
}

/* `base` is the scene as the drag found it. */
static void apply_drag(Scene *scene, const Drag *drag, const Scene *base) {
    /* A handle keeps its offset from the pointer. */
    Point by = {drag->last.x - drag->start.x, drag->last.y - drag->start.y};
    Vec3 x = by.x == 0 && by.y == 0 ? drag->grip.at : lens_shift(&drag->lens, drag->grip.at, by);
    Vertex vertex = pointed_vertex(&drag->lens, x);
    switch (drag->effect) {
    case MOVES_VERTEX: scene_move_vertex(scene, drag->grip.index, vertex); break;
    case MOVES_PROBE: place_probe_inside(scene, x); break;
    case MOVES_POLYGON: scene_carry(scene, base, drag->grip.at, x); break;
    case SCALES_POLYGON: scene_scale(scene, base, dragged_factor(drag, base->shape)); break;
    case MOVES_HANDLE: drag->gestures->drag_handle(scene, base, drag->grip.index, vertex); break;
    case DRAWS_STROKE:
        drag->gestures->stroke(scene, stroke_start(drag, base->shape), vertex);
        break;
    case TURNS_SPHERE:
        scene->camera = drag->camera;
        camera_turn(&scene->camera, drag->lens.box, drag->start, drag->last);
        break;
    }
}

void pointer_follow(Controller *controller) {
    Drag *drag = &controller->drag;
    if (drag->grip.kind == GRIP_NONE || point_distance(drag->last, controller->pointer) == 0)
        return;
    drag->moved |=
        point_distance(drag->start, controller->pointer) * controller->surroundings.scale >
        (controller->surroundings.touches ? TAP_SLACK * controller->surroundings.scale
                                          : CLICK_SLACK);
    if (!drag->moved) return;
    drag->last = controller->pointer;
    apply_drag(&controller->scene, drag, &controller->reshaping.base);
}

Grip pointer_grip(const Controller *controller) {
    return drafting(controller) ? bare_grip_at(&controller->picture, controller->pointer)
                                : grip_at(&controller->picture, controller->pointer,
                                          controller->surroundings.touches);
}

void pointer_press(Controller *controller, int clicks) {
    Scene *scene = &controller->scene;
    controller_stop_playing(controller);
    Grip grip = pointer_grip(controller);
    if (grip.kind == GRIP_NONE) return;
    if (grip.kind == GRIP_EDGE && clicks == 2) {
        controller_add_vertex(controller, grip.index,
                              shape_nearest(scene->shape, grip.at, &grip.index));
        return;
    }
    controller_land(controller);
    Drag *drag = &controller->drag;
    *drag = (Drag){grip,
                   drafting(controller) ? TURNS_SPHERE : grip_effect(grip, scene, controller->held),
                   .gestures = scene->view->gestures,
                   .clicks = clicks,
                   .start = controller->pointer,
                   .last = controller->pointer,
                   .lens = controller->picture.panes[grip.pane].lens,
                   .camera = scene->camera};
    if (drag->effect != TURNS_SPHERE) reshaping_restart(controller);
}

static void click(Scene *scene, Grip grip) {
    if (grip.kind == GRIP_VERTEX) scene->vertex = (int)grip.index;
    /* A handle of the view may hide a vertex. */
    for (size_t i = 0; grip.kind == GRIP_HANDLE && i < scene->shape->count; i++)
        if (vec3_equal(shape_at(scene->shape, i), grip.at)) scene->vertex = (int)i;
    if (grip.kind == GRIP_EDGE && scene->view->gestures)
        scene->view->gestures->click_edge(scene, grip.index);
    if (grip.kind == GRIP_SPHERE && grip_is_inside(grip, scene)) {
        scene->has_probe = true;
        scene->probe = grip.at;
    }
}

void pointer_release(Controller *controller) {
    Drag drag = controller->drag;
    controller->drag.grip.kind = GRIP_NONE;
    if (drag.moved || drag.grip.kind == GRIP_NONE) return;
    if (drafting(controller)) draft_click(controller, drag.clicks);
    else click(&controller->scene, drag.grip);
}

void pointer_wheel(Controller *controller, double notches) {
    controller_stop_playing(controller);
    Grip grip = bare_grip_at(&controller->picture, controller->pointer);
    if (grip.kind == GRIP_NONE || dragging(controller)) return;
    if (controller->held.shift && !drafting(controller)) {
        scale_polygon(controller, notches);
        return;
    }
    controller_land(controller);
    camera_zoom(&controller->scene.camera, controller->picture.panes[grip.pane].lens.box,
                controller->pointer, pow(ZOOM_PER_NOTCH, notches));
    controller_continue(controller, STREAK_ZOOM);
}
