/* The two things that shaders draw. Lenses here are in pixels. */
#pragma once

#include "gpu.h"

void sphere_pass(Gpu *gpu, const Lens *lens, bool glass);

/* `field` is that of the pane's first layer. The layers' textures start at `texture`. */
void field_pass(Gpu *gpu, const Pane *pane, const Field *field, int texture, double scale);
