/* The core's Gpu (raster/gpu.h), implemented on OpenGL. All that it draws is rectangles, or
 * "quads", each filled by a fragment shader from shaders/. A shader is compiled when it is first
 * used. */
#pragma once

#include "core/raster/gpu.h"
#include "display.h"

typedef struct {
    GLuint name;
    int width, height;
} Texture;

typedef struct {
    Gpu gpu;
    GLuint array, buffer;
    GHashTable *programs;
    GLuint program; /* the one in use */
    Texture fields[FIELD_TEXTURES];
    GError *error; /* from the first shader that did not compile */
} Quads;

void quads_init(Quads *quads);
void quads_clear(Quads *quads);

/* Sets the viewport and clears it. */
void quads_begin_frame(Quads *quads, Colour ground);

/* Creates and binds a texture. It has no filtering, since every shader fetches whole texels. */
GLuint texture_new(void);
