#include "io/formats/geojson.h"
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const WISHES[] = {NULL, "é", "#1", "7"};
    load_and_check("{", data, size,
                   (LoadOptions){.feature = WISHES[size % 4], .part = size % 5 ? 0 : 2});
    g_autoptr(GString) text =
        g_string_append_len(g_string_new("{"), (const char *)data, (gssize)size);
    g_autoptr(Lines) lines = lines_from_bytes(text->str, text->len, LONGEST_LINE);
    g_autoptr(GError) error = NULL;
    bool converted = false;
    bool read = geojson_points_to_table(lines, &converted, &error);
    g_assert_true(read == (error == NULL));
    return 0;
}
