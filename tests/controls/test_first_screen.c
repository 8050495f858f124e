/* What a visitor meets first, and whether its words are true. */
#include "core/controller/exporting.h"
#include "core/controller/player.h"
#include "hand.h"

/* Each segment counts, and the table of vertices does not. */
static int count_controls(const Controls *controls) {
    int count = 0;
    for (int r = 0; r < arrlen(controls->rows); r++)
        for (int k = 0; k < arrlen(controls->rows[r].controls); k++) {
            const Control *control = &controls->rows[r].controls[k];
            if (control->kind == CONTROL_SEGMENTS) count += (int)arrlen(control->choices);
            else count += control->kind != CONTROL_TEXT && control->kind != CONTROL_LIST;
        }
    return count;
}

static void it_has_at_most_25_controls_and_the_family_first(void **state) {
    Controller *it = *state;
    for (int is_page = 0; is_page < 2; is_page++) {
        it->front_end = (FrontEnd){.is_page = is_page, .can_read_again = !is_page};
        DESCRIBED(controls, it);
        assert_in_range(count_controls(&controls), 20, 25);
        assert_string_equal(controls.rows[0].label, "Method");
        assert_string_equal(controls.rows[2].label, "Weights");
    }
}

static bool says(const Controller *it, const char *words) {
    DESCRIBED(controls, it);
    for (int r = 0; r < arrlen(controls.rows); r++) {
        const Control *first = controls.rows[r].controls;
        if (first && first->kind == CONTROL_TEXT && strstr(first->label, words)) return true;
    }
    return false;
}

/* By the library, at a point where CC is defined. */
static double difference_of_methods(const Scene *scene) {
    Vec3 x = arc_point(shape_inner_point(scene->shape), shape_at(scene->shape, 0), 0.05);
    Family family = family_with_method(scene->family, SPHBARY_NC);
    return fabs(library_psi(scene->shape, family, 0, x) -
                library_psi(scene->shape, family_with_method(family, SPHBARY_CC), 0, x));
}

static void it_says_that_methods_are_equal_just_when_they_are(void **state) {
    Controller *it = *state;
    static const char *const WEIGHTS[] = {"mv", "wc", "dh", "me", "p=1", "p=0", "p=3"};
    for (const char *const *name = (const char *[]){"paper", "triangle", "regular", NULL}; *name;
         name++) {
        choose(it, "Polygon", *name);
        for (size_t k = 0; k < COUNT(WEIGHTS); k++) {
            controller_set(it, "weights", WEIGHTS[k]);
            double difference = difference_of_methods(&it->scene);
            if (!(says(it, "are equal") ? difference < 1e-12 : difference > 1e-9))
                fail_msg("%s on %s differs by %g", WEIGHTS[k], *name, difference);
        }
    }
}

static void every_view_says_what_it_shows(void **state) {
    Controller *it = *state;
    for (const View *const *view = VIEWS; *view; view++) {
        controller_set(it, "view", (*view)->key);
        assert_true(says(it, "Shown: ") && !says(it, "@"));
    }
    controller_set(it, "view", "gradient");
    choose(it, "Coordinate", "ψ₃");
    assert_true(says(it, "how steeply ψ₃, the share of vertex v₃, changes."));
}

static void compare_offers_kin_first_and_never_the_family_on_show(void **state) {
    Controller *it = *state;
    for (const FamilyFacts *facts = FAMILIES; facts < FAMILIES + FAMILY_COUNT; facts++) {
        it->scene.family = facts->family;
        DESCRIBED(controls, it);
        const Control *menu = control_named(&controls, "Compare with", -1);
        assert_int_equal(choice_labelled(menu, family_name(facts->family).text), -1);
        assert_int_equal(arrlen(menu->choices), FAMILY_COUNT - 1 + 2);
    }
    it->scene.family = family_of(SPHBARY_CC, SPHBARY_WC);
    DESCRIBED(controls, it);
    const Choice *choices = control_named(&controls, "Compare with", -1)->choices;
    assert_string_equal(choices[0].label, "NC-WC");
    assert_string_equal(choices[1].label, "CF-WC");
    assert_string_equal(choices[2].label, "CC-MV");
}

