#include "projection.h"

Plane plane_at(const Lens *lens, Vec3 x) {
    Vec3 right = vec3_add_scaled(lens->right, x, -vec3_dot(lens->right, x));
    if (vec3_length(right) < 0.01) return (Plane){x, tangents_at(x)};
    return (Plane){x, {vec3_unit(right), vec3_cross(x, vec3_unit(right))}};
}

Point orthographic(Plane plane, Vec3 v) {
    Vec3 offset = vec3_sub(v, plane.x);
    return (Point){vec3_dot(offset, plane.axes.u), vec3_dot(offset, plane.axes.v)};
}

Point gnomonic(Plane plane, Vec3 v) {
    Point flat = orthographic(plane, v);
    double cosine = fmax(vec3_dot(v, plane.x), 1e-6);
    return (Point){flat.x / cosine, flat.y / cosine};
}

bool gnomonic_edge(Plane plane, Vec3 from, Vec3 to, Point ends[2]) {
    double here = vec3_dot(from, plane.x);
    double there = vec3_dot(to, plane.x);
    if (here <= 0 && there <= 0) return false;
    Vec3 limit = here <= 0 || there <= 0 ? arc_point(from, to, here / (here - there)) : from;
    ends[0] = gnomonic(plane, here > 0 ? from : limit);
    ends[1] = gnomonic(plane, there > 0 ? to : limit);
    return true;
}

double image_extent(const Shape *shape, Plane plane, Point (*image)(Plane, Vec3)) {
    double most = 0;
    for (size_t i = 0; i < shape->count; i++) {
        Point p = image(plane, shape_at(shape, i));
        most = fmax(most, fmax(fabs(p.x), fabs(p.y)));
    }
    return most;
}

Fan projected_fan(const Scene *scene, Plane plane, size_t vertex) {
    const Shape *shape = scene->shape;
    Point (*image)(Plane, Vec3) = family_projects(scene->family) ? gnomonic : orthographic;
    return (Fan){{0, 0},
                 image(plane, shape_at(shape, vertex + shape->count - 1)),
                 image(plane, shape_at(shape, vertex)),
                 image(plane, shape_at(shape, vertex + 1))};
}
