#include "settings.h"

#include "consequences.h"
#include "edit.h"
#include "family_text.h"
#include "setting_kinds.h"
#include "study_settings.h"

#include <assert.h>
#include <string.h>

/* Defines a function that lists keywords. They stand in the order of the member's enum. */
#define KEYWORDS(name, ...)                                                                        \
    static Keyword name(int index) { return (const Keyword[]){__VA_ARGS__, {0}}[index]; }

KEYWORDS(layouts, {.key = "single"}, {"side", .label = "Side by side"},
         {"overlay", .label = "Overlay"}, {"difference", .label = "Difference"},
         {"all", .label = "Side and overlay"})
KEYWORDS(styles, {"bands", .label = "Bands"}, {"isolines", .label = "Isolines"},
         {"map", .label = "Map"})
KEYWORDS(scales, {"even", "Even", "Over all values"}, {"auto", "Auto", "Follow the values in view"},
         {"log", "Log", "Signed powers of ten"}, {.key = "listed"})
KEYWORDS(themes, {"light", "Light", "For screens"}, {"print", "Print", "For black ink"},
         {"dark", "Dark", "For slides"})
KEYWORDS(maps, {"viridis", .label = "Viridis"}, {"diverging", .label = "Diverging"},
         {"grey", .label = "Grey"})
KEYWORDS(interpolants, {"normalized", "Σψf / Σψ", "Normalized: exact for constants"},
         {"plain", "Σψf", "Plain: exact for linear functions"})
KEYWORDS(bodies, {.key = "earth"}, {.key = "other"})

static Keyword views(int index) {
    const View *view = VIEWS[index];
    return view ? (Keyword){view->key, view->label, view->tip} : (Keyword){0};
}

static Keyword methods(int index) {
    if (!method_key(index)) return (Keyword){0};
    const FamilyFacts *facts = family_facts(family_of(index, SPHBARY_MV));
    return (Keyword){method_key(index), facts->method.label, facts->method.tip};
}

/* These two are for the shell's completion. Some go on with a parameter. */
static Keyword weights(int index) { return (Keyword){.key = weights_choice(index)}; }

static Keyword families(int index) {
    return (Keyword){.key = index < FAMILY_COUNT ? FAMILIES[index].key
                                                 : method_key(index - FAMILY_COUNT)};
}

/* The settings' `has_effect` functions follow. One named keeps_X is false if the scene asks for an
 * X that its view does not show. */
static bool has_own_family(const Scene *scene) {
    return scene_has(scene, TAKES_FAMILY) && !scene_lists_families(scene);
}

static bool compares(const Scene *scene) {
    return has_own_family(scene) && scene_family_count(scene) > 1;
}

static bool keeps_families(const Scene *scene) {
    return scene_lists_families(scene) || scene->grid.family_count == 0;
}

static bool takes_function(const Scene *scene) {
    bool uses = !scene_has(scene, TAKES_STUDY) || scene->study.gauge_count == 0;
    for (int k = 0; k < scene->study.gauge_count; k++)
        uses |= gauge_is_of_error(scene->study.gauges[k]);
    return uses && scene_has(scene, TAKES_VALUES);
}

static bool interpolates(const Scene *scene) {
    return takes_function(scene) &&
           (scene_has(scene, TAKES_STUDY) ? *scene->function != '\0' : scene_has_values(scene));
}
static bool shows_study(const Scene *scene) { return scene_has(scene, TAKES_STUDY); }

static bool can_narrow(const Scene *scene) {
    bool can = scene->study.gauge_count == 0 && !*scene->function;
    for (int k = 0; k < scene->study.gauge_count; k++)
        can |= !gauge_is_of_error(scene->study.gauges[k]);
    return can && shows_study(scene);
}

static bool sweeps_scale(const Scene *scene) {
    return shows_study(scene) && *scene->study.over == 's';
}

static bool keeps_vertices(const Scene *scene) {
    if (scene_has(scene, TAKES_STUDY))
        return can_narrow(scene) && scene->study.is_narrow && scene->grid.vertex_count == 0 &&
               !scene->grid.all_vertices;
    if (!scene_has(scene, is_vertex(scene->vertex) ? TAKES_VERTEX : TAKES_SUM)) return false;
    return scene_lists_vertices(scene) ||
           (scene->grid.vertex_count == 0 && !scene->grid.all_vertices);
}

