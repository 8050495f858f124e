#include "vertex_name.h"

#include "core/scene/shape.h"

#include <string.h>

/* Each name is stored once and for good, so that a Vertex stays a plain value. */
static const char *interned(const char *name) {
    static GMutex lock;
    static GStringChunk *names;
    g_mutex_lock(&lock);
    if (!names) names = g_string_chunk_new(4096);
    const char *kept = g_string_chunk_insert_const(names, name);
    g_mutex_unlock(&lock);
    return kept;
}

const char *vertex_name_of(const char *text, bool *was_cut) {
    if (!*text) return NULL;
    g_autofree char *clean = printable(text);
    char name[LONGEST_VERTEX_NAME + 1];
    printable_into(name, sizeof name, g_strstrip(clean));
    *was_cut |= strlen(clean) > LONGEST_VERTEX_NAME;
    return *name ? interned(name) : NULL;
}
