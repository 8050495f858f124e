#include "embedded_scene.h"

#include "core/base/json.h"
#include "io/origin.h"

#include <string.h>

enum { DIGEST_LENGTH = sizeof(Digest) - 1 };

/* Unlike strstr, it goes on past a zero byte. */
static const char *find(const char *at, const char *end, const char *mark) {
    size_t length = strlen(mark);
    for (; (at = memchr(at, *mark, end - at)) && (size_t)(end - at) >= length; at++)
        if (memcmp(at, mark, length) == 0) return at;
    return NULL;
}

/* Decodes what stands between the marks. Null unless the checksum agrees. GLib's decoder skips
 * all that is not Base64, such as line ends and the comments between an SVG's pieces. */
static char *checked_content(const char *at, const char *end) {
    while (at < end && g_ascii_isspace(*at)) at++;
    if (end - at < DIGEST_LENGTH) return NULL;
    size_t length = end - at - DIGEST_LENGTH;
    g_autofree char *content = g_malloc0(length / 4 * 3 + 4);
    int state = 0;
    guint bits = 0;
    size_t size =
        g_base64_decode_step(at + DIGEST_LENGTH, length, (guchar *)content, &state, &bits);
    bool whole = memcmp(digest_of(content, size).text, at, DIGEST_LENGTH) == 0;
    return whole ? g_steal_pointer(&content) : NULL;
}

/* It may be 0 by 0, for none. */
static bool read_size(const Json *list, Point *size) {
    if (!json_is(list, KIND_LIST) || list->count != 2 || list[1].kind != KIND_NUMBER ||
        list[2].kind != KIND_NUMBER)
        return false;
    *size = (Point){list[1].number, list[2].number};
    return (size->x == 0 && size->y == 0) ||
           (fmin(size->x, size->y) >= SMALLEST_SIDE && fmax(size->x, size->y) <= LARGEST_SIDE);
}

static bool read_framing(const char *json, Framing *framing) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_TEXT reason = {0};
    Point size;
    Point window;
    if (!json_tree_read(json, &tree, &reason) ||
        !read_size(json_member(tree.root, "size"), &size) ||
        !read_size(json_member(tree.root, "window"), &window) ||
        !json_is(json_member(tree.root, "transparent"), KIND_BOOLEAN))
        return false;
    *framing = (Framing){(int)size.x, (int)size.y, window,
                         json_member_number(tree.root, "transparent") == 1};
    return true;
}

/* The scene of the one block among the bytes. `format` is for messages, as in "PNG". */
static char *find_and_decode(const char *bytes, size_t size, const char *format, Framing *framing,
                             GError **error) {
    const char *end = bytes + size;
    const char *opening = find(bytes, end, EMBEDDED_OPENING);
    const char *closing = find(opening ? opening : bytes, end, EMBEDDED_CLOSING);
    if (!opening && !closing)
        return refuse_null(
            error,
            "this %s carries no scene: sphbary did not make it, or made it without one, "
            "or another program has rewritten it. Open the scene or the polygon instead",
            format);
    if (closing && find(closing, end, EMBEDDED_OPENING))
        return refuse_null(
            error, "this %s carries several scenes; open one of the figures that it joins", format);
    g_autofree char *content =
        opening && closing ? checked_content(opening + strlen(EMBEDDED_OPENING), closing) : NULL;
    char *line_end = content ? strchr(content, '\n') : NULL;
    if (line_end) *line_end = '\0';
    if (!line_end || !read_framing(content, framing))
        return refuse_null(error, "the scene in this %s is damaged", format);
    return g_strdup(line_end + 1);
}

const Embedding *embedding_for(const char *bytes, size_t size) {
    static const Embedding *const EMBEDDINGS[] = {&PNG_EMBEDDING, &PDF_EMBEDDING, &EPS_EMBEDDING,
                                                  &SVG_EMBEDDING};
    for (size_t i = 0; i < G_N_ELEMENTS(EMBEDDINGS); i++)
        if (EMBEDDINGS[i]->recognises(bytes, size)) return EMBEDDINGS[i];
    return NULL;
}

bool embed_scene(GString *picture, const Scene *scene, Framing framing, GError **error) {
    const Embedding *embedding = embedding_for(picture->str, picture->len);
    AUTO_TEXT block = embedded_block(scene, framing);
    return (embedding && embedding->insert(picture, block.chars)) ||
           refuse(error, "the scene cannot be put into what this version of Cairo writes" EITHER(
                             "; leave it out with --no-scene", ""));
}

char *extract_scene(const Embedding *embedding, const char *bytes, size_t size, Framing *framing,
                    GError **error) {
    g_autoptr(GBytes) searchable = embedding->searchable_bytes(bytes, size);
    if (!searchable) return refuse_null(error, "this %s is cut short or damaged", embedding->name);
    const char *data = g_bytes_get_data(searchable, &size);
    return find_and_decode(size ? data : "", size, embedding->name, framing, error);
}
