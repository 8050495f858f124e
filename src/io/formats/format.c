#include "format.h"

#include "geojson.h"
#include "wkt.h"

static const TextFormat *const FORMATS[] = {&GEOJSON_FORMAT, &WKT_FORMAT};

const TextFormat *text_format_of(const char *text) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (FORMATS[i]->recognises(text)) return FORMATS[i];
    return NULL;
}
