/* Every option either changes the output or is named in a warning: for each setting, view and
 * format of the tables. Pictures are compared by their calls to the canvas, which is much quicker
 * than painting them. */
#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/scene/settings_rules.h"
#include "io/scene_file.h"
#include "paint/drawing.h"
#include "paint/unused_settings.h"
#include "support/shell.h"

#include <string.h>

typedef struct {
    const char *name, *value;
} Option;

/* A value of each setting that is not its default. */
static const Option SAMPLES[] = {
    {"method", "cf"},          {"weights", "wc"},     {"vertex", "2"},
    {"vertex", "sum"},         {"vertex", "2,3"},     {"view", NULL},
    {"compare", "nc-dh"},      {"layout", "overlay"}, {"families", "nc-dh,cc-wc"},
    {"style", "isolines"},     {"bands", "0.3,0.4"},  {"isolines", "3"},
    {"levels", "log"},         {"range", "0.2:0.4"},  {"section", "edge=2"},
    {"colormap", "diverging"}, {"colormap", "grey"},  {"colors", "red,navy"},
    {"theme", "dark"},         {"probe", "12,14"},    {"arrows", "true"},
    {"graticule", "false"},    {"labels", "false"},   {"legend", "false"},
    {"body", "other"},         {"title", "Mine"},     {"titles", "false"},
    {"names", "false"},        {"caption", "false"},  {"letters", "true"},
    {"circle", "true"},        {"function", "x*z"},   {"interpolant", "plain"},
    {"of", "least"},           {"sweep", "p=0:1"},    {"sweep-steps", "3"},
    {"sweep-scale", "0.5"},    {"narrow", "true"},    {"vertex", "min"},
    {"width", "12cm"},         {"font-size", "12pt"}, {"dpi", "100"},
    {"perspective", "true"},   {"look", "20,30"},     {"zoom", "1.2"},
    {"pan", "0.1,0"}};

#define PLAIN "lon,lat\n0,0\n40,0\n45,30\n0,35\n"
#define VALUED "lon,lat,value\n0,0,0\n40,0,1\n45,30,0.5\n0,35,0.1\n"

/* What the options are tried on. */
typedef struct {
    const char *polygon, *view;
    Option also;
    const char *holds_already; /* a sample that is the default here */
} Start;

typedef struct {
    Canvas canvas;
    GString *calls;
} Recorder;

static GString *calls_of(Canvas *canvas) { return ((Recorder *)canvas)->calls; }

static void record(Canvas *canvas, Colour colour, double number) {
    const double numbers[] = {colour.r, colour.g, colour.b, colour.a, number};
    g_string_append_len(calls_of(canvas), (const char *)numbers, sizeof numbers);
    for (size_t i = 0; i < arrlenu(canvas->path); i++)
        g_string_append_len(calls_of(canvas), (const char *)&canvas->path[i].at, sizeof(Point));
}

static void fill(Canvas *canvas, Colour colour, FillRule rule) { record(canvas, colour, rule); }
static void shade(Canvas *canvas, const Gradient *gradient) {
    record(canvas, INK, gradient->radius);
}
static void stroke(Canvas *canvas, const Stroke *line) {
    record(canvas, line->colour, line->width);
}
static void mark(Canvas *canvas) { record(canvas, INK, 0); }
static void place(Canvas *canvas, Placement placement) { record(canvas, INK, placement.shift.x); }

static Point measure_text(MAYBE_UNUSED Canvas *canvas, TextStyle style, const char *text) {
    return (Point){0.4 * style.size * (double)g_utf8_strlen(text, -1), style.size * LINE_HEIGHT};
}

static void draw_text(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    g_string_append_printf(calls_of(canvas), "%s %g %g %g", text, anchor.x, anchor.y, align);
    record(canvas, style.colour, style.size);
}

static double outline_text(MAYBE_UNUSED Canvas *canvas) { return 1; }

