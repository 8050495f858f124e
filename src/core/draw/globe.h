/* The sphere itself. */
#pragma once

#include "pen.h"
#include "picture.h"

/* Its shading, which in the window is a shader's work. */
void globe_shade(Canvas *canvas, const Pane *pane);

/* Meridians and parallels, closer together as the view zooms in. */
void globe_graticule(Canvas *canvas, const Pane *pane);
