/* What single controls show and do. */
#include "core/scene/edit.h"
#include "hand.h"

static void a_range_and_automatic_levels_each_end_the_other(void **state) {
    Controller *it = *state;
    push(it, "Style and scale");
    choose(it, "Style", "Map");
    type_in(it, "Range", "0:0.5");
    choose(it, "Scale", "Auto");
    assert_false(scene_has_range(&it->scene));
    type_in(it, "Range", "0:0.25");
    assert_true(it->scene.levels == LEVELS_EVEN && it->scene.range.high == 0.25);
    type_in(it, "Range", "1:0");
    assert_contains(it->message.text.chars, "“1:0” was not used. Write the range as LOW:HIGH");
    assert_true(it->scene.range.high == 0.25);
    assert_string_equal(label_of(it, "Range").text, "1:0"); /* it stays, to be mended */
    type_in(it, "Range", "");
    assert_false(scene_has_range(&it->scene) || it->message.text.chars);
}

static void listed_levels_are_edited_under_the_scale_and_need_version_3(void **state) {
    Controller *it = *state;
    push(it, "Style and scale");
    choose(it, "Style", "Map");
    controller_set(it, "levels", "listed");
    type_in(it, "Values", "0.1 0.2");
    assert_string_equal(label_of(it, "Scale").text, "Listed");
    assert_true(scene_shows_map(&it->scene) && it->scene.bands.count == 2);
    assert_int_equal(scene_version(&it->scene), 3);
    choose(it, "Scale", "Even");
    assert_int_equal(scene_version(&it->scene), 1);
    controller_set(it, "body", "other");
    assert_int_equal(scene_version(&it->scene), 3);
}

static void the_comparison_names_its_own_power(void **state) {
    Controller *it = *state;
    controller_set(it, "weights", "dh");
    controller_set(it, "compare", "nc-p=3");
    DESCRIBED(controls, it);
    const Control *menu = control_named(&controls, "Compare with", -1);
    assert_string_equal(menu->label, "NC-p=3");
    assert_string_equal(menu->choices[menu->current].label, "NC-p=3");
}

static void compared_families_share_their_weights_and_stay_apart(void **state) {
    Controller *it = *state;
    choose(it, "Compare with", "CC-MV");
    choose(it, "Weights", "Wachspress");
    assert_string_equal(label_of(it, "Compare with").text, "CC-WC");
    choose(it, "Method", "CC");
    assert_string_equal(label_of(it, "Compare with").text, "NC-WC");
    choose(it, "Method", "CF");
    choose(it, "All weights", "Maximum entropy (our extension)");
    assert_string_equal(family_name(it->scene.family).text, "NC-ME");
    choose(it, "Method", "CF");
    assert_contains(it->message.text.chars, "Not available: CF is defined");
}

static void typing_one_angle_of_x_leaves_the_other_exact(void **state) {
    Controller *it = *state;
    controller_set(it, "probe", "1.23456789,5");
    settle(it);
    type_in(it, "Latitude of x", "12°30'S");
    Vertex x = vertex_from_direction(it->scene.probe);
    assert_near(x.lon, 1.23456789, 1e-11);
    assert_near(x.lat, -12.5, 1e-11);
    type_in(it, "Longitude of x", "−10");
    assert_string_equal(label_of(it, "Longitude of x").text, "10.00° W");
    type_in(it, "Longitude of x", "3 N");
    assert_contains(it->message.text.chars, "other column");
}

static void each_cell_belongs_to_its_own_vertex(void **state) {
    Controller *it = *state;
    choose(it, "View", "Interpolation");
    for (int i = 0; i < 5; i++) {
        controller_select_vertex(it, (i + 1) % 5);
        type_in_line(it, word("Value of vertex %d", i + 1).text, i, word("%d", 10 * (i + 1)).text);
    }
    for (int i = 0; i < 5; i++) assert_near(it->scene.shape->vertices[i].value, 10 * (i + 1), 0);
    type_in_line(it, "Latitude of vertex 2", 1, "91");
    assert_contains(it->message.text.chars, "Vertex 2 was not changed");
    assert_near(it->scene.shape->vertices[1].lat, -16, 0);
}

static Word latitude_shown(const Controller *it, int line) {
    DESCRIBED(controls, it);
    return shortened(
        control_named(&controls, word("Latitude of vertex %d", line + 1).text, line)->label);
}

