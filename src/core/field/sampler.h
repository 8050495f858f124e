/* A sampler is a quantity on a polygon: one number for each point. That is Σ ψᵢfᵢ for given factors
 * fᵢ, which covers one ψ, Σψ and interpolants; or it is made from the gradients of that. Fields,
 * contours and searches all get their values here, in double precision. They come from the library,
 * or on a long coast from coast/coast_sampler.h. */
#pragma once

#include "coast/coast_sampler.h"

typedef enum {
    MEASURE_VALUE,
    MEASURE_STEEPNESS, /* the length of its gradient */
    MEASURE_REVERSAL   /* minus the Jacobian of the deformation to `image`: positive in a fold */
} Measure;

/* What the copies of a sampler share. */
typedef struct {
    int references;
    Expression known;    /* the sampler's `minus`, parsed */
    CoastSampler *coast; /* once it has been asked for */
} SharedState;

typedef struct {
    Shape *shape;
    Family family;
    bool subtracts; /* the same value under the family `other`; not for derivatives */
    Family other;
    bool interpolates; /* the factors are values at the vertices */
    bool is_least;     /* it is the least ψ at each point, and the factors count for nothing */
    char minus[LONGEST_EXPRESSION + 1]; /* a known function that is taken off; or empty */
    bool normalised;                    /* divided by Σψ */
    bool sum_vanishes; /* Σψ passes through 0; a search finds that out, and sets this */
    double *factors;   /* fᵢ */
    int vertex;        /* whose ψ it is; or SHOW_SUM for any other quantity */
    /* Whether a function c makes Σ wⱼ cos θⱼ change sign in a valid shape, as far as some hundred
     * samples show (poles.c). */
    bool denominator_vanishes; /* of the first family, through a function c that changes sign */
    Measure measure;
    Shape *image; /* for MEASURE_REVERSAL */
    SharedState *shared;
} Sampler;

/* ψ of one vertex, or what stands in for one, such as SHOW_SUM. The shape must be valid. */
Sampler sampler_new(Shape *shape, Family family, int vertex);

/* Σψᵢfᵢ / Σψᵢ with the vertices' values, or with other factors written in before any use. */
Sampler sampler_interpolating(Shape *shape, Family family);

/* The scene's interpolant of its values; and that minus its known function. */
Sampler sampler_of_values(const Scene *scene, Family family);
Sampler sampler_of_error(const Scene *scene, Family family);

static inline size_t least_index(const double *psi, size_t count) {
    size_t least = 0;
    for (size_t i = 1; i < count; i++)
        if (psi[i] < psi[least]) least = i;
    return least;
}

/* The length of the gradient of one vertex's ψ, or of Σψ. */
Sampler sampler_steepness(Shape *shape, Family family, int vertex);

/* How far the deformation from the shape to `image` turns over. The image has as many vertices, and
 * need not be valid. */
Sampler sampler_deforming(Shape *shape, Family family, Shape *image);

Sampler sampler_copy(const Sampler *sampler);
void sampler_clear(Sampler *sampler);
bool sampler_equal(const Sampler *a, const Sampler *b);

/* Whether it uses CC, or a function c; and whether for either reason a point may have no value. */
bool sampler_projects(const Sampler *sampler);
bool sampler_has_function(const Sampler *sampler);
bool sampler_may_be_undefined(const Sampler *sampler);

/* Whether for one of those reasons the family itself may have no value at x, in the polygon. If
 * not, a missing value is a failure to compute it, and must not be shown as undefined. */
bool may_have_no_value(const Shape *shape, Family family, Vec3 x);

/* Whether it applies a family to a polygon that does not suit it, or divides by 0. */
bool sampler_has_poles(const Sampler *sampler);

bool denominator_vanishes(const Shape *shape, Family family);

/* Whether its value at each vertex is known without computing it: that vertex's factor, or 0 for a
 * difference. */
static inline bool sampler_is_known_at_vertices(const Sampler *sampler) {
    return sampler->measure == MEASURE_VALUE && !sampler_has_function(sampler) && !*sampler->minus;
}

/* NaN outside the polygon and where the quantity is undefined. On the outline a derivative is that
 * of a point just inside. */
void sampler_values(const Sampler *sampler, const Vec3 *points, size_t count, double *values);
double sampler_at(const Sampler *sampler, Vec3 x);

/* The same, always from the library: for a number that is reported. */
double sampler_exactly_at(const Sampler *sampler, Vec3 x);

/* Null if the library must be used. The first call makes it, and so must come from one thread. */
const CoastSampler *sampler_for_coast(const Sampler *sampler);

/* Whether its values come from the tree for long coasts, in O(log n) each. */
bool sampler_uses_tree(const Sampler *sampler);

/* About what one pixel of it costs, in mean value weights. */
double sampler_cost(const Sampler *sampler);

/* Calls `use` with all ψ of each point, NaN where there are none, in bounded memory. */
typedef void UseCoordinates(void *context, size_t point, const double *psi);
void for_coordinates(const Shape *shape, Family family, const Vec3 *points, size_t count,
                     UseCoordinates *use, void *context);
