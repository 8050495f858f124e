/* What the views of an interpolant share. */
#pragma once

#include "core/draw/picture.h"

extern const ReadyValue READY_FUNCTIONS[];

/* The controls of the known function and the interpolant. */
extern const ViewRow VALUE_ROWS[];

/* Whether the polygon is valid, and any known function has a value at each vertex. */
bool can_interpolate(const Scene *scene);

/* note_polygon for that. */
bool note_values(Picture *picture);

/* For when search_cache_divides_by_zero. */
void note_poles(Picture *picture);

Word interpolant_name(const Scene *scene);
