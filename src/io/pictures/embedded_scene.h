/* The scene that an exported PNG, SVG or PDF holds, so that the picture can be opened again.
 *
 * It is the same block of text in every format:
 *
 *   BEGIN-SPHBARY-SCENE
 *   the content's SHA-256, in hexadecimal
 *   the content in Base64, 76 characters to a line
 *   END-SPHBARY-SCENE
 *
 * The content is one line of JSON for the Framing, and then the scene's JSON. Base64 keeps
 * anything that a user wrote from having a meaning in the picture's format, and survives a
 * change of line ends. The checksum tells a damaged scene from a whole one.
 *
 * Cairo cannot write such a block, so it is inserted into the finished bytes. png.c, svg.c and
 * pdf.c each say where. To read it, the two marks are searched for. */
#pragma once

#include "core/scene/camera.h"
#include "io/report.h"

/* The limits of a picture's width and height. */
enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 16384 };

/* What a picture depends on besides its scene. The members are those of ExportOptions. */
typedef struct {
    int width, height;
    Point window;
    bool transparent;
} Framing;

/* libpng and libxml2 refuse a text of several megabytes, so they get it in pieces. */
enum { EMBEDDED_PIECE = 1 << 19 };

/* How one format of picture holds the block. */
typedef struct {
    const char *name;
    bool (*recognises)(const char *bytes, size_t size);
    /* Adds it to a file as Cairo writes it. False, with no change, if the file is laid out
     * otherwise. */
    bool (*insert)(GString *picture, const char *encoded);
    /* The bytes in which to search for it. Null if the file is cut short or damaged. */
    GBytes *(*searchable_bytes)(const char *bytes, size_t size);
} Embedding;

extern const Embedding PNG_EMBEDDING, SVG_EMBEDDING, PDF_EMBEDDING;

#define PNG_SIGNATURE "\x89PNG"
#define PDF_SIGNATURE "%PDF-"
bool text_is_svg(const char *text);

/* Null for a file that is no picture. */
const Embedding *embedding_for(const char *bytes, size_t size);

/* Adds the scene to a picture, whose format is recognised from its bytes. */
bool embed_scene(GString *picture, const char *scene_json, Framing framing, GError **error);

/* Returns the scene's JSON, to free; or null. */
char *extract_scene(const Embedding *embedding, const char *bytes, size_t size, Framing *framing,
                    GError **error);

/* Records the resolution in a PNG from Cairo, which writes none. */
void png_set_dpi(GString *png, int dpi);
