/* The embedded scene in a PNG. */
#include "embedded_scene.h"

#include "core/base/checksums.h"

#include <string.h>

static const char SIGNATURE[] = PNG_SIGNATURE "\r\n\x1A\n";

static bool put_in(GString *png, Insertion insertion) {
    AUTO_TEXT bytes = insertion.bytes;
    if (bytes.chars)
        g_string_insert_len(png, (gssize)insertion.place, bytes.chars,
                            (gssize)text_size_in_bytes(bytes));
    return bytes.chars;
}

void png_set_dpi(GString *png, int dpi) { put_in(png, png_resolution_chunk(dpi)); }

static bool insert(GString *png, const char *block) {
    return put_in(png, png_scene_chunks(png->str, png->len, block));
}

/* Only the first four bytes count. A transfer as text changes the other four, and such a file
 * should be reported as a damaged PNG. */
static bool recognises(const char *bytes, size_t size) {
    return size >= strlen(PNG_SIGNATURE) && memcmp(bytes, SIGNATURE, strlen(PNG_SIGNATURE)) == 0;
}

/* Joins the text of our chunks, and checks every chunk's CRC on the way. */
static GBytes *searchable_bytes(const char *bytes, size_t size) {
    if (size < PNG_SIGNATURE_SIZE || memcmp(bytes, SIGNATURE, PNG_SIGNATURE_SIZE) != 0) return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t at = PNG_SIGNATURE_SIZE; size - at >= PNG_CHUNK_FRAME;) {
        size_t length = big_endian_at(bytes + at);
        const char *type = bytes + at + 4;
        const char *data = type + 4;
        if (length > size - at - PNG_CHUNK_FRAME ||
            crc32_of(type, length + 4) != big_endian_at(data + length))
            break;
        if (memcmp(type, "IEND", 4) == 0) return g_string_free_to_bytes(g_steal_pointer(&text));
        if (memcmp(type, "tEXt", 4) == 0 && length >= sizeof PNG_KEYWORD &&
            memcmp(data, PNG_KEYWORD, sizeof PNG_KEYWORD) == 0)
            g_string_append_len(text, data + sizeof PNG_KEYWORD,
                                (gssize)(length - sizeof PNG_KEYWORD));
        at += PNG_CHUNK_FRAME + length;
    }
    return NULL;
}

const Embedding PNG_EMBEDDING = {"PNG", recognises, insert, searchable_bytes};
