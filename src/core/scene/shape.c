#include "shape.h"

#include "core/base/decimal.h"

#include <stdlib.h>
#include <string.h>

Vertex vertex_from_lonlat(double lon, double lat) {
    double xyz[3];
    sphbary_from_lonlat(lon, lat, xyz);
    return (Vertex){vec3_load(xyz), lon, lat, NAN, NULL};
}

Vertex vertex_from_direction(Vec3 direction) {
    Vertex vertex = {.at = direction, .value = NAN};
    vec3_normalize(&vertex.at);
    sphbary_to_lonlat(XYZ(&vertex.at), &vertex.lon, &vertex.lat);
    return vertex;
}

bool vertex_is_in_degrees(const Vertex *vertex) {
    return vec3_equal(vertex->at, vertex_from_lonlat(vertex->lon, vertex->lat).at);
}

/* Good enough to aim the camera at a ring that the library refuses. */
static void estimate_cap(Shape *shape) {
    Vec3 sum = {0, 0, 0};
    for (size_t i = 0; i < shape->count; i++) sum = vec3_add(sum, shape_at(shape, i));
    shape->centre = vec3_normalize(&sum) ? sum : (Vec3){1, 0, 0};
    for (size_t i = 0; i < shape->count; i++)
        shape->radius = fmax(shape->radius, arc_length(shape->centre, shape_at(shape, i)));
}

/* Has the library check the vertices, and fills in all that follows from them. */
static Shape *validated(Shape *shape) {
    Vec3 *ring = NEW(Vec3, shape->count);
    shape->has_values = shape->count > 0;
    for (size_t i = 0; i < shape->count; i++) {
        ring[i] = shape->vertices[i].at;
        shape->has_values &= !isnan(shape->vertices[i].value);
        shape->has_names |= shape->vertices[i].name != NULL;
    }
    shape->status = sphbary_polygon_create(XYZ(ring), shape->count, &shape->polygon, &shape->fault);
    free(ring);
    if (shape->polygon) shape->radius = sphbary_polygon_cap(shape->polygon, XYZ(&shape->centre));
    else estimate_cap(shape);
    return shape;
}

static Shape *blank(size_t count) {
    Shape *shape = allocate_zeroed(1, sizeof *shape + count * sizeof(Vertex));
    shape->references = 1;
    shape->count = count;
    return shape;
}

Shape *shape_new(const Vertex *vertices, size_t count) {
    Shape *shape = blank(count);
    if (count > 0) memcpy(shape->vertices, vertices, count * sizeof *vertices);
    return validated(shape);
}

Shape *shape_spliced(const Shape *shape, size_t index, size_t removed, const Vertex *vertices,
                     size_t added) {
    Shape *copy = blank(shape->count - removed + added);
    memcpy(copy->vertices, shape->vertices, index * sizeof(Vertex));
    for (size_t i = 0; i < added; i++) copy->vertices[index + i] = vertices[i];
    memcpy(copy->vertices + index + added, shape->vertices + index + removed,
           (shape->count - index - removed) * sizeof(Vertex));
    return validated(copy);
}

Shape *shape_retain(Shape *shape) {
    if (shape) shape->references++;
    return shape;
}

void shape_release(Shape *shape) {
    if (!shape || --shape->references > 0) return;
    if (shape->cache) shape->free_cache(shape->cache);
    sphbary_polygon_destroy(shape->polygon);
    free(shape);
}

Vec3 *shape_ring(const Shape *shape) {
    Vec3 *ring = NULL;
    arrsetlen(ring, shape->count);
    for (size_t i = 0; i < shape->count; i++) ring[i] = shape->vertices[i].at;
    return ring;
}

bool shape_is_convex(const Shape *shape) {
    return sphbary_polygon_supports(shape->polygon, SPHBARY_WC, NULL) == SPHBARY_OK;
}

bool shape_contains(const Shape *shape, Vec3 x) {
    return sphbary_locate(shape->polygon, XYZ(&x)) <= SPHBARY_BOUNDARY;
}

Vec3 combine_vertices(const Shape *shape, const double *psi) {
    Vec3 sum = {0, 0, 0};
    for (size_t i = 0; i < shape->count; i++)
        sum = vec3_add_scaled(sum, shape->vertices[i].at, psi[i]);
    return sum;
}

