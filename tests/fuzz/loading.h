#ifndef FUZZ_LOADING_H
#define FUZZ_LOADING_H

#include "io/load.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Loads `prefix` and the data as one file. Aborts unless it is refused with a message, or gives a
 * scene that saves and reads back the same. */
void load_and_check(const char *prefix, const uint8_t *data, size_t size, LoadOptions options);

#endif
