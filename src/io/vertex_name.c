#include "vertex_name.h"

#include "io/table/table.h"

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

/* Whatever apostrophes it has of its own, so that reading takes off only the one that was added. */
static bool needs_apostrophe(const char *name) {
    name += strspn(name, "'");
    return *name && (strchr("=+-@", *name) || label_is_summary(name, false));
}

void vertex_name_append_cell(GString *csv, const char *name) {
    g_autoptr(GString) cell = g_string_new(name);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(csv, "\"%s%s\"", needs_apostrophe(name) ? "'" : "", cell->str);
}

const char *vertex_name_in_cell(const char *cell) {
    return cell + (*cell == '\'' && needs_apostrophe(cell));
}
