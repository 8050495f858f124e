#include "io/pictures/carrier.h"
#include "loading.h"

#include <string.h>

/* No mutation gets past a checksum, so the data is also packed as a picture's scene. */
static void carry(const char *blank, size_t blank_size, const char *text) {
    g_autoptr(GString) picture = g_string_new_len(blank, (gssize)blank_size);
    g_assert_true(carrier_put_scene(picture, text, (Framing){0}, NULL));
    Framing framing;
    g_autofree char *found = carrier_get_scene(carrier_of(picture->str, picture->len), picture->str,
                                               picture->len, &framing, NULL);
    g_assert_cmpstr(found, ==, text);
    load_and_check("", (const uint8_t *)picture->str, picture->len, (LoadOptions){0});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char PNG[] = "\x89PNG\r\n\x1A\n\0\0\0\0IEND\xAE\x42\x60\x82";
    static const char SVG[] = "<svg></svg>";
    static const char PDF[] = "%PDF-1.5\nxref\n<< /Size 2 /Root 1 0 R >>\nstartxref\n9\n%%EOF\n";
    static const char *const STARTS[] = {"\x89PNG\r\n\x1A\n", "<svg>", "%PDF-1.5\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++)
        load_and_check(STARTS[i], data, size, (LoadOptions){0});
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    carry(PNG, sizeof PNG - 1, text);
    carry(SVG, sizeof SVG - 1, text);
    carry(PDF, sizeof PDF - 1, text);
    return 0;
}
