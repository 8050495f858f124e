#include "link.h"

#include "automatic_defaults.h"
#include "core/base/decimal.h"
#include "edit.h"
#include "settings.h"

#include <ctype.h>
#include <string.h>

enum { MOST_PAIRS = 2 * SETTING_COUNT };

void link_append(Text *link, const char *key, const char *value) {
    text_append(link, "%s%s=", *text_chars(*link) ? "&" : "", key);
    (void)arrpop(link->chars);
    for (const unsigned char *at = (const unsigned char *)value; *at; at++) {
        if (*at < 0x80 && (isalnum(*at) || strchr("-._,;:=*/", *at)))
            arrput(link->chars, (char)*at);
        else memcpy(arraddnptr(link->chars, 3), word("%%%02X", *at).text, 3);
    }
    arrput(link->chars, '\0');
}

void link_append_places(Text *link, const char *key, const Vertex *vertices, size_t count) {
    AUTO_TEXT list = {0};
    for (size_t i = 0; i < count; i++) {
        const Vertex *v = &vertices[i];
        const char *start = list.chars ? ";" : "";
        if (vertex_is_in_degrees(v))
            text_append(&list, "%s%s,%s", start, decimal(v->lon).text, decimal(v->lat).text);
        else
            text_append(&list, "%s%s,%s,%s", start, decimal(v->at.x).text, decimal(v->at.y).text,
                        decimal(v->at.z).text);
    }
    link_append(link, key, text_chars(list));
}

static void append_polygon(Text *link, const Shape *shape) {
    link_append_places(link, "vertices", shape->vertices, shape->count);
    AUTO_TEXT values = {0};
    AUTO_TEXT names = {0};
    for (size_t i = 0; i < shape->count; i++) {
        const Vertex *v = &shape->vertices[i];
        if (shape->has_values) text_append(&values, "%s%s", i ? ";" : "", decimal(v->value).text);
        if (shape->has_names) text_append(&names, "%s%s", i ? "\n" : "", v->name ? v->name : "");
    }
    if (values.chars) link_append(link, "values", values.chars);
    if (names.chars) link_append(link, "vertex-names", names.chars);
}

static bool is_in_link(int index, const Scene *scene, const char *text) {
    /* A comparison needs both of these, since either alone would imply a value for the other. */
    if (index == setting_index("compare") || index == setting_index("layout"))
        return scene->comparison != COMPARE_OFF;
    Scene defaults = scene_default();
    AUTO_TEXT usual = setting_text(&SETTINGS[index], &defaults);
    return index >= FIRST_CAMERA_SETTING ||
           (setting_is_saved(&SETTINGS[index], scene) && strcmp(text, usual.chars) != 0);
}

void link_append_scene(Text *link, const Scene *scene, const Scene *usual) {
    for (int i = 0; i < SETTING_COUNT; i++) {
        AUTO_TEXT text = setting_text(&SETTINGS[i], scene);
        if (is_in_link(i, scene, text.chars)) link_append(link, SETTINGS[i].name, text.chars);
    }
    if (!usual || !shape_equal(scene->shape, usual->shape) ||
        strcmp(scene->name, usual->name) != 0) {
        if (*scene->name) link_append(link, "name", scene->name);
        append_polygon(link, scene->shape);
    }
    if (scene_is_deformed(scene))
        link_append_places(link, "cage", scene->cage->vertices, scene->cage->count);
}

/* Undoes percent-encoding, in place. False for a broken escape, or for %00. */
static bool decode(char *text) {
    char *to = text;
    for (const char *at = text; *at; at++) {
        if (*at != '%') {
            *to++ = *at;
            continue;
        }
        if (!isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2])) return false;
        *to = (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
        if (!*to++) return false;
        at += 2;
    }
    *to = '\0';
    return true;
}

/* The start of a text, if it is safe to show in a message. */
static Word quoted(const char *text) {
    int length = (int)whole_characters(text, MIN(strlen(text), 40));
    Word start = word("%.*s%s", length, text, text[length] ? "…" : "");
    return is_plain_text(start.text) ? start : word("…");
}