double shape_interpolate(const Shape *shape, const double *psi) {
    /* The sum is of differences from the value with the largest ψ. So a constant, and the value at
     * a vertex, come back exactly. */
    size_t heaviest = 0;
    for (size_t i = 1; i < shape->count; i++)
        if (psi[i] > psi[heaviest]) heaviest = i;
    double base = shape->vertices[heaviest].value;
    double sum = 0;
    double weighted = 0;
    for (size_t i = 0; i < shape->count; i++) {
        sum += psi[i];
        weighted += psi[i] * (shape->vertices[i].value - base);
    }
    return base + weighted / sum;
}

Vec3 shape_inward(const Shape *shape, size_t edge) {
    Vec3 normal = vec3_unit(arc_normal(shape_at(shape, edge), shape_at(shape, edge + 1)));
    return vec3_scale(normal, shape_winding(shape));
}

Vec3 shape_nearest(const Shape *shape, Vec3 x, size_t *edge) {
    double least = INFINITY;
    *edge = 0;
    for (size_t i = 0; i < shape->count; i++) {
        double gap = arc_gap(shape_at(shape, i), shape_at(shape, i + 1), x);
        if (!(gap < least)) continue;
        least = gap;
        *edge = i;
    }
    Vec3 from = shape_at(shape, *edge);
    Vec3 to = shape_at(shape, *edge + 1);
    Vec3 normal = arc_normal(from, to);
    double past_start = vec3_dot(arc_normal(from, x), normal);
    double before_end = vec3_dot(arc_normal(x, to), normal);
    if (past_start > 0 && before_end > 0)
        return arc_point(from, to, past_start / (past_start + before_end));
    return vec3_distance(from, x) < vec3_distance(to, x) ? from : to;
}

double shape_boundary_distance(const Shape *shape, Vec3 x) {
    size_t edge;
    return vec3_distance(x, shape_nearest(shape, x, &edge));
}

/* Tries the cap's centre, and points at several depths inside the middles of some edges. The one
 * farthest from the boundary wins. */
Vec3 shape_inner_point(const Shape *shape) {
    /* The centre gets a head start: a point there suits the picture best. */
    Vec3 best = shape->centre;
    double room = shape_contains(shape, best) ? 1.1 * shape_boundary_distance(shape, best) : 0;
    size_t stride = 1 + shape->count / (shape->count > 2000 ? 4 : 16);
    for (size_t edge = 0; edge < shape->count; edge += stride) {
        Vec3 middle = arc_point(shape_at(shape, edge), shape_at(shape, edge + 1), 0.5);
        /* Ever shorter steps inward: the last ones are inside even a sliver. */
        for (int k = 0; k < 120 && (k < 8 || room == 0); k++) {
            Vec3 x = vec3_unit(
                vec3_add_scaled(middle, shape_inward(shape, edge), shape->radius * pow(0.75, k)));
            double distance = shape_contains(shape, x) ? shape_boundary_distance(shape, x) : 0;
            if (distance <= room) continue;
            room = distance;
            best = x;
        }
    }
    return best;
}

Vec3 shape_crossing(const Shape *shape) {
    size_t i = shape->fault.index[0];
    size_t j = shape->fault.index[1];
    Vec3 ends[4] = {shape_at(shape, i), shape_at(shape, i + 1), shape_at(shape, j),
                    shape_at(shape, j + 1)};
    double from = arc_side(ends[0], ends[1], ends[2]);
    double to = arc_side(ends[0], ends[1], ends[3]);
    if (from * to < 0) return arc_point(ends[2], ends[3], from / (from - to));
    /* They only touch, so the nearest end that they do not share is the place. */
    Vec3 best = ends[0];
    double least = INFINITY;
    for (int k = 0; k < 4; k++) {
        const Vec3 *other = k < 2 ? ends + 2 : ends;
        bool shared = vec3_equal(ends[k], other[0]) || vec3_equal(ends[k], other[1]);
        double gap = arc_gap(other[0], other[1], ends[k]) + (shared ? 1e-13 : 0);
        if (gap >= least) continue;
        least = gap;
        best = ends[k];
    }
    return best;
}

