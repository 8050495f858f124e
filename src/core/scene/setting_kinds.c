#include "setting_kinds.h"

#include "core/base/decimal.h"
#include "family_text.h"

#include <stdlib.h>
#include <string.h>

/* In points. */
#define LEAST_REAL_WIDTH (30 * 72 / 25.4)
#define MOST_REAL_WIDTH (1000 * 72 / 25.4)

enum { LEAST_DPI = 30, MOST_DPI = 2400 };

bool read_choice(Entry entry, Scene *scene) {
    int choice = 0;
    while (entry.setting->keyword(choice).key &&
           !is_word(entry.text, entry.setting->keyword(choice).key))
        choice++;
    if (entry.setting->keyword(choice).key)
        memcpy(place_of(entry.setting, scene), &choice, sizeof choice);
    return entry.setting->keyword(choice).key != NULL;
}

void write_choice(const Setting *setting, const Scene *scene, Text *json) {
    int choice;
    memcpy(&choice, place_of(setting, scene), sizeof choice);
    text_append(json, "\"%s\"", setting->keyword(choice).key);
}

bool read_view(Entry entry, Scene *scene) {
    if (view_named(entry.text))
        *(const View **)place_of(entry.setting, scene) = view_named(entry.text);
    return view_named(entry.text) != NULL;
}

void write_view(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", (*(const View **)place_of(setting, scene))->key);
}

bool read_switch(Entry entry, Scene *scene) {
    *(bool *)place_of(entry.setting, scene) = is_word(entry.text, "true");
    return is_word(entry.text, "true") || is_word(entry.text, "false");
}

void write_switch(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", *(bool *)place_of(setting, scene) ? "true" : "false");
}

bool read_whole(const char *text, int most, int *value) {
    const char *digits = text + (*text == '+');
    long number = digits[strspn(digits, "0123456789")] ? 0 : strtol(digits, NULL, 10);
    if (number >= 1 && number <= most) *value = (int)number;
    return number >= 1 && number <= most;
}

bool read_vertex(Entry entry, Scene *scene) {
    Grid *grid = &scene->grid;
    grid->all_vertices = is_word(entry.text, "all");
    grid->vertex_count = scene->vertex = 0;
    for (const char *at = entry.text; !grid->all_vertices; at++) {
        at += strspn(at, " ");
        Word item = word("%.*s", (int)MIN(strcspn(at, ","), sizeof(Word) - 1), at);
        int number = 0;
        if (!is_word(item.text, "sum") && !read_whole(item.text, (int)scene->shape->count, &number))
            return false;
        if (grid->vertex_count == MOST_PANES) {
            text_append(entry.reason, "a grid may have at most %d panels", MOST_PANES);
            return false;
        }
        grid->vertices[grid->vertex_count++] = number - 1;
        scene->vertex = grid->vertices[0];
        if (!(at = strchr(at, ','))) break;
    }
    if (grid->vertex_count == 1) grid->vertex_count = 0;
    return true;
}

static Decimal vertex_json(int vertex) {
    return vertex == SHOW_SUM ? (Decimal){"\"sum\""} : decimal(vertex + 1);
}

void write_vertex(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    const Grid *grid = &scene->grid;
    for (int k = 0; k < grid->vertex_count; k++)
        text_append(json, "%s%s", k ? ", " : "[", vertex_json(grid->vertices[k]).text);
    text_append(json, "%s",
                grid->all_vertices       ? "\"all\""
                : grid->vertex_count > 0 ? "]"
                                         : vertex_json(scene->vertex).text);
}

bool read_isolines(Entry entry, Scene *scene) {
    return read_whole(entry.text, MAX_ISOLINES, place_of(entry.setting, scene));
}

void write_isolines(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%d", *(int *)place_of(setting, scene));
}

bool read_weights(Entry entry, Scene *scene) {
    return weights_read(entry.text, place_of(entry.setting, scene), entry.reason);
}

void write_weights(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", weights_key(*(Family *)place_of(setting, scene)).text);
}

bool read_family(Entry entry, Scene *scene) {
    if (scene->comparison == COMPARE_OFF) scene->comparison = COMPARE_SIDE;
    Family family = scene->family;
    if (!family_read(entry.text, &family, entry.reason)) return false;
    *(Family *)place_of(entry.setting, scene) = family;
    return true;
}

