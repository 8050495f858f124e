#include "motion.h"

#include <string.h>

const char *motion_fault(const Scene *start, const Scene *end) {
    if (start->shape->count != end->shape->count)
        return "it must have as many vertices as the start";
    if (start->has_probe != end->has_probe) return "x must be pinned in both or in neither";
    Family moved = start->family;
    moved.power = end->family.power;
    if (!family_equal(moved, end->family)) return "of the family, only the power p can change";
    return NULL;
}

static double between(double from, double to, double t) { return from + (to - from) * t; }

/* Spherical linear interpolation. Between opposite points it takes any great circle. */
static Vec3 along_arc(Vec3 from, Vec3 to, double t) {
    Vec3 onward = vec3_cross(arc_normal(from, to), from);
    if (!vec3_normalize(&onward)) onward = tangents_at(from).u;
    double arc = arc_length(from, to) * t;
    return vec3_add_scaled(vec3_scale(from, cos(arc)), onward, sin(arc));
}

static Shape *shape_between(Shape *from, Shape *to, double t) {
    if (t <= 0 || t >= 1 || from == to) return shape_retain(t <= 0 ? from : to);
    AUTO_FREE Vertex *vertices =
        memcpy(NEW(Vertex, from->count), from->vertices, from->count * sizeof(Vertex));
    for (size_t i = 0; i < from->count; i++) {
        if (vec3_equal(shape_at(from, i), shape_at(to, i))) continue;
        Vertex place = vertex_from_direction(along_arc(shape_at(from, i), shape_at(to, i), t));
        vertices[i] = vertex_moved(vertices[i], place);
    }
    return shape_new(vertices, from->count);
}

void scene_move(Scene *scene, const Scene *start, const Scene *end, double t) {
    Shape *shape = shape_between(start->shape, end->shape, t);
    shape_release(scene->shape);
    scene->shape = shape;
    scene->has_probe |= start->has_probe;
    if (start->has_probe)
        scene->probe = t >= 1 ? end->probe : along_arc(start->probe, end->probe, t);
    if (start->family.power != end->family.power)
        scene->family.power =
            t >= 1 ? end->family.power
                   : round(100 * between(start->family.power, end->family.power, t)) / 100 + 0.0;
    const Camera *from = &start->camera;
    const Camera *to = &end->camera;
    if (camera_equal(from, to)) return;
    scene->camera = t >= 1 ? *to
                           : (Camera){from->lon + remainder(to->lon - from->lon, 360) * t,
                                      between(from->lat, to->lat, t),
                                      from->roll + remainder(to->roll - from->roll, 360) * t,
                                      1 / between(1 / from->zoom, 1 / to->zoom, t),
                                      point_lerp(from->pan, to->pan, t),
                                      to->perspective};
}
