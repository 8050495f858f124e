/* The embedded scene in a PNG: tEXt chunks with the keyword "sphbary", just before the closing
 * IEND. A chunk is its data's length, a type of four letters, the data, and a CRC of type and
 * data (RFC 2083). */
#include "embedded_scene.h"

#include <string.h>

static const char SIGNATURE[] = PNG_SIGNATURE "\r\n\x1A\n";
static const char KEYWORD[] = "sphbary"; /* a zero byte separates it from the text */

enum { SIGNATURE_SIZE = sizeof SIGNATURE - 1, CHUNK_FRAME = 12, HEADER_DATA = 13 };

/* The CRC-32 that PNG uses, four bits at a time. */
static guint32 crc_of(const char *bytes, size_t size) {
    guint32 table[16];
    for (guint32 n = 0; n < 16; n++) {
        table[n] = n;
        for (int bit = 0; bit < 4; bit++) table[n] = table[n] >> 1 ^ (table[n] & 1) * 0xEDB88320;
    }
    guint32 crc = G_MAXUINT32;
    for (size_t i = 0; i < size; i++) {
        crc ^= (guchar)bytes[i];
        for (int half = 0; half < 2; half++) crc = crc >> 4 ^ table[crc & 15];
    }
    return ~crc;
}

static guint32 number_at(const char *bytes) {
    guint32 number;
    memcpy(&number, bytes, sizeof number);
    return GUINT32_FROM_BE(number);
}

static void append_number(GString *bytes, guint32 number) {
    number = GUINT32_TO_BE(number);
    g_string_append_len(bytes, (const char *)&number, sizeof number);
}

static void insert_chunk(GString *png, size_t place, const char *type, const GString *data) {
    g_autoptr(GString) chunk = g_string_new(NULL);
    append_number(chunk, (guint32)data->len);
    g_string_append_len(g_string_append(chunk, type), data->str, (gssize)data->len);
    append_number(chunk, crc_of(chunk->str + 4, chunk->len - 4));
    g_string_insert_len(png, (gssize)place, chunk->str, (gssize)chunk->len);
}

void png_set_dpi(GString *png, int dpi) {
    enum { UNIT_METRE = 1 };
    g_autoptr(GString) data = g_string_new(NULL);
    for (int axis = 0; axis < 2; axis++) append_number(data, (guint32)lround(dpi / 0.0254));
    g_string_append_c(data, UNIT_METRE);
    insert_chunk(png, SIGNATURE_SIZE + CHUNK_FRAME + HEADER_DATA, "pHYs", data);
}

/* Only the first four bytes count. A transfer as text changes the other four, and such a file
 * should be reported as a damaged PNG. */
static bool recognises(const char *bytes, size_t size) {
    return size >= strlen(PNG_SIGNATURE) && memcmp(bytes, SIGNATURE, strlen(PNG_SIGNATURE)) == 0;
}

static bool insert(GString *png, const char *encoded) {
    if (png->len < SIGNATURE_SIZE + CHUNK_FRAME || memcmp(png->str + png->len - 8, "IEND", 4) != 0)
        return false;
    for (size_t at = 0, size = strlen(encoded); at < size; at += EMBEDDED_PIECE) {
        g_autoptr(GString) data = g_string_new_len(KEYWORD, sizeof KEYWORD);
        g_string_append_len(data, encoded + at, (gssize)MIN(EMBEDDED_PIECE, size - at));
        insert_chunk(png, png->len - CHUNK_FRAME, "tEXt", data);
    }
    return true;
}

/* Joins the text of our chunks, and checks every chunk's CRC on the way. */
static GBytes *searchable_bytes(const char *bytes, size_t size) {
    if (size < SIGNATURE_SIZE || memcmp(bytes, SIGNATURE, SIGNATURE_SIZE) != 0) return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t at = SIGNATURE_SIZE; size - at >= CHUNK_FRAME;) {
        size_t length = number_at(bytes + at);
        const char *type = bytes + at + 4;
        const char *data = type + 4;
        if (length > size - at - CHUNK_FRAME ||
            crc_of(type, length + 4) != number_at(data + length))
            break;
        if (memcmp(type, "IEND", 4) == 0) return g_string_free_to_bytes(g_steal_pointer(&text));
        if (memcmp(type, "tEXt", 4) == 0 && length >= sizeof KEYWORD &&
            memcmp(data, KEYWORD, sizeof KEYWORD) == 0)
            g_string_append_len(text, data + sizeof KEYWORD, (gssize)(length - sizeof KEYWORD));
        at += CHUNK_FRAME + length;
    }
    return NULL;
}

const Embedding PNG_EMBEDDING = {"PNG", recognises, insert, searchable_bytes};