static bool shows_colours(const Scene *scene) { return scene_has(scene, TAKES_STYLE | TAKES_MAP); }
static bool shows_legend(const Scene *scene) { return scene->legend; }
static bool has_width(const Scene *scene) { return scene->real_size.width.amount > 0; }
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
    return scene_has_style(scene) && scene->style != STYLE_BANDS && !scene_lists_levels(scene) &&
           (!scene_shows_map(scene) || scene->comparison == COMPARE_ALL);
}

static bool uses_bands(const Scene *scene) {
    return scene_shows_bands(scene) || scene_lists_levels(scene);
}

static bool keeps_levels(const Scene *scene) {
    return scene->levels == LEVELS_LISTED ? scene_lists_levels(scene) : scene_has_scale(scene);
}

static bool governs_labels(const Scene *scene) {
    return scene->titles == AS_USUAL || scene->names == AS_USUAL;
}

static bool shows_labels(const Scene *scene) {
    return scene_shows_titles(scene) || scene_shows_names(scene);
}

static bool shows_section(const Scene *scene) { return view_has_setting(scene->view, "section"); }

static bool keeps_map(const Scene *scene) {
    if (scene->map == MAP_GREY) return true;
    if (scene->colours.count > 0) return false;
    if (scene_has(scene, IS_AROUND_ZERO)) return scene->map == MAP_DIVERGING;
    return scene_shows_map(scene) ||
           (scene->map == MAP_DIVERGING && scene_comparison(scene) == COMPARE_DIFFERENCE);
}

#define AS(kind, member)                                                                           \
    .read = read_##kind, .write = write_##kind, .offset = offsetof(Scene, member)

