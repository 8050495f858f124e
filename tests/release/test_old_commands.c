/* Commands and files of 1.0.0, given to today's program. */
#include "fixtures.h"
#include "io/lesson_file.h"

#include <string.h>

static int enter_with_inputs(void **state) {
    if (enter_scratch(state) != 0) return 1;
    shell_ok("cp '%s'/inputs/* . && chmod u+w *", OLD);
    return 0;
}

/* Numbers may differ by rounding, and nothing else may. */
static bool reads_the_same(const char *old, const char *now) {
    while (*old && *now) {
        char *old_end;
        char *now_end;
        double was = g_ascii_strtod(old, &old_end);
        double is = g_ascii_strtod(now, &now_end);
        if (old_end > old && now_end > now && fabs(was - is) < 1e-12) {
            old = old_end;
            now = now_end;
        } else if (*old++ != *now++) {
            return false;
        }
    }
    return *old == *now;
}

/* An entry is "$ command", what it printed, and "? status". */
static void commands_print_the_same_and_end_the_same(void **state) {
    (void)state;
    g_autofree char *transcript = read_text(OLD "/transcript.txt");
    g_auto(GStrv) entries = g_regex_split_simple("^\\$ ", transcript, G_REGEX_MULTILINE, 0);
    int broken = 0;
    assert_true(g_strv_length(entries) > 50);
    for (char **entry = entries + 1; *entry; entry++) {
        g_auto(GStrv) parts = g_strsplit(*entry, "\n", 2);
        g_auto(Result) result = shell("unset DISPLAY WAYLAND_DISPLAY; %s", parts[0]);
        g_autofree char *now = g_strdup_printf("%s? %d\n", result.out, result.status);
        if (reads_the_same(parts[1], now)) continue;
        g_printerr("$ %s\nwas:\n%sis:\n%s%s\n", parts[0], parts[1], now, result.err);
        broken++;
    }
    assert_int_equal(broken, 0);
}

/* A help leaves out what its command has no use for, but the option must still be known. */
static void every_option_is_still_known(void **state) {
    (void)state;
    const char *const pages[] = {"window", "eval", "render", "figure", "check"};
    for (size_t i = 0; i < COUNT(pages); i++) {
        const char *command = i ? pages[i] : "";
        g_autofree char *lost = shell_output(
            "options() { grep -oE '^  (-., )?--[a-z-]+=?' | sort; }; "
            "comm -23 <(options < '%s/help-%s.txt') <(sphbary %s --help | options) | "
            "while read -r option; do "
            "[[ $(sphbary %s \"${option/=/=1}\" too many operands 2>&1) = *'got 3 arguments'* ]] "
            "|| echo \"$option\"; done",
            OLD, pages[i], command, command);
        assert_string_equal(lost, "");
    }
}

static void assert_renders_as(const char *arguments, const char *path, bool named) {
    shell_ok("sphbary render %s --size 64x64 -o made.png", arguments);
    g_auto(Scene) scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    assert_true(load_file("made.png", &(LoadOptions){0}, &scene, &report, NULL));
    assert_scene_is(&scene, path, named);
}

/* A line has a scene's name, and the options of the window that saved it. */
static void scenes_open_whole_and_their_options_mean_the_same(void **state) {
    (void)state;
    g_autofree char *list = read_text(OLD "/scenes.txt");
    g_auto(GStrv) lines = g_strsplit(g_strchomp(list), "\n", -1);
    for (char **line = lines; *line; line++) {
        int length = (int)strcspn(*line, " ");
        g_autofree char *path = g_strdup_printf("%s/scenes/%.*s", OLD, length, *line);
        g_autofree char *quoted = g_shell_quote(path);
        assert_renders_as(quoted, path, true);
        assert_renders_as(*line + length, path, false);
    }
}

/* A step may say more briefly what a saved scene says in full. */
static void assert_step_kept(json_t *old, const Scene *scene) {
    g_autofree char *text = scene_to_json(scene);
    g_autoptr(json_t) now = json_loads(text, JSON_DECODE_INT_AS_REAL, NULL);
    json_t *probe = json_object_get(old, "probe");
    if (json_object_get(old, "preset"))
        json_object_set(now, "preset", json_object_get(now, "name"));
    if (json_array_size(json_object_get(old, "look")) == 2)
        json_array_append_new(json_object_get(old, "look"), json_real(0));
    if (probe) {
        Vec3 x = {0, 0, 0};
        bool in_degrees = json_unpack(probe, "[FFF]", &x.x, &x.y, &x.z) != 0;
        assert_near(vec3_distance(scene->probe, in_degrees ? at_lonlat(x.x, x.y) : vec3_unit(x)), 0,
                    1e-15);
        json_object_del(old, "probe");
    }
    assert_members_kept(old, now, "the tour");
}

static void the_lesson_opens_whole(void **state) {
    (void)state;
    g_autoptr(json_t) old =
        json_load_file(TEST_DATA "/tour-v1.json", JSON_DECODE_INT_AS_REAL, NULL);
    g_autoptr(Lesson) lesson = lesson_load(TEST_DATA "/tour-v1.json", NULL);
    const json_t *steps = json_object_get(old, "steps");
    assert_int_equal(lesson->count, json_array_size(steps));
    for (int i = 0; i < lesson->count; i++) {
        const json_t *step = json_array_get(steps, i);
        assert_string_equal(lesson->steps[i].title.chars, json_text(step, "title"));
        assert_string_equal(lesson->steps[i].text.chars, json_text(step, "text"));
        assert_string_equal(lesson->steps[i].invitation.chars, json_text(step, "try"));
        assert_step_kept(json_object_get(step, "scene"), &lesson->steps[i].scene);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(commands_print_the_same_and_end_the_same),
        cmocka_unit_test(every_option_is_still_known),
        cmocka_unit_test(scenes_open_whole_and_their_options_mean_the_same),
        cmocka_unit_test(the_lesson_opens_whole)};
    return cmocka_run_group_tests(tests, enter_with_inputs, leave_scratch);
}
