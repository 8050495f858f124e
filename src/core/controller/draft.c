#include "draft.h"

#include "core/scene/edit.h"
#include "player.h"

/* A click this near the last vertex is on it. */
#define SAME_PLACE 5.0

void draft_start(Controller *controller) {
    controller_end_drag(controller);
    lesson_leave(controller);
    controller_dismiss(controller);
    draft_cancel(controller);
    arrfree(controller->draft.given_up);
    controller->draft = (Draft){true, NULL, controller->scene.shape, NULL};
}

void draft_give_up(Controller *controller) {
    Draft *draft = &controller->draft;
    if (arrlen(draft->corners) > 0) {
        draft->given_up = draft->corners;
        draft->corners = NULL;
        controller_say(controller, NOTE_PLAIN, "Undo brings back what you had drawn.");
    }
    draft_cancel(controller);
}

void draft_bring_back(Controller *controller) {
    Vertex *corners = controller->draft.given_up;
    controller->draft.given_up = NULL;
    draft_start(controller);
    controller->draft.corners = corners;
}

bool draft_is_in_the_way(Controller *controller) {
    if (arrlen(controller->draft.corners) == 0) draft_cancel(controller);
    if (drafting(controller))
        controller_say(controller, NOTE_PLAIN, "Finish or cancel the new polygon first.");
    return drafting(controller);
}

void draft_take_back(Controller *controller) {
    Draft *draft = &controller->draft;
    controller_dismiss(controller);
    if (arrlenu(draft->corners) > 0) (void)arrpop(draft->corners);
}

static double distance_to_corner(const Controller *controller, size_t index) {
    const Picture *picture = &controller->picture;
    const Lens *lens = &picture->panes[sphere_hit_at(picture, controller->pointer).pane].lens;
    Vec3 at = controller->draft.corners[index].at;
    return lens_facing(lens, at) < -1e-3
               ? INFINITY
               : point_distance(lens_project(lens, at), controller->pointer);
}

bool draft_would_close(const Controller *controller) {
    return arrlenu(controller->draft.corners) >= 3 &&
           distance_to_corner(controller, 0) < HANDLE_REACH - 2;
}

void draft_click(Controller *controller, int clicks) {
    Draft *draft = &controller->draft;
    size_t count = arrlenu(draft->corners);
    Hit hit = sphere_hit_at(&controller->picture, controller->pointer);
    bool on_last = count > 0 && distance_to_corner(controller, count - 1) < SAME_PLACE;
    if (draft_would_close(controller) || (on_last && clicks > 1)) {
        draft_close(controller);
    } else if (hit.on_sphere && !on_last) {
        controller_dismiss(controller);
        arrput(draft->corners, pointed_vertex(&controller->picture.panes[hit.pane].lens, hit.at));
    }
}

void draft_aim(Controller *controller, Point by) {
    const Picture *picture = &controller->picture;
    Point next = {controller->pointer.x + by.x, controller->pointer.y + by.y};
    if (!sphere_hit_at(picture, controller->pointer).on_sphere)
        controller->pointer = box_centre(picture->panes->lens.box);
    else if (sphere_hit_at(picture, next).on_sphere) controller->pointer = next;
}

/* It keeps the user's settings and camera. */
static void ask_to_open(Controller *controller, Shape *shape) {
    Scene *scene = &controller->to_open;
    scene_assign(scene, &controller->scene);
    if (is_vertex(scene->vertex)) scene->vertex = 0;
    scene_set_shape(scene, shape_retain(shape), DRAFT_NAME);
    if (!scene_has(scene, IS_SPATIAL)) scene->camera = controller->scene.camera;
    controller->request = REQUEST_OPEN_DRAFT;
}

void draft_close(Controller *controller) {
    if (arrlenu(controller->draft.corners) < 3) {
        controller_say(controller, NOTE_PLAIN, "A polygon needs at least three vertices.");
        return;
    }
    Shape *shape = shape_new(controller->draft.corners, arrlenu(controller->draft.corners));
    if (shape->polygon) {
        ask_to_open(controller, shape);
    } else {
        AUTO_TEXT reason = shape_explain(shape);
        AUTO_TEXT text = {0};
        text_append(&text, "It cannot be closed yet, since %s.", reason.chars);
        controller_say(controller, NOTE_WARNING, text.chars);
    }
    shape_release(shape);
}