const Setting SETTINGS[SETTING_COUNT] = {
    {"method", "", "The construction (default nc)", AS(choice, family.method), methods,
     has_own_family, .traits = IN_EVERY_COMMAND | SET_BY_FIGURES | CHOOSES_VALUES,
     .label = "Method", .refusal = "Not available", .follow = follow_method},
    {"weights", "mv|wc|dh|me|p=P|c=F",
     "Mean value (default), Wachspress, discrete harmonic, maximum entropy, a power, or a formula "
     "in t",
     AS(weights, family), weights, has_own_family,
     .traits = IN_EVERY_COMMAND | SET_BY_FIGURES | CHOOSES_VALUES, .label = "Weights",
     .refusal = "The picture keeps the last formula", .follow = follow_weights},
    {"vertex", "K|sum|min|K,K,...|all",
     "Show the coordinate of vertex K (default 1), the sum, the least, or a grid of several",
     AS(vertex, vertex), NULL, keeps_vertices, .traits = IN_EVERY_COMMAND | CHOOSES_VALUES,
     .label = "Vertices", .refusal = "That grid was not made", .follow = follow_vertex},
    {"view", "", "What to show (default contours)", AS(view, view), views,
     .traits = SET_BY_FIGURES | CHOOSES_VALUES, .label = "View", .follow = follow_view},
    {"compare", "FAMILY", "A second family, such as cc, cf-wc or nc-p=3", AS(family, other),
     families, compares, .traits = SET_BY_FIGURES | CHOOSES_VALUES, .follow = follow_comparison},
    {"layout", "", "How to show two families (default side)", AS(choice, comparison), layouts,
     keeps_layout, .traits = SET_BY_FIGURES | CHOOSES_VALUES, .label = "Layout",
     .follow = follow_comparison},
    {"families", "LIST", "A grid of families, such as nc-mv,cc-mv,nc-me; all is the paper's six",
     AS(families, grid), families, keeps_families, 2, .traits = SET_BY_FIGURES | CHOOSES_VALUES,
     .label = "Families", .empty = "none", .refusal = "That grid was not made",
     .follow = follow_families},
    {"style", "", "Bands, labelled lines or a colour map (default bands)", AS(choice, style),
     styles, keeps_style, .traits = CHOOSES_LEVELS, .label = "Style",
     .idle = "An overlay is always drawn as lines. For a map, choose the layout Side by side.",
     .follow = follow_style},
    {"bands", "LOW:HIGH,LEVEL,...",
     "Up to 32 bands or levels, with decimal points, that do not overlap", AS(bands, bands), NULL,
     uses_bands, .traits = CHOOSES_LEVELS, .label = "Values",
     .advice = "Write up to 32 bands as 0.1:0.12 or levels as 0.2, with decimal points. They must "
               "not overlap."},
    {"isolines", "1..30", "About how many isolines (default 10)", AS(isolines, isolines), NULL,
     shows_isolines, .traits = CHOOSES_LEVELS, .label = "Lines", .group = GROUP_STYLE,
     .idle = "For the style Isolines", .advice = "Write a whole number from 1 to 30."},
    {"levels", "",
     "How isolines and maps are spaced (default even); numbers, as for --bands, list the levels",
     AS(choice, levels), scales, keeps_levels, 2, .traits = CHOOSES_LEVELS, .label = "Scale",
     .follow = follow_levels},
    {"range", "LOW:HIGH", "Fix the scale of isolines or a map", AS(range, range), NULL,
     scene_takes_range, 2, .traits = CHOOSES_LEVELS, .label = "Range", .empty = "none",
     .hint = "Range: free",
     .advice =
         "Write the range as LOW:HIGH, the lower end first, such as 0:0.5, or nothing to free it.",
     .follow = follow_range},
    {"section", "LON,LAT:LON,LAT|edge=K",
     "The arc that the section follows (default: across, from the vertex shown)",
     AS(section, section), NULL, shows_section, 2, .traits = CHOOSES_VALUES, .label = "Arc",
     .empty = "across", .hint = "across",
     .advice = "Write two places as LON,LAT:LON,LAT, or edge=2, or across."},
    {"function", "FORMULA", "Give the vertices the values of a formula in x, y, z, lon and lat",
     read_function, write_chars, offsetof(Scene, function), NULL, takes_function, 3,
     .traits = IN_EVERY_COMMAND | SET_BY_FIGURES | CHOOSES_VALUES, .label = "Function",
     .hint = "Such as x*y+z^2"},
    {"interpolant", "", "Divide the weighted values by the coordinates' sum (default), or do not",
     AS(choice, interpolant), interpolants, interpolates, 3,
     .traits = IN_EVERY_COMMAND | SET_BY_FIGURES | CHOOSES_VALUES, .label = "Interpolant",
     .idle = "Needs values or a function"},
    {"of", "LIST", "What to measure: least, difference, steepest, error-max, error-rms",
     read_gauges, write_gauges, 0, NULL, shows_study, 3, .traits = SET_BY_FIGURES | CHOOSES_VALUES,
     .label = "Measure", .empty = "auto", .hint = "What suits"},
    {"sweep", "RANGE", "What the view sweep goes over: scale=1:0.01 (default) or p=-1:3",
     read_sweep, write_chars, offsetof(Scene, study.over), NULL, shows_study, 3,
     .traits = SET_BY_FIGURES | CHOOSES_VALUES, .label = "Over"},
    {"sweep-steps", "2..400", "Its points, both ends included (default 13)", read_sweep_steps,
     write_isolines, offsetof(Scene, study.steps), NULL, shows_study, 3,
     .traits = SET_BY_FIGURES | CHOOSES_VALUES, .label = "Points",
     .advice = "Write a whole number from 2 to 400."},
    {"sweep-scale", "S", "Where the polygon stands on that sweep's axis (default 1)",
     read_sweep_scale, write_number, offsetof(Scene, study.scale), NULL, sweeps_scale, 3,
     .traits = SET_BY_FIGURES | CHOOSES_VALUES, .label = "Scale now",
     .idle = "For a sweep over the scale", .advice = "Write a number above 0.",
     .follow = follow_sweep_scale},
    {"narrow", NULL, "Let that sweep measure only the coordinate of --vertex",
     AS(switch, study.is_narrow), NULL, can_narrow, 3, .traits = SET_BY_FIGURES | CHOOSES_VALUES,
     .label = "Only the selected vertex’s ψ", .idle = "An error is of all ψ together."},
    {"colormap", "", "The colours of a map (default viridis); grey makes any picture grey",
     AS(choice, map), maps, keeps_map, .label = "Palette", .group = GROUP_STYLE,
     .idle = "For a map in the usual colours", .follow = follow_colour_map},
    {"colors", "LIST", "Your own colours for the bands, or as a map's stops: #rrggbb, or names",
     AS(colours, colours), NULL, shows_colours, 2, .label = "Colours", .group = GROUP_STYLE,
     .idle = "For bands and maps", .empty = "none", .hint = "The usual",
     .advice = "Write up to 32 colours between commas, such as navy,#e69f00."},
    {"theme", "", "For screens (default), for black ink, or for dark slides", AS(choice, theme),
     themes, NULL, 2, .label = "Theme", .group = GROUP_DISPLAY},
    {"probe", "LON,LAT", "Pin the point x", AS(probe, probe), NULL, shows_probe},
    {"arrows", NULL, "Draw the vertices' shares of x as arrows", AS(switch, arrows), NULL,
     keeps_arrows, .label = "Add up the arrows ψᵢvᵢ", .follow = follow_variant},
    {"circle", NULL, "Draw the circle through the first three vertices", AS(switch, circle),
     .since_version = 3},
    {"graticule", NULL, "Draw meridians and parallels", AS(switch, graticule),
     .help_off = "Do not draw meridians and parallels", .label = "Graticule",
     .group = GROUP_DISPLAY},
    {"labels", NULL, "Draw titles and the vertices' names", AS(switch, labels), NULL,
     governs_labels, .help_off = "Do not draw titles and the vertices' names", .label = "Labels",
     .is_on = shows_labels, .group = GROUP_DISPLAY, .follow = follow_labels},
    {"legend", NULL, "Draw the legend", AS(switch, legend), .help_off = "Do not draw the legend",
     .label = "Legend", .group = GROUP_DISPLAY},
    {"body", "", "Whether the scale bar gives a length on the Earth (default), or degrees alone",
     AS(choice, body), bodies, shows_legend, .since_version = 3},
    {"title", "TEXT", "Your own title", AS(title, title), NULL, scene_shows_titles, 2,
     .label = "Title", .group = GROUP_DISPLAY, .idle = "Needs the labels on", .hint = "The usual",
     .advice = "A title is one line of plain text, of up to 255 bytes."},
    {"titles", NULL, "Draw the titles", AS(override, titles), .since_version = 2,
     .help_off = "Do not draw the titles", .label = "Titles", .is_on = scene_shows_titles},
    {"names", NULL, "Draw the vertices' names", AS(override, names), .since_version = 2,
     .help_off = "Do not draw the vertices' names", .label = "Vertex names",
     .is_on = scene_shows_names},
    {"caption", NULL, "Draw the caption", AS(override, caption), .since_version = 2,
     .help_off = "Do not draw the caption", .label = "Caption", .group = GROUP_DISPLAY},
    {"letters", NULL, "Draw (a), (b), ... on the panels", AS(switch, letters), .since_version = 2,
     .label = "Letters (a), (b)", .group = GROUP_DISPLAY},
    {"width", "LENGTH", "Export a figure exactly this wide: 3cm to 100cm, in mm, cm, in or pt",
     read_width, write_length, offsetof(Scene, real_size.width), .since_version = 2,
     .traits = SETS_REAL_SIZE, .label = "Width", .empty = "none", .hint = "Natural size",
     .advice = "Write the width with its unit and a decimal point, as 8.5cm. It may be 3cm to "
               "100cm, in mm, cm, in or pt."},
    {"font-size", "LENGTH", "The true size of that figure's lettering: 7pt to 36pt (default 9pt)",
     read_font_size, write_length, offsetof(Scene, real_size.font_size), NULL, has_width, 2,
     .traits = SETS_REAL_SIZE, .label = "Lettering", .idle = "Needs a width", .empty = "none",
     .hint = "9pt", .advice = "Write the lettering’s size with its unit, from 7pt to 36pt."},
    {"dpi", "30..2400", "A PNG's pixels to the inch (default 300 with --width)",
     AS(dpi, real_size.dpi), .since_version = 2, .traits = SETS_REAL_SIZE, .label = "dpi",
     .empty = "none", .hint = "Usual",
     .advice = "Write the dpi as a whole number from 30 to 2400."},
    {"perspective", NULL, "Use a perspective camera, not an orthographic one",
     AS(switch, camera.perspective), .traits = MOVES_THE_CAMERA, .label = "Perspective",
     .group = GROUP_CAMERA},
    {"look", "LON,LAT[,ROLL]", "The point that faces the viewer", AS(look, camera),
     .traits = MOVES_THE_CAMERA, .label = "Facing", .group = GROUP_CAMERA,
     .advice = "Write the point that faces you as LON,LAT, in degrees."},
    {"zoom", "0.2..1e10", "At 1 the whole sphere fits", AS(zoom, camera.zoom),
     .traits = MOVES_THE_CAMERA, .label = "Zoom", .group = GROUP_CAMERA,
     .advice = "Write a number from 0.2 to 1e10. At 1 the whole sphere fits."},
    {"pan", "X,Y", "Shift the view, in sphere radii", AS(pan, camera.pan),
     .traits = MOVES_THE_CAMERA},
};

