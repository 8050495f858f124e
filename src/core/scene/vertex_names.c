/* Each name of a vertex is stored once and never freed, so that a Vertex is a plain value. */
#include "shape.h"

#include <stdatomic.h>
#include <string.h>

/* The core starts no threads, but a front end may read a scene on one of its own. */
static const char *kept(const char *name) {
    static atomic_flag is_in_use = ATOMIC_FLAG_INIT;
    static struct {
        char *key;
        bool value;
    } * names;
    while (atomic_flag_test_and_set(&is_in_use)) continue;
    if (!names) sh_new_arena(names);
    shput(names, name, true);
    const char *copy = shgetp(names, name)->key;
    atomic_flag_clear(&is_in_use);
    return copy;
}

const char *vertex_name_of(const char *text, bool *was_cut) {
    if (!*text) return NULL;
    AUTO_TEXT clean = printable_copy(text);
    char *start = clean.chars + strspn(clean.chars, " ");
    for (char *end = start + strlen(start); end > start && end[-1] == ' '; end--) end[-1] = '\0';
    char name[LONGEST_VERTEX_NAME + 1];
    printable_into(name, sizeof name, start);
    *was_cut |= strlen(start) > LONGEST_VERTEX_NAME;
    return *name ? kept(name) : NULL;
}
