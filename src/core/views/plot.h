/* A line plot of any series, with its axes. */
#pragma once

#include "core/draw/pen.h"
#include "core/measure/series.h"

/* `range` is that of y, beyond which curves are cut off. Unless it is `fixed`, it is widened to
 * round numbers. Draws nothing if the box is too small. Returns the frame, in which the curves are.
 */
Box plot_draw(Canvas *canvas, const Series *series, Band range, bool fixed, Box box);
