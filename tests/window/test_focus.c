/* Working the window from the keyboard, and what a new or edited polygon does to its files. */
#include "driver.h"

#include "io/scene_file.h"

static bool has_focus(const Driver *window, const char *text) {
    Box box = {0};
    json_unpack(json_object_get(window->state, "focus"), "[FFFF]", &box.x, &box.y, &box.width,
                &box.height);
    return shown_text(window, text) &&
           box_contains(box_scaled(box, window->scale), box_centre(text_box(window, text)));
}

static void tab_to(Driver *window, const char *key, const char *text) {
    for (int presses = 0; !has_focus(window, text); presses++) {
        if (presses > 60) fail_msg("%s never reaches \"%s\"", key, text);
        act(window, "key %s", key);
    }
}

static void tab_reaches_the_controls_and_shortcuts_go_on(void **state) {
    (void)state;
    Driver *window = window_open("--size 640x480 --tour=" TEST_DATA "/tour-v1.json");
    act(window, "key t Tab");
    assert_true(has_focus(window, "CC"));
    act(window, "key Right w");
    assert_int_equal(window->scene.family.method, SPHBARY_CC);
    assert_int_equal(window->scene.family.weights, SPHBARY_WC);
    tab_to(window, "Tab", "paper");
    act(window, "key Return Down Down Return");
    assert_string_equal(window->scene.name, preset_name(1));
    size_t count = window->scene.shape->count;
    tab_to(window, "Tab", "Edit the polygon");
    act(window, "key space");
    tab_to(window, "Tab", "Add vertex");
    act(window, "key space Return");
    assert_int_equal(window->scene.shape->count, count + 2);
    assert_non_null(shown_text(window, "(edited)"));
    act(window, "key ctrl+z ctrl+z");
    assert_null(shown_text(window, "(edited)"));
    tab_to(window, "shift+Tab", "Display");
    act(window, "key Return");
    tab_to(window, "Tab", "Graticule");
    act(window, "key space");
    assert_false(window->scene.graticule);
    act(window, "key ctrl+e");
    tab_to(window, "shift+Tab", "Home");
    act(window, "key Return");
    assert_non_null(shown_text(window, "Export the picture"));
    act(window, "key Escape");
    assert_true(has_focus(window, "Graticule"));
    act(window, "key t");
    tab_to(window, "Tab", "CC");
    act(window, "key Right");
    assert_non_null(shown_text(window, "Step 2 of"));
}

static void a_banner_and_the_chooser_are_answered_by_keys(void **state) {
    (void)state;
    shell_ok("mkdir -p state/sphbary work && cp " TEST_DATA
             "/scene-v1.json state/sphbary/old.json");
    write_text("work/only.csv", "lon,lat\n0,0\n7,0\n0,9\n");
    Driver *window = window_open("");
    tab_to(window, "shift+Tab", "Restore");
    act(window, "key Return");
    assert_int_equal(window->scene.isolines, 17);
    act(window, "key ctrl+o");
    type_text(window, "work\n");
    act(window, "key Down Return");
    assert_near(window->scene.shape->vertices[1].lon, 7, 0);
}

static void the_longest_table_scrolls_and_x_is_typed(void **state) {
    (void)state;
    shell_ok("awk 'BEGIN { print \"lon,lat\"; for (i = 0; i < 100000; i++) "
             "printf \"%%.4f,60\\n\", i * 0.0036 - 180 }' > ring.csv");
    Driver *window = window_open("--size 1280x720 --probe 10,5");
    click_text(window, "10.00° E");
    type_text(window, "12:30 W\t95\n");
    assert_non_null(shown_text(window, "x was not moved"));
    assert_near(vec3_distance(window->scene.probe, at_lonlat(-12.5, 5)), 0, 1e-15);
    act(window, "key Escape Escape"); /* gives up the refused text */
    window_quit(window);
    /* Seen from the other pole, it has no pixels to compute. */
    window = window_open("ring.csv --size 1280x800 --look 0,-90");
    Box first = text_box(window, "v₁");
    point_at(window, box_centre(first));
    act(window, "click 5");
    assert_non_null(shown_text(window, "v₈"));
    act(window, "key bracketleft");
    Box last = text_box(window, "v₁₀₀₀₀₀");
    click_at(window, (Point){first.x + 220, box_centre(last).y});
    act(window, "key Prior Up");
    type_text(window, "59.999\n");
    size_t changed = 0;
    while (changed < 100000 && window->scene.shape->vertices[changed].lat == 60) changed++;
    assert_in_range(changed, 99990, 99995);
    assert_non_null(shown_text(window, symbol("v", changed).text));
}

static void a_new_polygon_is_not_saved_over_the_last_file(void **state) {
    (void)state;
    shell_ok("cp " TEST_DATA "/scene-v1.json mine.json");
    Driver *window = window_open("mine.json");
    act(window, "key n Up space Right Right Right space Up Up Up space Return");
    assert_int_equal(window->scene.shape->count, 3);
    g_autofree char *title = window_title(window);
    assert_contains(title, "*new polygon");
    act(window, "key ctrl+s");
    assert_non_null(shown_text(window, "new polygon.json"));
    act(window, "key Escape ctrl+z");
    assert_string_not_equal(window->scene.name, "new polygon");
    shell_ok("cmp mine.json " TEST_DATA "/scene-v1.json");
}

static void shift_reaches_the_wheel(void **state) {
    (void)state;
    Driver *window = window_open("");
    double size = tan(window->scene.shape->radius);
    act(window, "keydown shift click 5 keyup shift click 4");
    assert_near(tan(window->scene.shape->radius), size / 1.25, 1e-9);
    assert_near(window->scene.camera.zoom, 1.25, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(tab_reaches_the_controls_and_shortcuts_go_on),
        WINDOW_TEST(a_banner_and_the_chooser_are_answered_by_keys),
        WINDOW_TEST(the_longest_table_scrolls_and_x_is_typed),
        WINDOW_TEST(a_new_polygon_is_not_saved_over_the_last_file),
        WINDOW_TEST(shift_reaches_the_wheel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
