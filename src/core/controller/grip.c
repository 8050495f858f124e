#include "grip.h"

#define EDGE_REACH 7.0
#define FINGER_REACH 2.2 /* times that of a mouse */
#define CROWD_BONUS 4.0

static double screen_distance(const Pane *pane, Vec3 x, Point place) {
    bool visible = pane->glass || lens_facing(&pane->lens, x) > -1e-6;
    return visible ? point_distance(lens_project(&pane->lens, x), place) : INFINITY;
}

static void find_handle(const Scene *scene, const Pane *pane, Point place, double reach,
                        Grip *grip) {
    double nearest = reach;
    for (size_t i = 0; i < scene->shape->count; i++) {
        /* The selected vertex is drawn larger, and wins in a crowd. */
        double distance = screen_distance(pane, scene->shape->vertices[i].at, place) -
                          ((int)i == scene->vertex && scene->shape->count > 24 ? CROWD_BONUS : 0);
        if (distance >= nearest) continue;
        nearest = distance;
        *grip = (Grip){GRIP_VERTEX, grip->pane, i, scene->shape->vertices[i].at, true};
    }
    if (scene_shows_probe(scene) && screen_distance(pane, scene->probe, place) <= nearest + 1e-6)
        *grip = (Grip){GRIP_PROBE, grip->pane, 0, scene->probe, true};
    Vec3 handles[MOST_VIEW_HANDLES];
    size_t count = scene->view->gestures ? scene->view->gestures->handles(scene, handles) : 0;
    for (size_t k = 0; k < count; k++) {
        /* A handle of the view often lies on a vertex, and then wins. */
        double distance = screen_distance(pane, handles[k], place);
        if (distance > fmin(nearest + CROWD_BONUS, reach) + 1e-6) continue;
        nearest = distance - CROWD_BONUS;
        *grip = (Grip){GRIP_HANDLE, grip->pane, k, handles[k], true};
    }
}

static double distance_from(Box box, Point place) {
    return hypot(place.x - CLAMP(place.x, box.x, box.x + box.width),
                 place.y - CLAMP(place.y, box.y, box.y + box.height));
}

Grip bare_grip_at(const Picture *picture, Point place) {
    Grip grip = {.kind = GRIP_NONE};
    if (!box_contains(picture->box, place)) return grip;
    for (int i = 1; i < picture->pane_count; i++)
        if (distance_from(picture->panes[i].lens.box, place) <
            distance_from(picture->panes[grip.pane].lens.box, place))
            grip.pane = i;
    const Pane *pane = &picture->panes[grip.pane];
    grip.kind = GRIP_SPHERE;
    grip.on_sphere =
        lens_unproject(&pane->lens, place, &grip.at) && box_contains(pane->lens.box, place);
    return grip;
}

Grip grip_at(const Picture *picture, Point place, bool finger) {
    double reach = finger ? FINGER_REACH : 1;
    Grip grip = bare_grip_at(picture, place);
    if (grip.kind == GRIP_NONE) return grip;
    const Pane *pane = &picture->panes[grip.pane];
    if (box_contains(pane->lens.box, place))
        find_handle(&picture->scene, pane, place, reach * HANDLE_REACH, &grip);
    if (grip.kind != GRIP_SPHERE || !grip.on_sphere) return grip;
    Vec3 foot = shape_nearest(picture->scene.shape, grip.at, &grip.index);
    if (screen_distance(pane, foot, place) < reach * EDGE_REACH) grip.kind = GRIP_EDGE;
    return grip;
}

DragEffect grip_effect(Grip grip, const Scene *scene, Modifiers held) {
    bool strokes = scene->view->gestures;
    if (grip.on_sphere && held.control) return SCALES_POLYGON;
    if (grip.on_sphere && held.shift) return MOVES_POLYGON;
    if (grip.kind == GRIP_VERTEX) return MOVES_VERTEX;
    if (grip.kind == GRIP_PROBE) return MOVES_PROBE;
    if (grip.kind == GRIP_HANDLE) return MOVES_HANDLE;
    if (grip.kind == GRIP_EDGE) return strokes ? DRAWS_STROKE : MOVES_POLYGON;
    return strokes && grip.on_sphere && shape_contains(scene->shape, grip.at) ? DRAWS_STROKE
                                                                              : TURNS_SPHERE;
}

Vertex pointed_vertex(const Lens *lens, Vec3 x) {
    Vertex exact = vertex_from_direction(x);
    double unit = pow(10, ceil(log10(10 * lens->radius * DEGREE)));
    return vertex_from_lonlat(round(exact.lon * unit) / unit, round(exact.lat * unit) / unit);
}
