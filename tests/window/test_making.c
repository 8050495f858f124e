/* Making a lesson in the window, and not losing it. */
#include "driver.h"

#include <string.h>

#define OURS                                                                                       \
    "{\"format\":\"sphbary-tour\",\"version\":1,\"title\":\"Ours\",\"steps\":[{\"title\":\"One\"," \
    "\"text\":\"\",\"scene\":{\"preset\":\"star\"}}]}"

static void choose(Driver *window, const char *item) {
    click_text(window, "Lessons");
    click_text(window, item);
}

static void fill(Driver *window, const char *field, const char *text) {
    click_text(window, field);
    type_text(window, text);
}

static void assert_title_starts(const Driver *window, const char *start) {
    g_autofree char *title = window_title(window);
    if (!g_str_has_prefix(title, start)) fail_msg("the title is %s", title);
}

static json_t *step_of(const json_t *lesson, size_t index) {
    return json_array_get(json_object_get(lesson, "steps"), index);
}

static int count_autosaves(void) {
    g_autofree char *count = shell_output("find . -path './state/*.json' | wc -l");
    return (int)g_ascii_strtoll(count, NULL, 10);
}

static void a_lesson_is_made_saved_and_exported(void **state) {
    (void)state;
    Driver *window = window_open("--size 1280x720");
    Box method = text_box(window, "Method");
    choose(window, "Make a lesson…");
    assert_near(text_box(window, "Method").x, method.x, 0);
    Box foot = text_box(window, "Such as {least} < -0.01");
    assert_true(foot.y + foot.height <= 720);
    fill(window, "The lesson’s title", "Stars\n");
    assert_title_starts(window, "*Stars - ");
    fill(window, "The step’s title", "First\tIt is {sum}.\tlook\n");
    click_text(window, "paper");
    click_text(window, "star");
    act(window, "key ctrl+Return plus");
    click_text(window, "Set to this");
    act(window, "key ctrl+Prior ctrl+s Return");
    assert_title_starts(window, "Stars - ");
    g_autoptr(json_t) saved = json_load_file("Stars.json", 0, NULL);
    assert_string_equal(json_text(saved, "title"), "Stars");
    assert_string_equal(json_text(json_object_get(step_of(saved, 0), "scene"), "name"), "star");
    assert_non_null(json_object_get(json_object_get(step_of(saved, 0), "end"), "zoom"));
    assert_string_equal(json_text(step_of(saved, 1), "title"), "First");
    assert_string_equal(json_text(step_of(saved, 1), "text"), "It is {sum}.");
    assert_string_equal(json_text(step_of(saved, 1), "try"), "look");
    click_text(window, "Export…");
    act(window, "key Return");
    shell_ok("pdfinfo Stars.pdf | grep -q '^Pages: *2$'");
    click_text(window, "Delete");
    assert_title_starts(window, "*Stars - ");
    act(window, "key ctrl+z");
    assert_title_starts(window, "Stars - ");
    window_quit(window);
    assert_int_equal(count_autosaves(), 0);
}

static void the_text_wraps_and_keeps_to_its_limit(void **state) {
    (void)state;
    write_text("ours.json", OURS);
    Driver *window = window_open("ours.json");
    choose(window, "Edit “Ours”…");
    g_autofree char *first = g_strnfill(22, 'a');
    g_autofree char *second = g_strnfill(22, 'b');
    g_autofree char *words = g_strconcat(first, " ", second, NULL);
    fill(window, "Its text", words);
    assert_true(text_box(window, second).y > text_box(window, first).y + 10);
    act(window, "key Home 2 Up Home 1 shift+End BackSpace Escape ctrl+s");
    g_autoptr(json_t) saved = json_load_file("ours.json", 0, NULL);
    g_autofree char *expected = g_strconcat("1 2", second, NULL);
    assert_string_equal(json_text(step_of(saved, 0), "text"), expected);
    shell_ok("printf %%0572d 0 | xclip -selection clipboard >/dev/null 2>&1");
    click_text(window, "What to try, or the question");
    act(window, "sleep 0.2 key ctrl+v x");
    assert_non_null(shown_text(window, "600 characters in all"));
    assert_non_null(shown_text(window, "600 of 600"));
    act(window, "key BackSpace");
    assert_non_null(shown_text(window, "599 of 600"));
}

static void a_crash_loses_neither_the_lesson_nor_its_file(void **state) {
    (void)state;
    write_text("ours.json", OURS);
    Driver *window = window_open("--tour=ours.json");
    choose(window, "Edit “Ours”…");
    fill(window, "Its text", "kept");
    WAIT_UNTIL(count_autosaves() == 1);
    act(window, "sleep 0.5");
    window_kill(window);
    shell_ok("echo >> ours.json");
    window = window_open("");
    assert_non_null(shown_text(window, "the lesson “ours.json”"));
    click_text(window, "Restore");
    assert_title_starts(window, "*Ours - ");
    act(window, "key ctrl+s");
    assert_non_null(shown_text(window, "The file has changed"));
    shell_ok("! grep kept ours.json");
    click_text(window, "Replace");
    shell_ok("grep kept ours.json");
    window_quit(window);
    assert_int_equal(count_autosaves(), 0);
}

static void another_lesson_sets_an_unsaved_one_aside(void **state) {
    (void)state;
    write_text("ours.json", OURS);
    Driver *window = window_open("--lesson families");
    choose(window, "Edit a copy of this lesson…");
    act(window, "key ctrl+Return");
    fill(window, "The step’s title", "Added");
    act(window, "key ctrl+o");
    type_text(window, "ours.json\n");
    assert_title_starts(window, "Ours - ");
    assert_non_null(shown_text(window, "Making a lesson"));
    click_text(window, "Restore");
    assert_non_null(shown_text(window, "Added"));
    act(window, "key ctrl+s ctrl+a");
    type_text(window, "ours.json\n");
    click_text(window, "Keep it");
    window_quit(window);
    g_autofree char *ours = read_text("ours.json");
    assert_string_equal(ours, OURS);
    assert_int_equal(count_autosaves(), 1);
}

static void a_lesson_that_cannot_be_autosaved_does_not_make_way(void **state) {
    (void)state;
    shell_ok("mkdir -p state && touch state/sphbary");
    Driver *window = window_open("");
    choose(window, "Make a lesson…");
    fill(window, "The lesson’s title", "Only here\n");
    choose(window, "Make a lesson…");
    assert_non_null(shown_text(window, "Save “Only here” first"));
    assert_title_starts(window, "*Only here - ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(a_lesson_is_made_saved_and_exported),
        WINDOW_TEST(the_text_wraps_and_keeps_to_its_limit),
        WINDOW_TEST(a_crash_loses_neither_the_lesson_nor_its_file),
        WINDOW_TEST(another_lesson_sets_an_unsaved_one_aside),
        WINDOW_TEST(a_lesson_that_cannot_be_autosaved_does_not_make_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
