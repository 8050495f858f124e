#include "loading.h"

#include "io/scene_file.h"

#include <string.h>

static void check_round_trip(const Scene *scene) {
    g_autofree char *saved = scene_to_json(scene);
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    Scene copy = scene_default();
    load_bytes(saved, strlen(saved), "saved", &(LoadOptions){0}, &copy, &report, &error);
    g_assert_no_error(error);
    g_autofree char *again = scene_to_json(&copy);
    g_assert_cmpstr(saved, ==, again);
    scene_clear(&copy);
}

void load_and_check(const char *prefix, const uint8_t *data, size_t size, LoadOptions options) {
    g_autoptr(GString) bytes =
        g_string_append_len(g_string_new(prefix), (const char *)data, (gssize)size);
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    Scene scene = scene_default();
    bool loaded = load_bytes(bytes->str, bytes->len, "input", &options, &scene, &report, &error);
    g_assert_true(loaded == (error == NULL) && loaded == (scene.shape != NULL));
    if (loaded) check_round_trip(&scene);
    scene_clear(&scene);
}
