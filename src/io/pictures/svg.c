/* The embedded scene in an SVG: the text of a <metadata> element, just before </svg>. */
#include "embedded_scene.h"
#include "io/lines.h"
#include "io/pattern.h"

#include <string.h>

enum { HEAD_SIZE = 4096 };

#define DOCTYPE "<!DOCTYPE[^>[]*+(\\[.*?\\])?\\s*>"

bool text_is_svg(const char *text) {
    static const char START[] = "(?>\\s|<\\?.*?\\?>|<!--.*?-->|" DOCTYPE ")*+<(\\w+:)?svg(\\s|>|$)";
    g_autofree char *head = g_strndup(text, HEAD_SIZE);
    return g_regex_match(pattern_compiled(START, G_REGEX_RAW | G_REGEX_DOTALL), head,
                         G_REGEX_MATCH_ANCHORED, NULL);
}

static bool recognises(const char *bytes, size_t size) {
    g_autofree char *head = text_decode(bytes, MIN(size, HEAD_SIZE), NULL);
    return head && text_is_svg(head);
}

static bool insert(GString *svg, const char *encoded) {
    const char *end = g_strrstr(svg->str, "</svg>");
    if (!end) return false;
    AUTO_TEXT element = {0};
    svg_append_scene(&element, encoded);
    g_string_insert(svg, end - svg->str, element.chars);
    return true;
}

/* An editor may have saved it in another encoding, so it is decoded first. */
static GBytes *searchable_bytes(const char *bytes, size_t size) {
    static const char END[] = "</(\\w+:)?svg\\s*>|<svg[^<>]*/>";
    g_autofree char *text = text_decode(bytes, size, NULL);
    if (!text || !g_regex_match(pattern_compiled(END, G_REGEX_RAW), text, 0, NULL)) return NULL;
    size = strlen(text);
    return g_bytes_new_take(g_steal_pointer(&text), size);
}

const Embedding SVG_EMBEDDING = {"SVG", recognises, insert, searchable_bytes};
