/* The polygon's edges, handles, names and faults. */
#pragma once

#include "sheet.h"

/* Adds the polygon as a path to fill. */
void outline_region(Canvas *canvas, const Lens *lens, const Shape *shape);
void outline_path(Canvas *canvas, const Lens *lens, const Shape *shape, Side side);

void outline_edges(Sheet *sheet);
void outline_vertices(Sheet *sheet);
