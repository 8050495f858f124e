/* The colour bar in the legend of a map. An end comes to a point if values run beyond it. */
#pragma once

#include "pen.h"
#include "ramp.h"

/* With the margins beside it. The bar itself is shortened to fit `room`, down to 40 points. */
double colour_bar_width(Canvas *canvas, const Ramp *ramp, double room);
void colour_bar_draw(Canvas *canvas, const Ramp *ramp, Point left, double room);
