#include "layer.h"

#include <string.h>

enum { TILE = 32 };

void layer_clear(Layer *layer) {
    g_clear_pointer(&layer->image, cairo_surface_destroy);
    g_clear_pointer(&layer->inked, g_free);
    g_clear_pointer(&layer->stale, g_free);
}

void layer_resize(Layer *layer, int width, int height) {
    layer_clear(layer);
    layer->width = width;
    layer->height = height;
    layer->columns = (width + TILE - 1) / TILE;
    layer->rows = (height + TILE - 1) / TILE;
    layer->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    layer->inked = g_new0(bool, (size_t)layer->columns * layer->rows);
    layer->stale = g_new0(bool, (size_t)layer->columns * layer->rows);
    if (cairo_surface_status(layer->image)) layer->rows = 0;
    if (!layer->texture) layer->texture = texture_new();
    glBindTexture(GL_TEXTURE_2D, layer->texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                 NULL);
}

static cairo_rectangle_int_t tiles_box(const Layer *layer, int tile, int count) {
    int x = tile % layer->columns * TILE;
    int y = tile / layer->columns * TILE;
    return (cairo_rectangle_int_t){x, y, MIN(count * TILE, layer->width - x),
                                   MIN(TILE, layer->height - y)};
}

/* Steps through the runs of tiles, each within a row, that are set in both masks. */
static bool next_run(const Layer *layer, const bool *a, const bool *b, int *tile,
                     cairo_rectangle_int_t *run) {
    int total = layer->columns * layer->rows;
    while (*tile < total && !(a[*tile] && b[*tile])) ++*tile;
    if (*tile == total) return false;
    int first = (*tile)++;
    while (*tile % layer->columns != 0 && a[*tile] && b[*tile]) ++*tile;
    *run = tiles_box(layer, first, *tile - first);
    return true;
}

static guint32 *pixels_at(const Layer *layer, int x, int y) {
    return (guint32 *)(void *)cairo_image_surface_get_data(layer->image) +
           (size_t)y * layer->width + x;
}

cairo_t *layer_begin(Layer *layer, const cairo_region_t *area) {
    for (int tile = 0; tile < layer->columns * layer->rows; tile++) {
        cairo_rectangle_int_t box = tiles_box(layer, tile, 1);
        layer->stale[tile] =
            !area || cairo_region_contains_rectangle(area, &box) != CAIRO_REGION_OVERLAP_OUT;
    }
    cairo_surface_flush(layer->image);
    cairo_rectangle_int_t run;
    for (int tile = 0; next_run(layer, layer->stale, layer->inked, &tile, &run);)
        for (int y = 0; y < run.height; y++)
            memset(pixels_at(layer, run.x, run.y + y), 0, run.width * sizeof(guint32));
    cairo_surface_mark_dirty(layer->image);
    cairo_t *cr = cairo_create(layer->image);
    for (int tile = 0; area && next_run(layer, layer->stale, layer->stale, &tile, &run);)
        cairo_rectangle(cr, run.x, run.y, run.width, run.height);
    if (area) cairo_clip(cr);
    return cr;
}

static bool has_ink(const Layer *layer, cairo_rectangle_int_t box) {
    guint32 bits = 0;
    const guint32 *row = pixels_at(layer, box.x, box.y);
    for (int y = 0; y < box.height && !bits; y++, row += layer->width)
        for (int x = 0; x < box.width; x++) bits |= row[x];
    return bits != 0;
}

void layer_end(Layer *layer, cairo_t *cr) {
    cairo_destroy(cr);
    cairo_surface_flush(layer->image);
    for (int tile = 0; tile < layer->columns * layer->rows; tile++)
        if (layer->stale[tile]) layer->inked[tile] = has_ink(layer, tiles_box(layer, tile, 1));
    glBindTexture(GL_TEXTURE_2D, layer->texture);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, layer->width);
    cairo_rectangle_int_t run;
    for (int tile = 0; next_run(layer, layer->stale, layer->inked, &tile, &run);)
        glTexSubImage2D(GL_TEXTURE_2D, 0, run.x, run.y, run.width, run.height, GL_BGRA,
                        GL_UNSIGNED_INT_8_8_8_8_REV, pixels_at(layer, run.x, run.y));
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

void layer_draw(const Layer *layer, Gpu *gpu) {
    gpu_use(gpu, "layer.frag", "");
    glBindTexture(GL_TEXTURE_2D, layer->texture);
    cairo_rectangle_int_t run;
    for (int tile = 0; next_run(layer, layer->inked, layer->inked, &tile, &run);)
        gpu_add(gpu, (Box){run.x, run.y, run.width, run.height});
    gpu_draw(gpu, true);
}
