#include "hit.h"

#define EDGE_REACH 7.0
#define FINGER_REACH 2.2 /* times that of a mouse */
#define CROWD_BONUS 4.0  /* a favoured point counts as this much nearer */

static double screen_distance(const Pane *pane, Vec3 x, Point place) {
    bool visible = pane->glass || lens_facing(&pane->lens, x) > -1e-6;
    return visible ? point_distance(lens_project(&pane->lens, x), place) : INFINITY;
}

static void find_handle(const Scene *scene, const Pane *pane, Point place, double reach, Hit *hit) {
    double nearest = reach;
    for (size_t i = 0; i < scene->shape->count; i++) {
        /* The selected vertex is drawn larger, and wins in a crowd. */
        double distance = screen_distance(pane, scene->shape->vertices[i].at, place) -
                          ((int)i == scene->vertex && scene->shape->count > 24 ? CROWD_BONUS : 0);
        if (distance >= nearest) continue;
        nearest = distance;
        *hit = (Hit){HIT_VERTEX, hit->pane, i, scene->shape->vertices[i].at, true};
    }
    if (scene_shows_probe(scene) && screen_distance(pane, scene->probe, place) <= nearest + 1e-6)
        *hit = (Hit){HIT_PROBE, hit->pane, 0, scene->probe, true};
    Vec3 handles[MOST_VIEW_HANDLES];
    size_t count = scene->view->gestures ? scene->view->gestures->handles(scene, handles) : 0;
    for (size_t k = 0; k < count; k++) {
        /* A handle of the view often lies on a vertex, and then wins. */
        double distance = screen_distance(pane, handles[k], place);
        if (distance > fmin(nearest + CROWD_BONUS, reach) + 1e-6) continue;
        nearest = distance - CROWD_BONUS;
        *hit = (Hit){HIT_HANDLE, hit->pane, k, handles[k], true};
    }
}

static double distance_from(Box box, Point place) {
    return hypot(place.x - CLAMP(place.x, box.x, box.x + box.width),
                 place.y - CLAMP(place.y, box.y, box.y + box.height));
}

Hit sphere_hit_at(const Picture *picture, Point place) {
    Hit hit = {.kind = HIT_NONE};
    if (!box_contains(picture->box, place)) return hit;
    for (int i = 1; i < picture->pane_count; i++)
        if (distance_from(picture->panes[i].lens.box, place) <
            distance_from(picture->panes[hit.pane].lens.box, place))
            hit.pane = i;
    const Pane *pane = &picture->panes[hit.pane];
    hit.kind = HIT_SPHERE;
    hit.on_sphere =
        lens_unproject(&pane->lens, place, &hit.at) && box_contains(pane->lens.box, place);
    return hit;
}

Hit hit_at(const Picture *picture, Point place, bool finger) {
    if (picture->variant && picture->variant->slide && picture->variant->series(picture) &&
        box_contains(picture->inset, place))
        return (Hit){.kind = HIT_PLOT};
    double reach = finger ? FINGER_REACH : 1;
    Hit hit = sphere_hit_at(picture, place);
    if (hit.kind == HIT_NONE) return hit;
    const Pane *pane = &picture->panes[hit.pane];
    if (box_contains(pane->lens.box, place))
        find_handle(&picture->scene, pane, place, reach * HANDLE_REACH, &hit);
    if (hit.kind != HIT_SPHERE || !hit.on_sphere) return hit;
    Vec3 foot = shape_nearest(picture->scene.shape, hit.at, &hit.index);
    if (screen_distance(pane, foot, place) < reach * EDGE_REACH) hit.kind = HIT_EDGE;
    return hit;
}

DragEffect hit_effect(Hit hit, const Scene *scene, Modifiers held) {
    if (hit.kind == HIT_PLOT) return SLIDES;
    bool strokes = scene->view->gestures;
    if (hit.on_sphere && held.control) return SCALES_POLYGON;
    if (hit.on_sphere && held.shift) return MOVES_POLYGON;
    if (hit.kind == HIT_VERTEX) return MOVES_VERTEX;
    if (hit.kind == HIT_PROBE) return MOVES_PROBE;
    if (hit.kind == HIT_HANDLE) return MOVES_HANDLE;
    if (hit.kind == HIT_EDGE) return strokes ? DRAWS_STROKE : MOVES_POLYGON;
    return strokes && hit.on_sphere && shape_contains(scene->shape, hit.at) ? DRAWS_STROKE
                                                                            : TURNS_SPHERE;
}

Vertex pointed_vertex(const Lens *lens, Vec3 x) {
    Vertex exact = vertex_from_direction(x);
    double unit = pow(10, ceil(log10(10 * lens->radius * DEGREE)));
    return vertex_from_lonlat(round(exact.lon * unit) / unit, round(exact.lat * unit) / unit);
}
