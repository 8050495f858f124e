#include "gpu.h"

#include <cglm/cam.h>
#include <string.h>

void gpu_use(Gpu *gpu, const char *shader, const char *definitions) {
    mat4 to_clip;
    glm_ortho(0, (float)gpu->width, (float)gpu->height, 0, -1, 1, to_clip);
    gpu->calls->use(gpu, shader, definitions);
    gpu->calls->set(gpu, "to_clip", (const float *)to_clip, 16, 1);
}

void gpu_set_colours(Gpu *gpu, const char *name, const Colour *colours, int count) {
    AUTO_FREE float *channels = NEW(float, 4 * (size_t)count);
    for (size_t i = 0; i < (size_t)count; i++) {
        Colour shown = look_fill(gpu->look, colours[i]);
        memcpy(channels + 4 * i, (float[]){shown.r, shown.g, shown.b, shown.a}, 4 * sizeof(float));
    }
    gpu->calls->set(gpu, name, channels, 4, count);
}

void gpu_add(Gpu *gpu, Box box) {
    float left = (float)box.x;
    float top = (float)box.y;
    float right = (float)(box.x + box.width);
    float bottom = (float)(box.y + box.height);
    const vec2 corners[] = {{left, top},    {right, top}, {left, bottom},
                            {left, bottom}, {right, top}, {right, bottom}};
    memcpy(arraddnptr(gpu->corners, 2 * COUNT_OF(corners)), corners, sizeof corners);
}

void gpu_draw(Gpu *gpu, bool blended) {
    if (arrlenu(gpu->corners) == 0) return;
    gpu->calls->draw(gpu, gpu->corners, (int)arrlenu(gpu->corners) / 2, blended);
    arrdeln(gpu->corners, 0, arrlenu(gpu->corners));
}
