/* Drawing with the shaders in shaders/. A front end provides GpuCalls, over OpenGL or WebGL. All
 * that is drawn is rectangles, in pixels from the top left, and lenses here are in pixels too. */
#pragma once

#include "core/draw/look.h"
#include "core/draw/picture.h"
#include "core/field/field.h"

/* One for each layer of each pane. */
enum { FIELD_TEXTURES = MOST_PANES * MOST_LAYERS };

typedef struct Gpu Gpu;

typedef struct {
    /* Compiles each combination of fragment shader and definitions once. */
    void (*use)(Gpu *gpu, const char *shader, const char *definitions);
    /* A uniform of `count` vectors that are 1 to 4 wide, or a matrix that is 16 wide. */
    void (*set)(Gpu *gpu, const char *name, const float *values, int width, int count);
    /* Copies the field to the top left of a texture of floats. A new texture is made at least as
     * large as the room, so that it can serve later fields. */
    void (*upload)(Gpu *gpu, int texture, const Field *field, int room_width, int room_height);
    void (*bind)(Gpu *gpu, const char *sampler, int unit, int texture);
    /* Triangles, as x and y of each corner. Blending takes premultiplied alpha. */
    void (*draw)(Gpu *gpu, const float *corners, int count, bool blended);
} GpuCalls;

struct Gpu {
    const GpuCalls *calls;
    int width, height;
    Look look;      /* the colours that are set pass through it */
    float *corners; /* a growing array */
};

void gpu_use(Gpu *gpu, const char *shader, const char *definitions);
void gpu_set_colours(Gpu *gpu, const char *name, const Colour *colours, int count);

#define GPU_SET(gpu, name, ...)                                                                    \
    (gpu)->calls->set(gpu, name, (const float[]){__VA_ARGS__},                                     \
                      (int)COUNT_OF(((const float[]){__VA_ARGS__})), 1)

/* Queues a rectangle for gpu_draw. */
void gpu_add(Gpu *gpu, Box box);

/* Draws what was added. */
void gpu_draw(Gpu *gpu, bool blended);

/* The two passes of a pane (passes.c): its shaded sphere, and its field. */
void sphere_pass(Gpu *gpu, const Lens *lens, bool glass);

/* `field` is that of the pane's first layer. The layers' textures start at `texture`. */
void field_pass(Gpu *gpu, const Pane *pane, const Field *field, int texture, double scale);
