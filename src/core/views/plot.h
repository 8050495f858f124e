/* A line plot of a profile, with its axes. */
#pragma once

#include "core/base/words.h"
#include "core/draw/pen.h"
#include "core/measure/profile.h"

typedef struct {
    const Profile *profile;
    Band range; /* of the values; beyond it, curves are cut off */
    bool fixed; /* or else the range grows to round numbers */
    Word quantity;
} Plot;

void plot_draw(Canvas *canvas, Plot plot, Box box);