/* The family's two settings come first, since they are checked together. */
enum { METHOD, WEIGHTS, AFTER_FAMILY };

int setting_index(const char *name) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (strcmp(SETTINGS[i].name, name) == 0) return i;
    return -1;
}

const Setting *setting_named(const char *name) {
    int index = setting_index(name);
    assert(index >= 0);
    return &SETTINGS[index];
}

/* A setting writes JSON, whose strings are plain text: only quotes and backslashes are escaped. */
Text setting_text(const Setting *setting, const Scene *scene) {
    Text json = {0};
    setting->write(setting, scene, &json);
    char *text = json.chars;
    bool is_string = *text == '"';
    size_t length = 0;
    for (const char *at = text; *at; at++) {
        if (*at == '\\') text[length++] = *++at;
        else if (!strchr(is_string ? "\"" : "[] \"", *at)) text[length++] = *at;
    }
    text[length] = '\0';
    arrsetlen(json.chars, length + 1);
    return json;
}

bool setting_is_saved(const Setting *setting, const Scene *scene) {
    if (setting == &SETTINGS[METHOD]) return !family_has_function(scene->family);
    if (!setting->since_version) return true;
    Scene defaults = scene_default();
    AUTO_TEXT value = setting_text(setting, scene);
    AUTO_TEXT usual = setting_text(setting, &defaults);
    return strcmp(value.chars, usual.chars) != 0;
}

