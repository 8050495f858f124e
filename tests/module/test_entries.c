/* The web page's C, built natively so that the sanitizers see it, and driven only through what it
 * exports. Nothing here names a control: they come from the module's own report. */
#include "browser.h"
#include "core/controller/commands.h"
#include "core/controls/controls.h"
#include "core/scene/settings.h"
#include "io/lesson_file.h"
#include "io/scene_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define TEN_TIMES(text) text text text text text text text text text text

/* What is typed into fields, and given to settings in links. */
static const char *const TEXTS[] = {
    "",      "2",   "0.25",     "-21",     "10,20",
    "1e308", "nan", "sin(t)^2", "\"<é\\😀", TEN_TIMES(TEN_TIMES("é1"))};

/* One way to use one control. The texts belong to the report that lists it. */
typedef struct {
    const char *name;
    int line, choice; /* -1 for none */
    const char *typed;
    double number; /* a slider's place, or NaN */
} Use;

static int whole_in(const json_t *object, const char *key) {
    return (int)json_integer_value(json_object_get(object, key));
}

static void add_uses_of_row(const json_t *row, int line, GArray *uses);

/* Of a list's lines, the first and the last that are in reach stand for all. */
static void add_uses_of_lines(const json_t *list, Use use, GArray *uses) {
    const json_t *rows = json_object_get(list, "rows");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        if (i > 0 && i + 1 < json_array_size(rows)) continue;
        use.choice = whole_in(list, "firstLine") + (int)i;
        if (whole_in(list, "acts")) g_array_append_val(uses, use);
        add_uses_of_row(json_array_get(rows, i), use.choice, uses);
    }
}

static void add_uses(const json_t *control, int line, GArray *uses) {
    Use use = {json_string_value(json_object_get(control, "name")), line, -1, "", NAN};
    int choices = (int)json_array_size(json_object_get(control, "choices"));
    const json_t *slider = json_object_get(control, "slider");
    assert_non_null(use.name);
    if (json_object_get(control, "rows")) {
        add_uses_of_lines(control, use, uses);
    } else if (choices > 0) {
        for (use.choice = 0; use.choice < choices; use.choice++) g_array_append_val(uses, use);
    } else if (slider) {
        for (size_t end = 1; end <= 2; end++) {
            use.number = json_number_value(json_array_get(slider, end));
            g_array_append_val(uses, use);
        }
    } else if (whole_in(control, "acts")) {
        size_t texts = whole_in(control, "kind") == CONTROL_FIELD ? COUNT(TEXTS) : 1;
        for (size_t k = 0; k < texts; k++) {
            use.typed = TEXTS[k];
            g_array_append_val(uses, use);
        }
    }
}

static void add_uses_of_row(const json_t *row, int line, GArray *uses) {
    const json_t *controls = json_object_get(row, "controls");
    for (size_t i = 0; i < json_array_size(controls); i++)
        add_uses(json_array_get(controls, i), line, uses);
}

static GArray *uses_in(const json_t *report) {
    GArray *uses = g_array_new(FALSE, FALSE, sizeof(Use));
    const json_t *rows = json_object_get(report, "rows");
    for (size_t i = 0; i < json_array_size(rows); i++)
        add_uses_of_row(json_array_get(rows, i), -1, uses);
    assert_true(uses->len > 0);
    return uses;
}

static void work(Use use, bool adjusts) {
    g_autofree char *typed =
        isnan(use.number) ? g_strdup(use.typed) : g_strdup_printf("%g", use.number);
    const char *field =
        web_use(handed_over(use.name), use.line, use.choice, handed_over(typed), adjusts);
    assert_true(!field || g_utf8_validate(field, -1, NULL));
}

/* The uses that have been made, by their hashes, in memory that all the processes below share. */
typedef struct {
    size_t count;
    guint hashes[20000];
} Used;

static bool is_first_use(Used *used, const char *description) {
    guint hash = g_str_hash(description);
    for (size_t i = 0; i < used->count; i++)
        if (used->hashes[i] == hash) return false;
    assert_true(used->count < COUNT(used->hashes));
    used->hashes[used->count++] = hash;
    return true;
}

/* Makes each new use of the controls on show, and then of those that it brings up, and so on. The
 * module cannot be put back as it was, so each use is made in a copy of the process. */
