#include "setting_kinds.h"

#include "core/base/decimal.h"
#include "family_text.h"

#include <stdlib.h>
#include <string.h>

bool read_choice(Entry entry, Scene *scene) {
    int choice = 0;
    while (entry.setting->choice(choice) && !is_word(entry.text, entry.setting->choice(choice)))
        choice++;
    if (entry.setting->choice(choice))
        memcpy(place_of(entry.setting, scene), &choice, sizeof choice);
    return entry.setting->choice(choice) != NULL;
}

void write_choice(const Setting *setting, const Scene *scene, Text *json) {
    int choice;
    memcpy(&choice, place_of(setting, scene), sizeof choice);
    text_append(json, "\"%s\"", setting->choice(choice));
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