int scene_version(const Scene *scene) {
    bool is_beyond_first = scene->view->traits & SINCE_VERSION_2 ||
                           !family_is_papers(scene->family) || !family_is_papers(scene->other) ||
                           scene->grid.vertex_count > 0 || scene->grid.all_vertices ||
                           scene->shape->has_names;
    bool is_beyond_second =
        scene->levels == LEVELS_LISTED || scene->view->traits & SINCE_VERSION_3 ||
        scene->vertex == SHOW_LEAST ||
        (scene_has(scene, TAKES_DIFFERENCE) && scene_comparison(scene) == COMPARE_DIFFERENCE);
    for (int k = 0; k < scene->grid.vertex_count; k++)
        is_beyond_second |= scene->grid.vertices[k] == SHOW_LEAST;
    int version = is_beyond_second ? 3 : 1 + is_beyond_first;
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++)
        if (setting->since_version > version && setting_is_saved(setting, scene))
            version = setting->since_version;
    return version;
}

SettingValues setting_values(const Setting *setting) {
    AUTO_TEXT list = text_copy(setting->values ? setting->values : "true|false");
    for (int i = 0; setting->values && !*setting->values && setting->keyword(i).key; i++)
        text_append(&list, "%s%s", i ? "|" : "", setting->keyword(i).key);
    SettingValues values = {""};
    assert(text_size_in_bytes(list) < sizeof values.text);
    memcpy(values.text, text_chars(list), text_size_in_bytes(list));
    return values;
}

void setting_explain(const Setting *setting, const Scene *scene, const char *quoted,
                     const char *reason, Text *text) {
    if (reason) {
        text_append(text, "%s \"%s\": %s", setting->name, quoted, reason);
        return;
    }
    if (setting->read == read_vertex) {
        text_append(text,
                    "vertex must be from 1 to %zu, or sum, min, a list of these or all, not \"%s\"",
                    scene->shape->count, quoted);
        return;
    }
    text_append(text, "%s takes %s, not \"%s\"", setting->name, setting_values(setting).text,
                quoted);
    if (!setting->values || *setting->values) text_append(text, ". %s", setting->help);
}

