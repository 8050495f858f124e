/* Controls keep their places, and nothing covers the picture's title. */
#include "driver.h"

/* The titles stand just above the panes. */
static void assert_below_titles(const Driver *window, const char *part) {
    const char *text = shown_text(window, part);
    assert_non_null(text);
    assert_true(text_box(window, text).y > pane_lens(window, 0).box.y);
}

static void no_message_covers_the_title(void **state) {
    (void)state;
    shell_ok("mkdir -p state/sphbary && cp " TEST_DATA "/scene-v1.json state/sphbary/old.json");
    const char *const sizes[] = {"1280x720", "640x480"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        g_autofree char *options = g_strconcat("--preset triangle --size ", sizes[i], NULL);
        Driver *window = window_open(options);
        Box restore = text_box(window, "Restore");
        act(window, "key Delete");
        assert_below_titles(window, "unsaved work");
        assert_below_titles(window, "at least three");
        assert_near(text_box(window, "Restore").y, restore.y, 0);
        act(window, "key p Delete");
        assert_below_titles(window, "at least three");
        point_at(window, (Point){20, 20});
        assert_below_titles(window, "Show panel");
        window_quit(window);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(no_message_covers_the_title),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