static void explain_hemisphere(const sphbary_fault *fault, Text *text) {
    text_append(text, "the polygon fits in no open hemisphere: none holds vertices ");
    for (size_t i = 0; i < fault->count; i++) {
        const char *joint = i == 0 ? "" : i + 1 == fault->count ? " and " : ", ";
        text_append(text, "%s%zu", joint, fault->index[i] + 1);
    }
    text_append(text, " together");
}

Text shape_explain(const Shape *shape) {
    Text text = {0};
    size_t first = shape->fault.index[0] + 1;
    size_t second = shape->fault.index[1] + 1;
    switch (shape->status) {
    case SPHBARY_TOO_FEW_VERTICES:
    case SPHBARY_TOO_MANY_VERTICES:
        text_append(&text, "%s, and this has %zu", sphbary_status_text(shape->status),
                    shape->count);
        break;
    case SPHBARY_BAD_VECTOR: text_append(&text, "vertex %zu is zero or not finite", first); break;
    case SPHBARY_REPEATED_VERTEX:
        text_append(&text, "vertices %zu and %zu coincide", first, second);
        break;
    case SPHBARY_GREAT_CIRCLE:
        text_append(
            &text,
            "all vertices lie on one great circle, so no combination of them reaches a point "
            "off it");
        break;
    case SPHBARY_NO_HEMISPHERE: explain_hemisphere(&shape->fault, &text); break;
    case SPHBARY_EDGES_CROSS:
        text_append(
            &text,
            "the polygon crosses itself: the edge from vertex %zu to %zu crosses or touches "
            "the edge from vertex %zu to %zu",
            first, first % shape->count + 1, second, second % shape->count + 1);
        break;
    default: text_append(&text, "%s", sphbary_status_text(shape->status));
    }
    return text;
}

Word place_name(Vec3 x, int decimals) {
    Vertex place = vertex_from_direction(x);
    return word("%.*f° %c, %.*f° %c", decimals, fabs(place.lon), place.lon < 0 ? 'W' : 'E',
                decimals, fabs(place.lat), place.lat < 0 ? 'S' : 'N');
}

/* Into ±180°. A longitude with at most 12 decimals is wrapped in whole picodegrees, which is exact:
 * 350.1 becomes −9.9, and not −9.899999999999977. */
static double wrapped(double lon) {
    if (fabs(lon) <= 180) return lon;
    double picodegrees = nearbyint(lon * 1e12);
    return picodegrees / 1e12 == lon ? remainder(picodegrees, 360e12) / 1e12 : remainder(lon, 360);
}

bool vertex_from_any_lonlat(double lon, double lat, Vertex *vertex) {
    /* Rounding can overshoot a pole: by 2.5e-6° for π/2 in single precision. */
    if (!(fabs(lat) <= 90 + 1e-5 && fabs(lon) <= 720)) return false;
    *vertex = vertex_from_lonlat(wrapped(lon), CLAMP(lat, -90, 90));
    return true;
}

static bool same_name(const char *a, const char *b) { return a && b ? strcmp(a, b) == 0 : a == b; }

bool shape_equal(const Shape *a, const Shape *b) {
    if (a == b) return true;
    if (!a || !b || a->count != b->count || a->has_values != b->has_values) return false;
    for (size_t i = 0; i < a->count; i++)
        if (!vec3_equal(shape_at(a, i), shape_at(b, i)) ||
            !same_name(a->vertices[i].name, b->vertices[i].name) ||
            (a->has_values && a->vertices[i].value != b->vertices[i].value))
            return false;
    return true;
}

bool vertex_read_degrees(double lon, double lat, Vertex *vertex, Text *reason) {
    if (vertex_from_any_lonlat(lon, lat, vertex)) return true;
    if (!vertex_from_any_lonlat(0, lat, &(Vertex){0}))
        return REFUSE(reason,
                      "the latitude %s is beyond ±90: are longitude and latitude swapped, or are "
                      "these projected coordinates?",
                      decimal(lat).text);
    return REFUSE(reason, "the longitude %s is out of range: are these projected coordinates?",
                  decimal(lon).text);
}
