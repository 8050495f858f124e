/* Mean value coordinates of a long coast to about a per cent, in O(log n) a point: quick enough to
 * search with. What is reported always comes from the library.
 *
 * Their denominator is the integral of cot θ around the outline. A distant stretch adds what its
 * chord does, less the area between the two over sin³ θ. */
#pragma once

#include "core/scene/shape.h"

typedef struct Stretch Stretch;

typedef struct {
    const Shape *shape;
    bool projected; /* CC, which has no value 90° from a vertex */
    Stretch *stretches;
} OutlineTree;

/* The shape must be valid, and outlive the tree. */
OutlineTree outline_tree_new(const Shape *shape, bool projected);
void outline_tree_clear(OutlineTree *tree);

/* NaN where x has no coordinates. */
double outline_tree_psi(const OutlineTree *tree, Vec3 x, size_t vertex);

/* The least ψ among the vertices near x, and whose it is. */
double outline_tree_least(const OutlineTree *tree, Vec3 x, size_t *vertex);

/* The vertex's weight alone, which has the sign of its ψ. */
double mean_value_weight(const Shape *shape, Vec3 x, size_t vertex);
