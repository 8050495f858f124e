#include "carrier.h"

const Carrier *carrier_of(const char *bytes, size_t size) {
    static const Carrier *const CARRIERS[] = {&PNG_CARRIER, &PDF_CARRIER, &SVG_CARRIER};
    for (size_t i = 0; i < G_N_ELEMENTS(CARRIERS); i++)
        if (CARRIERS[i]->recognises(bytes, size)) return CARRIERS[i];
    return NULL;
}

bool carrier_put_scene(GString *picture, const char *scene_json, Framing framing, GError **error) {
    const Carrier *carrier = carrier_of(picture->str, picture->len);
    g_autofree char *parcel = parcel_pack(scene_json, framing);
    return (carrier && carrier->insert(picture, parcel)) ||
           refuse(error, "the scene cannot be put into what this version of Cairo writes" EITHER(
                             "; leave it out with --no-scene", ""));
}

char *carrier_get_scene(const Carrier *carrier, const char *bytes, size_t size, Framing *framing,
                        GError **error) {
    g_autoptr(GBytes) luggage = carrier->luggage(bytes, size);
    if (!luggage) {
        (void)refuse(error, "this %s is cut short or damaged", carrier->name);
        return NULL;
    }
    const char *data = g_bytes_get_data(luggage, &size);
    return parcel_unpack(size ? data : "", size, carrier->name, framing, error);
}
