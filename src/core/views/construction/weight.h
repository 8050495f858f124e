/* Where a vertex's weight comes from, in a flat image of the polygon around x. */
#pragma once

#include "construction.h"

/* x, and the images of the vertex before, the vertex shown and the one after. */
typedef struct {
    Point x, before, own, after;
} Fan;

/* False if the family has no such picture, or x has no image of these vertices inside it. The fan
 * runs anticlockwise, in radii of the sphere. */
bool fan_of(const Scene *scene, Fan *fan);

/* The two angles and the distance; or the two areas and the corner's. */
typedef struct {
    double a, b, c, weight;
} Weighing;

Weighing fan_weight(const Scene *scene, Fan fan);

/* The angles or the triangles, from a fan on the sheet. */
void weight_draw(Sheet *sheet, Fan fan);

/* The formula and its numbers in the same colours, down from `top`. Returns their height, and
 * draws them only if asked. */
double weight_formula(Canvas *canvas, const Scene *scene, Point top, double size, bool draws);