static bool is_cut_short(const char *text) {
    size_t first = strcspn(text, "&");
    if (first == 0 || strncmp(text, LINK_OPENING, first) != 0) return false;
    const char *closing = text;
    while ((closing = strstr(closing + 1, "&" LINK_CLOSING)))
        if (strcspn(closing + 1, "&") == strlen(LINK_CLOSING)) return false;
    return true;
}

bool link_split(const char *text, Link *link, Text *reason) {
    *link = (Link){text_copy(text), NULL};
    if (is_cut_short(text))
        return REFUSE(reason, "it is cut short. A whole link ends in “&" LINK_CLOSING "”");
    for (char *key = link->decoded.chars, *next; *key; key = next) {
        next = key + strcspn(key, "&");
        if (*next) *next++ = '\0';
        if (!*key || strcmp(key, LINK_OPENING) == 0 || strcmp(key, LINK_CLOSING) == 0) continue;
        char *value = strchr(key, '=');
        if (!value) return REFUSE(reason, "“%s” has no value", quoted(key).text);
        *value++ = '\0';
        if (!decode(value)) return REFUSE(reason, "“%s” has a broken %% escape", quoted(key).text);
        if (arrlenu(link->pairs) == MOST_PAIRS)
            return REFUSE(reason, "it has more than %d keys", MOST_PAIRS);
        for (size_t k = 0; k < arrlenu(link->pairs); k++)
            if (strcmp(link->pairs[k].key, key) == 0)
                return REFUSE(reason, "“%s” is given twice", quoted(key).text);
        arrput(link->pairs, ((LinkPair){key, value}));
    }
    return true;
}

void link_clear(Link *link) {
    text_clear(&link->decoded);
    arrfree(link->pairs);
}

const char *link_take(Link *link, const char *key) {
    for (size_t k = 0; k < arrlenu(link->pairs); k++) {
        if (!link->pairs[k].key || strcmp(link->pairs[k].key, key) != 0) continue;
        link->pairs[k].key = NULL;
        return link->pairs[k].value;
    }
    return NULL;
}

static const char *first_key(const Link *link) {
    for (size_t k = 0; k < arrlenu(link->pairs); k++)
        if (link->pairs[k].key) return link->pairs[k].key;
    return NULL;
}

bool link_has_more(const Link *link) { return first_key(link); }

/* Reads LON,LAT or X,Y,Z. Returns what follows it, or null. */
static const char *read_place(const char *text, Vertex *vertex) {
    double n[3];
    int count = 0;
    do text = decimal_read(text + (count > 0), &n[count]);
    while (text && ++count < 3 && *text == ',');
    if (!text || count < 2 || (*text && *text != ';')) return NULL;
    if (count == 2) {
        if (fabs(n[0]) > 720 || fabs(n[1]) > 90) return NULL;
        *vertex = vertex_from_lonlat(n[0], n[1]);
        return text;
    }
    Vec3 at = vec3_load(n);
    if (!vec3_normalize(&at)) return NULL;
    *vertex = vertex_from_direction(at);
    return text;
}

bool link_read_places(const char *key, const char *text, size_t most, Vertex **vertices,
                      Text *reason) {
    do {
        Vertex vertex;
        if (arrlenu(*vertices) == most)
            return REFUSE(reason, "“%s” has more than the limit of %zu", key, most);
        text = read_place(text, &vertex);
        if (!text)
            return REFUSE(reason, "“%s”, vertex %zu: expected LON,LAT in degrees, or X,Y,Z", key,
                          arrlenu(*vertices) + 1);
        arrput(*vertices, vertex);
    } while (*text++);
    return true;
}

static bool read_places(const char *key, const char *text, size_t most, Vertex **vertices,
                        Text *reason) {
    return link_read_places(key, text, most, vertices, reason) &&
           (arrlenu(*vertices) >= 3 || REFUSE(reason, "“%s” needs at least three", key));
}

