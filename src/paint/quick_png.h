/* An opaque image as a PNG, in a fraction of Cairo's time and a little more room. Cairo gives no
 * control over its compression, which would be half the work of a film's frame. */
#pragma once

#include <cairo.h>
#include <glib.h>

void quick_png_append(GString *png, cairo_surface_t *image);
