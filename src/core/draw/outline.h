/* The polygon's edges, handles, names and faults. */
#ifndef DRAW_OUTLINE_H
#define DRAW_OUTLINE_H

#include "sheet.h"

/* Adds the polygon as a path to fill. */
void outline_region(cairo_t *cr, const Lens *lens, const Shape *shape);
void outline_path(cairo_t *cr, const Lens *lens, const Shape *shape, Side side);

void outline_edges(Sheet *sheet);

/* With `phi`, each name carries that vertex's coordinate in the polyhedron. */
void outline_vertices(Sheet *sheet, const double *phi);

#endif