static const Setting *apply_range(Scene *scene, const char *const *texts, int first, int end,
                                  Text *reason) {
    for (int i = first; i < end; i++)
        if (texts[i] && !SETTINGS[i].read((SettingInput){&SETTINGS[i], texts[i], reason}, scene))
            return &SETTINGS[i];
    return NULL;
}

/* The method and the weights must go together. */
static const Setting *apply_family(Scene *scene, const char *const *texts, Text *reason) {
    const Setting *refused = apply_range(scene, texts, 0, AFTER_FAMILY, reason);
    if (refused) return refused;
    if (family_has_function(scene->family)) {
        scene->family.method = SPHBARY_NC;
        return texts[METHOD] && !function_has_no_method(reason) ? &SETTINGS[METHOD] : NULL;
    }
    return family_check(scene->family, reason) ? NULL : &SETTINGS[texts[METHOD] ? METHOD : WEIGHTS];
}

/* Of the settings that were given, the one to blame for a grid that is too large; or null. */
static const Setting *check_grid(const Scene *scene, const char *const *texts, Text *reason) {
    static const char *const CAUSES[] = {"vertex", "families", "compare",
                                         "layout", "view",     "arrows"};
    for (size_t k = 0; k < COUNT_OF(CAUSES); k++)
        if (text_given(texts, CAUSES[k]))
            return grid_fits(scene, reason) ? NULL : setting_named(CAUSES[k]);
    return NULL;
}

const Setting *settings_apply(Scene *scene, const char *const *texts, Text *reason) {
    Scene before = *scene;
    const Setting *refused = apply_family(scene, texts, reason);
    if (!refused) refused = apply_range(scene, texts, AFTER_FAMILY, FIRST_CAMERA_SETTING, reason);
    if (!refused) refused = check_grid(scene, texts, reason);
    if (refused) return refused;
    if (before.comparison == COMPARE_OFF && scene->comparison != COMPARE_OFF &&
        !text_given(texts, "compare"))
        scene->other = family_counterpart(scene->family);
    scene_complete(scene);
    bool zoomed_anew =
        before.camera.perspective != scene->camera.perspective && scene->camera.zoom != 1;
    if (scene_has(scene, IS_SPATIAL) != scene_has(&before, IS_SPATIAL) || zoomed_anew)
        scene_fit(scene);
    return apply_range(scene, texts, FIRST_CAMERA_SETTING, SETTING_COUNT, reason);
}

const Setting *settings_take(Scene *scene, const char *const *texts, Text *reason) {
    AUTO_TEXT detail = {0};
    const Setting *refused = settings_apply(scene, texts, &detail);
    if (refused)
        setting_explain(refused, scene, excerpt(texts[refused - SETTINGS]).text, detail.chars,
                        reason);
    return refused;
}

static void write_refusal(const Setting *setting, const Scene *scene, const char *text,
                          const char *reason, Text *refusal) {
    if (setting->refusal) text_append(refusal, "%s", setting->refusal);
    else text_append(refusal, "“%s” was not used", shortened(text).text);
    if (reason) {
        text_append(refusal, ": %s.", reason);
    } else if (setting->advice) {
        text_append(refusal, ". %s", setting->advice);
    } else {
        text_append(refusal, ": ");
        setting_explain(setting, scene, shortened(text).text, NULL, refusal);
        text_append(refusal, ".");
    }
}

bool setting_change(const Setting *setting, const char *text, Scene *scene, Text *refusal) {
    AUTO(scene_clear) Scene trial = scene_copy(scene);
    AUTO_TEXT reason = {0};
    if (!*text && setting->empty) text = setting->empty;
    if (!setting->read((SettingInput){setting, text, &reason}, &trial) ||
        (setting->follow && !setting->follow(&trial, scene, &reason))) {
        write_refusal(setting, scene, text, reason.chars, refusal);
        return false;
    }
    scene_complete(&trial);
    scene_assign(scene, &trial);
    return true;
}
