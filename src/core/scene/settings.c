#include "settings.h"

#include "decimal.h"
#include "edit.h"

#include <stdlib.h>
#include <string.h>

static void *place_of(const Setting *setting, const Scene *scene) {
    return (char *)scene + setting->offset;
}

static int position_in(const char *list, const char *word) {
    g_auto(GStrv) choices = g_strsplit(list, "|", -1);
    for (int i = 0; choices[i]; i++)
        if (g_ascii_strcasecmp(choices[i], word) == 0) return i;
    return -1;
}

static bool read_choice(const Setting *setting, const char *text, Scene *scene) {
    int choice = position_in(setting->values, text);
    if (choice >= 0) memcpy(place_of(setting, scene), &choice, sizeof choice);
    return choice >= 0;
}

static void write_choice(const Setting *setting, const Scene *scene, GString *json) {
    g_auto(GStrv) choices = g_strsplit(setting->values, "|", -1);
    int choice;
    memcpy(&choice, place_of(setting, scene), sizeof choice);
    g_string_append_printf(json, "\"%s\"", choices[choice]);
}

static bool read_switch(const Setting *setting, const char *text, Scene *scene) {
    int choice = position_in("false|true", text);
    *(bool *)place_of(setting, scene) = choice > 0;
    return choice >= 0;
}

static void write_switch(const Setting *setting, const Scene *scene, GString *json) {
    g_string_append(json, *(bool *)place_of(setting, scene) ? "true" : "false");
}

static bool read_whole(const char *text, int most, int *value) {
    gint64 number = 0;
    if (!g_ascii_string_to_signed(text, 10, 1, most, &number, NULL)) return false;
    *value = (int)number;
    return true;
}

static bool read_vertex(const Setting *setting, const char *text, Scene *scene) {
    (void)setting;
    scene->vertex = 0;
    bool valid = g_ascii_strcasecmp(text, "sum") == 0 ||
                 read_whole(text, (int)scene->shape->count, &scene->vertex);
    scene->vertex--;
    return valid;
}

static void write_vertex(const Setting *setting, const Scene *scene, GString *json) {
    (void)setting;
    g_string_append(json, scene->vertex == SHOW_SUM ? "\"sum\"" : decimal(scene->vertex + 1).text);
}

static bool read_isolines(const Setting *setting, const char *text, Scene *scene) {
    return read_whole(text, MAX_ISOLINES, place_of(setting, scene));
}

static void write_isolines(const Setting *setting, const Scene *scene, GString *json) {
    g_string_append_printf(json, "%d", *(int *)place_of(setting, scene));
}

/* A method alone takes the first family's weights. */
static bool read_family(const Setting *setting, const char *text, Scene *scene) {
    int choice = position_in("nc-mv|cc-mv|cf-mv|nc-wc|cc-wc|cf-wc|nc|cc|cf", text);
    if (choice >= 0)
        *(Family *)place_of(setting, scene) =
            (Family){choice % 3, choice < 6 ? choice / 3 : (int)scene->family.weights};
    if (scene->comparison == COMPARE_OFF) scene->comparison = COMPARE_SIDE;
    return choice >= 0;
}

static void write_family(const Setting *setting, const Scene *scene, GString *json) {
    g_string_append_printf(json, "\"%s\"", family_key(*(Family *)place_of(setting, scene)));
}

static int compare_bands(const void *left, const void *right) {
    double gap = ((const Band *)left)->low - ((const Band *)right)->low;
    return (gap > 0) - (gap < 0);
}

/* "0,1" is two levels. But 0,05 and 0,25 are no lists, and nor is a comma among other separators.
 */
static bool has_decimal_comma(const char *text) {
    return g_regex_match_simple("(^|[^0-9.])0,0[0-9]|^-?0,[0-9]+[1-9]$", text, 0, 0) ||
           (!strchr(text, '.') && g_regex_match_simple("[0-9],[0-9]+(;| +[-0-9]|, )", text, 0, 0));
}

bool bands_read(const char *text, Bands *bands) {
    Bands read = {0};
    if (has_decimal_comma(text)) return false;
    for (const char *at = text + strspn(text, " "); *at; at += strspn(at, " ,;")) {
        double ends[2];
        if (read.count == MAX_BANDS || !(at = decimal_read(at, &ends[0]))) return false;
        ends[1] = ends[0];
        if (*at == ':' && !(at = decimal_read(at + 1, &ends[1]))) return false;
        if (!strchr(" ,;", *at) || fmax(fabs(ends[0]), fabs(ends[1])) > 1e9) return false;
        read.at[read.count++] = (Band){fmin(ends[0], ends[1]), fmax(ends[0], ends[1])};
    }
    qsort(read.at, read.count, sizeof *read.at, compare_bands);
    for (int i = 1; i < read.count; i++)
        if (read.at[i].low < read.at[i - 1].high || read.at[i].low == read.at[i - 1].low)
            return false;
    if (read.count > 0) *bands = read;
    return read.count > 0;
}