/* All but the field itself, whose ramp shows in the legend. */
static void record_picture(Export *export, const ExportFormat *format) {
    static const CanvasCalls CALLS = {fill, shade,        stroke,    mark,        place,
                                      mark, measure_text, draw_text, outline_text};
    Recorder recorder = {{&CALLS, .look = look_of(export->scene)}, export->bytes};
    compose_export(export, export->scene);
    Viewport viewport = fit_picture(export->picture, format->has_pixels, export->options);
    g_string_append_printf(export->bytes, "%g %g", viewport.size.x, viewport.size.y);
    figure_underlay(&recorder.canvas, export->picture);
    figure_overlay(&recorder.canvas, export->picture);
    arrfree(recorder.canvas.path);
}

typedef struct {
    GString *bytes; /* null if the command line refuses */
    bool named;
    bool falls_back; /* the warning allows that something else was done in its place */
} Outcome;

static void outcome_clear(Outcome *outcome) {
    if (outcome->bytes) g_string_free(outcome->bytes, TRUE);
}

/* What `sphbary render` makes of the start and one more option. */
static Outcome outcome_of(Start start, const ExportFormat *format, Option option) {
    const char *texts[SETTING_COUNT] = {0};
    texts[setting_index("view")] = start.view;
    if (start.also.name) texts[setting_index(start.also.name)] = start.also.value;
    if (option.name) texts[setting_index(option.name)] = option.value;
    g_auto(Scene) scene = scene_of_text(start.polygon);
    assert_true(scene_take_settings(&scene, texts, NULL));
    options_imply(&scene, texts);
    AUTO_TEXT conflict = {0};
    if (options_conflict(texts, &conflict) || !export_format_suits(format, &scene))
        return (Outcome){0};
    AUTO(picture_clear) Picture picture = {0};
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_autoptr(GPtrArray) notices = notices_new();
    ExportOptions options = {.levels_given = text_given(texts, "bands"), .given = texts};
    Export export = {&scene, .options = options, .picture = &picture, .bytes = bytes,
                     .notices = notices};
    if (format->is_picture) record_picture(&export, format);
    else if (format->is_data && !format->write_scene(&export, NULL)) return (Outcome){0};
    g_autofree char *json = scene_to_json(&scene);
    if (format->fills_window) {
        compose_export(&export, &scene);
        g_string_append(bytes, json); /* which the page carries whole */
    }
    unused_settings_report(&export, format);
    Outcome outcome = {g_steal_pointer(&bytes), false, false};
    for (guint i = 0; option.name && i < notices->len; i++) {
        const char *warning = notices->pdata[i];
        if (!g_regex_match_simple(word("^warning: --(no-)?%s ", option.name).text, warning, 0, 0))
            continue;
        outcome.named = true;
        outcome.falls_back = g_str_has_suffix(warning, "as given");
    }
    return outcome;
}

/* Returns how many options are ignored in silence, or are said to be unused and yet are used. */
static int count_faults(Start start, const ExportFormat *format) {
    AUTO(outcome_clear) Outcome usual = outcome_of(start, format, (Option){0});
    int faults = 0;
    for (const Option *option = SAMPLES; usual.bytes && option < SAMPLES + COUNT(SAMPLES);
         option++) {
        if (!option->value || g_strcmp0(option->name, start.also.name) == 0) continue;
        if (g_strcmp0(word("%s=%s", option->name, option->value).text, start.holds_already) == 0)
            continue;
        /* Without a width, the command line refuses a size for the lettering. */
        if (is_word(option->name, "font-size") && g_strcmp0(start.also.name, "width") != 0)
            continue;
        AUTO(outcome_clear) Outcome outcome = outcome_of(start, format, *option);
        if (!outcome.bytes) continue;
        bool changes = !g_string_equal(usual.bytes, outcome.bytes);
        /* A page keeps every setting, for the views that its reader may turn to. */
        if (changes != outcome.named || (changes && (outcome.falls_back || format->fills_window)))
            continue;
        g_printerr("--view %s --%s %s, .%s: --%s %s %s\n", start.view,
                   start.also.name ? start.also.name : "", start.also.name ? start.also.value : "",
                   format->extension, option->name, option->value,
                   changes ? "is named, but has an effect" : "is ignored in silence");
        faults++;
    }
    return faults;
}

