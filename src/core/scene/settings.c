#include "settings.h"

#include "decimal.h"
#include "edit.h"
#include "family_text.h"

#include <stdlib.h>
#include <string.h>

#define CHOICES(name, ...)                                                                         \
    static const char *name(int index) { return (const char *const[]){__VA_ARGS__, NULL}[index]; }

/* In the order of their enums. */
CHOICES(weights, "mv", "wc", "dh", "me", "p=", "c=")
CHOICES(layouts, "single", "side", "overlay", "difference", "all")
CHOICES(styles, "bands", "isolines", "map")
CHOICES(scales, "even", "auto", "log")
CHOICES(maps, "viridis", "diverging", "grey")

static const char *views(int index) { return VIEWS[index] ? VIEWS[index]->key : NULL; }
/* For completion: some go on with a parameter. */
static const char *families(int index) {
    return index < FAMILY_COUNT ? FAMILIES[index].key : method_key(index - FAMILY_COUNT);
}

static void *place_of(const Setting *setting, const Scene *scene) {
    return (char *)scene + setting->offset;
}

static bool read_choice(Entry entry, Scene *scene) {
    int choice = 0;
    while (entry.setting->choice(choice) && !is_word(entry.text, entry.setting->choice(choice)))
        choice++;
    if (entry.setting->choice(choice))
        memcpy(place_of(entry.setting, scene), &choice, sizeof choice);
    return entry.setting->choice(choice) != NULL;
}

static void write_choice(const Setting *setting, const Scene *scene, char **json) {
    int choice;
    memcpy(&choice, place_of(setting, scene), sizeof choice);
    text_append(json, "\"%s\"", setting->choice(choice));
}

static bool read_view(Entry entry, Scene *scene) {
    if (view_named(entry.text))
        *(const View **)place_of(entry.setting, scene) = view_named(entry.text);
    return view_named(entry.text) != NULL;
}

static void write_view(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "\"%s\"", (*(const View **)place_of(setting, scene))->key);
}

static bool read_switch(Entry entry, Scene *scene) {
    *(bool *)place_of(entry.setting, scene) = is_word(entry.text, "true");
    return is_word(entry.text, "true") || is_word(entry.text, "false");
}

static void write_switch(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "%s", *(bool *)place_of(setting, scene) ? "true" : "false");
}

static bool read_whole(const char *text, int most, int *value) {
    const char *digits = text + (*text == '+');
    long number = digits[strspn(digits, "0123456789")] ? 0 : strtol(digits, NULL, 10);
    if (number >= 1 && number <= most) *value = (int)number;
    return number >= 1 && number <= most;
}

static bool read_vertex(Entry entry, Scene *scene) {
    scene->vertex = 0;
    bool valid = is_word(entry.text, "sum") ||
                 read_whole(entry.text, (int)scene->shape->count, &scene->vertex);
    scene->vertex--;
    return valid;
}

static void write_vertex(const Setting *setting, const Scene *scene, char **json) {
    (void)setting;
    text_append(json, "%s",
                scene->vertex == SHOW_SUM ? "\"sum\"" : decimal(scene->vertex + 1).text);
}

static bool read_isolines(Entry entry, Scene *scene) {
    return read_whole(entry.text, MAX_ISOLINES, place_of(entry.setting, scene));
}

static void write_isolines(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "%d", *(int *)place_of(setting, scene));
}

static bool read_weights(Entry entry, Scene *scene) {
    return weights_read(entry.text, place_of(entry.setting, scene), entry.reason);
}

static void write_weights(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "\"%s\"", weights_key(*(Family *)place_of(setting, scene)).text);
}

/* A method alone takes the first family's weights. */
static bool read_family(Entry entry, Scene *scene) {
    if (scene->comparison == COMPARE_OFF) scene->comparison = COMPARE_SIDE;
    Family family = scene->family;
    if (!family_read(entry.text, &family, entry.reason)) return false;
    *(Family *)place_of(entry.setting, scene) = family;
    return true;
}

