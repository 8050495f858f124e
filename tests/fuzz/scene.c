#include "io/lesson_file.h"
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    load_and_check("{\"format\":\"sphbary-scene\",", data, size, (LoadOptions){0});
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_from_bytes((const char *)data, size, &error);
    g_assert_true((lesson == NULL) != (error == NULL));
    return 0;
}