char *bands_text(const Bands *bands) {
    GString *text = g_string_new(NULL);
    for (const Band *band = bands->at; band < bands->at + bands->count; band++) {
        g_string_append_printf(text, "%s%s", text->len ? ", " : "", decimal(band->low).text);
        if (band->high > band->low) g_string_append_printf(text, ":%s", decimal(band->high).text);
    }
    return g_string_free(text, FALSE);
}

static bool read_bands(const Setting *setting, const char *text, Scene *scene) {
    return bands_read(text, place_of(setting, scene));
}

static void write_bands(const Setting *setting, const Scene *scene, GString *json) {
    g_autofree char *text = bands_text(place_of(setting, scene));
    g_string_append_printf(json, "\"%s\"", text);
}

/* Returns how many there are, or 0 if the text is anything but one to three numbers. */
static int read_numbers(const char *text, double numbers[3]) {
    for (int count = 0; count < 3; text++) {
        text = decimal_read(text + strspn(text, " "), &numbers[count++]);
        if (!text || *text != ',') return text && !*text ? count : 0;
    }
    return 0;
}

static void write_numbers(const double *numbers, int count, GString *json) {
    for (int i = 0; i < count; i++)
        g_string_append_printf(json, "%s%s", i ? ", " : "[", decimal(numbers[i]).text);
    g_string_append_c(json, ']');
}

static bool read_probe(const Setting *setting, const char *text, Scene *scene) {
    (void)setting;
    double numbers[3] = {0, 0, 0};
    int count = read_numbers(text, numbers);
    scene->probe = count == 2 && fabs(numbers[1]) <= 90
                       ? vertex_from_lonlat(numbers[0], numbers[1]).at
                   : count == 3 ? vec3_load(numbers)
                                : (Vec3){0, 0, 0};
    scene->has_probe = vec3_normalize(&scene->probe);
    return scene->has_probe || strcmp(text, "none") == 0;
}

static void write_probe(const Setting *setting, const Scene *scene, GString *json) {
    (void)setting;
    if (scene->has_probe)
        write_numbers((double[]){scene->probe.x, scene->probe.y, scene->probe.z}, 3, json);
    else g_string_append(json, "\"none\"");
}

static bool read_look(const Setting *setting, const char *text, Scene *scene) {
    (void)setting;
    double numbers[3] = {0, 0, 0};
    if (read_numbers(text, numbers) < 2 || fabs(numbers[0]) > 720 || fabs(numbers[1]) > 90 ||
        fabs(numbers[2]) > 720)
        return false;
    scene->camera.lon = numbers[0];
    scene->camera.lat = numbers[1];
    scene->camera.roll = numbers[2];
    return true;
}

static void write_look(const Setting *setting, const Scene *scene, GString *json) {
    (void)setting;
    write_numbers((double[]){scene->camera.lon, scene->camera.lat, scene->camera.roll}, 3, json);
}

static bool read_zoom(const Setting *setting, const char *text, Scene *scene) {
    double numbers[3];
    if (read_numbers(text, numbers) != 1 || *numbers < MIN_ZOOM || *numbers > MAX_ZOOM)
        return false;
    *(double *)place_of(setting, scene) = *numbers;
    return true;
}

static void write_zoom(const Setting *setting, const Scene *scene, GString *json) {
    g_string_append(json, decimal(*(double *)place_of(setting, scene)).text);
}

static bool read_pan(const Setting *setting, const char *text, Scene *scene) {
    double numbers[3];
    if (read_numbers(text, numbers) != 2 || hypot(numbers[0], numbers[1]) > 2) return false;
    *(Point *)place_of(setting, scene) = (Point){numbers[0], numbers[1]};
    return true;
}

static void write_pan(const Setting *setting, const Scene *scene, GString *json) {
    const Point *pan = place_of(setting, scene);
    write_numbers((double[]){pan->x, pan->y}, 2, json);
}

#define AS(kind, member) read_##kind, write_##kind, offsetof(Scene, member)

