#define STB_DS_IMPLEMENTATION
#include "memory.h"

void *allocate_zeroed(size_t count, size_t size) {
    void *memory = calloc(MAX(count, 1), size);
    if (!memory) abort();
    return memory;
}

void *reallocate(void *memory, size_t size) {
    memory = realloc(memory, MAX(size, 1));
    if (!memory) abort();
    return memory;
}

void free_at(void *pointer) { free(*(void **)pointer); }
void free_array_at(void *pointer) { arrfree(*(char **)pointer); }
