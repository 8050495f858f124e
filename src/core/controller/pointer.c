#include "pointer.h"

#include "actions.h"
#include "core/scene/edit.h"

#define CLICK_SLACK 2.5
#define ZOOM_PER_NOTCH 1.25
#define WHEEL_PAUSE 0.5

/* The handle keeps its offset from the pointer, and its side of a see-through sphere. */
static Vec3 dragged_point(const Drag *drag, Point pointer) {
    Point handle = lens_project(&drag->lens, drag->grip.at);
    Vec3 x;
    lens_unproject(
        &drag->lens,
        (Point){handle.x + pointer.x - drag->start.x, handle.y + pointer.y - drag->start.y}, &x);
    if (lens_facing(&drag->lens, drag->grip.at) > -1e-3) return x;
    Vec3 sight = lens_towards_eye(&drag->lens, x);
    return vec3_unit(vec3_add_scaled(x, sight, -2 * vec3_dot(x, sight)));
}

/* To a tenth of a pixel, so that the numbers in the panel and in a saved file stay short. */
static Vertex rounded_vertex(Vec3 x, const Lens *lens) {
    Vertex exact = vertex_from_direction(x);
    double unit = pow(10, ceil(log10(10 * lens->radius * DEGREE)));
    return vertex_from_lonlat(round(exact.lon * unit) / unit, round(exact.lat * unit) / unit);
}

void pointer_follow(Controller *controller) {
    Drag *drag = &controller->drag;
    Scene *scene = &controller->scene;
    if (drag->grip.kind == GRIP_NONE || point_distance(drag->last, controller->pointer) == 0)
        return;
    drag->moved |=
        point_distance(drag->start, controller->pointer) * controller->surroundings.scale >
        CLICK_SLACK;
    if (!drag->moved) return;
    drag->last = controller->pointer;
    size_t edge;
    Vec3 x = dragged_point(drag, controller->pointer);
    if (drag->grip.kind == GRIP_VERTEX) {
        scene_move_vertex(scene, drag->grip.index, rounded_vertex(x, &drag->lens));
    } else if (drag->grip.kind == GRIP_PROBE) {
        scene->probe = !scene->shape->polygon || shape_contains(scene->shape, x)
                           ? x
                           : shape_nearest(scene->shape, x, &edge);
    } else {
        scene->camera = drag->camera;
        camera_turn(&scene->camera, drag->lens.box, drag->start, controller->pointer);
    }
}

static void land(Controller *controller) {
    if (controller->flight.flies) controller->scene.camera = controller->picture.scene.camera;
    controller->flight.flies = false;
}

void pointer_press(Controller *controller, int clicks) {
    Grip grip = grip_at(&controller->picture, controller->pointer);
    if (grip.kind == GRIP_NONE) return;
    if (grip.kind == GRIP_EDGE && clicks == 2) {
        controller_add_vertex(controller, grip.index,
                              shape_nearest(controller->scene.shape, grip.at, &grip.index));
        return;
    }
    land(controller);
    controller->drag = (Drag){grip,
                              controller->pointer,
                              controller->pointer,
                              false,
                              controller->picture.panes[grip.pane].lens,
                              controller->scene.camera};
}

void pointer_release(Controller *controller) {
    Scene *scene = &controller->scene;
    Grip grip = controller->drag.grip;
    controller->drag.grip.kind = GRIP_NONE;
    if (controller->drag.moved) return;
    if (grip.kind == GRIP_VERTEX) scene->vertex = (int)grip.index;
    if (grip.kind == GRIP_SPHERE && grip_is_inside(grip, scene)) {
        scene->has_probe = true;
        scene->probe = grip.at;
    }
}

void pointer_wheel(Controller *controller, double notches) {
    Grip grip = grip_at(&controller->picture, controller->pointer);
    if (grip.kind == GRIP_NONE || dragging(controller)) return;
    land(controller);
    camera_zoom(&controller->scene.camera, controller->picture.panes[grip.pane].lens.box,
                controller->pointer, pow(ZOOM_PER_NOTCH, notches));
    controller->wheel_gesture += controller->now - controller->last_wheel > WHEEL_PAUSE;
    controller->last_wheel = controller->now;
    controller->gesture = controller->wheel_gesture;
}
