#include "rounding.h"

#include "samples.h"

#define SHAKE 2e-15 /* radians */

/* So few copies may all happen to change little, so their largest change is multiplied by this. */
#define MARGIN 32

/* Moves x by SHAKE. The direction differs from one vertex to the next, and from copy to copy. */
static Vec3 shaken(Vec3 x, size_t index, int copy) {
    return step_from(x, tangents_at(x), SHAKE, (double)index * (2.4 + 0.9 * copy) + 1.7 * copy);
}

static Shape *shaken_copy(Shape *shape, int copy) {
    AUTO_FREE Vertex *vertices = NEW(Vertex, shape->count);
    for (size_t i = 0; i < shape->count; i++)
        vertices[i] = vertex_from_direction(shaken(shape_at(shape, i), i + 1, copy));
    Shape *result = shape_new(vertices, shape->count);
    if (result->polygon) return result;
    shape_release(result); /* two edges all but touch, so only x is shaken */
    return shape_retain(shape);
}

void shaker_clear(Shaker *shaker) {
    for (int copy = 0; copy < SHAKEN_COPIES; copy++) shape_release(shaker->copies[copy]);
    *shaker = (Shaker){0};
}

double rounding_at(Shaker *shaker, Vec3 x, Change *change, const void *context) {
    double largest = NAN;
    for (int copy = 0; copy < SHAKEN_COPIES; copy++) {
        if (!shaker->copies[copy]) shaker->copies[copy] = shaken_copy(shaker->shape, copy);
        largest = fmax(largest, change(context, shaker->copies[copy], shaken(x, 0, copy)));
    }
    return isnan(largest) ? INFINITY : MARGIN * largest;
}

double least_rounding(const Shape *shape) {
    return 1e-13 * sqrt((double)shape->count) / cos(shape->radius);
}
