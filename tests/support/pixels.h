/* Checking a picture's pixels against the library. */
#ifndef TESTS_PIXELS_H
#define TESTS_PIXELS_H

#include "scenes.h"

#include <cairo.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

cairo_surface_t *read_png(const char *path);

/* As 0xAARRGGBB. */
uint32_t pixel_at(cairo_surface_t *image, int x, int y);

/* The largest difference in any of red, green and blue. */
int colour_distance(uint32_t a, uint32_t b);

/* How many pixels of the box differ by more than `tolerance`. */
int count_different(cairo_surface_t *a, cairo_surface_t *b, Box box, int tolerance);

/* Every pixel that the library puts well inside one of the paper's bands has that band's colour,
 * every pixel well clear of them is pale, and no band has a gap. The lens is in pixels. */
void assert_bands_match_library(cairo_surface_t *image, const Lens *lens, const Scene *scene,
                                Family family, double scale);

#endif
