/* Memory for the core, which has no GLib. Growing arrays are stb_ds's. */
#pragma once

#include <stddef.h>
#include <stdlib.h>

/* These end the program if memory runs out, as GLib does in the front ends. */
void *allocate_zeroed(size_t count, size_t size);
void *reallocate(void *memory, size_t size);
#define NEW(type, count) ((type *)allocate_zeroed(count, sizeof(type)))

#define STBDS_REALLOC(context, memory, size) reallocate(memory, size)
#define STBDS_FREE(context, memory) free(memory)
#include <stb_ds.h>

/* Before a variable's type: what to do with it when it goes out of scope. */
#define AUTO(clear) __attribute__((cleanup(clear)))
#define AUTO_FREE AUTO(free_at)
#define AUTO_ARRAY AUTO(free_array_at)

/* For those two macros. They get the address of the variable. */
void free_at(void *pointer);
void free_array_at(void *pointer);

#define MAYBE_UNUSED __attribute__((unused))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* GLib defines the same, and replaces these. */
#ifndef CLAMP
#undef MIN
#undef MAX
#define MIN(a, b) (((a) < (b)) ? (a) : (b))
#define MAX(a, b) (((a) > (b)) ? (a) : (b))
#define CLAMP(x, low, high) (((x) > (high)) ? (high) : (((x) < (low)) ? (low) : (x)))
#endif
