/* A quantity over a mesh that is fine enough to hold the shape of its contours. */
#ifndef FIELD_RELIEF_H
#define FIELD_RELIEF_H

#include "mesh.h"
#include "sampler.h"

/* Where the contours matter, and how far they may stray; all in radians. */
typedef struct {
    Vec3 centre;
    double reach, tolerance;
    bool exact; /* every point must lie on its level, however little that moves it */
} Detail;

typedef struct {
    const Sampler *sampler;
    Detail detail;
    Mesh mesh; /* where the quantity is undefined, its triangles are dropped */
} Relief;

Detail detail_for_lens(const Lens *lens);
Detail detail_for_shape(const Shape *shape);

/* The sampler must outlive the relief. */
Relief relief_new(const Sampler *sampler, Detail detail, const double *levels, int level_count);
void relief_clear(Relief *relief);

/* The mesh of a shape, with the triangles outside CC's domain dropped if `projected`. */
Mesh domain_mesh(const Shape *shape, bool projected);

#endif
