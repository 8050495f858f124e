#include "search.h"

#include "field/spans.h"

enum { DIRECTIONS = 8, MOST_GRID_ROWS = 2000 };

Vec3 inside_vertex(const Shape *shape, size_t vertex, double depth) {
    Vec3 inward =
        vec3_add(shape_inward(shape, vertex + shape->count - 1), shape_inward(shape, vertex));
    return vec3_unit(vec3_add_scaled(shape_at(shape, vertex), vec3_unit(inward), depth));
}

Vec3 inside_edge(const Shape *shape, size_t edge, double share, double depth) {
    Vec3 x = arc_point(shape_at(shape, edge), shape_at(shape, edge + 1), share);
    return vec3_unit(vec3_add_scaled(x, shape_inward(shape, edge), depth));
}

static void add_grid(Samples *samples, const Shape *shape) {
    double side = ceil(2 * sin(shape->radius) / samples->spacing) + 2;
    Camera camera = {.zoom = 1};
    camera_face(&camera, shape->centre);
    camera.roll = 17; /* off the axes of symmetric polygons */
    Lens lens = lens_new(&camera, (Box){0, 0, side, side});
    lens.radius = 1 / samples->spacing;
    g_autoptr(GArray) spans = spans_inside(&lens, shape);
    for (guint i = 0; i < spans->len; i++) {
        Span span = g_array_index(spans, Span, i);
        for (int column = span.first; column < span.end; column++) {
            Vec3 x;
            lens_unproject(&lens, (Point){column + 0.5, span.row + 0.5}, &x);
            g_array_append_val(samples->points, x);
        }
    }
}

Samples samples_new(const Shape *shape, double count) {
    double spacing = sqrt(fabs(sphbary_polygon_area(shape->polygon)) / count);
    Samples samples = {g_array_new(FALSE, FALSE, sizeof(Vec3)), 0,
                       fmax(spacing, 2 * shape->radius / MOST_GRID_ROWS)};
    add_grid(&samples, shape);
    samples.even = samples.points->len;
    size_t stride = 1 + (size_t)((double)shape->count * 16 / count);
    for (size_t i = 0; i < shape->count; i += stride) {
        double length = vec3_distance(shape_at(shape, i), shape_at(shape, i + 1));
        double depth = fmin(length, samples.spacing) / 50;
        const Vec3 near[] = {inside_vertex(shape, i, depth), inside_edge(shape, i, 0.15, depth),
                             inside_edge(shape, i, 0.5, depth), inside_edge(shape, i, 0.85, depth)};
        g_array_append_vals(samples.points, near, G_N_ELEMENTS(near));
    }
    return samples;
}

void samples_clear(Samples *samples) { g_clear_pointer(&samples->points, g_array_unref); }

Extreme extreme_of(const Vec3 *points, const double *values, size_t count, int sign) {
    Extreme best = {NAN, {1, 0, 0}};
    for (size_t i = 0; i < count; i++)
        if (sign * values[i] > sign * best.value || (isnan(best.value) && !isnan(values[i])))
            best = (Extreme){values[i], points[i]};
    return best;
}

Extreme extreme_refined(Objective *objective, const void *context, Extreme start, int sign,
                        double step, int rounds) {
    Extreme best = start;
    for (int round = 0; round < rounds && !isnan(best.value); round++) {
        Tangents axes = tangents_at(best.at);
        Vec3 points[DIRECTIONS];
        double values[DIRECTIONS];
        for (int k = 0; k < DIRECTIONS; k++) {
            /* The pattern turns each round, so that it can creep along a boundary. */
            double angle = 2 * PI * (k + 0.618 * round) / DIRECTIONS;
            points[k] = vec3_unit(vec3_add_scaled(
                vec3_add_scaled(best.at, axes.u, step * cos(angle)), axes.v, step * sin(angle)));
        }
        objective(context, points, DIRECTIONS, values);
        Extreme next = extreme_of(points, values, DIRECTIONS, sign);
        if (sign * next.value > sign * best.value) best = next;
        else step *= 0.7;
    }
    return best;
}

double rounding_error(const Shape *shape) {
    return 1e-13 * sqrt((double)shape->count) / cos(shape->radius) + 1e-14 / shape->radius;
}
