/* The sphere itself. */
#pragma once

#include "sheet.h"

/* Its shading, which in the window is a shader's work. */
void globe_shade(Canvas *canvas, const Pane *pane);

/* Meridians and parallels, closer together as the view zooms in. */
void globe_graticule(Canvas *canvas, const Pane *pane);

/* Once the view is zoomed in: a round angle, as long as it is across the middle of the pane. */
void scale_bar_draw(Sheet *sheet);
