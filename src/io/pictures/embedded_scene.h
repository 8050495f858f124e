/* Puts the scene into an exported picture, and gets it out again. core/export/embedding.h describes
 * the block of text that holds it. To read it, its two marks are searched for. */
#pragma once

#include "core/export/embedding.h"
#include "io/report.h"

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

extern const Embedding PNG_EMBEDDING, SVG_EMBEDDING, PDF_EMBEDDING, EPS_EMBEDDING;

#define PNG_SIGNATURE "\x89PNG"
#define PDF_SIGNATURE "%PDF-"
bool text_is_svg(const char *text);

/* Null for a file that is no picture. */
const Embedding *embedding_for(const char *bytes, size_t size);

/* Adds the scene to a picture, whose format is recognised from its bytes. */
bool embed_scene(GString *picture, const Scene *scene, Framing framing, GError **error);

/* Returns the scene's JSON, to free; or null. */
char *extract_scene(const Embedding *embedding, const char *bytes, size_t size, Framing *framing,
                    GError **error);

/* Records the resolution in a PNG from Cairo, which writes none. */
void png_set_dpi(GString *png, int dpi);
