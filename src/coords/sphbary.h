/* libsphbary: spherical barycentric coordinates.
 *
 * For a polygon with unit vertices v[0..n) and a unit vector x inside it, the coordinates are
 * numbers psi[i] with sum(psi[i] * v[i]) = x. They do not sum to 1.
 *
 * Vectors are three consecutive doubles of any non-zero length: only the direction counts.
 * Indices count from 0, and edge i is the shorter arc from vertex i to vertex (i + 1) % n.
 * The caller owns every buffer. A prepared polygon never changes, so any number of threads may
 * query it at once. Nothing here prints or keeps global state, and only
 * sphbary_polygon_create and sphbary_polygon_triangulate allocate. */
#ifndef SPHBARY_H
#define SPHBARY_H

#include <stddef.h>

#define SPHBARY_VERSION "1.1.0"
#define SPHBARY_MAX_VERTICES 100000

#if defined(_WIN32) && defined(SPHBARY_BUILDING_SHARED)
#define SPHBARY_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define SPHBARY_API __attribute__((visibility("default")))
#else
#define SPHBARY_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    SPHBARY_NC = 0, /* Aitelhad, arXiv:2204.12923: from the origin's coordinates in a bipyramid */
    SPHBARY_CC = 1, /* Langer, Belyaev and Seidel: planar coordinates of the gnomonic image */
    SPHBARY_CF = 2  /* our reading of Floater's: in spherical angles; CF-MV has NC-MV's formula */
} sphbary_method;

typedef enum {
    SPHBARY_MV = 0, /* mean value: any simple polygon */
    SPHBARY_WC = 1, /* Wachspress: strictly convex polygons */
    /* There is no CF of these. NC-DH is the paper's Theorem 1; the others are our extensions. */
    SPHBARY_DH = 2,      /* discrete harmonic: strictly convex polygons */
    SPHBARY_ME = 3,      /* maximum entropy: positive on any simple polygon */
    SPHBARY_POWER = 4,   /* strictly convex polygons; only in a sphbary_family */
    SPHBARY_FUNCTION = 5 /* likewise */
} sphbary_weights;

#define SPHBARY_MAX_POWER 4

/* Writes c(t[k]) to c[k], for arcs t in radians. Points that have no coordinates can lead to any t,
 * even NaN. Each thread that evaluates calls it. */
typedef void sphbary_function(void *context, const double *t, double *c, size_t count);

/* Members that the weights do not use are not read. */
typedef struct {
    sphbary_method method; /* SPHBARY_FUNCTION has none: leave it 0 */
    sphbary_weights weights;
    double power;        /* -4 to 4: 0 is Wachspress, 1 mean value and 2 discrete harmonic */
    sphbary_function *c; /* of the arc from x to a vertex, in the three-point formula */
    void *context;
} sphbary_family;

typedef enum {
    SPHBARY_INSIDE = 0,
    SPHBARY_BOUNDARY = 1, /* at most 1e-14 rad outside, or inside by rounding alone (1e-15 rad) */
    SPHBARY_OUTSIDE = 2,
    SPHBARY_UNDEFINED = 3, /* in the polygon, but for CC 90 degrees or more from a vertex, or where
                              c or psi is not finite */
    SPHBARY_INVALID = 4    /* the point is zero or not finite */
} sphbary_location;

typedef enum {
    SPHBARY_OK = 0,
    SPHBARY_BAD_ARGUMENT = 1, /* a null pointer, or a family that does not exist */
    SPHBARY_NO_MEMORY = 2,
    SPHBARY_TOO_FEW_VERTICES = 3,
    SPHBARY_TOO_MANY_VERTICES = 4,
    SPHBARY_BAD_VECTOR = 5,      /* fault: the vertex that is zero or not finite */
    SPHBARY_REPEATED_VERTEX = 6, /* fault: two neighbours within 1e-14 rad */
    SPHBARY_GREAT_CIRCLE = 7,    /* all vertices lie on one great circle */
    SPHBARY_NO_HEMISPHERE = 8,   /* fault: two to four vertices that no open hemisphere holds */
    SPHBARY_EDGES_CROSS = 9,     /* fault: two edges that cross or come within 1e-14 rad */
    SPHBARY_NOT_CONVEX = 10      /* fault: the first reflex or flat vertex */
} sphbary_status;

/* The vertices or edges that a status is about, in ascending order. */
typedef struct {
    size_t count;
    size_t index[4];
} sphbary_fault;

typedef struct sphbary_polygon sphbary_polygon;

/* Validates and prepares a simple polygon that lies in an open hemisphere, in O(n log n). Either
 * winding means the same polygon; do not repeat the first vertex at the end. On failure *polygon
 * is null. `fault` may be null. */
SPHBARY_API sphbary_status sphbary_polygon_create(const double *xyz, size_t vertex_count,
                                                  sphbary_polygon **polygon, sphbary_fault *fault);
SPHBARY_API void sphbary_polygon_destroy(sphbary_polygon *polygon);

SPHBARY_API size_t sphbary_polygon_size(const sphbary_polygon *polygon);

/* The area in steradians: positive if the vertices run anticlockwise seen from outside. */
SPHBARY_API double sphbary_polygon_area(const sphbary_polygon *polygon);

