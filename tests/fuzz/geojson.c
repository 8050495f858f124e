#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const WISHES[] = {NULL, "é", "#1", "7"};
    load_and_check("{", data, size,
                   (LoadOptions){.feature = WISHES[size % 4], .part = size % 5 ? 0 : 2});
    return 0;
}
