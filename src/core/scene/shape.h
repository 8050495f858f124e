/* A polygon as the user has it, valid or not. Shapes never change: an edit makes a new one, so
 * scenes share them and the same pointer means the same polygon. */
#pragma once

#include "coords/sphbary.h"
#include "coords/vec3.h"
#include "core/base/words.h"

/* Sums of such values stay finite. */
#define LARGEST_VALUE 1e100

enum { LONGEST_VERTEX_NAME = 64 }; /* bytes of UTF-8 */

/* The place is kept both as a unit vector and in degrees, since neither converts to the other and
 * back exactly. */
typedef struct {
    Vec3 at;
    double lon, lat;
    double value;     /* to interpolate; NaN if none was given */
    const char *name; /* plain text that outlives every shape; or null */
} Vertex;

/* A callback that a front end may set on a shape. It is called before points are evaluated, so it
 * can show progress, and it can cancel the work by returning false. */
typedef struct Watch Watch;
struct Watch {
    bool (*goes_on)(Watch *watch, size_t points);
};

typedef struct {
    int references;
    Watch *watch;             /* or null */
    sphbary_polygon *polygon; /* null unless the status is SPHBARY_OK */
    sphbary_status status;
    sphbary_fault fault;
    Vec3 centre; /* of a cap that holds it */
    double radius;
    bool has_values; /* at every vertex */
    bool has_names;  /* at some */
    void *cache;     /* what the field has worked out for it, or null */
    void (*free_cache)(void *cache);
    size_t count;
    Vertex vertices[];
} Shape;

Vertex vertex_from_lonlat(double lon, double lat);
Vertex vertex_from_direction(Vec3 direction);

/* The vertex, with its value and name, at another place. */
static inline Vertex vertex_moved(Vertex vertex, Vertex place) {
    return (Vertex){place.at, place.lon, place.lat, vertex.value, vertex.name};
}

/* Whether lon and lat give the direction exactly. */
bool vertex_is_in_degrees(const Vertex *vertex);

Shape *shape_new(const Vertex *vertices, size_t count);
Shape *shape_retain(Shape *shape);
void shape_release(Shape *shape);

/* Whether they have the same vertices, values and names. Either may be null. */
bool shape_equal(const Shape *a, const Shape *b);

/* A copy in which `removed` vertices from `index` on give way to `added` new ones. */
Shape *shape_spliced(const Shape *shape, size_t index, size_t removed, const Vertex *vertices,
                     size_t added);

/* Asked before so many more points are evaluated. Once it is false they have no values, so the work
 * soon ends, with a result that is only fit to be thrown away. */
static inline bool shape_work_goes_on(const Shape *shape, size_t points) {
    return !shape->watch || shape->watch->goes_on(shape->watch, points);
}

/* Vertex i. The index may run once more around the ring, so i + 1 needs no wrapping. */
static inline Vec3 shape_at(const Shape *shape, size_t i) {
    return shape->vertices[i < shape->count ? i : i - shape->count].at;
}

/* 1 if a valid shape runs anticlockwise seen from outside, and −1 if clockwise. */
static inline double shape_winding(const Shape *shape) {
    return copysign(1, sphbary_polygon_area(shape->polygon));
}

/* The vertices' directions, as a growing array. */
Vec3 *shape_ring(const Shape *shape);

bool shape_is_convex(const Shape *shape);
bool shape_contains(const Shape *shape, Vec3 x);

/* Σ ψᵢvᵢ over the shape's vertices. */
Vec3 combine_vertices(const Shape *shape, const double *psi);

/* Σψᵢfᵢ / Σψᵢ with the vertices' values. */
double shape_interpolate(const Shape *shape, const double *psi);

/* The unit normal of an edge that points into a valid polygon. */
Vec3 shape_inward(const Shape *shape, size_t edge);

/* The length of the chord from x to the nearest point of the boundary. */
double shape_boundary_distance(const Shape *shape, Vec3 x);

/* The point of the boundary that is nearest to x. Its edge goes to `edge`. */
Vec3 shape_nearest(const Shape *shape, Vec3 x, size_t *edge);

/* A point well inside a valid polygon. */
Vec3 shape_inner_point(const Shape *shape);

/* Where the two edges of a SPHBARY_EDGES_CROSS fault meet. */
Vec3 shape_crossing(const Shape *shape);

/* One plain sentence, without its full stop, on what is wrong and where. The caller clears it. */
Text shape_explain(const Shape *shape);

/* "12.5° E, 3.0° S" */
Word place_name(Vec3 x, int decimals);

/* vertex_from_lonlat for angles from a user or a file. It wraps the longitude into ±180. False if
 * the latitude is beyond a pole, or the longitude beyond two turns. */
bool vertex_from_any_lonlat(double lon, double lat, Vertex *vertex);

/* The same, and it adds why not to `reason`. */
bool vertex_read_degrees(double lon, double lat, Vertex *vertex, Text *reason);

/* Whether they are the same point, but for rounding. */
static inline bool vertices_coincide(const Vertex *a, const Vertex *b) {
    return vec3_distance(a->at, b->at) <= 1e-14;
}

/* vertex_names.c: the text as a Vertex's name: printable, trimmed, and cut to LONGEST_VERTEX_NAME,
 * which sets `was_cut`. Null if it is blank. */
const char *vertex_name_of(const char *text, bool *was_cut);

/* A polygon that crosses itself opens, to be mended by hand. With any other fault, only a scene
 * does. */
static inline bool shape_can_be_imported(const Shape *shape) {
    return shape->polygon || shape->status == SPHBARY_EDGES_CROSS;
}