static void a_group_stays_open_and_an_idle_switch_says_why(void **state) {
    Controller *it = *state;
    push(it, "Style and scale");
    key(it, "T");
    key(it, "T");
    choose(it, "Compare with", "NC-WC");
    choose(it, "Layout", "Overlay");
    choose(it, "Style", "Map");
    assert_contains(it->message.text.chars, "choose the layout Side by side");
}

static void remove_takes_the_vertex_that_was_just_added(void **state) {
    Controller *it = *state;
    g_auto(Scene) before = scene_copy(&it->scene);
    push(it, "Edit the polygon");
    push(it, "add-vertex");
    push(it, "remove-vertex");
    assert_true(shape_equal(it->scene.shape, before.shape));
}

static void a_figure_has_the_users_polygon_in_view(void **state) {
    Controller *it = *state;
    controller_set(it, "look", "170,40");
    controller_set(it, "zoom", "30");
    lesson_open(it, lesson_with_key(&it->built_ins, "basics"));
    choose(it, "Paper", "Figure 3: Wachspress, NC and CC");
    pass_time(it, 2);
    assert_true(!in_lesson(it) && it->scene.shape->count == 5);
    for (size_t i = 0; i < 5; i++)
        assert_true(extreme_is_in_view(&it->picture.panes->lens,
                                       (Extreme){0, shape_at(it->scene.shape, i)}));
}

static void a_message_goes_when_it_is_no_longer_true(void **state) {
    Controller *it = *state;
    controller_set(it, "weights", "me");
    choose(it, "Method", "CF");
    key(it, "+");
    assert_non_null(it->message.text.chars);
    key(it, "Shift+Left");
    assert_null(it->message.text.chars);
    type_in_line(it, "Longitude of vertex 1", 0, "2x");
    key(it, "]");
    key(it, "Shift+Left");
    assert_non_null(it->message.text.chars);
    key(it, "[");
    key(it, "Shift+Left");
    assert_true(!it->message.text.chars && arrlen(it->refusals) == 0);
}

static void no_control_but_cancel_discards_a_half_drawn_polygon(void **state) {
    Controller *it = *state;
    key(it, "N");
    click(it, place_of(it, at_lonlat(5, 5)), 1);
    for (const char *const *name = (const char *[]){"Lessons", "Paper", NULL}; *name; name++) {
        DESCRIBED(controls, it);
        const Control *menu = control_named(&controls, *name, -1);
        for (int k = 0; k < arrlen(menu->choices); k++) {
            choose(it, *name, menu->choices[k].label);
            assert_true(arrlen(it->draft.corners) == 1 && it->request == REQUEST_NONE);
            assert_contains(it->message.text.chars, "Finish or cancel");
        }
    }
}

static void an_export_keeps_every_vertex_that_is_in_sight(void **state) {
    Controller *it = *state;
    choose(it, "Polygon", "wide");
    for (int notch = 0; notch < 12; notch++) {
        controller_set(it, "zoom", word("%g", pow(1.12, notch)).text);
        pass_time(it, 2);
        Scene exported = exporting_scene(it);
        Lens square = lens_new(&exported.camera, (Box){0, 0, 560, 560});
        for (size_t i = 0; i < exported.shape->count; i++) {
            Extreme vertex = {0, shape_at(exported.shape, i)};
            if (extreme_is_in_view(&it->picture.panes->lens, vertex))
                assert_true(extreme_is_in_view(&square, vertex));
        }
        if (notch == 0) assert_true(scene_equal(&exported, &it->scene));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(it_has_at_most_25_controls_and_the_family_first),
                                       TEST(it_says_that_methods_are_equal_just_when_they_are),
                                       TEST(every_view_says_what_it_shows),
                                       TEST(compare_offers_kin_first_and_never_the_family_on_show),
                                       TEST(a_group_stays_open_and_an_idle_switch_says_why),
                                       TEST(remove_takes_the_vertex_that_was_just_added),
                                       TEST(a_figure_has_the_users_polygon_in_view),
                                       TEST(a_message_goes_when_it_is_no_longer_true),
                                       TEST(no_control_but_cancel_discards_a_half_drawn_polygon),
                                       TEST(an_export_keeps_every_vertex_that_is_in_sight)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
