/* Real keyboard layouts, and the clipboard. */
#include "driver.h"

/* X's numbers for the keys, named by their places on a US keyboard. */
#define KEY_1 "10"
#define KEY_2 "11"
#define KEY_3 "12"
#define KEY_W "25"
#define KEY_F "41"
#define SHIFT "50+"
#define ALT "64+"
#define ALT_GR "108+"
#define NUM_LOCK "77"
#define KEYPAD_3 "89"
#define KEYPAD_9 "81"

/* xdotool has a keyboard of its own, which takes the layout only once it has been used. */
static void use_layout(const char *layout) {
    shell_ok("xdotool key Shift && setxkbmap %s", layout);
}

static int restore_layout(void **state) {
    use_layout("us");
    return window_teardown(state);
}

static void plus_only_zooms_and_digits_only_choose(void **state) {
    (void)state;
    static const struct {
        const char *layout, *plus, *one, *three;
    } LAYOUTS[] = {{"ch", SHIFT KEY_1, KEY_1, KEY_3},
                   {"cz", KEY_1, SHIFT KEY_1, SHIFT KEY_3},
                   {"hu", SHIFT KEY_3, KEY_1, KEY_3},
                   {"fr", SHIFT "21", KEY_1, SHIFT KEY_3},
                   {"ru", SHIFT "21", KEY_1, KEY_3}};
    Driver *window = window_open("");
    for (size_t i = 0; i < COUNT(LAYOUTS); i++) {
        use_layout(LAYOUTS[i].layout);
        double zoom = 1.5 * window->scene.camera.zoom;
        act(window, "key " KEY_2 " %s", LAYOUTS[i].plus);
        assert_int_equal(window->scene.family.method, SPHBARY_CC);
        act(window, "key %s", LAYOUTS[i].one);
        assert_int_equal(window->scene.family.method, SPHBARY_NC);
        act(window, "key %s", LAYOUTS[i].three);
        assert_int_equal(window->scene.family.method, SPHBARY_CF);
        assert_near(window->scene.camera.zoom, zoom, 1e-12);
    }
    act(window, "key " KEY_W); /* ц */
    assert_int_equal(window->scene.family.weights, SPHBARY_WC);
}

static void alt_and_alt_gr_press_no_letter(void **state) {
    (void)state;
    Driver *window = window_open("");
    act(window, "key plus " ALT KEY_W " alt+Delete");
    assert_int_equal(window->scene.family.weights, SPHBARY_MV);
    assert_int_equal(window->scene.shape->count, 5);
    use_layout("cz");
    act(window, "key " ALT_GR KEY_F); /* [ */
    assert_int_equal(window->scene.vertex, 4);
    assert_near(window->scene.camera.zoom, 1.5, 0);
}

static void the_keypad_follows_num_lock(void **state) {
    (void)state;
    Driver *window = window_open("--tour=" TEST_DATA "/tour-v1.json");
    act(window, "key " KEYPAD_3 " " KEYPAD_3 " " KEYPAD_9);
    assert_non_null(shown_text(window, "Step 2 of"));
    assert_int_not_equal(window->scene.family.method, SPHBARY_CF);
    act(window, "key " NUM_LOCK " " KEYPAD_3 " " NUM_LOCK);
    assert_non_null(shown_text(window, "Step 2 of"));
    assert_int_equal(window->scene.family.method, SPHBARY_CF);
}

static bool clipboard_is_copied(void) {
    g_auto(Result) result = shell("xclip -o -selection clipboard > pasted && cmp pasted copied");
    return result.status == 0;
}

static void copy(const char *command) {
    shell_ok("%s > copied && xclip -selection clipboard copied >/dev/null 2>&1", command);
    WAIT_UNTIL(clipboard_is_copied());
}

static void copying_nothing_leaves_the_clipboard(void **state) {
    (void)state;
    Driver *window = window_open("");
    copy("echo precious");
    click_text(window, "36.00");
    act(window, "key End ctrl+c ctrl+x");
    assert_true(clipboard_is_copied());
    act(window, "key ctrl+a ctrl+c");
    g_autofree char *text = shell_output("xclip -o -selection clipboard");
    assert_string_equal(text, "36");
}

static void a_paste_that_is_too_long_says_what_to_do(void **state) {
    (void)state;
    Driver *window = window_open("");
    copy("seq 900000");
    act(window, "key ctrl+v");
    assert_non_null(shown_text(window, "as a file, and open that"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(plus_only_zooms_and_digits_only_choose, window_setup,
                                        restore_layout),
        cmocka_unit_test_setup_teardown(alt_and_alt_gr_press_no_letter, window_setup,
                                        restore_layout),
        WINDOW_TEST(the_keypad_follows_num_lock),
        WINDOW_TEST(copying_nothing_leaves_the_clipboard),
        WINDOW_TEST(a_paste_that_is_too_long_says_what_to_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
