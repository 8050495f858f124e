#include "grip.h"

#define HANDLE_REACH 12.0
#define EDGE_REACH 7.0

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
    if (scene->has_probe && scene_has(scene, TAKES_PROBE) &&
        screen_distance(pane, scene->probe, place) <= nearest + 1e-6)
        *grip = (Grip){GRIP_PROBE, grip->pane, 0, scene->probe, true};
}

Grip grip_at(const Picture *picture, Point place) {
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
