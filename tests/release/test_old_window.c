/* Options and files of 1.0.0, given to today's window. */
#include "fixtures.h"
#include "window/driver.h"

#include <string.h>

static void options_and_files_give_the_scenes_that_they_gave(void **state) {
    (void)state;
    shell_ok("cp '%s'/inputs/* .", OLD);
    g_autofree char *list = read_text(OLD "/scenes.txt");
    g_auto(GStrv) lines = g_strsplit(g_strchomp(list), "\n", -1);
    for (char **line = lines; *line; line++) {
        int length = (int)strcspn(*line, " ");
        g_autofree char *path = g_strdup_printf("%s/scenes/%.*s", OLD, length, *line);
        g_autofree char *arguments = g_strconcat("--size 480x360", *line + length, NULL);
        Driver *window = window_open(arguments);
        assert_scene_is(&window->scene, path, false);
        window_quit(window);
    }
}

static void an_autosave_is_offered_and_restored_whole(void **state) {
    (void)state;
    shell_ok(
        "mkdir -p state/sphbary && cp '%s/autosave.json' state/sphbary/$(printf %%036d 1).json",
        OLD);
    Driver *window = window_open("");
    click_text(window, "Restore");
    assert_scene_is(&window->scene, OLD "/autosave.json", true);
}

static void the_windows_own_options_work(void **state) {
    (void)state;
    Driver *window = window_open("--size 700x500 --scale 1.5 --tour='" TEST_DATA "/tour-v1.json'");
    assert_near(window->scale, 1.5, 0);
    assert_non_null(shown_text(window, "Step 1 of 8"));
    window_quit(window);
    window = window_open("--size 700x500 --tour --present");
    g_autoptr(cairo_surface_t) image = screenshot(window);
    assert_int_equal(cairo_image_surface_get_width(image), 700);
    assert_non_null(shown_text(window, "Step 1 of"));
    assert_null(shown_text(window, "Export"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(options_and_files_give_the_scenes_that_they_gave),
        WINDOW_TEST(an_autosave_is_offered_and_restored_whole),
        WINDOW_TEST(the_windows_own_options_work)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
