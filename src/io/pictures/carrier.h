/* The formats of picture that carry a parcel, and where each keeps it. */
#pragma once

#include "parcel.h"

typedef struct {
    const char *name;
    bool (*recognises)(const char *bytes, size_t size);
    /* Into a file as Cairo writes it. False, with no change, for one that is laid out otherwise. */
    bool (*insert)(GString *picture, const char *parcel);
    /* The bytes among which the parcel is, if any. Null if the file is not whole. */
    GBytes *(*luggage)(const char *bytes, size_t size);
} Carrier;

extern const Carrier PNG_CARRIER, SVG_CARRIER, PDF_CARRIER;

#define PNG_SIGNATURE "\x89PNG"
#define PDF_SIGNATURE "%PDF-"
bool text_is_svg(const char *text);

/* Null for a file that is no picture. */
const Carrier *carrier_of(const char *bytes, size_t size);

bool carrier_put_scene(GString *picture, const char *scene_json, Framing framing, GError **error);

/* The scene's JSON. */
char *carrier_get_scene(const Carrier *carrier, const char *bytes, size_t size, Framing *framing,
                        GError **error);

/* For a PNG as Cairo writes it, which states none. */
void png_set_dpi(GString *png, int dpi);
