#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    load_and_check("", data, size,
                   (LoadOptions){.feature = size % 4 ? NULL : "2", .part = size % 5 ? 0 : 2});
    return 0;
}
