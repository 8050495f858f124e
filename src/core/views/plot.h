/* A line plot of any series, with its axes. */
#pragma once

#include "core/draw/pen.h"
#include "core/measure/series.h"

typedef struct {
    const Series *series;
    Band range; /* of y; beyond it, curves are cut off */
    bool fixed; /* otherwise the range is widened to round numbers */
} Plot;

/* Draws nothing if the box is too small. */
void plot_draw(Canvas *canvas, Plot plot, Box box);