static void use_every_control(Used *used) {
    g_autoptr(json_t) report = browser_frame();
    g_autoptr(GArray) uses = uses_in(report);
    g_autoptr(GPtrArray) descriptions = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < uses->len; i++) {
        Use use = g_array_index(uses, Use, i);
        g_autofree char *text =
            g_strdup_printf("\"%s\" in line %d, with choice %d, text \"%s\" and number %g",
                            use.name, use.line, use.choice, use.typed, use.number);
        g_ptr_array_add(descriptions, is_first_use(used, text) ? g_steal_pointer(&text) : NULL);
    }
    for (guint i = 0; i < uses->len; i++) {
        if (!descriptions->pdata[i]) continue;
        (void)fflush(NULL);
        pid_t copy = fork();
        if (copy == 0) {
            /* Otherwise cmocka would go on to the next test in the copy too. */
            g_setenv("CMOCKA_TEST_ABORT", "1", TRUE);
            work(g_array_index(uses, Use, i), false);
            use_every_control(used);
            _exit(0);
        }
        int status = 0;
        assert_int_equal(waitpid(copy, &status, 0), copy);
        if (status != 0) fail_msg("after using %s", (const char *)descriptions->pdata[i]);
    }
}

static void every_control_that_is_listed_can_be_used(void **state) {
    (void)state;
    Used *used =
        mmap(NULL, sizeof *used, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    assert_true(used != MAP_FAILED);
    use_every_control(used);
    for (int i = 0; lesson_name(i); i++) {
        g_autoptr(Lesson) lesson = lesson_load_built_in(lesson_name(i), NULL);
        for (int step = 1; step <= lesson->count; step++) {
            web_open_link(handed_over(word("lesson=%s&step=%d", lesson_name(i), step).text));
            use_every_control(used);
        }
    }
    assert_true(used->count > 100);
    munmap(used, sizeof *used);
}

static int below(Random *random, size_t count) {
    return (int)random_between(random, 0, (double)count);
}

static bool one_in(Random *random, size_t count) { return below(random, count) == 0; }

static void point_anywhere(Random *random) {
    double x = random_between(random, -20, 520);
    double y = random_between(random, -20, 420);
    bool shift = one_in(random, 6);
    bool control = one_in(random, 6);
    web_point(x, y, shift, control, one_in(random, 4));
}

static void press_any_key(Random *random) {
    const char *keys = COMMANDS[below(random, (size_t)COMMAND_COUNT)].keys;
    g_auto(GStrv) names = g_strsplit(keys && *keys ? keys : "F13", " ", 0);
    const char *name = names[below(random, g_strv_length(names))];
    web_key(handed_over(name), one_in(random, 5));
}

/* A preset with one setting, whose value may be wrong; or the present link, cut anywhere. */
static void open_any_link(Random *random) {
    const char *present = web_link();
    if (present && one_in(random, 4)) {
        g_autofree char *cut = g_strndup(present, (gsize)below(random, strlen(present) + 1));
        web_open_link(handed_over(cut));
        return;
    }
    int presets = 0;
    while (preset_name(presets)) presets++;
    const Setting *setting = &SETTINGS[below(random, SETTING_COUNT)];
    const char *value = TEXTS[below(random, COUNT(TEXTS))];
    for (int k = 0; setting->keyword && setting->keyword(k).key; k++)
        if (one_in(random, (size_t)k + 1)) value = setting->keyword(k).key;
    g_autofree char *escaped = g_uri_escape_string(value, NULL, FALSE);
    g_autofree char *link = g_strdup_printf(
        "preset=%s&%s=%s", preset_name(below(random, (size_t)presets)), setting->name, escaped);
    web_open_link(handed_over(link));
}

static void work_any_control(Random *random, const json_t *report) {
    g_autoptr(GArray) uses = uses_in(report);
    Use use = g_array_index(uses, Use, below(random, uses->len));
    work(use, one_in(random, 5));
}

static void export_figure(Random *random) {
    static const char PNG[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR1234567890123crc.\0\0\0\0IENDcrc.";
    if (one_in(random, 2)) web_preview(100);
    if (one_in(random, 2) && !web_write_svg()) {
        static const GMarkupParser NO_CALLBACKS = {0};
        g_autoptr(GMarkupParseContext) xml =
            g_markup_parse_context_new(&NO_CALLBACKS, 0, NULL, NULL);
        assert_true(g_markup_parse_context_parse(xml, web_file_bytes(), -1, NULL) &&
                    g_markup_parse_context_end_parse(xml, NULL));
    } else if (!web_draw_pixels()) {
        web_finish_png(memcpy(web_allocate(sizeof PNG), PNG, sizeof PNG), sizeof PNG - 1);
        assert_true(web_file_size() >= sizeof PNG - 1);
    }
}

/* Only for one frame, since tracing is slow. */
static void draw_without_webgl(void) {
    web_forget_pixels(false);
    json_decref(browser_frame());
    web_forget_pixels(true);
}

static void disturb(Random *random) {
    int width = 1 + below(random, 300);
    int height = 1 + below(random, 240);
    switch (below(random, 7)) {
    case 0: web_resize(width, height, random_between(random, 0.3, 1)); break;
    case 1: web_resize(200, 160, 0.4); break;
    case 2: draw_without_webgl(); break;
    case 3: web_cancel_drag(); break;
    case 4: web_say(handed_over(TEXTS[below(random, COUNT(TEXTS))]), NOTE_WARNING, false); break;
    case 5: web_scroll_table(width - 9); break;
    default: export_figure(random);
    }
}

static void do_anything(Random *random, const json_t *report) {
    int roll = below(random, 20);
    if (roll < 4) point_anywhere(random);
    else if (roll < 6) web_press(1 + one_in(random, 3));
    else if (roll < 8) web_release();
    else if (roll < 9) web_zoom(random_between(random, 0.5, 2));
    else if (roll < 13) press_any_key(random);
    else if (roll < 18) work_any_control(random, report);
    else if (roll < 19) open_any_link(random);
    else disturb(random);
}

/* The desktop opens the scene that is downloaded, and the link and the session lead back to
 * themselves. The scenes may differ, since a link leaves out the settings that have no effect. */
static void assert_scene_can_be_shared(void) {
    Scene scene = scene_of_text(web_scene_file());
    scene_clear(&scene);
    g_autofree char *session = g_strdup(web_session());
    g_autofree char *link = g_strdup(web_link());
    g_autofree char *file = g_strdup(web_scene_file());
    web_open_link(handed_over("preset=triangle&title=elsewhere"));
    if (!g_str_has_prefix(link, "kept=")) { /* as it is for a lesson that was made here */
        assert_true(web_open_link(handed_over(link)));
        assert_string_equal(web_link(), link);
    }
    web_open_link(handed_over("preset=triangle&title=elsewhere"));
    assert_true(web_resume(handed_over(session)));
    assert_string_equal(web_scene_file(), file);
    assert_string_equal(web_link(), link);
}

static void no_cut_of_a_link_opens(void **state) {
    (void)state;
    web_open_link(
        handed_over("vertices=0,0;30,1;25,28;-3,22&weights=wc&title=the%20end&zoom=1.25"));
    g_autofree char *link = g_strdup(web_link());
    for (size_t length = 1; length < strlen(link); length++) {
        g_autofree char *cut = g_strndup(link, length);
        assert_false(web_open_link(handed_over(cut)));
        assert_non_null(strstr(web_report(), "it is cut short"));
    }
    g_autofree char *edited = g_strconcat(link, "&style=map", NULL);
    assert_true(web_open_link(handed_over(edited)));
    assert_non_null(strstr(web_scene_file(), "\"map\""));
}

static void any_input_leaves_a_scene_that_can_be_shared(void **state) {
    (void)state;
    Random random = {1};
    long draws = browser_draws();
    for (int step = 1; step <= trials(600); step++) {
        g_autoptr(json_t) report = browser_frame();
        do_anything(&random, report);
        browser_wait(one_in(&random, 10) ? 2 : 0.02);
        if (step % 25 == 0) assert_scene_can_be_shared();
    }
    assert_true(browser_draws() - draws > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_control_that_is_listed_can_be_used),
        cmocka_unit_test(no_cut_of_a_link_opens),
        cmocka_unit_test(any_input_leaves_a_scene_that_can_be_shared)};
    browser_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
