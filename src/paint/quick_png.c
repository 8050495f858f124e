#include "quick_png.h"

#include "io/pictures/embedded_scene.h"

#include <gio/gio.h>

/* PNG's filter that takes the pixel above from each, and its colour type for red, green and blue.
 */
enum { FILTER_UP = 2, TRUE_COLOUR = 2, ZLIB_LEVEL = 3 };

static void append_chunk(GString *png, const char *type, const void *data, size_t size) {
    AUTO_TEXT body = text_copy(type);
    AUTO_TEXT chunk = {0};
    text_append_bytes(&body, data, size);
    png_append_chunk(&chunk, body);
    g_string_append_len(png, chunk.chars, (gssize)text_size_in_bytes(chunk));
}

static GBytes *compressed_rows(cairo_surface_t *image) {
    size_t width = cairo_image_surface_get_width(image);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GZlibCompressor) zlib =
        g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, ZLIB_LEVEL);
    g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(zlib));
    g_autofree guint8 *row = g_malloc(1 + 3 * width);
    /* The rows of an opaque image have no padding. */
    const guint32 *pixel = (const void *)cairo_image_surface_get_data(image);
    *row = FILTER_UP;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        for (size_t x = 0; x < width; x++, pixel++) {
            guint32 above = y > 0 ? *(pixel - width) : 0;
            row[1 + 3 * x] = (guint8)((*pixel >> 16) - (above >> 16));
            row[2 + 3 * x] = (guint8)((*pixel >> 8) - (above >> 8));
            row[3 + 3 * x] = (guint8)(*pixel - above);
        }
        g_output_stream_write_all(stream, row, 1 + 3 * width, NULL, NULL, NULL);
    }
    g_output_stream_close(stream, NULL, NULL);
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}

void quick_png_append(GString *png, cairo_surface_t *image) {
    cairo_surface_flush(image);
    guint8 header[13] = {[8] = 8, [9] = TRUE_COLOUR};
    for (int k = 0; k < 4; k++) {
        header[k] = (guint8)(cairo_image_surface_get_width(image) >> (24 - 8 * k));
        header[4 + k] = (guint8)(cairo_image_surface_get_height(image) >> (24 - 8 * k));
    }
    g_autoptr(GBytes) rows = compressed_rows(image);
    g_string_append(png, PNG_SIGNATURE "\r\n\x1A\n");
    append_chunk(png, "IHDR", header, sizeof header);
    append_chunk(png, "IDAT", g_bytes_get_data(rows, NULL), g_bytes_get_size(rows));
    append_chunk(png, "IEND", "", 0);
}
