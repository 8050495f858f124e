/* The embedded scene in an EPS file: comments, just before the trailer's last line. */
#include "embedded_scene.h"

#include <string.h>

#define SIGNATURE "%!PS-Adobe-"
#define END "%%EOF"

static bool recognises(const char *bytes, size_t size) {
    return size >= strlen(SIGNATURE) && memcmp(bytes, SIGNATURE, strlen(SIGNATURE)) == 0;
}

static bool insert(GString *eps, const char *encoded) {
    const char *end = g_strrstr_len(eps->str, (gssize)eps->len, END);
    if (!end) return false;
    g_autoptr(GString) comments = g_string_new("% ");
    g_string_append(comments, encoded);
    /* The checksum must follow the opening mark with nothing but white space between. */
    g_string_replace(comments, "\n", " ", 1);
    g_string_replace(comments, "\n", "\n% ", 0);
    g_string_append_c(comments, '\n');
    g_string_insert(eps, end - eps->str, comments->str);
    return true;
}

static GBytes *searchable_bytes(const char *bytes, size_t size) {
    return g_strrstr_len(bytes, (gssize)size, END) ? g_bytes_new(bytes, size) : NULL;
}

const Embedding EPS_EMBEDDING = {"EPS", recognises, insert, searchable_bytes};
