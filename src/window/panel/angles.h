/* Longitudes and latitudes in text fields. */
#pragma once

#include "core/scene/shape.h"
#include "io/report.h"

/* As many decimals as suit a polygon of that size. */
int angle_decimals(const Shape *shape);

/* Changes one of the place's two angles to what was typed. */
bool angle_typed(const char *text, bool is_latitude, Vertex *place, GError **error);
