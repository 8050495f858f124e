#include "origin.h"

#include "files.h"

#include <string.h>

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

Origin origin_of_file(const char *path, GBytes *content) {
    gsize size = 0;
    const char *bytes = g_bytes_get_data(content, &size);
    return (Origin){path && strcmp(path, "-") != 0 ? path_resolve(path) : NULL,
                    digest_of(bytes, size), NULL};
}
