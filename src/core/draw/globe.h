/* The sphere itself, apart from any polygon: its shading, its graticule and its scale bar. */
#pragma once

#include "sheet.h"

/* Its shading, which in the window is a shader's work. */
void globe_shade(Canvas *canvas, const Pane *pane);

/* Paints the bare sphere over a box, if all of that is on the sphere. */
void globe_clear(Canvas *canvas, const Pane *pane, Box box);

/* Meridians and parallels, closer together as the view zooms in. */
void globe_graticule(Canvas *canvas, const Pane *pane);

/* Drawn only in a view that is zoomed in. The bar stands for a round angle, and has the length that
 * this angle has in the middle of the pane. */
void scale_bar_draw(Sheet *sheet);

/* Whether the pane is zoomed in far enough for that bar, and shows a surface to measure. */
bool scale_bar_suits(const Scene *scene, const Pane *pane);
