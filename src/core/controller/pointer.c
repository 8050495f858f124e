/* The pointer on the picture: what it holds, and what dragging and clicking do. */
#include "app.h"

#define HANDLE_REACH 12.0
#define EDGE_REACH 7.0
#define CLICK_SLACK 2.5
#define ZOOM_PER_NOTCH 1.25
#define WHEEL_PAUSE (G_USEC_PER_SEC / 2)

static double screen_distance(const Pane *pane, Vec3 x, Point place) {
    bool visible = pane->glass || lens_facing(&pane->lens, x) > -1e-6;
    return visible ? point_distance(lens_project(&pane->lens, x), place) : INFINITY;
}

static void find_handle(const Scene *scene, const Pane *pane, Point place, Grip *grip) {
    double nearest = HANDLE_REACH;
    for (size_t i = 0; i < scene->shape->count; i++) {
        /* The selected vertex is drawn larger, and wins in a crowd. */
        double distance = screen_distance(pane, scene->shape->vertices[i].at, place) -
                          ((int)i == scene->vertex && scene->shape->count > 24 ? 4 : 0);
        if (distance >= nearest) continue;
        nearest = distance;
        *grip = (Grip){GRIP_VERTEX, grip->pane, i, scene->shape->vertices[i].at, true};
    }
    if (scene->has_probe && scene->view != view_named("deformation") &&
        screen_distance(pane, scene->probe, place) <= nearest + 1e-6)
        *grip = (Grip){GRIP_PROBE, grip->pane, 0, scene->probe, true};
}

Grip grip_at(const App *app, Point place) {
    const Picture *picture = &app->renderer.picture;
    Grip grip = {.kind = GRIP_NONE};
    if (!box_contains(picture->box, place)) return grip;
    while (grip.pane + 1 < picture->pane_count &&
           place.x >= picture->panes[grip.pane + 1].lens.box.x)
        grip.pane++;
    const Pane *pane = &picture->panes[grip.pane];
    grip.kind = GRIP_SPHERE;
    grip.on_sphere =
        lens_unproject(&pane->lens, place, &grip.at) && box_contains(pane->lens.box, place);
    if (box_contains(pane->lens.box, place)) find_handle(&picture->scene, pane, place, &grip);
    if (grip.kind != GRIP_SPHERE || !grip.on_sphere) return grip;
    Vec3 foot = shape_nearest(picture->scene.shape, grip.at, &grip.index);
    if (screen_distance(pane, foot, place) < EDGE_REACH) grip.kind = GRIP_EDGE;
    return grip;
}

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

void pointer_follow(App *app) {
    Drag *drag = &app->drag;
    Scene *scene = &app->scene;
    if (drag->grip.kind == GRIP_NONE || point_distance(drag->last, app->pointer) == 0) return;
    drag->moved |= point_distance(drag->start, app->pointer) * app->renderer.scale > CLICK_SLACK;
    if (!drag->moved) return;
    drag->last = app->pointer;
    size_t edge;
    Vec3 x = dragged_point(drag, app->pointer);
    if (drag->grip.kind == GRIP_VERTEX) {
        scene_move_vertex(scene, drag->grip.index, rounded_vertex(x, &drag->lens));
    } else if (drag->grip.kind == GRIP_PROBE) {
        scene->probe = !scene->shape->polygon || shape_contains(scene->shape, x)
                           ? x
                           : shape_nearest(scene->shape, x, &edge);
    } else {
        scene->camera = drag->camera;
        camera_turn(&scene->camera, drag->lens.box, drag->start, app->pointer);
    }
}

void pointer_cancel(App *app) {
    if (app->drag.grip.kind == GRIP_NONE) return;
    app->drag.grip.kind = GRIP_NONE;
    history_record(app->history, &app->scene, 0);
}

static void land(App *app) {
    if (app->flight_start) app->scene.camera = app->renderer.picture.scene.camera;
    app->flight_start = 0;
}

static void press(App *app, int clicks) {
    Grip grip = grip_at(app, app->pointer);
    if (grip.kind == GRIP_NONE) return;
    if (grip.kind == GRIP_EDGE && clicks == 2) {
        app_add_vertex(app, grip.index, shape_nearest(app->scene.shape, grip.at, &grip.index));
        return;
    }
    land(app);
    app->drag = (Drag){grip,
                       app->pointer,
                       app->pointer,
                       false,
                       app->renderer.picture.panes[grip.pane].lens,
                       app->scene.camera};
}

static void release(App *app) {
    Scene *scene = &app->scene;
    Grip grip = app->drag.grip;
    app->drag.grip.kind = GRIP_NONE;
    if (app->drag.moved) return;
    if (grip.kind == GRIP_VERTEX) scene->vertex = (int)grip.index;
    if (grip.kind == GRIP_SPHERE && grip.on_sphere && scene->view != view_named("deformation") &&
        shape_contains(scene->shape, grip.at)) {
        scene->has_probe = true;
        scene->probe = grip.at;
    }
}

static void zoom(App *app, double notches) {
    Grip grip = grip_at(app, app->pointer);
    if (grip.kind == GRIP_NONE || app->drag.grip.kind != GRIP_NONE) return;
    land(app);
    camera_zoom(&app->scene.camera, app->renderer.picture.panes[grip.pane].lens.box, app->pointer,
                pow(ZOOM_PER_NOTCH, notches));
    gint64 now = g_get_monotonic_time();
    app->wheel_gesture += now - app->last_wheel > WHEEL_PAUSE;
    app->last_wheel = now;
    app->gesture = app->wheel_gesture;
}

void pointer_input(App *app, Input input) {
    if (input.kind == INPUT_RELEASE) release(app);
    if (app->ui.covers_pointer) return;
    if (input.kind == INPUT_PRESS) press(app, input.clicks);
    if (input.kind == INPUT_WHEEL) zoom(app, input.wheel);
}
