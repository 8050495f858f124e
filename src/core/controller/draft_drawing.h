#pragma once

#include "controller.h"
#include "core/draw/canvas.h"

/* On the bare sphere, in place of the picture's fields and overlay. */
void draft_draw(Canvas *canvas, const Controller *controller);
