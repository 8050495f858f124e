/* Where a vertex's weight comes from, in a flat image of the polygon around x. */
#pragma once

#include "construction.h"

/* x, and the images of a vertex and of its two neighbours. */
typedef struct {
    Point x, before, own, after;
} Fan;

/* False if the family has no such picture, or x is not inside. */
bool has_planar_formula(const Scene *scene);

/* With lengths in this many radians. */
WorkedFormula planar_formula(const Scene *scene, size_t vertex, double unit);

/* The angles or the triangles, from a fan on the sheet. */
void weight_draw(Sheet *sheet, Fan fan);