static void write_family(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "\"%s\"", family_key(*(Family *)place_of(setting, scene)).text);
}

static bool read_bands(Entry entry, Scene *scene) {
    return bands_read(entry.text, place_of(entry.setting, scene));
}

static void write_bands(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "\"");
    bands_write(place_of(setting, scene), json);
    text_append(json, "\"");
}

static bool read_range(Entry entry, Scene *scene) {
    Band range = {0, 0};
    const char *colon = decimal_read(entry.text, &range.low);
    const char *end = colon && *colon == ':' ? decimal_read(colon + 1, &range.high) : NULL;
    if (!is_word(entry.text, "none") &&
        (!end || *end || !(range.low < range.high) || fmax(-range.low, range.high) > LARGEST_VALUE))
        return false;
    *(Band *)place_of(entry.setting, scene) = range;
    return true;
}

static void write_range(const Setting *setting, const Scene *scene, char **json) {
    const Band *range = place_of(setting, scene);
    if (range->low == range->high) text_append(json, "\"none\"");
    else text_append(json, "\"%s:%s\"", decimal(range->low).text, decimal(range->high).text);
}

static bool read_section(Entry entry, Scene *scene) {
    return section_read(entry.text, scene->shape->count, place_of(entry.setting, scene));
}

static void write_section(const Setting *setting, const Scene *scene, char **json) {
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

static void write_numbers(const double *numbers, int count, char **json) {
    for (int i = 0; i < count; i++)
        text_append(json, "%s%s", i ? ", " : "[", decimal(numbers[i]).text);
    text_append(json, "]");
}

static bool read_probe(Entry entry, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    int count = read_numbers(entry.text, numbers);
    scene->probe = count == 2 && fabs(numbers[1]) <= 90
                       ? vertex_from_lonlat(numbers[0], numbers[1]).at
                   : count == 3 ? vec3_load(numbers)
                                : (Vec3){0, 0, 0};
    scene->has_probe = vec3_normalize(&scene->probe);
    return scene->has_probe || strcmp(entry.text, "none") == 0;
}

static void write_probe(const Setting *setting, const Scene *scene, char **json) {
    (void)setting;
    if (scene->has_probe)
        write_numbers((double[]){scene->probe.x, scene->probe.y, scene->probe.z}, 3, json);
    else text_append(json, "\"none\"");
}

static bool read_look(Entry entry, Scene *scene) {
    double numbers[3] = {0, 0, 0};
    if (read_numbers(entry.text, numbers) < 2 || fabs(numbers[0]) > 720 || fabs(numbers[1]) > 90 ||
        fabs(numbers[2]) > 720)
        return false;
    scene->camera.lon = numbers[0];
    scene->camera.lat = numbers[1];
    scene->camera.roll = numbers[2];
    return true;
}

static void write_look(const Setting *setting, const Scene *scene, char **json) {
    (void)setting;
    write_numbers((double[]){scene->camera.lon, scene->camera.lat, scene->camera.roll}, 3, json);
}

static bool read_zoom(Entry entry, Scene *scene) {
    double numbers[3];
    if (read_numbers(entry.text, numbers) != 1 || *numbers < MIN_ZOOM || *numbers > MAX_ZOOM)
        return false;
    *(double *)place_of(entry.setting, scene) = *numbers;
    return true;
}

static void write_zoom(const Setting *setting, const Scene *scene, char **json) {
    text_append(json, "%s", decimal(*(double *)place_of(setting, scene)).text);
}

static bool read_pan(Entry entry, Scene *scene) {
    double numbers[3];
    if (read_numbers(entry.text, numbers) != 2 || hypot(numbers[0], numbers[1]) > 2) return false;
    *(Point *)place_of(entry.setting, scene) = (Point){numbers[0], numbers[1]};
    return true;
}

static void write_pan(const Setting *setting, const Scene *scene, char **json) {
    const Point *pan = place_of(setting, scene);
    write_numbers((double[]){pan->x, pan->y}, 2, json);
}

static bool compares(const Scene *scene) { return scene_comparison(scene) != COMPARE_OFF; }
static bool keeps_layout(const Scene *scene) {
    return scene_comparison(scene) == scene->comparison;
}
static bool shows_probe(const Scene *scene) { return scene_has(scene, TAKES_PROBE); }
static bool keeps_arrows(const Scene *scene) {
    return scene_has(scene, TAKES_ARROWS) || !scene->arrows;
}

static bool keeps_style(const Scene *scene) {
    return scene_has_style(scene) && (scene->style != STYLE_MAP || scene_shows_map(scene));
}

static bool shows_isolines(const Scene *scene) {
    return scene_has_style(scene) && scene->style != STYLE_BANDS &&
           (!scene_shows_map(scene) || scene->comparison == COMPARE_ALL);
}

static bool shows_section(const Scene *scene) { return scene_has(scene, TAKES_SECTION); }

static bool keeps_map(const Scene *scene) {
    return scene->map == MAP_GREY || scene_shows_map(scene) ||
           (scene->map == MAP_DIVERGING && scene_comparison(scene) == COMPARE_DIFFERENCE);
}

#define AS(kind, member)                                                                           \
    .read = read_##kind, .write = write_##kind, .offset = offsetof(Scene, member)

const Setting SETTINGS[SETTING_COUNT] = {
    {"method", "", "The construction (default nc)", AS(choice, family.method), method_key},
    {"weights", "mv|wc|dh|me|p=P|c=F",
     "Mean value (default), Wachspress, discrete harmonic, maximum entropy, a power, or a formula "
     "in t",
     AS(weights, family), weights},
    {"vertex", "K|sum", "Show the coordinate of vertex K, or the sum (default 1)",
     AS(vertex, vertex)},
    {"view", "", "What to show (default contours)", AS(view, view), views},
    {"compare", "FAMILY", "A second family, such as cc, cf-wc or nc-p=3", AS(family, other),
     families, compares},
    {"layout", "", "How to show two families (default side)", AS(choice, comparison), layouts,
     keeps_layout},
    {"style", "", "Bands, labelled lines or a colour map (default bands)", AS(choice, style),
     styles, keeps_style},
    {"bands", "LOW:HIGH,LEVEL,...",
     "Up to 32 bands or levels, with decimal points, that do not overlap", AS(bands, bands), NULL,
     scene_shows_bands},
    {"isolines", "1..30", "About how many isolines (default 10)", AS(isolines, isolines), NULL,
     shows_isolines},
    {"levels", "", "How isolines and maps are spaced (default even); or numbers, as for --bands",
     AS(choice, levels), scales, scene_has_scale, true},
    {"range", "LOW:HIGH", "Fix the scale of isolines or a map", AS(range, range), NULL,
     scene_takes_range, true},
    {"section", "LON,LAT:LON,LAT|edge=K",
     "The arc that the section follows (default: across, from the vertex shown)",
     AS(section, section), NULL, shows_section, true},
    {"colormap", "", "The colours of a map (default viridis); grey makes any picture grey",
     AS(choice, map), maps, keeps_map},
    {"probe", "LON,LAT", "Pin the point x", AS(probe, probe), NULL, shows_probe},
    {"arrows", NULL, "Draw the vertices' shares of x as arrows", AS(switch, arrows), NULL,
     keeps_arrows},
    {"graticule", NULL, "Draw meridians and parallels", AS(switch, graticule)},
    {"labels", NULL, "Draw titles and the vertices' names", AS(switch, labels)},
    {"legend", NULL, "Draw the legend", AS(switch, legend)},
    {"perspective", NULL, "Use a perspective camera, not an orthographic one",
     AS(switch, camera.perspective)},
    {"look", "LON,LAT[,ROLL]", "The point that faces the viewer", AS(look, camera)},
    {"zoom", "0.2..1e10", "At 1 the whole sphere fits", AS(zoom, camera.zoom)},
    {"pan", "X,Y", "Shift the view, in sphere radii", AS(pan, camera.pan)},
};

static const Setting *const METHOD = &SETTINGS[0];
static const Setting *const WEIGHTS = &SETTINGS[1];

int setting_index(const char *name) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (strcmp(SETTINGS[i].name, name) == 0) return i;
    return -1;
}

