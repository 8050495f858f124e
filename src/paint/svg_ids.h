#pragma once

#include <glib.h>

/* Cairo numbers an SVG's surfaces by all that the process has made, so the bytes would depend on
 * what was drawn before. This numbers them from 1. */
void svg_renumber_surfaces(GString *svg);
