/* Controls keep their places, and nothing covers the picture's title. */
#include "driver.h"

/* The titles stand just above the panes. */
static void assert_off_the_picture(const Driver *window, const char *part) {
    const char *text = shown_text(window, part);
    assert_non_null(text);
    Box box = text_box(window, text);
    Box pane = pane_lens(window, 0).box;
    assert_true(box.x >= pane.x + pane.width || box.y >= pane.y + pane.height);
}

static void no_message_covers_the_picture(void **state) {
    (void)state;
    shell_ok("mkdir -p state/sphbary && cp " TEST_DATA "/scene-v1.json state/sphbary/old.json");
    const char *const sizes[] = {"1280x720", "640x480"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        g_autofree char *options = g_strconcat("--preset triangle --size ", sizes[i], NULL);
        Driver *window = window_open(options);
        Box restore = text_box(window, "Restore");
        act(window, "key Delete");
        assert_off_the_picture(window, "unsaved work");
        assert_off_the_picture(window, "at least three");
        assert_near(text_box(window, "Restore").y, restore.y, 0);
        act(window, "key p Delete");
        assert_off_the_picture(window, "at least three");
        point_at(window, (Point){20, 20});
        assert_true(text_box(window, "Show panel").y > pane_lens(window, 0).box.y);
        window_quit(window);
    }
}

static void assert_same_place(const Driver *window, const char *text, Box before) {
    Box now = text_box(window, text);
    if (now.x != before.x || now.y != before.y) fail_msg("\"%s\" has moved", text);
}

static void values_land_in_the_cells_that_were_aimed_at(void **state) {
    (void)state;
    Driver *window = window_open("--view interpolation --size 1280x720");
    double x = text_box(window, "Value").x;
    Point cells[] = {{x, box_centre(text_box(window, "v₁")).y},
                     {x, box_centre(text_box(window, "v₂")).y}};
    click_at(window, cells[0]);
    type_text(window, "7");
    click_at(window, cells[1]);
    type_text(window, "9\n");
    assert_near(window->scene.shape->vertices[0].value, 7, 0);
    assert_near(window->scene.shape->vertices[1].value, 9, 0);
}

static void controls_stay_through_every_change_within_a_view(void **state) {
    (void)state;
    const char *const views[] = {"Contours", "Construction", "Interpolation", "Deformation"};
    const char *const controls[] = {"Wachspress", "Camera", "Add vertex", "v₁", "v₂", "Help"};
    Driver *window = window_open("--size 1280x900");
    click_text(window, "Edit the polygon");
    for (size_t v = 0; v < COUNT(views); v++) {
        choose_view(window, views[v]);
        if (!shown_text(window, "Longitude")) click_text(window, "5 vertices");
        Box places[COUNT(controls)];
        for (size_t i = 0; i < COUNT(controls); i++) places[i] = text_box(window, controls[i]);
        for (int change = 0; change < 5; change++) {
            if (change == 0) act(window, "key 2 w");
            if (change == 1) click_text(window, "36.00");
            if (change == 1) type_text(window, "-70\n");
            if (change == 1) assert_int_equal(window->scene.shape->status, SPHBARY_EDGES_CROSS);
            if (change == 2) act(window, "key ctrl+z Escape 1 m");
            if (change >= 3) click_text(window, "Add vertex");
            for (size_t i = 0; i < COUNT(controls); i++)
                assert_same_place(window, controls[i], places[i]);
        }
        assert_true(text_box(window, "v₄").y + 20 < text_box(window, "Lessons").y);
        act(window, "key ctrl+z ctrl+z");
    }
}

static void pinning_and_the_arrows_move_no_control(void **state) {
    (void)state;
    Driver *window = window_open("--size 1280x720");
    Box presets = text_box(window, "paper");
    click_text(window, "Pin a point x");
    assert_same_place(window, "paper", presets);
    const char *check = "Add up the arrows ψᵢvᵢ";
    Box place = text_box(window, check);
    click_text(window, check);
    assert_true(window->scene.arrows);
    assert_same_place(window, check, place);
    window_quit(window);
    window = window_open("--tour=" TEST_DATA "/tour-v1.json");
    Box weights = text_box(window, "Wachspress");
    for (int step = 1; step < 4; step++) {
        click_text(window, "Next");
        assert_same_place(window, "Wachspress", weights);
    }
}

static void a_scrolled_panel_stays_when_its_table_shrinks(void **state) {
    (void)state;
    Driver *window = window_open("--size 900x560");
    click_text(window, "Edit the polygon");
    point_at(window, box_centre(text_box(window, "Method")));
    act(window, "click --repeat 9 --delay 1 5");
    Box place = text_box(window, "Add vertex");
    click_text(window, "Remove v₁");
    assert_int_equal(window->scene.shape->count, 4);
    assert_same_place(window, "Add vertex", place);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(no_message_covers_the_picture),
        WINDOW_TEST(values_land_in_the_cells_that_were_aimed_at),
        WINDOW_TEST(controls_stay_through_every_change_within_a_view),
        WINDOW_TEST(pinning_and_the_arrows_move_no_control),
        WINDOW_TEST(a_scrolled_panel_stays_when_its_table_shrinks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