static bool read_values(const char *text, Vertex *vertices, Text *reason) {
    for (size_t i = 0; text && i < arrlenu(vertices); i++, text++) {
        text = decimal_read(text, &vertices[i].value);
        if (!text || *text != (i + 1 < arrlenu(vertices) ? ';' : '\0'))
            return REFUSE(reason, "“values” needs one number for each vertex; see vertex %zu",
                          i + 1);
        if (fabs(vertices[i].value) > LARGEST_VALUE)
            return REFUSE(reason, "“values”, vertex %zu: the value is beyond ±%g", i + 1,
                          LARGEST_VALUE);
    }
    return true;
}

static bool read_names(const char *text, Vertex *vertices, Text *reason) {
    for (size_t i = 0; text && i < arrlenu(vertices); i++) {
        size_t length = strcspn(text, "\n");
        Word name = word("%.*s", (int)MIN(length, LONGEST_VERTEX_NAME), text);
        if (length > LONGEST_VERTEX_NAME || !is_plain_text(name.text) ||
            !text[length] != (i + 1 == arrlenu(vertices)))
            return REFUSE(
                reason,
                "“vertex-names” needs a line of up to %d bytes for each vertex; see vertex %zu",
                LONGEST_VERTEX_NAME, i + 1);
        vertices[i].name = vertex_name_of(name.text, &(bool){false});
        text += length + 1;
    }
    return true;
}

static bool read_polygon(Link *link, LinkReader reader, Scene *scene, Text *reason) {
    const char *places = link_take(link, "vertices");
    if (!places && !reader.usual) return REFUSE(reason, "it has no vertices");
    if (!places) {
        scene_set_shape(scene, shape_retain(reader.usual->shape), reader.usual->name);
        return true;
    }
    const char *name = link_take(link, "name");
    if (name && (strlen(name) >= NAME_SIZE || !is_plain_text(name)))
        return REFUSE(reason, "“name” is one line of UTF-8, of up to %d bytes", NAME_SIZE - 1);
    AUTO_ARRAY Vertex *vertices = NULL;
    if (!read_places("vertices", places, reader.most_vertices, &vertices, reason) ||
        !read_values(link_take(link, "values"), vertices, reason) ||
        !read_names(link_take(link, "vertex-names"), vertices, reason))
        return false;
    scene_set_shape(scene, shape_new(vertices, arrlenu(vertices)), name ? name : "");
    return true;
}

static bool read_cage(const char *places, Scene *scene, Text *reason) {
    AUTO_ARRAY Vertex *vertices = NULL;
    if (!places) return true;
    if (!read_places("cage", places, scene->shape->count, &vertices, reason)) return false;
    if (arrlenu(vertices) != scene->shape->count)
        return REFUSE(reason, "“cage” must have as many vertices as the polygon");
    scene->cage = shape_new(vertices, arrlenu(vertices));
    return true;
}

bool link_read_scene(Link *link, LinkReader reader, Scene *scene, Text *reason) {
    AUTO(scene_clear) Scene read = scene_default();
    if (!read_polygon(link, reader, &read, reason) ||
        !read_cage(link_take(link, "cage"), &read, reason))
        return false;
    const char *texts[SETTING_COUNT];
    for (int i = 0; i < SETTING_COUNT; i++) {
        texts[i] = link_take(link, SETTINGS[i].name);
        if (texts[i] && !is_plain_text(texts[i]))
            return REFUSE(reason, "“%s” is not plain text", SETTINGS[i].name);
    }
    if (first_key(link))
        return REFUSE(reason, "“%s” is not a setting, or needs “vertices”",
                      quoted(first_key(link)).text);
    if (settings_take(&read, texts, reason)) return false;
    if (reader.usual && read.shape == reader.usual->shape)
        scene_inherit_defaults(&read, reader.usual);
    scene_assign(scene, &read);
    return true;
}
