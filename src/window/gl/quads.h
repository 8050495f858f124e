/* Drawing rectangles with the fragment shaders of shaders/. */
#pragma once

#include "core/draw/look.h"
#include "core/scene/camera.h"
#include "display.h"

typedef struct {
    GLuint array, buffer;
    GHashTable *programs;
    GLuint program; /* the one in use */
    int width, height;
    Look look; /* the colours that are set pass through it */
    GArray *corners;
    GError *error; /* from the first shader that did not compile */
} Quads;

void quads_init(Quads *quads);
void quads_clear(Quads *quads);

/* Sets the viewport and clears it. */
void quads_begin_frame(Quads *quads, int width, int height, Colour ground);

/* Compiles each combination of shader and definitions once. */
void quads_use(Quads *quads, const char *shader, const char *definitions);

static inline GLint quads_uniform(const Quads *quads, const char *name) {
    return glGetUniformLocation(quads->program, name);
}
void quads_set_colours(const Quads *quads, const char *name, const Colour *colours, int count);

void quads_add(Quads *quads, Box box);

/* Draws what was added. Blending takes premultiplied alpha. */
void quads_draw(Quads *quads, bool blended);

/* Bound, with no filtering: every shader fetches whole texels. */
GLuint texture_new(void);
