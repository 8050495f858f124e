/* Grids, the theme and the switches, from the panel. */
#include "driver.h"

#include <string.h>

static void open_arrow(Driver *window, const char *row) {
    click_at(window, (Point){1280 - 27, box_centre(text_box(window, row)).y});
}

static size_t pane_count(const Driver *window) {
    return json_array_size(json_object_get(window->state, "panes"));
}

static void grids_are_made_without_moving_a_control(void **state) {
    (void)state;
    Driver *window = window_open("--size 1280x800");
    Box style = text_box(window, "Style and scale");
    click_text(window, "With another family…");
    click_text(window, "A grid of the paper’s six");
    assert_int_equal(pane_count(window), 6);
    assert_window_bands(window, 4, family_of(SPHBARY_CC, SPHBARY_WC));
    g_autofree char *title = window_title(window);
    assert_non_null(strstr(title, "paper - 6 families"));
    open_arrow(window, "Compare");
    click_text(window, "Remove CF-WC");
    open_arrow(window, "Show");
    click_text(window, "A grid of some vertices…");
    type_text(window, "all\n");
    assert_int_equal(pane_count(window), 25);
    type_text(window, "2,4\n");
    click_text(window, "Grid");
    click_text(window, "A grid of any families…");
    type_text(window, "nc-me,cc-dh,nc-p=3\n");
    assert_int_equal(pane_count(window), 6);
    assert_true(box_equal(text_box(window, "Style and scale"), style));
    click_text(window, "CC");
    assert_int_equal(pane_count(window), 2);
}

static void labels_overrule_their_parts(void **state) {
    (void)state;
    Driver *window = window_open("--no-labels --names");
    click_text(window, "Display");
    click_text(window, "Labels");
    assert_false(scene_shows_names(&window->scene) || scene_shows_titles(&window->scene));
    click_text(window, "Labels");
    assert_true(scene_shows_names(&window->scene) && scene_shows_titles(&window->scene));
    click_text(window, "Light");
    click_text(window, "Dark");
    assert_int_equal(window->scene.theme, THEME_DARK);
}

int main(void) {
    const struct CMUnitTest tests[] = {WINDOW_TEST(grids_are_made_without_moving_a_control),
                                       WINDOW_TEST(labels_overrule_their_parts)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
