/* The key of a colour map. An end comes to a point where values run beyond it. */
#pragma once

#include "pen.h"
#include "ramp.h"

/* With the room beside it. */
double colour_bar_width(const Ramp *ramp, double longest);
void colour_bar_draw(Canvas *canvas, const Ramp *ramp, Point left, double longest);
