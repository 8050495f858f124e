#include "exporting.h"

/* How far from a square pane's middle a vertex may lie, and still have room for its name. The
 * pane's sides are at 1. */
#define REACH 0.86

void exporting_begin(Controller *controller) {
    controller_end_drag(controller);
    controller->dialog = DIALOG_EXPORT;
    controller->exporting.merge_key--; /* those of streaks count upwards */
}

void exporting_choose_format(Controller *controller, bool has_pixels, bool is_video) {
    Exporting *choices = &controller->exporting;
    if (is_video != choices->takes_seconds &&
        (is_video ? !is_film(&choices->film) : choices->film_is_implied)) {
        film_read_over(&choices->film, is_video ? USUAL_FILM : "", NULL);
        choices->film_is_implied = is_video;
    }
    choices->takes_seconds = is_video;
    choices->has_pixels = has_pixels;
}

Framing exporting_framing(const Controller *controller) {
    Box box = controller->picture.box;
    Point window = {CLAMP(box.width, SMALLEST_SIDE, LARGEST_SIDE),
                    CLAMP(box.height, SMALLEST_SIDE, LARGEST_SIDE)};
    return (Framing){.window = controller->exporting.as_window ? window : (Point){0, 0},
                     .transparent = controller->exporting.transparent};
}

/* Of the farthest vertex, or x, that is in sight. */
static double reach_on_screen(const Controller *controller) {
    const Scene *scene = &controller->scene;
    Lens lens = lens_new(&scene->camera, controller->picture.panes->lens.box);
    Point middle = box_centre(lens.box);
    double reach = 0;
    for (size_t i = 0; i < scene->shape->count + scene_shows_probe(scene); i++) {
        Vec3 at = i < scene->shape->count ? shape_at(scene->shape, i) : scene->probe;
        Point place = lens_project(&lens, at);
        if (lens_facing(&lens, at) >= 0 && box_contains(lens.box, place))
            reach = fmax(reach, fmax(fabs(place.x - middle.x), fabs(place.y - middle.y)));
    }
    return reach / (fmin(lens.box.width, lens.box.height) / 2);
}

/* A figure's panes are square, and those on the screen are not. So the camera steps back, if that
 * is needed to keep what is in sight. */
Scene exporting_scene(const Controller *controller) {
    Scene scene = controller->scene;
    double reach = controller->exporting.as_window ? 0 : reach_on_screen(controller);
    if (reach <= 1 - (1 - REACH) / 4) return scene;
    /* Three digits make a shorter command. */
    double zoom = scene.camera.zoom * REACH / reach;
    double unit = pow(10, 2 - floor(log10(zoom)));
    scene.camera.zoom = fmax(MIN_ZOOM, floor(zoom * unit) / unit);
    return scene;
}

const char *exporting_problem(const Controller *controller) {
    for (int k = 0; k < arrlen(controller->refusals); k++)
        if (controller->refusals[k].in_dialog) return controller->refusals[k].reason.chars;
    return NULL;
}
