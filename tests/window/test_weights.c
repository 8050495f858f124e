/* The further families, in the real window. */
#include "driver.h"

static void choose_weights(Driver *window, const char *item) {
    Box label = text_box(window, "Weights");
    click_at(window, (Point){label.x + 290, box_centre(label).y});
    click_text(window, item);
}

static void the_picture_follows_a_formula_as_it_is_typed(void **state) {
    (void)state;
    Driver *window = window_open("");
    assert_null(shown_text(window, "entropy"));
    choose_weights(window, "Your own formula (our extension)");
    act(window, "type cos");
    assert_non_null(shown_text(window, "character 4"));
    act(window, "type '(t)'");
    assert_null(shown_text(window, "character"));
    assert_window_bands(window, 0, family_of(SPHBARY_CF, SPHBARY_WC));
    act(window, "key Return");
    act(window, "key ctrl+z");
    assert_string_not_equal(window->scene.family.function, "cos(t)");
    window_quit(window);
}

static void the_slider_runs_through_the_named_weights(void **state) {
    (void)state;
    Driver *window = window_open("--weights p=1.5");
    Box value = text_box(window, "p = 1.5");
    Point left = {value.x + 100, box_centre(value).y};
    drag(window, left, (Point){left.x - 150, left.y});
    assert_near(window->scene.family.power, -4, 0);
    act(window, "key ctrl+z");
    assert_near(window->scene.family.power, 1.5, 0);
    act(window, "key 3");
    assert_non_null(shown_text(window, "only for mv and wc"));
    act(window, "key Escape");
    choose_weights(window, "Discrete harmonic (the paper’s)");
    assert_window_bands(window, 0, (Family){SPHBARY_NC, SPHBARY_POWER, .power = 2});
    window_quit(window);
}

static void a_formula_with_no_value_anywhere_is_only_hatched(void **state) {
    (void)state;
    Driver *window = window_open("--weights 'c=sqrt(-t)' --style isolines");
    g_autofree char *notes = picture_notes(window);
    assert_contains(notes, "no finite value on the whole polygon");
    window_quit(window);
}

static void a_formula_keeps_the_keyboard_after_enter(void **state) {
    (void)state;
    Driver *window = window_open("--weights 'c=t^2'");
    click_text(window, "t^2");
    type_text(window, "t*sin(t\n");
    assert_string_equal(window->scene.family.function, "t^2");
    type_text(window, ")\n");
    assert_string_equal(window->scene.family.function, "t*sin(t)");
    /* So does one that is accepted. As a shortcut, t would start a lesson. */
    type_text(window, "1+t\n");
    assert_string_equal(window->scene.family.function, "1+t");
    window_quit(window);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(the_picture_follows_a_formula_as_it_is_typed),
        WINDOW_TEST(a_formula_keeps_the_keyboard_after_enter),
        WINDOW_TEST(the_slider_runs_through_the_named_weights),
        WINDOW_TEST(a_formula_with_no_value_anywhere_is_only_hatched)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
