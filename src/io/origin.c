#include "origin.h"

#include "files.h"

#include <string.h>

#define GROUP "origin"

Digest digest_of(const char *bytes, size_t size) {
    g_autofree char *sum =
        g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size);
    Digest digest;
    g_strlcpy(digest.text, sum, sizeof digest.text);
    return digest;
}

void origin_clear(Origin *origin) {
    g_free(origin->path);
    g_free(origin->source);
    *origin = (Origin){0};
}

bool origin_has_changed(const Origin *origin) {
    if (!g_file_test(origin->path, G_FILE_TEST_IS_REGULAR)) return false;
    g_autoptr(GString) bytes = file_read(origin->path, NULL);
    return !bytes || strcmp(digest_of(bytes->str, bytes->len).text, origin->digest.text) != 0;
}

/* As a URI, since a name may hold any bytes. */
static void set_path(GKeyFile *keys, const char *key, const char *path) {
    g_autofree char *uri = path ? g_filename_to_uri(path, NULL, NULL) : NULL;
    if (uri) g_key_file_set_string(keys, GROUP, key, uri);
}

static char *get_path(GKeyFile *keys, const char *key) {
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, key, NULL);
    return uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
}

char *origin_to_text(const Origin *origin) {
    g_autoptr(GKeyFile) keys = g_key_file_new();
    set_path(keys, "path", origin->path);
    g_key_file_set_string(keys, GROUP, "sha256", origin->digest.text);
    set_path(keys, "source", origin->source);
    return g_key_file_to_data(keys, NULL, NULL);
}

Origin origin_from_text(const char *text) {
    g_autoptr(GKeyFile) keys = g_key_file_new();
    if (!g_key_file_load_from_data(keys, text, strlen(text), G_KEY_FILE_NONE, NULL))
        return (Origin){0};
    Origin origin = {get_path(keys, "path"), .source = get_path(keys, "source")};
    g_autofree char *sum = g_key_file_get_string(keys, GROUP, "sha256", NULL);
    if (sum) g_strlcpy(origin.digest.text, sum, sizeof origin.digest.text);
    return origin;
}