bool setting_is_saved(const Setting *setting, const Scene *scene) {
    if (setting == METHOD) return !family_has_function(scene->family);
    if (!setting->since_version_2) return true;
    Scene defaults = scene_default();
    AUTO_ARRAY char *value = NULL;
    AUTO_ARRAY char *usual = NULL;
    setting->write(setting, scene, &value);
    setting->write(setting, &defaults, &usual);
    return strcmp(value, usual) != 0;
}

int scene_version(const Scene *scene) {
    bool is_new = scene->view->traits & SINCE_VERSION_2 || !family_is_papers(scene->family) ||
                  !family_is_papers(scene->other);
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++)
        is_new |= setting->since_version_2 && setting_is_saved(setting, scene);
    return 1 + is_new;
}

Word setting_values(const Setting *setting) {
    Word values = word("%s", setting->values ? setting->values : "true|false");
    for (int i = 0; setting->values && !*setting->values && setting->choice(i); i++)
        values = word("%s%s%s", values.text, i ? "|" : "", setting->choice(i));
    return values;
}

void setting_explain(const Setting *setting, const Scene *scene, const char *quoted,
                     const char *reason, char **text) {
    if (reason) {
        text_append(text, "%s \"%s\": %s", setting->name, quoted, reason);
        return;
    }
    if (setting->read == read_vertex) {
        text_append(text, "vertex must be from 1 to %zu, or sum, not \"%s\"", scene->shape->count,
                    quoted);
        return;
    }
    text_append(text, "%s takes %s, not \"%s\"", setting->name, setting_values(setting).text,
                quoted);
    if (!setting->values || *setting->values) text_append(text, ". %s", setting->help);
}