/* The smallest cap that holds the polygon: writes its centre and returns its radius in radians. */
SPHBARY_API double sphbary_polygon_cap(const sphbary_polygon *polygon, double centre[3]);

/* 1 at a convex vertex, -1 at a reflex one, and 0 where the boundary runs straight on. */
SPHBARY_API int sphbary_polygon_turn(const sphbary_polygon *polygon, size_t vertex);

/* SPHBARY_OK if these weights are defined on the polygon, or else SPHBARY_NOT_CONVEX. */
SPHBARY_API sphbary_status sphbary_polygon_supports(const sphbary_polygon *polygon,
                                                    sphbary_weights weights, sphbary_fault *fault);

/* Cuts the polygon into n - 2 triangles along arcs between its vertices. `corners` takes the
 * indices of three vertices for each, anticlockwise seen from outside. */
SPHBARY_API sphbary_status sphbary_polygon_triangulate(const sphbary_polygon *polygon,
                                                       size_t *corners);

/* Where x lies. Never SPHBARY_UNDEFINED, which belongs to a method. */
SPHBARY_API sphbary_location sphbary_locate(const sphbary_polygon *polygon, const double x[3]);

/* The same for many points. */
SPHBARY_API void sphbary_locate_batch(const sphbary_polygon *polygon, const double *xyz,
                                      size_t point_count, sphbary_location *locations);

/* Writes the n coordinates of x in the order of the vertices. They are finite inside and on the
 * boundary, and all NaN elsewhere, so that they cannot pass for a result. `location` may be null.
 */
SPHBARY_API sphbary_status sphbary_eval(const sphbary_polygon *polygon, sphbary_method method,
                                        sphbary_weights weights, const double x[3], double *psi,
                                        sphbary_location *location);

/* The same for many points, several times faster: `psi` takes point_count rows of n values, and
 * `locations`, unless null, point_count entries. */
SPHBARY_API sphbary_status sphbary_eval_batch(const sphbary_polygon *polygon, sphbary_method method,
                                              sphbary_weights weights, const double *xyz,
                                              size_t point_count, double *psi,
                                              sphbary_location *locations);

/* Like sphbary_eval_batch, but applies the Wachspress formula to any polygon, to show what goes
 * wrong. If the polygon is not convex the formula has poles, and is not finite on them. */
SPHBARY_API sphbary_status sphbary_eval_formula(const sphbary_polygon *polygon,
                                                sphbary_method method, sphbary_weights weights,
                                                const double *xyz, size_t point_count, double *psi,
                                                sphbary_location *locations);

/* sphbary_eval_batch and sphbary_eval_formula, for any family. */
SPHBARY_API sphbary_status sphbary_eval_family(const sphbary_polygon *polygon,
                                               const sphbary_family *family, const double *xyz,
                                               size_t point_count, double *psi,
                                               sphbary_location *locations);
SPHBARY_API sphbary_status sphbary_eval_family_formula(const sphbary_polygon *polygon,
                                                       const sphbary_family *family,
                                                       const double *xyz, size_t point_count,
                                                       double *psi, sphbary_location *locations);

/* Like sphbary_eval_family, and also writes the n gradients of each point to `gradient`, as 3n
 * numbers: vectors tangent to the sphere, per radian. They are NaN unless the point is
 * SPHBARY_INSIDE. They are analytic, but for the derivative of c, which is a central difference. */
SPHBARY_API sphbary_status sphbary_eval_gradient(const sphbary_polygon *polygon,
                                                 const sphbary_family *family, const double *xyz,
                                                 size_t point_count, double *psi, double *gradient,
                                                 sphbary_location *locations);

/* NC-MV, NC-WC or NC-DH by the paper's Theorem 1, taken literally. `phi` takes the n + 2
 * three-dimensional coordinates of the origin in the bipyramid [v..., x, -x], and `psi`, unless
 * null, the n values phi[i] / (phi[n + 1] - phi[n]). It is slow, and loses digits as x nears the
 * great circle of an edge, where a face passes through the origin. sphbary_eval has neither fault.
 */
SPHBARY_API sphbary_status sphbary_eval_polyhedron(const sphbary_polygon *polygon,
                                                   sphbary_weights weights, const double x[3],
                                                   double *phi, double *psi,
                                                   sphbary_location *location);

/* Degrees to a unit vector, with +z north and +x at longitude 0. Exact at multiples of 90. */
SPHBARY_API void sphbary_from_lonlat(double lon, double lat, double xyz[3]);

/* A vector to degrees, with the longitude in [-180, 180]. */
SPHBARY_API void sphbary_to_lonlat(const double xyz[3], double *lon, double *lat);

/* The same two for many points, with each longitude followed by its latitude. */
SPHBARY_API void sphbary_from_lonlat_batch(const double *lonlat, size_t point_count, double *xyz);
SPHBARY_API void sphbary_to_lonlat_batch(const double *xyz, size_t point_count, double *lonlat);

/* A static English phrase. */
SPHBARY_API const char *sphbary_status_text(sphbary_status status);

/* "inside", "boundary", "outside", "undefined" or "invalid". */
SPHBARY_API const char *sphbary_location_name(sphbary_location location);

#ifdef __cplusplus
}
#endif

#endif
