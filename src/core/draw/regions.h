/* Draws a field as vector shapes, from its traced contours (trace/contour.h). */
#pragma once

#include "pen.h"
#include "picture.h"

/* A pane's field as vector shapes: what shaders/field.frag does in the window. `scale` is the
 * output's pixels to the point. */
void regions_draw(Canvas *canvas, const Pane *pane, double scale);

/* The line on which Σψ = 0, around its least value. */
void poles_draw(Canvas *canvas, const Pane *pane, Extreme least_sum);

/* The edge of CC's domain. */
void domain_edge_draw(Canvas *canvas, const Pane *pane);