static void every_setting_has_a_sample(void **state) {
    (void)state;
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++) {
        size_t k = 0;
        while (k < COUNT(SAMPLES) && strcmp(SAMPLES[k].name, setting->name) != 0) k++;
        if (k == COUNT(SAMPLES)) fail_msg("--%s needs a sample value", setting->name);
    }
}

static void an_option_changes_the_output_or_is_named(void **state) {
    (void)state;
    int faults = 0;
    for (const View *const *view = VIEWS; *view; view++)
        for (const ExportFormat *format = EXPORT_FORMATS; format->extension; format++)
            if (format->write_scene)
                faults += count_faults(
                    (Start){VALUED, (*view)->key,
                            (*view)->traits & TAKES_STUDY ? (Option){"sweep-steps", "2"}
                                                          : (Option){0},
                            (*view)->traits & IS_AROUND_ZERO ? "colormap=diverging" : NULL},
                    format);
    assert_int_equal(faults, 0);
}

static void so_it_does_in_the_variants_of_the_views(void **state) {
    (void)state;
    static const Start STARTS[] = {
        {PLAIN, "interpolation", {0}, NULL},
        {PLAIN, "contours", {"arrows", "true"}, NULL},
        {PLAIN, "contours", {"style", "map"}, NULL},
        {PLAIN, "contours", {"layout", "difference"}, "colormap=diverging"},
        {PLAIN, "contours", {"width", "9cm"}, NULL},
        {PLAIN, "deformation", {"width", "9cm"}, "caption=false"},
        {PLAIN, "construction", {"method", "cc"}, NULL},
        {PLAIN, "construction", {"method", "cf"}, NULL}};
    int faults = 0;
    for (size_t k = 0; k < COUNT(STARTS); k++)
        faults += count_faults(STARTS[k], export_format_of("a.pdf"));
    assert_int_equal(faults, 0);
}

static void the_command_line_prints_the_warnings(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"render --view deformation --vertex 2 -o a.svg", "--vertex"},
        {"render --view polyhedron --method cc -o a.svg", "--method"},
        {"render --theme dark --size 99x99 --zoom 2 --transparent --no-scene -o a.geojson",
         "--theme --size --zoom --transparent --no-scene"},
        {"render --view section --opaque --no-legend --range 0:1 -o a.csv",
         "--opaque --no-legend --range"},
        {"render --preset wide --columns lat,lon -o a.svg", "--columns"},
        {"figure 1 --section edge=1 --format svg -o .", "--section"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_auto(Result) result = shell("sphbary %s", CASES[k][0]);
        g_auto(GStrv) options = g_strsplit(CASES[k][1], " ", -1);
        assert_int_equal(result.status, 0);
        for (char **option = options; *option; option++)
            assert_contains(result.err, word("warning: %s ", *option).text);
    }
    g_auto(Result) used =
        shell("sphbary render --levels auto --style isolines --zoom 9 -o a.geojson");
    assert_string_equal(used.err, "");
}

static void a_help_lists_only_what_its_command_uses(void **state) {
    (void)state;
    shell_ok("! sphbary check --help | grep -E '^  --(method|weights|vertex)'");
    shell_ok("! sphbary eval --help | grep -E '^  --vertex'");
    shell_ok("! sphbary figure --help | grep -E '^  "
             "--(method|weights|view|compare|layout|families|section)'");
    shell_ok("sphbary eval --help | grep -E '^  --weights' && sphbary check --help | grep -E '^  "
             "--families'");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_setting_has_a_sample),
                                       cmocka_unit_test(an_option_changes_the_output_or_is_named),
                                       cmocka_unit_test(so_it_does_in_the_variants_of_the_views),
                                       cmocka_unit_test(the_command_line_prints_the_warnings),
                                       cmocka_unit_test(a_help_lists_only_what_its_command_uses)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
