/* Draws the polygon: its edges, its vertices with their handles and names, and marks on any that
 * make it invalid. */
#pragma once

#include "sheet.h"

/* Adds the polygon as a path to fill. */
void outline_region(Canvas *canvas, const Lens *lens, const Shape *shape);
void outline_path(Canvas *canvas, const Lens *lens, const Shape *shape, Side side);

void outline_edges(Sheet *sheet);
void outline_vertices(Sheet *sheet);
