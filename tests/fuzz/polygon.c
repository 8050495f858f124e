/* Validation, and evaluation on whatever passes it. */
#include "loading.h"

#include <string.h>

enum { MOST = 64 };

/* The first byte chooses: raw doubles, or a lattice of some step, on which much is degenerate. */
static size_t read_ring(const uint8_t *data, size_t size, Vec3 *ring) {
    static const double STEPS[] = {15, 1, 1e-5, 1e-12};
    size_t count = MIN((size - 1) / (data[0] < 224 ? 2 : sizeof(Vec3)), MOST);
    double step = STEPS[data[0] % 4];
    if (data[0] >= 224) memcpy(ring, data + 1, count * sizeof(Vec3));
    for (size_t i = 0; data[0] < 224 && i < count; i++)
        ring[i] = vertex_from_lonlat(180 + (int8_t)data[2 * i + 1] * step,
                                     (data[0] >> 2) * 3 + (int8_t)data[2 * i + 2] * step)
                      .at;
    return count;
}

static void check_point(const sphbary_polygon *polygon, Vec3 x, bool is_vertex) {
    double psi[MOST];
    for (int family = 0; family < 6; family++) {
        sphbary_location location;
        if (sphbary_eval(polygon, family % 3, family / 3, XYZ(&x), psi, &location) != SPHBARY_OK)
            continue;
        g_assert_true(!is_vertex || location == SPHBARY_BOUNDARY || location == SPHBARY_UNDEFINED);
        g_assert_true(location == SPHBARY_UNDEFINED ||
                      location == sphbary_locate(polygon, XYZ(&x)));
        for (size_t i = 0; i < sphbary_polygon_size(polygon); i++)
            g_assert_true((isfinite(psi[i]) != 0) == (location <= SPHBARY_BOUNDARY));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Vec3 ring[MOST] = {0};
    size_t count = size > 0 ? read_ring(data, size, ring) : 0;
    sphbary_polygon *polygon;
    sphbary_fault fault;
    sphbary_status status = sphbary_polygon_create(XYZ(ring), count, &polygon, &fault);
    for (size_t k = 0; k < fault.count; k++) g_assert_true(fault.index[k] < count);
    for (size_t i = 0; status == SPHBARY_OK && i < count; i++) vec3_normalize(&ring[i]);
    for (size_t i = 0; status == SPHBARY_OK && i < count; i++) {
        check_point(polygon, ring[i], true);
        check_point(polygon, vec3_add(ring[i], ring[(i + 1) % count]), false);
        check_point(polygon, vec3_add(ring[i], ring[(i + 2) % count]), false);
    }
    sphbary_polygon_destroy(polygon);
    return 0;
}
