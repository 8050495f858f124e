#include "io/pictures/embedded_scene.h"
#include "io/scene_file.h"
#include "loading.h"

#include <string.h>

/* No mutation gets past a checksum, so the data is also packed as the title of a picture's scene.
 */
static void embed_and_extract(const char *blank, size_t blank_size, const char *text) {
    g_autoptr(GString) picture = g_string_new_len(blank, (gssize)blank_size);
    AUTO(scene_clear) Scene scene = scene_default();
    g_assert_true(preset_load("triangle", &scene, NULL));
    printable_into(scene.title, sizeof scene.title, text);
    g_autofree char *json = scene_to_json(&scene);
    g_assert_true(embed_scene(picture, &scene, (Framing){0}, NULL));
    Framing framing;
    g_autofree char *found = extract_scene(embedding_for(picture->str, picture->len), picture->str,
                                           picture->len, &framing, NULL);
    g_assert_cmpstr(found, ==, json);
    load_and_check("", (const uint8_t *)picture->str, picture->len, (LoadOptions){0});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char PNG[] = "\x89PNG\r\n\x1A\n\0\0\0\0IEND\xAE\x42\x60\x82";
    static const char EPS[] = "%!PS-Adobe-3.0\n%%EOF\n";
    static const char SVG[] = "<svg></svg>";
    static const char PDF[] = "%PDF-1.5\nxref\n<< /Size 2 /Root 1 0 R >>\nstartxref\n9\n%%EOF\n";
    static const char *const STARTS[] = {"\x89PNG\r\n\x1A\n", "<svg>", "%PDF-1.5\n",
                                         "%!PS-Adobe-3.0\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++)
        load_and_check(STARTS[i], data, size, (LoadOptions){0});
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    embed_and_extract(PNG, sizeof PNG - 1, text);
    embed_and_extract(SVG, sizeof SVG - 1, text);
    embed_and_extract(PDF, sizeof PDF - 1, text);
    embed_and_extract(EPS, sizeof EPS - 1, text);
    return 0;
}
