#include "text_format.h"

/* In the order in which they are tried. */
static const TextFormat *const FORMATS[] = {
    &ARRAY_FORMAT, &GEOJSON_FORMAT, &OBJ_FORMAT, &OFF_FORMAT, &STC_FORMAT,
    &DS9_FORMAT,   &POLY_FORMAT,    &DIG_FORMAT, &WKT_FORMAT, &FOOTPRINTS_FORMAT};

const TextFormat *text_format_of(const char *text) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (FORMATS[i]->recognises(text)) return FORMATS[i];
    return NULL;
}
