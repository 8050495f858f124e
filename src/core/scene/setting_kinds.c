#include "setting_kinds.h"

#include "core/base/decimal.h"
#include "family_text.h"

#include <stdlib.h>
#include <string.h>

/* In points. */
#define LEAST_REAL_WIDTH (30 * 72 / 25.4)
#define MOST_REAL_WIDTH (1000 * 72 / 25.4)

enum { LEAST_DPI = 30, MOST_DPI = 2400 };

bool read_choice(SettingInput input, Scene *scene) {
    for (int choice = 0; input.setting->keyword(choice).key; choice++) {
        if (!is_word(input.text, input.setting->keyword(choice).key)) continue;
        memcpy(place_of(input.setting, scene), &choice, sizeof choice);
        return true;
    }
    return false;
}

void write_choice(const Setting *setting, const Scene *scene, Text *json) {
    int choice;
    memcpy(&choice, place_of(setting, scene), sizeof choice);
    text_append(json, "\"%s\"", setting->keyword(choice).key);
}

bool read_view(SettingInput input, Scene *scene) {
    if (view_named(input.text))
        *(const View **)place_of(input.setting, scene) = view_named(input.text);
    return view_named(input.text) != NULL;
}

void write_view(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", (*(const View **)place_of(setting, scene))->key);
}

bool read_switch(SettingInput input, Scene *scene) {
    *(bool *)place_of(input.setting, scene) = is_word(input.text, "true");
    return is_word(input.text, "true") || is_word(input.text, "false");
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

bool read_vertex(SettingInput input, Scene *scene) {
    Grid *grid = &scene->grid;
    grid->all_vertices = is_word(input.text, "all");
    grid->vertex_count = scene->vertex = 0;
    for (const char *at = input.text; !grid->all_vertices; at++) {
        at += strspn(at, " ");
        Word item = word("%.*s", (int)MIN(strcspn(at, ","), sizeof(Word) - 1), at);
        int number = 1 + (is_word(item.text, "min") ? SHOW_LEAST : SHOW_SUM);
        if (!is_word(item.text, "sum") && !is_word(item.text, "min") &&
            !read_whole(item.text, (int)scene->shape->count, &number))
            return false;
        if (grid->vertex_count == MOST_PANES)
            return REFUSE(input.reason, "a grid may have at most %d panels", MOST_PANES);
        grid->vertices[grid->vertex_count++] = number - 1;
        scene->vertex = grid->vertices[0];
        if (!(at = strchr(at, ','))) break;
    }
    if (grid->vertex_count == 1) grid->vertex_count = 0;
    return true;
}

static Decimal vertex_json(int vertex) {
    return is_vertex(vertex)    ? decimal(vertex + 1)
           : vertex == SHOW_SUM ? (Decimal){"\"sum\""}
                                : (Decimal){"\"min\""};
}

void write_vertex(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    const Grid *grid = &scene->grid;
    for (int k = 0; k < grid->vertex_count; k++)
        text_append(json, "%s%s", k ? ", " : "[", vertex_json(grid->vertices[k]).text);
    text_append(json, "%s",
                grid->all_vertices       ? "\"all\""
                : grid->vertex_count > 0 ? "]"
                                         : vertex_json(scene->vertex).text);
}

bool read_isolines(SettingInput input, Scene *scene) {
    return read_whole(input.text, MAX_ISOLINES, place_of(input.setting, scene));
}

void write_isolines(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%d", *(int *)place_of(setting, scene));
}

bool read_weights(SettingInput input, Scene *scene) {
    return weights_read(input.text, place_of(input.setting, scene), input.reason);
}

void write_weights(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", weights_key(*(Family *)place_of(setting, scene)).text);
}

bool read_family(SettingInput input, Scene *scene) {
    if (scene->comparison == COMPARE_OFF) scene->comparison = COMPARE_SIDE;
    Family family = scene->family;
    if (!family_read(input.text, &family, input.reason)) return false;
    *(Family *)place_of(input.setting, scene) = family;
    return true;
}

void write_family(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s\"", family_key(*(Family *)place_of(setting, scene)).text);
}

bool read_bands(SettingInput input, Scene *scene) {
    return bands_read(input.text, place_of(input.setting, scene));
}

void write_bands(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"");
    bands_write(place_of(setting, scene), json);
    text_append(json, "\"");
}

bool read_range(SettingInput input, Scene *scene) {
    Band range = {0, 0};
    const char *colon = decimal_read(input.text, &range.low);
    const char *end = colon && *colon == ':' ? decimal_read(colon + 1, &range.high) : NULL;
    if (!is_word(input.text, "none") &&
        (!end || *end || !(range.low < range.high) || fmax(-range.low, range.high) > LARGEST_VALUE))
        return false;
    *(Band *)place_of(input.setting, scene) = range;
    return true;
}

void write_range(const Setting *setting, const Scene *scene, Text *json) {
    const Band *range = place_of(setting, scene);
    if (range->low == range->high) text_append(json, "\"none\"");
    else text_append(json, "\"%s:%s\"", decimal(range->low).text, decimal(range->high).text);
}

