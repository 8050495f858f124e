/* A link: one that is refused says why, and one that is accepted reads back. */
#include "core/scene/link.h"

#include <glib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static Text written_again(const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO(scene_clear) Scene scene = {0};
    AUTO_TEXT reason = {0};
    Text again = {0};
    if (link_split(text, &link, &reason) &&
        link_read_scene(&link, (LinkReader){NULL, 100}, &scene, &reason))
        link_append_scene(&again, &scene, NULL);
    else if (!g_utf8_validate(reason.chars, -1, NULL)) abort();
    return again;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    AUTO_FREE char *text = memcpy(NEW(char, size + 1), data, size);
    AUTO_TEXT first = written_again(text);
    AUTO_TEXT second = first.chars ? written_again(first.chars) : (Text){0};
    if (first.chars && !second.chars) abort();
    return 0;
}
