/* Nothing unsaved goes without a question, and nothing is offered that is not there. */
#include "driver.h"

#include <signal.h>

static void a_failed_autosave_is_asked_about_before_quitting(void **state) {
    (void)state;
    shell_ok("touch state"); /* a file, where the autosaves' folder would be */
    Driver *window = window_open("");
    act(window, "key shift+Right ctrl+q ctrl+q");
    assert_non_null(shown_text(window, "Your changes are not saved"));
    act(window, "key Return");
    assert_null(shown_text(window, "Quit without saving"));
    click_text(window, "paper (edited)");
    click_text(window, "star");
    act(window, "key ctrl+q");
    assert_non_null(shown_text(window, "an earlier polygon"));
    act(window, "key Escape ctrl+z ctrl+q");
    click_text(window, "Save as…");
    act(window, "key Return");
    shell_ok("grep -q sphbary-scene paper.json");
    window_quit(window);
}

static void typed_text_a_lesson_and_a_draft_are_asked_about_too(void **state) {
    (void)state;
    shell_ok("touch state");
    Driver *window = window_open("");
    click_text(window, "36.00");
    type_text(window, "41");
    act(window, "key ctrl+q");
    assert_non_null(shown_text(window, "Your changes are not saved"));
    act(window, "key Escape ctrl+z n Right space ctrl+q");
    assert_non_null(shown_text(window, "you are drawing"));
    click_text(window, "Stay");
    click_text(window, "Cancel");
    click_text(window, "Lessons");
    click_text(window, "Make a lesson…");
    click_text(window, "Its text");
    type_text(window, "Mine\nwm 2");
    act(window, "key ctrl+q");
    assert_non_null(shown_text(window, "Your lesson is not saved"));
    /* The letters after Enter stayed in the box, and ran as no shortcuts. */
    assert_non_null(shown_text(window, "Mine wm 2"));
    assert_int_equal(window->scene.family.method, SPHBARY_NC);
    shell_ok("rm state");
    window_quit(window);
    shell_ok("grep -q 'Mine wm 2' state/sphbary/*.json");
}

static void a_refused_cell_keeps_its_caret_and_is_asked_about(void **state) {
    (void)state;
    Driver *window = window_open("");
    click_text(window, "24.00");
    type_text(window, "300\n");
    act(window, "key BackSpace Return");
    assert_near(window->scene.shape->vertices[2].lat, 30, 0);
    type_text(window, "4x");
    act(window, "key ctrl+e");
    act(window, "key Escape ctrl+q");
    assert_non_null(shown_text(window, "still in its field"));
    assert_null(shown_text(window, "Save as"));
}

static void typing_does_not_silence_a_failing_autosave(void **state) {
    (void)state;
    shell_ok("touch state");
    Driver *window = window_open("");
    click_text(window, "36.00");
    for (int edit = 0; edit < 2; edit++) {
        type_text(window, "4\n");
        WAIT_UNTIL((act(window, "key shift"), shown_text(window, "cannot be autosaved")));
    }
}

static void a_scene_behind_a_lesson_is_not_mistaken_for_the_one_on_show(void **state) {
    (void)state;
    shell_ok("touch state");
    Driver *window = window_open("");
    act(window, "key shift+Right t ctrl+q");
    assert_non_null(shown_text(window, "from before the lesson"));
    assert_null(shown_text(window, "Save as"));
}

static void an_offer_goes_when_another_window_takes_it(void **state) {
    (void)state;
    Driver *first = window_open("");
    act(first, "key shift+Right");
    window_quit(first);
    Driver *second = window_open("--size 800x600");
    Driver *third = window_open("--size 800x600");
    assert_non_null(shown_text(second, "unsaved work"));
    click_text(third, "Restore");
    act(second, "windowraise %lu windowfocus --sync %lu", second->id, second->id);
    assert_null(shown_text(second, "unsaved work"));
}

static void a_polygon_that_would_not_open_is_saved_only_as_a_scene(void **state) {
    (void)state;
    Driver *window = window_open("");
    click_text(window, "36.00");
    type_text(window, "2\t-24\t"); /* onto the first vertex */
    act(window, "key ctrl+s ctrl+a");
    type_text(window, "twice.csv\n");
    assert_non_null(shown_text(window, "could not be opened again"));
    act(window, "key ctrl+a");
    type_text(window, "twice.json\n");
    shell_ok("! [ -e twice.csv ]");
    window_quit(window);
    assert_near(window_open("twice.json")->scene.shape->vertices[1].lon, 2, 0);
}

/* The screen is 1920 by 1200, which at this scale is just the window's usual size. */
static void the_window_and_its_frame_fit_the_screen(void **state) {
    shell_ok("openbox --version"); /* or else the test is skipped */
    GPid manager;
    g_autofree char *startup = g_strdup_printf("touch %s/managed", (char *)*state);
    assert_true(g_spawn_async(NULL, (char *[]){"openbox", "--startup", startup, NULL}, NULL,
                              G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                              &manager, NULL));
    WAIT_UNTIL(g_file_test("managed", G_FILE_TEST_EXISTS));
    Driver *window = window_open("--scale 1.5");
    act(window, "mousemove --window %lu 0 0", window->id);
    g_autofree char *foot = shell_output("eval $(xdotool getwindowgeometry --shell %lu) $(xdotool "
                                         "getmouselocation --shell); echo $((Y + HEIGHT))",
                                         window->id);
    kill(manager, SIGTERM);
    assert_in_range(g_ascii_strtoll(foot, NULL, 10), 1150, 1200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(a_failed_autosave_is_asked_about_before_quitting),
        WINDOW_TEST(typed_text_a_lesson_and_a_draft_are_asked_about_too),
        WINDOW_TEST(a_refused_cell_keeps_its_caret_and_is_asked_about),
        WINDOW_TEST(typing_does_not_silence_a_failing_autosave),
        WINDOW_TEST(a_scene_behind_a_lesson_is_not_mistaken_for_the_one_on_show),
        WINDOW_TEST(an_offer_goes_when_another_window_takes_it),
        WINDOW_TEST(a_polygon_that_would_not_open_is_saved_only_as_a_scene),
        WINDOW_TEST(the_window_and_its_frame_fit_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
