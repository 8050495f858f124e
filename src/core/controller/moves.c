/* Moves the sphere, a vertex, x or the whole polygon by a step, and scales the polygon. */
#include "actions.h"

#include "core/scene/edit.h"

#define SCALE_STEP 1.25

/* The polygon's radius, as a share of the pane's shorter side, that the camera keeps it within. */
#define LEAST_SHARE 0.22
#define MOST_SHARE 0.5

/* Ends any drag or flight, and returns the lens that the step is to be measured in. */
static Lens present_lens(Controller *controller) {
    controller_end_drag(controller);
    controller_stop_flight(controller);
    return lens_new(&controller->scene.camera, controller->picture.panes->lens.box);
}

void move_sphere(Controller *controller, Point by) {
    Box box = present_lens(controller).box;
    Point from = box_centre(box);
    camera_turn(&controller->scene.camera, box, from, (Point){from.x + by.x, from.y + by.y});
    controller_continue_streak(controller, STREAK_TURN);
}

void move_vertex(Controller *controller, Point by) {
    Scene *scene = &controller->scene;
    int vertex = selected_vertex(controller);
    if (!is_vertex(vertex)) {
        controller_say(controller, NOTE_PLAIN, "Select a vertex first, with [ or ].");
        return;
    }
    Lens lens = present_lens(controller);
    Vec3 x = lens_shift(&lens, shape_at(scene->shape, vertex), by);
    scene_move_vertex(scene, vertex, pointed_vertex(&lens, x));
    controller_continue_streak(controller, STREAK_VERTEX);
}

/* On the outline most coordinates are 0, and weights are infinite. A student who is after a goal
 * has only gone too far, so there x stops short of it, by this share of the polygon's radius. */
#define OUTLINE_MARGIN 0.02

void place_probe_inside(Controller *controller, Vec3 x) {
    const Shape *shape = controller->scene.shape;
    size_t edge;
    if (shape->polygon && !shape_contains(shape, x)) x = shape_nearest(shape, x, &edge);
    bool keeps_off =
        shape->polygon && in_lesson(controller) && *lesson_step(controller)->goal.chars;
    double margin = OUTLINE_MARGIN * shape->radius;
    /* Beside a corner, backing off from one edge leads towards the other, so it takes turns. */
    for (int turn = 0; keeps_off && turn < 20 && shape_boundary_distance(shape, x) < 0.9 * margin;
         turn++) {
        Vec3 nearest = shape_nearest(shape, x, &edge);
        Vec3 inner = vec3_unit(vec3_add_scaled(nearest, shape_inward(shape, edge), margin));
        x = shape_contains(shape, inner) ? inner
                                         : vec3_unit(vec3_lerp(x, shape_inner_point(shape), 0.05));
    }
    controller->scene.probe = x;
}

void move_probe(Controller *controller, Point by) {
    Lens lens = present_lens(controller);
    place_probe_inside(controller, lens_shift(&lens, controller->scene.probe, by));
    controller_continue_streak(controller, STREAK_PROBE);
}

void controller_begin_transform(Controller *controller) {
    scene_assign(&controller->transform.base, &controller->scene);
    scene_assign(&controller->transform.result, &controller->scene);
    controller->transform.steps = 0;
}

void move_polygon(Controller *controller, Point by) {
    Lens lens = present_lens(controller);
    Vec3 centre = controller->scene.shape->centre;
    controller_begin_transform(controller);
    scene_carry(&controller->scene, &controller->transform.base, centre,
                lens_shift(&lens, centre, by));
    controller_continue_streak(controller, STREAK_POLYGON);
}

/* Zooms to make up for a scaling by `growth`, if the polygon has become too small or too large for
 * its pane. Scaling the other way first takes the zoom back to `first_zoom`. */
static void keep_in_sight(Scene *scene, const Lens *lens, double growth, double first_zoom) {
    const Shape *shape = scene->shape;
    double share = lens->radius * sin(shape->radius) / fmin(lens->box.width, lens->box.height);
    double zoom = scene->camera.zoom;
    Point centre = lens_project(lens, shape->centre);
    if (scene_has(scene, IS_SPATIAL) || scene->view->domain ||
        lens_facing(lens, shape->centre) < 0 || !box_contains(lens->box, centre))
        return;
    double least = share > MOST_SHARE ? fmin(1, first_zoom) : first_zoom;
    double most = share < LEAST_SHARE ? MAX_ZOOM : first_zoom;
    double wanted = CLAMP(zoom / growth, fmin(zoom, least), fmax(zoom, most));
    if (wanted != zoom) camera_zoom(&scene->camera, lens->box, centre, wanted / zoom);
}

/* Whether nothing has changed the polygon, x or the section since the last scaling left them so. */
static bool is_as_left(const Scene *scene, const Scene *left) {
    return scene->shape == left->shape && scene->has_probe == left->has_probe &&
           vec3_equal(scene->probe, left->probe) && section_equal(&scene->section, &left->section);
}

void scale_polygon(Controller *controller, double steps) {
    Scene *scene = &controller->scene;
    Transform *transform = &controller->transform;
    Lens lens = present_lens(controller);
    double radius = scene->shape->radius;
    if (!is_as_left(scene, &transform->result)) controller_begin_transform(controller);
    controller_continue_streak(controller, STREAK_SIZE);
    if (!scene_scale(scene, &transform->base, pow(SCALE_STEP, transform->steps + steps))) {
        controller_say(controller, NOTE_PLAIN,
                       radius >= PI / 2 ? "A polygon must fit in a hemisphere to be scaled."
                       : steps < 0      ? "The polygon can get no smaller."
                                        : "The polygon can get no larger.");
        return;
    }
    transform->steps += steps;
    scene_assign(&transform->result, scene);
    keep_in_sight(scene, &lens, sin(scene->shape->radius) / sin(radius),
                  transform->base.camera.zoom);
}
