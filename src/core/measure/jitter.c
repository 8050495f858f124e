#include "jitter.h"

#include "reading.h"
#include "samples.h"

#define SHAKE 2e-15 /* radians */

/* Neighbours go different ways in each copy, and in no two copies alike. */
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

double jitter_at(Jitter *jitter, Family family, Vec3 x) {
    AUTO(reading_clear) Reading still = reading_at(jitter->shape, family, x);
    double largest = NAN;
    for (int copy = 0; copy < JITTER_COPIES; copy++) {
        if (!jitter->copies[copy]) jitter->copies[copy] = shaken_copy(jitter->shape, copy);
        AUTO(reading_clear)
        Reading moved = reading_at(jitter->copies[copy], family, shaken(x, 0, copy));
        double change = 0;
        for (size_t i = 0; i < jitter->shape->count; i++)
            change += fabs(moved.psi[i] - still.psi[i]);
        largest = fmax(largest, change);
    }
    return isnan(largest) ? INFINITY : largest;
}

void jitter_clear(Jitter *jitter) {
    for (int copy = 0; copy < JITTER_COPIES; copy++) shape_release(jitter->copies[copy]);
}
