/* What a scene's theme makes of colours. Views name the light theme's inks; the canvas and the
 * shaders' uniforms pass each through here. */
#pragma once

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

/* For an area, and for a line or lettering, which in print is black however faint it was. What
 * they return is exact, so it may pass through again. */
Colour look_fill(Look look, Colour colour);
Colour look_line(Look look, Colour colour);

/* `shade` runs from 0, where the light falls, to 1. */
Colour look_sphere(Look look, bool glass, double shade);

/* What lies over the sphere inside the polygon, and about what the two come to. */
Colour look_polygon_tint(Look look);
Colour look_polygon_ground(Look look);
