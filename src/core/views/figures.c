#include "figures.h"

#include "core/scene/edit.h"

/* How far from a pane's middle the outline may reach, where the pane's sides are at 1. The rest is
 * for the vertices' names. */
#define REACH 0.8

/* Up to this zoom, the sphere's outline still shows in the corners of a square pane. */
#define CLOSEST_ZOOM 1.38

/* Lets the polygon fill its pane, if the camera shows the whole sphere. */
static void frame_polygon(Scene *scene) {
    const Shape *shape = scene->shape;
    Camera *camera = &scene->camera;
    if (camera->zoom != 1 || camera->pan.x != 0 || camera->pan.y != 0) return;
    Lens lens = lens_new(camera, (Box){-1, -1, 2, 2});
    Point least = {1, 1};
    Point most = {-1, -1};
    /* An edge bulges beyond its ends, so its middle counts too. */
    for (size_t k = 0; k < 2 * shape->count; k++) {
        Vec3 x = arc_point(shape_at(shape, k / 2), shape_at(shape, k / 2 + 1), k % 2 ? 0.5 : 0);
        Point place = lens_project(&lens, x);
        least = (Point){fmin(least.x, place.x), fmin(least.y, place.y)};
        most = (Point){fmax(most.x, place.x), fmax(most.y, place.y)};
    }
    double zoom = fmin(2 * REACH / fmax(most.x - least.x, most.y - least.y), CLOSEST_ZOOM);
    /* A sphere that is only just cut would look like a mistake. */
    if (zoom < 1.2) return;
    /* Hundredths make a short command. */
    Point middle = point_lerp(least, most, 0.5);
    camera->zoom = floor(100 * zoom) / 100;
    camera->pan = (Point){round(100 * middle.x / lens.radius) / 100 + 0.0,
                          round(-100 * middle.y / lens.radius) / 100 + 0.0};
}

void scene_show_figure(Scene *scene, int number) {
    bool was_spatial = scene_has(scene, IS_SPATIAL);
    sphbary_weights weights = number <= 2 ? SPHBARY_MV : SPHBARY_WC;
    scene->view = view_named(number == 1 ? "polyhedron" : "contours");
    scene->family = family_of(SPHBARY_NC, weights);
    scene->other = family_of(number == 4 ? SPHBARY_CF : SPHBARY_CC, weights);
    scene->comparison = number == 1 ? COMPARE_OFF : COMPARE_ALL;
    scene->vertex = 0;
    scene->grid = (Grid){0};
    scene->style = STYLE_BANDS;
    scene->bands = PAPER_BANDS;
    scene->arrows = false;
    if (number > 1) scene->has_probe = false;
    scene_complete(scene);
    if (number == 1 || was_spatial) scene_fit(scene);
    if (number > 1) frame_polygon(scene);
}