void write_family(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", family_key(*(Family *)place_of(setting, scene)).text);
}

bool read_bands(Entry entry, Scene *scene) {
    return bands_read(entry.text, place_of(entry.setting, scene));
}

void write_bands(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"");
    bands_write(place_of(setting, scene), json);
    text_append(json, "\"");
}

bool read_range(Entry entry, Scene *scene) {
    Band range = {0, 0};
    const char *colon = decimal_read(entry.text, &range.low);
    const char *end = colon && *colon == ':' ? decimal_read(colon + 1, &range.high) : NULL;
    if (!is_word(entry.text, "none") &&
        (!end || *end || !(range.low < range.high) || fmax(-range.low, range.high) > LARGEST_VALUE))
        return false;
    *(Band *)place_of(entry.setting, scene) = range;
    return true;
}

void write_range(const Setting *setting, const Scene *scene, Text *json) {
    const Band *range = place_of(setting, scene);
    if (range->low == range->high) text_append(json, "\"none\"");
    else text_append(json, "\"%s:%s\"", decimal(range->low).text, decimal(range->high).text);
}

bool read_section(Entry entry, Scene *scene) {
    return section_read(entry.text, scene->shape->count, place_of(entry.setting, scene));
}

void write_section(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"");
    section_write(place_of(setting, scene), json);
    text_append(json, "\"");
}

/* Returns how many there are, or 0 if the text is anything but one to three numbers. */
static int read_numbers(const char *text, double numbers[3]) {
    for (int count = 0; count < 3; text++) {
        text = decimal_read(text + strspn(text, " "), &numbers[count++]);
        if (!text || *text != ',') return text && !*text ? count : 0;
    }
    return 0;
}

static void write_numbers(const double *numbers, int count, Text *json) {
    for (int i = 0; i < count; i++)
        text_append(json, "%s%s", i ? ", " : "[", decimal(numbers[i]).text);
    text_append(json, "]");
}

bool read_probe(Entry entry, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    int count = read_numbers(entry.text, numbers);
    scene->probe = count == 2 && fabs(numbers[1]) <= 90
                       ? vertex_from_lonlat(numbers[0], numbers[1]).at
                   : count == 3 ? vec3_load(numbers)
                                : (Vec3){0, 0, 0};
    scene->has_probe = vec3_normalize(&scene->probe);
    return scene->has_probe || strcmp(entry.text, "none") == 0;
}

void write_probe(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    if (scene->has_probe)
        write_numbers((double[]){scene->probe.x, scene->probe.y, scene->probe.z}, 3, json);
    else text_append(json, "\"none\"");
}

bool read_look(Entry entry, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    if (read_numbers(entry.text, numbers) < 2 || fabs(numbers[0]) > 720 || fabs(numbers[1]) > 90 ||
        fabs(numbers[2]) > 720)
        return false;
    scene->camera.lon = numbers[0];
    scene->camera.lat = numbers[1];
    scene->camera.roll = numbers[2];
    return true;
}

void write_look(const Setting *setting, const Scene *scene, Text *json) {
    (void)setting;
    write_numbers((double[]){scene->camera.lon, scene->camera.lat, scene->camera.roll}, 3, json);
}

bool read_zoom(Entry entry, Scene *scene) {
    double numbers[3];
    if (read_numbers(entry.text, numbers) != 1 || *numbers < MIN_ZOOM || *numbers > MAX_ZOOM)
        return false;
    *(double *)place_of(entry.setting, scene) = *numbers;
    return true;
}

void write_zoom(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", decimal(*(double *)place_of(setting, scene)).text);
}

bool read_pan(Entry entry, Scene *scene) {
    double numbers[3];
    if (read_numbers(entry.text, numbers) != 2 || hypot(numbers[0], numbers[1]) > 2) return false;
    *(Point *)place_of(entry.setting, scene) = (Point){numbers[0], numbers[1]};
    return true;
}

void write_pan(const Setting *setting, const Scene *scene, Text *json) {
    const Point *pan = place_of(setting, scene);
    write_numbers((double[]){pan->x, pan->y}, 2, json);
}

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