bool read_section(SettingInput input, Scene *scene) {
    return section_read(input.text, scene->shape->count, place_of(input.setting, scene));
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

bool read_probe(SettingInput input, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    int count = read_numbers(input.text, numbers);
    scene->probe = count == 2 && fabs(numbers[1]) <= 90
                       ? vertex_from_lonlat(numbers[0], numbers[1]).at
                   : count == 3 ? vec3_load(numbers)
                                : (Vec3){0, 0, 0};
    scene->has_probe = vec3_normalize(&scene->probe);
    return scene->has_probe || strcmp(input.text, "none") == 0;
}

void write_probe(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    if (scene->has_probe)
        write_numbers((double[]){scene->probe.x, scene->probe.y, scene->probe.z}, 3, json);
    else text_append(json, "\"none\"");
}

bool read_look(SettingInput input, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    if (read_numbers(input.text, numbers) < 2 || fabs(numbers[0]) > 720 || fabs(numbers[1]) > 90 ||
        fabs(numbers[2]) > 720)
        return false;
    scene->camera.lon = numbers[0];
    scene->camera.lat = numbers[1];
    scene->camera.roll = numbers[2];
    return true;
}

void write_look(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    write_numbers((double[]){scene->camera.lon, scene->camera.lat, scene->camera.roll}, 3, json);
}

bool read_zoom(SettingInput input, Scene *scene) {
    double numbers[3];
    if (read_numbers(input.text, numbers) != 1 || *numbers < MIN_ZOOM || *numbers > MAX_ZOOM)
        return false;
    *(double *)place_of(input.setting, scene) = *numbers;
    return true;
}

void write_zoom(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", decimal(*(double *)place_of(setting, scene)).text);
}

bool read_pan(SettingInput input, Scene *scene) {
    double numbers[3];
    if (read_numbers(input.text, numbers) != 2 || hypot(numbers[0], numbers[1]) > 2) return false;
    *(Point *)place_of(input.setting, scene) = (Point){numbers[0], numbers[1]};
    return true;
}

void write_pan(const Setting *setting, const Scene *scene, Text *json) {
    const Point *pan = place_of(setting, scene);
    write_numbers((double[]){pan->x, pan->y}, 2, json);
}

bool read_families(SettingInput input, Scene *scene) {
    Family families[MOST_FAMILIES] = {0};
    bool none = is_word(input.text, "none");
    int count = none ? 0 : families_read(input.text, families, MOST_FAMILIES, input.reason);
    if (count == 0 && !none) return false;
    memcpy(scene->grid.families, families, sizeof families);
    scene->grid.family_count = count;
    return true;
}

void write_families(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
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

bool read_colours(SettingInput input, Scene *scene) {
    Colours colours = {0};
    for (const char *at = input.text; *at && !is_word(input.text, "none"); at += strspn(at, ", ")) {
        int length = (int)strcspn(at, ", ");
        if (colours.count == MOST_COLOURS ||
            !colour_read(word("%.*s", MIN(length, (int)sizeof(Word) - 1), at).text,
                         &colours.codes[colours.count++]))
            return false;
        at += length;
    }
    scene->colours = colours;
    return *input.text;
}

void write_colours(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "\"%s", scene->colours.count ? "" : "none");
    for (int k = 0; k < scene->colours.count; k++)
        text_append(json, "%s#%06x", k ? "," : "", scene->colours.codes[k]);
    text_append(json, "\"");
}

bool read_title(SettingInput input, Scene *scene) {
    if (strlen(input.text) >= TITLE_SIZE || !is_plain_text(input.text))
        return REFUSE(input.reason, "a title is one line of UTF-8, of up to %d bytes",
                      TITLE_SIZE - 1);
    memcpy(scene->title, input.text, strlen(input.text) + 1);
    return true;
}

void write_title(MAYBE_UNUSED const Setting *setting, const Scene *scene, Text *json) {
    text_append_quoted(json, scene->title);
}

static const char *const OVERRIDES[] = {"null", "true", "false"};

bool read_override(SettingInput input, Scene *scene) {
    for (Override choice = AS_USUAL; choice <= SWITCHED_OFF; choice++) {
        if (!is_word(input.text, OVERRIDES[choice])) continue;
        *(Override *)place_of(input.setting, scene) = choice;
        return true;
    }
    return false;
}

void write_override(const Setting *setting, const Scene *scene, Text *json) {
    text_append(json, "%s", OVERRIDES[*(Override *)place_of(setting, scene)]);
}

static bool read_length(SettingInput input, Scene *scene, double least, double most) {
    Length *length = place_of(input.setting, scene);
    if (is_word(input.text, "none")) *length = (Length){0, 0};
    return is_word(input.text, "none") || length_read(input.text, least, most, length);
}

bool read_width(SettingInput input, Scene *scene) {
    return read_length(input, scene, LEAST_REAL_WIDTH, MOST_REAL_WIDTH);
}
bool read_font_size(SettingInput input, Scene *scene) {
    return read_length(input, scene, LEAST_FONT_SIZE, MOST_FONT_SIZE);
}

void write_length(const Setting *setting, const Scene *scene, Text *json) {
    text_append_quoted(json, length_name(*(Length *)place_of(setting, scene)).text);
}

bool read_dpi(SettingInput input, Scene *scene) {
    int dpi = 0;
    if (!is_word(input.text, "none") &&
        (!read_whole(input.text, MOST_DPI, &dpi) || dpi < LEAST_DPI))
        return false;
    scene->real_size.dpi = dpi;
    return true;
}

void write_dpi(const Setting *setting, const Scene *scene, Text *json) {
    if (scene->real_size.dpi) text_append(json, "%d", *(int *)place_of(setting, scene));
    else text_append(json, "\"none\"");
}
