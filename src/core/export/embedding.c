#include "embedding.h"

#include "core/base/checksums.h"
#include "core/base/decimal.h"
#include "core/scene/scene_json.h"

#include <string.h>

/* libpng and libxml2 refuse a text of several megabytes, so they get it in pieces. */
enum { PIECE = 1 << 19, BYTES_IN_LINE = 57 };

/* RFC 4648. */
static void append_base64(Text *text, const char *bytes, size_t size) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        size_t count = MIN(3, size - at);
        char three[4] = {0};
        char four[4] = {'=', '=', '=', '='};
        memcpy(three + 1, bytes + at, count);
        for (size_t k = 0; k <= count; k++)
            four[k] = DIGITS[big_endian_at(three) >> (18 - 6 * k) & 63];
        text_append_bytes(text, four, sizeof four);
    }
}

Text embedded_block(const Scene *scene, Framing framing) {
    AUTO_TEXT content = {0};
    text_append(&content, "{\"size\":[%d,%d],\"window\":[%s,%s],\"transparent\":%s}\n",
                framing.width, framing.height, decimal(framing.window.x).text,
                decimal(framing.window.y).text, framing.transparent ? "true" : "false");
    scene_write_json(scene, NULL, &content);
    size_t size = text_size_in_bytes(content);
    Text block = {0};
    text_append(&block, EMBEDDED_OPENING "\n%s\n", sha256_of(content.chars, size).text);
    for (size_t at = 0; at < size; at += BYTES_IN_LINE) {
        append_base64(&block, content.chars + at, MIN(BYTES_IN_LINE, size - at));
        text_append_bytes(&block, "\n", 1);
    }
    text_append(&block, EMBEDDED_CLOSING);
    return block;
}

static void append_number(Text *bytes, uint32_t number) {
    char four[4];
    big_endian_put(number, four);
    text_append_bytes(bytes, four, sizeof four);
}

/* `body` is the type and the data. */
void png_append_chunk(Text *bytes, Text body) {
    size_t size = text_size_in_bytes(body);
    append_number(bytes, (uint32_t)size - 4);
    text_append_bytes(bytes, body.chars, size);
    append_number(bytes, crc32_of(body.chars, size));
}

Insertion png_scene_chunks(const char *png, size_t size, const char *block) {
    if (size < PNG_SIGNATURE_SIZE + PNG_CHUNK_FRAME || memcmp(png + size - 8, "IEND", 4) != 0)
        return (Insertion){0};
    Insertion chunks = {.place = size - PNG_CHUNK_FRAME};
    for (size_t at = 0, length = strlen(block); at < length; at += PIECE) {
        AUTO_TEXT body = text_copy("tEXt");
        text_append_bytes(&body, PNG_KEYWORD, sizeof PNG_KEYWORD); /* with its zero */
        text_append_bytes(&body, block + at, MIN(PIECE, length - at));
        png_append_chunk(&chunks.bytes, body);
    }
    return chunks;
}

Insertion png_resolution_chunk(int dpi) {
    enum { HEADER_DATA = 13 };
    Insertion chunk = {.place = PNG_SIGNATURE_SIZE + PNG_CHUNK_FRAME + HEADER_DATA};
    AUTO_TEXT body = text_copy("pHYs");
    for (int axis = 0; axis < 2; axis++) append_number(&body, (uint32_t)lround(dpi / 0.0254));
    text_append_bytes(&body, "\1", 1); /* the unit is the metre */
    png_append_chunk(&chunk.bytes, body);
    return chunk;
}

void svg_append_scene(Text *svg, const char *block) {
    size_t size = strlen(block);
    text_append(svg, "<metadata id=\"sphbary-scene\">\n");
    /* An empty comment separates the pieces, and has no character of Base64. The last piece may be
     * longer, so that the closing mark is never split. */
    for (size_t at = 0, piece; at < size; at += piece) {
        piece = size - at < 2 * (size_t)PIECE ? size - at : PIECE;
        if (at > 0) text_append(svg, "<!---->");
        text_append_bytes(svg, block + at, piece);
    }
    text_append(svg, "\n</metadata>\n");
}
