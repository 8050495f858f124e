/* A look is a scene's theme, and whether it is all in grey. Drawing code names the colours of the
 * light theme (theme.h). The canvas and the shaders' uniforms pass each through here, which turns
 * it into that of the scene's theme. */
#pragma once

#include <stdint.h>

#include "core/scene/scene.h"
#include "theme.h"

/* All zeros leaves every colour as it is. */
typedef struct {
    Theme theme;
    bool grey;
} Look;

static inline Look look_of(const Scene *scene) {
    return (Look){scene->theme, scene->map == MAP_GREY};
}

/* For an area; and for a line or text, which in print is black unless it is nearly white. The
 * result is AS_GIVEN, so passing it through again does not change it. */
Colour look_fill(Look look, Colour colour);
Colour look_line(Look look, Colour colour);

/* `shade` runs from 0, where the light falls, to 1. */
Colour look_sphere(Look look, bool glass, double shade);

/* The translucent colour over the sphere inside the polygon; and about what the two look like
 * together. */
Colour look_polygon_tint(Look look);
Colour look_polygon_ground(Look look);

/* 0xRRGGBBAA. */
uint32_t colour_packed(Colour colour);
