/* Adapts a ramp to the scene's theme, to the author's own colours, and to an overlay. */
#pragma once

#include "canvas.h"
#include "ramp.h"

/* For a ramp that has just been made. */
void ramp_apply_style(Ramp *ramp, const Scene *scene);

/* Two families' bands would hide each other, so they become lines: at the lower border of narrow
 * bands, and at both borders of wide ones. */
void ramp_make_overlay(Ramp *ramp);

/* The first family's lines are thin and solid, and the second's bold and dashed, so both show where
 * they coincide. */
Stroke overlay_stroke(int family, Colour colour);
