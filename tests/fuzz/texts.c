#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const OPENINGS[] = {
        "V = [1 0 ",           "{{1,0",         "v 1 0 0\n",      "OFF\n3 1",
        "POLYGON ICRS 1 2 3 ", "fk5\npolygon(", "area\n1\n0 0\n", "AF\n0,0\n"};
    if (size > 0)
        load_and_check(OPENINGS[*data % G_N_ELEMENTS(OPENINGS)], data + 1, size - 1,
                       (LoadOptions){.feature = size % 2 ? "#1" : NULL});
    return 0;
}
