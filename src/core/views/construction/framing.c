#include "construction.h"

void frame_if_small(const Scene *scene, Camera *camera) {
    const Shape *shape = scene->shape;
    if (!is_small(shape)) return;
    Lens lens = lens_new(camera, (Box){0, 0, 2, 2});
    Point middle = lens_project(&lens, shape->centre);
    camera->zoom = fmin(MAX_ZOOM, 0.55 / shape->radius);
    camera->pan = (Point){(middle.x - lens.centre.x) / lens.radius,
                          (lens.centre.y - middle.y) / lens.radius - 0.25 * shape->radius};
}
