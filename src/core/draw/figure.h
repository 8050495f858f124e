/* Drawing a picture. The window has GL draw the sphere and the field, and takes the rest from here.
 */
#pragma once

#include "canvas.h"
#include "picture.h"

/* What lies between the sphere's shading and the field. It changes only with the camera. */
void figure_underlay(Canvas *canvas, const Picture *picture);

/* What lies over the field. */
void figure_overlay(Canvas *canvas, const Picture *picture);

/* All of it, as vector shapes. `scale` is the output's pixels to the point. */
void figure_draw(Canvas *canvas, const Picture *picture, double scale);
