/* Draws a whole picture, from back to front: the spheres, the underlay, the fields and the overlay.
 * An export draws all four on a canvas. A window has GL draw the spheres and the fields, and takes
 * the other two from here. */
#pragma once

#include "canvas.h"
#include "picture.h"

void figure_spheres(Canvas *canvas, const Picture *picture);

/* As vector shapes. `scale` is the output's pixels to the point. */
void figure_fields(Canvas *canvas, const Picture *picture, double scale);

/* What lies between the sphere's shading and the field. It changes only with the camera. */
void figure_underlay(Canvas *canvas, const Picture *picture);

/* What lies over the field. */
void figure_overlay(Canvas *canvas, const Picture *picture);

/* All four. */
void figure_draw(Canvas *canvas, const Picture *picture, double scale);
