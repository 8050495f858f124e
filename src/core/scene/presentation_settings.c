#include "family_text.h"
#include "setting_kinds.h"

#include <string.h>

/* In points. */
#define LEAST_REAL_WIDTH (30 * 72 / 25.4)
#define MOST_REAL_WIDTH (1000 * 72 / 25.4)

enum { LEAST_DPI = 30, MOST_DPI = 2400 };

bool read_families(Entry entry, Scene *scene) {
    Family families[MOST_FAMILIES] = {0};
    bool none = is_word(entry.text, "none");
    int count = none ? 0 : families_read(entry.text, families, MOST_FAMILIES, entry.reason);
    if (count == 0 && !none) return false;
    memcpy(scene->grid.families, families, sizeof families);
    scene->grid.family_count = count;
    return true;
}

void write_families(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    text_append(json, "\"%s", scene->grid.family_count ? "" : "none");
    for (int k = 0; k < scene->grid.family_count; k++)
        text_append(json, "%s%s", k ? "," : "", family_key(scene->grid.families[k]).text);
    text_append(json, "\"");
}

static bool colour_read(const char *text, unsigned *code) {
    static const struct {
        const char *name;
        unsigned code;
    } NAMED[] = {{"black", 0},         {"white", 0xFFFFFF}, {"grey", 0x808080},
                 {"gray", 0x808080},   {"red", 0xFF0000},   {"orange", 0xFFA500},
                 {"yellow", 0xFFFF00}, {"green", 0x008000}, {"teal", 0x008080},
                 {"blue", 0x0000FF},   {"navy", 0x000080},  {"purple", 0x800080},
                 {"brown", 0xA52A2A}};
    for (size_t k = 0; k < COUNT_OF(NAMED); k++) {
        *code = NAMED[k].code;
        if (is_word(text, NAMED[k].name)) return true;
    }
    text += *text == '#';
    size_t length = strspn(text, "0123456789abcdefABCDEF");
    *code = (unsigned)strtoul(text, NULL, 16);
    if (length == 3)
        *code = (*code & 0xF00) * 0x1100 | (*code & 0xF0) * 0x110 | (*code & 0xF) * 0x11;
    return !text[length] && (length == 3 || length == 6);
}

bool read_colours(Entry entry, Scene *scene) {
    Colours colours = {0};
    for (const char *at = entry.text; *at && !is_word(entry.text, "none"); at += strspn(at, ", ")) {
        int length = (int)strcspn(at, ", ");
        if (colours.count == MOST_COLOURS ||
            !colour_read(word("%.*s", length, at).text, &colours.codes[colours.count++]))
            return false;
        at += length;
    }
    scene->colours = colours;
    return *entry.text;
}

void write_colours(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    text_append(json, "\"%s", scene->colours.count ? "" : "none");
    for (int k = 0; k < scene->colours.count; k++)
        text_append(json, "%s#%06x", k ? "," : "", scene->colours.codes[k]);
    text_append(json, "\"");
}

bool read_title(Entry entry, Scene *scene) {
    if (strlen(entry.text) >= TITLE_SIZE || !is_plain_text(entry.text)) {
        text_append(entry.reason, "a title is one line of UTF-8, of up to %d bytes",
                    TITLE_SIZE - 1);
        return false;
    }
    memcpy(scene->title, entry.text, strlen(entry.text) + 1);
    return true;
}

void write_title(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    text_append_quoted(json, scene->title);
}

static const char *const OVERRIDES[] = {"null", "true", "false"};

bool read_override(Entry entry, Scene *scene) {
    for (Override choice = AS_USUAL; choice <= SWITCHED_OFF; choice++) {
        if (!is_word(entry.text, OVERRIDES[choice])) continue;
        *(Override *)place_of(entry.setting, scene) = choice;
        return true;
    }
    return false;
}

void write_override(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", OVERRIDES[*(Override *)place_of(setting, scene)]);
}

static bool read_length(Entry entry, Scene *scene, double least, double most) {
    Length *length = place_of(entry.setting, scene);
    if (is_word(entry.text, "none")) *length = (Length){0, 0};
    return is_word(entry.text, "none") || length_read(entry.text, least, most, length);
}

bool read_width(Entry entry, Scene *scene) {
    return read_length(entry, scene, LEAST_REAL_WIDTH, MOST_REAL_WIDTH);
}
bool read_font_size(Entry entry, Scene *scene) {
    return read_length(entry, scene, LEAST_FONT_SIZE, MOST_FONT_SIZE);
}

void write_width(const Setting *setting, const Scene *scene, Text *json) {
    text_append_quoted(json, length_name(*(Length *)place_of(setting, scene)).text);
}

void write_font_size(const Setting *setting, const Scene *scene, Text *json) {
    write_width(setting, scene, json);
}

bool read_dpi(Entry entry, Scene *scene) {
    int dpi = 0;
    if (!is_word(entry.text, "none") &&
        (!read_whole(entry.text, MOST_DPI, &dpi) || dpi < LEAST_DPI))
        return false;
    scene->real_size.dpi = dpi;
    return true;
}

void write_dpi(const Setting *setting, const Scene *scene, Text *json) {
    if (scene->real_size.dpi) text_append(json, "%d", *(int *)place_of(setting, scene));
    else text_append(json, "\"none\"");
}
