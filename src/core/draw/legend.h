/* The keys in rows, beneath the panes. */
#pragma once

#include "keys.h"

/* At a real size. */
double legend_height(Canvas *canvas, const Picture *picture, double width);

void legend_draw(Canvas *canvas, const Picture *picture);