const Setting SETTINGS[SETTING_COUNT] = {
    {"method", "nc|cc|cf", "The construction (default nc)", AS(choice, family.method)},
    {"weights", "mv|wc", "Mean value or Wachspress (default mv)", AS(choice, family.weights)},
    {"vertex", "K|sum", "Show the coordinate of vertex K, or the sum (default 1)",
     AS(vertex, vertex)},
    {"view", "contours|construction|interpolation|deformation|polyhedron",
     "What to show (default contours)", AS(choice, view)},
    {"compare", "FAMILY", "A second family, such as cc or cf-wc", AS(family, other)},
    {"layout", "single|side|overlay|difference|all", "How to show two families (default side)",
     AS(choice, comparison)},
    {"style", "bands|isolines|map", "Bands, labelled lines or a colour map (default bands)",
     AS(choice, style)},
    {"bands", "LOW:HIGH,LEVEL,...",
     "Up to 32 bands or levels, with decimal points, that do not overlap", AS(bands, bands)},
    {"isolines", "1..30", "About how many isolines (default 10)", AS(isolines, isolines)},
    {"colormap", "viridis|diverging|grey",
     "The colours of a map (default viridis); grey makes any picture grey", AS(choice, map)},
    {"probe", "LON,LAT", "Pin the point x", AS(probe, probe)},
    {"arrows", NULL, "Draw the vertices' shares of x as arrows", AS(switch, arrows)},
    {"graticule", NULL, "Draw meridians and parallels", AS(switch, graticule)},
    {"labels", NULL, "Draw titles and the vertices' names", AS(switch, labels)},
    {"legend", NULL, "Draw the legend", AS(switch, legend)},
    {"perspective", NULL, "Use a perspective camera, not an orthographic one",
     AS(switch, camera.perspective)},
    {"look", "LON,LAT[,ROLL]", "The point that faces the viewer", AS(look, camera)},
    {"zoom", "0.2..1e10", "At 1 the whole sphere fits", AS(zoom, camera.zoom)},
    {"pan", "X,Y", "Shift the view, in sphere radii", AS(pan, camera.pan)},
};

int setting_index(const char *name) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (strcmp(SETTINGS[i].name, name) == 0) return i;
    return -1;
}

bool setting_has_effect(int index, const Scene *scene) {
    size_t member = SETTINGS[index].offset;
    if (member == offsetof(Scene, other)) return scene_comparison(scene) != COMPARE_OFF;
    if (member == offsetof(Scene, comparison)) return scene_comparison(scene) == scene->comparison;
    if (member == offsetof(Scene, style))
        return scene_has_style(scene) && (scene->style != STYLE_MAP || scene_shows_map(scene));
    if (member == offsetof(Scene, bands)) return scene_shows_bands(scene);
    if (member == offsetof(Scene, isolines))
        return scene_has_style(scene) && scene->style != STYLE_BANDS &&
               !(scene_shows_map(scene) && scene->comparison != COMPARE_ALL);
    if (member == offsetof(Scene, map))
        return scene->map == MAP_GREY || scene_shows_map(scene) ||
               (scene->map == MAP_DIVERGING && scene_comparison(scene) == COMPARE_DIFFERENCE);
    if (member == offsetof(Scene, arrows)) return scene->view == VIEW_CONTOURS || !scene->arrows;
    return member != offsetof(Scene, probe) || scene->view != VIEW_DEFORMATION;
}

static bool apply_range(Scene *scene, const char *const *texts, int first, int end,
                        GError **error) {
    for (int i = first; i < end; i++) {
        const Setting *setting = &SETTINGS[i];
        if (!texts[i] || setting->read(setting, texts[i], scene)) continue;
        if (setting->read == read_vertex)
            return refuse(error, "vertex must be from 1 to %zu, or sum, not \"%s\"",
                          scene->shape->count, excerpt(texts[i]).text);
        return refuse(error, "%s takes %s, not \"%s\"%s%s", setting->name,
                      setting->values ? setting->values : "true|false", excerpt(texts[i]).text,
                      setting->read == read_choice ? "" : ". ",
                      setting->read == read_choice ? "" : setting->help);
    }
    return true;
}

bool settings_apply(Scene *scene, const char *const *texts, GError **error) {
    Scene before = *scene;
    if (!apply_range(scene, texts, 0, FIRST_CAMERA_SETTING, error)) return false;
    if (before.comparison == COMPARE_OFF && scene->comparison != COMPARE_OFF &&
        !texts[setting_index("compare")])
        scene->other = family_counterpart(scene->family);
    scene_complete(scene);
    bool zoomed_anew =
        before.camera.perspective != scene->camera.perspective && scene->camera.zoom != 1;
    if (scene_is_spatial(scene) != scene_is_spatial(&before) || zoomed_anew) scene_fit(scene);
    return apply_range(scene, texts, FIRST_CAMERA_SETTING, SETTING_COUNT, error);
}