static void a_typo_stays_with_its_vertex_until_it_is_mended_or_given_up(void **state) {
    Controller *it = *state;
    type_in_line(it, "Latitude of vertex 3", 2, "3o");
    type_in_line(it, "Latitude of vertex 2", 1, "-15");
    assert_string_equal(latitude_shown(it, 2).text, "3o");
    key(it, "Ctrl+Z");
    assert_string_equal(latitude_shown(it, 2).text, "24.00");
    assert_string_equal(latitude_shown(it, 1).text, "−15.00");
    type_in_line(it, "Latitude of vertex 3", 2, "3o");
    type_in_line(it, "Latitude of vertex 1", 0, "4x");
    key(it, "Ctrl+Z");
    assert_string_equal(latitude_shown(it, 0).text, "−24.00");
    assert_string_equal(latitude_shown(it, 2).text, "3o");
    type_in_line(it, "Latitude of vertex 3", 2, "3p");
    key(it, "Delete");
    assert_string_equal(latitude_shown(it, 2).text, "40.00");
    assert_null(it->message.text.chars);
}

static void the_last_of_a_list_stays(void **state) {
    Controller *it = *state;
    controller_set(it, "vertex", "2,4");
    choose(it, "Coordinate", "Remove ψ₂");
    assert_false(scene_is_grid(&it->scene));
    assert_int_equal(it->scene.vertex, 3);
    controller_set(it, "families", "cc-wc");
    DESCRIBED(controls, it);
    assert_int_equal(
        choice_labelled(control_named(&controls, "Add or remove a family", -1), "Remove CC-WC"),
        -1);
}

static void labels_brings_back_names_that_a_scene_has_switched_off(void **state) {
    Controller *it = *state;
    push(it, "Display");
    controller_set(it, "names", "false");
    push(it, "Labels");
    assert_false(scene_shows_titles(&it->scene));
    push(it, "Labels");
    assert_true(scene_shows_names(&it->scene) && scene_shows_titles(&it->scene));
}

static void a_deformed_cage_outlasts_a_change_of_view(void **state) {
    Controller *it = *state;
    choose(it, "View", "Deformation");
    choose(it, "View", "Contours");
    type_in_line(it, "Longitude of vertex 1", 0, "4");
    choose(it, "View", "Deformation");
    assert_false(scene_is_deformed(&it->scene));
    type_in_line(it, "Longitude of vertex 1", 0, "9");
    choose(it, "View", "Contours");
    choose(it, "View", "Deformation");
    assert_near(it->scene.cage->vertices[0].lon, 4, 0);
    push(it, "put-back");
    assert_near(it->scene.shape->vertices[0].lon, 4, 0);
}

static void only_the_lines_that_are_asked_for_are_described(void **state) {
    Controller *it = *state;
    AUTO_FREE Vertex *ring = NEW(Vertex, 5000);
    for (int i = 0; i < 5000; i++) ring[i] = vertex_from_lonlat(-180 + 0.072 * i, 60);
    scene_set_shape(&it->scene, shape_new(ring, 5000), "ring");
    DESCRIBED(controls, it);
    assert_true(arrlen(controls.rows) < 30);
    assert_int_equal(control_named(&controls, "Table of vertices", -1)->line_count, 5000);
    assert_string_equal(control_named(&controls, "Longitude of vertex 2501", 2500)->text, "0");
    assert_null(controls_find(&controls, "Longitude of vertex 5001", 5000));
}

static void a_page_has_a_link_where_the_desktop_has_files(void **state) {
    Controller *it = *state;
    assert_true(has_control(it, "open") && !has_control(it, "copy-link"));
    it->front_end.is_page = true;
    assert_true(has_control(it, "open") && has_control(it, "copy-link"));
    assert_null(command_of_key("Ctrl+R", it));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_range_and_automatic_levels_each_end_the_other),
        TEST(listed_levels_are_edited_under_the_scale_and_need_version_3),
        TEST(the_comparison_names_its_own_power),
        TEST(compared_families_share_their_weights_and_stay_apart),
        TEST(typing_one_angle_of_x_leaves_the_other_exact),
        TEST(each_cell_belongs_to_its_own_vertex),
        TEST(a_typo_stays_with_its_vertex_until_it_is_mended_or_given_up),
        TEST(the_last_of_a_list_stays),
        TEST(labels_brings_back_names_that_a_scene_has_switched_off),
        TEST(a_deformed_cage_outlasts_a_change_of_view),
        TEST(only_the_lines_that_are_asked_for_are_described),
        TEST(a_page_has_a_link_where_the_desktop_has_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
