/* The functions that the page's script provides, and that the WebAssembly module imports.
 * IMPORT(name) declares host_name, and EXPORT defines an entry that the script calls. canvas.ts has
 * those for the 2D canvas, gpu.ts those for WebGL, and main.ts the first two. Their names and
 * parameters must agree with these. */
#pragma once

#include "core/draw/canvas.h"
#include "core/raster/gpu.h"

#ifdef __wasm__
#define IMPORT(name) __attribute__((import_module("host"), import_name(#name))) host_##name
#define EXPORT(type, name, ...)                                                                    \
    __attribute__((export_name(#name))) type web_##name(__VA_ARGS__);                              \
    type web_##name(__VA_ARGS__)
#else /* for the linter */
#define IMPORT(name) host_##name
#define EXPORT(type, name, ...)                                                                    \
    type web_##name(__VA_ARGS__);                                                                  \
    type web_##name(__VA_ARGS__)
#endif

double IMPORT(seconds)(void);

/* In milliseconds since 1970. */
double IMPORT(date)(void);

/* The browser's lasting storage. The second gives a text to free, or null. */
void IMPORT(keep)(const char *key, const char *text);
char *IMPORT(recall)(const char *key);

/* Carries out a request that needs the browser. script/requests.ts lists them. */
void IMPORT(request)(const char *what);

/* The 2D canvases: under the fields, over them, for an exported picture and for its preview. */
typedef enum { LAYER_UNDER, LAYER_OVER, LAYER_EXPORT, LAYER_PREVIEW } Layer;

/* Empties a 2D canvas, and gives it this size in pixels. The calls below then draw on it. */
void IMPORT(begin_layer)(Layer layer, int width, int height, double scale);
void IMPORT(begin_path)(void);
void IMPORT(move)(double x, double y);
void IMPORT(line)(double x, double y);
void IMPORT(arc)(double x, double y, double radius, double from, double to, bool joined);
void IMPORT(box)(double x, double y, double width, double height);
void IMPORT(close)(void);

/* A colour is 0xRRGGBBAA. */
void IMPORT(fill)(uint32_t colour, bool even_odd);
void IMPORT(begin_gradient)(double x, double y, double to_x, double to_y, double radius);
void IMPORT(add_stop)(double offset, uint32_t colour);
void IMPORT(shade)(void);
void IMPORT(stroke)(uint32_t colour, double width, bool round_joins, bool round_caps, double dash,
                    double gap);
void IMPORT(clip)(void);
void IMPORT(place)(double x, double y, double angle, double scale);
void IMPORT(restore)(void);

/* A run of text in one font. With a `halo` above 0 it is stroked that wide, and not filled. */
enum { FONT_SERIF = 1, FONT_ITALIC = 2, FONT_BOLD = 4 };
double IMPORT(run_width)(const char *text, int font, double size);
void IMPORT(draw_run)(const char *text, int font, double size, double x, double baseline,
                      uint32_t colour, double halo);

/* The outline of PATTERN_WORD: x and y by turns, with NaN after each ring. */
double IMPORT(word_outline)(int index);
int IMPORT(word_outline_size)(void);

/* WebGL. From `use` to `draw` these are the GpuCalls of raster/gpu.h. The last two make the layer
 * under the fields a texture. */
void IMPORT(clear)(uint32_t colour);
void IMPORT(use)(Gpu *gpu, const char *shader, const char *definitions);
void IMPORT(set)(Gpu *gpu, const char *name, const float *values, int width, int count);
void IMPORT(upload)(int texture, const float *values, int width, int height, int room_width,
                    int room_height);
void IMPORT(bind)(Gpu *gpu, const char *sampler, int unit, int texture);
void IMPORT(draw)(Gpu *gpu, const float *corners, int count, bool blended);
void IMPORT(upload_underlay)(void);
void IMPORT(bind_underlay)(void);
