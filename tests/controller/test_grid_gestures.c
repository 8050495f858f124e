/* Making a grid, and working in any of its panes. */
#include "user.h"

#include <string.h>

static void make_largest_grid(Controller *it) {
    controller_set(it, "families", "all");
    controller_set(it, "vertex", "1,2,3,4,5,sum");
    settle(it);
    assert_int_equal(it->picture.pane_count, 36);
}

static void a_vertex_is_dragged_in_any_pane(void **state) {
    Controller *it = *state;
    make_largest_grid(it);
    for (int i = 0; i < 36; i += 7) {
        const Lens *lens = &it->picture.panes[i].lens;
        Point from = lens_project(lens, shape_at(it->scene.shape, 2));
        Point to = {from.x + (i % 2 ? 4 : -4), from.y};
        drag(it, from, to);
        assert_near(point_distance(lens_project(lens, shape_at(it->scene.shape, 2)), to), 0, 0.3);
    }
}

static void the_status_is_of_the_pane_under_the_pointer(void **state) {
    Controller *it = *state;
    make_largest_grid(it);
    move(it, box_centre(it->picture.panes[2 * 6 + 4].lens.box));
    AUTO_TEXT text = {0};
    status_write(it, status_hit(it, false), &text);
    assert_non_null(strstr(text.chars, "ψ₃ = "));
    assert_non_null(strstr(text.chars, "(CC-WC)"));
}

static void a_grid_that_will_not_do_changes_nothing(void **state) {
    Controller *it = *state;
    make_largest_grid(it);
    controller_set(it, "families", "all,nc-me");
    assert_non_null(strstr(it->message.text.chars, "42 panels"));
    controller_set(it, "vertex", "1,9");
    assert_non_null(strstr(it->message.text.chars, "from 1 to 5"));
    settle(it);
    assert_int_equal(it->picture.pane_count, 36);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(a_vertex_is_dragged_in_any_pane),
                                       TEST(the_status_is_of_the_pane_under_the_pointer),
                                       TEST(a_grid_that_will_not_do_changes_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