static const Setting *apply_range(Scene *scene, const char *const *texts, int first, int end,
                                  char **reason) {
    for (int i = first; i < end; i++)
        if (texts[i] && !SETTINGS[i].read((Entry){&SETTINGS[i], texts[i], reason}, scene))
            return &SETTINGS[i];
    return NULL;
}

/* The method and the weights must go together. */
static const Setting *apply_family(Scene *scene, const char *const *texts, char **reason) {
    const Setting *refused = apply_range(scene, texts, 0, 2, reason);
    if (refused) return refused;
    if (family_has_function(scene->family)) {
        scene->family.method = SPHBARY_NC;
        return texts[0] && !function_has_no_method(reason) ? METHOD : NULL;
    }
    return family_check(scene->family, reason) ? NULL : texts[0] ? METHOD : WEIGHTS;
}

const Setting *settings_apply(Scene *scene, const char *const *texts, char **reason) {
    Scene before = *scene;
    const Setting *refused = apply_family(scene, texts, reason);
    if (!refused) refused = apply_range(scene, texts, 2, FIRST_CAMERA_SETTING, reason);
    if (refused) return refused;
    if (before.comparison == COMPARE_OFF && scene->comparison != COMPARE_OFF &&
        !texts[setting_index("compare")])
        scene->other = family_counterpart(scene->family);
    scene_complete(scene);
    bool zoomed_anew =
        before.camera.perspective != scene->camera.perspective && scene->camera.zoom != 1;
    if (scene_has(scene, IS_SPATIAL) != scene_has(&before, IS_SPATIAL) || zoomed_anew)
        scene_fit(scene);
    return apply_range(scene, texts, FIRST_CAMERA_SETTING, SETTING_COUNT, reason);
}
