/* A scene as it travels in a picture: Base64 with a checksum, between two marks. Nothing that a
 * user wrote can then mean anything to the picture's format, and line ends may change freely. */
#pragma once

#include "core/scene/camera.h"
#include "io/report.h"

enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 16384 };

/* What a picture depends on beside its scene; see ExportOptions. */
typedef struct {
    int width, height;
    Point window;
    bool transparent;
} Framing;

/* libpng and libxml2 refuse a text of several megabytes, so they get it in pieces. */
enum { EMBEDDED_PIECE = 1 << 19 };

/* The formats of picture that carry a parcel, and where each keeps it. */

typedef struct {
    const char *name;
    bool (*recognises)(const char *bytes, size_t size);
    /* Into a file as Cairo writes it. False, with no change, for one that is laid out otherwise. */
    bool (*insert)(GString *picture, const char *encoded);
    /* The bytes among which the parcel is, if any. Null if the file is not whole. */
    GBytes *(*searchable_bytes)(const char *bytes, size_t size);
} Embedding;

extern const Embedding PNG_EMBEDDING, SVG_EMBEDDING, PDF_EMBEDDING;

#define PNG_SIGNATURE "\x89PNG"
#define PDF_SIGNATURE "%PDF-"
bool text_is_svg(const char *text);

/* Null for a file that is no picture. */
const Embedding *embedding_for(const char *bytes, size_t size);

bool embed_scene(GString *picture, const char *scene_json, Framing framing, GError **error);

/* The scene's JSON. */
char *extract_scene(const Embedding *embedding, const char *bytes, size_t size, Framing *framing,
                    GError **error);

/* For a PNG as Cairo writes it, which states none. */
void png_set_dpi(GString *png, int dpi);
