/* The scene that an exported PNG, SVG, PDF or EPS holds, so that the picture can be opened again.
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
 * The block is inserted into a picture's finished bytes. This has the PNG and the SVG, which the
 * page writes too. io/pictures/ has the others, and reads them all. */
#pragma once

#include "framing.h"

#define EMBEDDED_OPENING "BEGIN-SPHBARY-SCENE"
#define EMBEDDED_CLOSING "END-SPHBARY-SCENE"

/* The whole block, from mark to mark. */
Text embedded_block(const Scene *scene, Framing framing);

/* A PNG is a signature and then chunks. A chunk is its data's length, a type of four letters, the
 * data, and a CRC of type and data (RFC 2083). The block is in tEXt chunks with our keyword. */
#define PNG_KEYWORD "sphbary"
enum { PNG_SIGNATURE_SIZE = 8, PNG_CHUNK_FRAME = 12 };

/* `body` is the chunk's type and data. */
void png_append_chunk(Text *bytes, Text body);

/* These give bytes to insert, and the place for them. The text may hold zeros. */
typedef struct {
    Text bytes; /* empty if the picture is not laid out as expected */
    size_t place;
} Insertion;

/* Just before the closing IEND. */
Insertion png_scene_chunks(const char *png, size_t size, const char *block);

/* The resolution, which neither Cairo nor a browser writes. It follows the header. */
Insertion png_resolution_chunk(int dpi);

/* A <metadata> element, to go just before </svg>. */
void svg_append_scene(Text *svg, const char *block);
