#include "criteria.h"

double circle_gap(const Shape *shape) {
    size_t count = shape->count;
    Vec3 first = shape_at(shape, 0);
    Vec3 normal = vec3_cross(vec3_sub(shape_at(shape, count / 3), first),
                             vec3_sub(shape_at(shape, 2 * count / 3), first));
    if (!vec3_normalize(&normal)) return INFINITY;
    double gap = 0;
    for (size_t i = 1; i < count; i++)
        gap = fmax(gap, fabs(vec3_dot(normal, vec3_sub(shape_at(shape, i), first))));
    return gap / (2 * pow(sin(shape->radius / 2), 2));
}
