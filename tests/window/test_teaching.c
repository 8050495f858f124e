/* Lessons, the probe and the constructions: what is displayed, against the library. */
#include "driver.h"

#include "io/lesson_file.h"

#include <string.h>

static void assert_shown(const Driver *window, double value, int decimals) {
    g_autofree char *text =
        g_strdup_printf("%s%.*f", value <= -5e-5 ? "−" : "", decimals, fabs(value));
    if (!shown_text(window, text)) fail_msg("%s is not shown", text);
}

static void assert_probe_shown(const Driver *window, Family family) {
    const Scene *scene = &window->scene;
    for (int vertex = SHOW_SUM; vertex < (int)scene->shape->count; vertex++)
        assert_shown(window, library_psi(scene->shape, family, vertex, scene->probe), 4);
}

static void drag_probe(Driver *window, Vec3 to) {
    drag(window, pixel_of(window, 0, window->scene.probe), pixel_of(window, 0, to));
}

static void the_probe_shows_both_families_and_stops_at_the_outline(void **state) {
    (void)state;
    Driver *window = window_open("--weights wc --compare cc");
    click_at(window, pixel_of(window, 1, at_lonlat(10, 5)));
    assert_near(vec3_distance(window->scene.probe, at_lonlat(10, 5)), 0, 0.01);
    assert_probe_shown(window, family_of(SPHBARY_NC, SPHBARY_WC));
    assert_probe_shown(window, family_of(SPHBARY_CC, SPHBARY_WC));
    drag_probe(window, at_lonlat(20, -45));
    assert_int_equal(sphbary_locate(window->scene.shape->polygon, XYZ(&window->scene.probe)),
                     SPHBARY_BOUNDARY);
    assert_probe_shown(window, window->scene.family);
    window_quit(window);
}

static void check_polyhedron_step(Driver *window) {
    const Scene *scene = &window->scene;
    double phi[7];
    drag_probe(window, at_lonlat(-10, 0));
    sphbary_eval_polyhedron(scene->shape->polygon, SPHBARY_MV, XYZ(&scene->probe), phi, NULL, NULL);
    for (int i = 0; i < 7; i++) assert_shown(window, phi[i], 4);
    g_autofree char *notes = picture_notes(window);
    g_autofree char *formula =
        g_strdup_printf("%.4f / (%.4f − %.4f) = %.4f", phi[0], phi[6], phi[5],
                        library_psi(scene->shape, scene->family, 0, scene->probe));
    assert_contains(notes, formula);
}

/* Each invitation is taken up, and must do what it promises. */
static void try_step(Driver *window, int step) {
    const Scene *scene = &window->scene;
    if (step == 1) {
        drag_probe(window, at_lonlat(20, 10));
        g_autofree char *sentence =
            g_strdup_printf("add up to %.3f here",
                            library_psi(scene->shape, scene->family, SHOW_SUM, scene->probe));
        assert_non_null(shown_text(window, sentence));
    } else if (step == 2) {
        assert_non_null(shown_text(window, "ψ₃ is 0.000"));
    } else if (step == 3) {
        drag_probe(window, at_lonlat(48, -10));
        assert_non_null(shown_text(window, "CC-MV is undefined at x"));
    } else if (step == 4) {
        check_polyhedron_step(window);
    } else if (step == 6) {
        assert_non_null(shown_text(window, "difference is 0.064"));
        act(window, "key Delete Delete");
        g_autofree char *notes = picture_notes(window);
        assert_contains(notes, "identical");
    } else if (step == 7) {
        assert_non_null(shown_text(window, "is −0.047"));
        act(window, "key 3");
        assert_non_null(shown_text(window, "this ψ is 0."));
    }
}

static void the_lesson_says_true_things_and_gives_the_scene_back(void **state) {
    (void)state;
    Driver *window = window_open("--preset star --size 1280x720 --tour=" TEST_DATA "/tour-v1.json");
    act(window, "key t bracketright");
    g_autofree char *own = g_strdup(json_text(window->state, "scene"));
    act(window, "key t");
    for (int step = 1; step <= 8; step++) {
        g_autofree char *count = g_strdup_printf("Step %d of 8", step);
        assert_non_null(shown_text(window, count));
        assert_null(shown_text(window, "{"));
        assert_null(shown_text(window, "none here"));
        if (window->scene.has_probe) assert_probe_shown(window, window->scene.family);
        try_step(window, step);
        act(window, "key %s", step % 2 ? "Next" : "Right");
    }
    act(window, "key Prior");
    assert_non_null(shown_text(window, "Step 7 of 8"));
    act(window, "key Escape");
    assert_string_equal(json_text(window->state, "scene"), own);
    act(window, "key ctrl+z");
    assert_int_equal(window->scene.vertex, 0);
    window_quit(window);
}

static void a_teacher_s_own_lesson_is_presented_as_plain_text(void **state) {
    (void)state;
    write_text("own.json", "{\"format\": \"sphbary-tour\", \"version\": 1, \"steps\": [{\"title\": "
                           "\"<b>&\\\"%s%n\", \"text\": \"It is {psi2}, {unknown}.\", "
                           "\"scene\": {\"preset\": \"paper\", \"probe\": [36, -16]}}]}");
    Driver *window = window_open("--tour=own.json --present --size 1280x720");
    assert_near(window->scale, 1.5, 0);
    assert_non_null(shown_text(window, "<b>&\"%s%n"));
    assert_non_null(shown_text(window, "It is 1.000, {unknown}."));
    assert_null(shown_text(window, "Method"));
    window_quit(window);
}

static void the_menu_offers_each_lesson_and_each_leads_to_the_next(void **state) {
    (void)state;
    assert_refused("sphbary --lesson nothing", 2, "they are basics, paper");
    assert_refused("sphbary --lesson paper --tour=own.json", 2, "not both");
    assert_refused("sphbary --lesson paper " TEST_DATA "/tour-v1.json", 2, "not both");
    g_autoptr(Lesson) basics = lesson_load_built_in("basics", NULL);
    g_autoptr(Lesson) paper = lesson_load_built_in("paper", NULL);
    g_autoptr(Lesson) last = lesson_load_built_in("exercises", NULL);
    Driver *window = window_open("--lesson basics --size 1280x720");
    text_box(window, basics->title.chars);
    assert_null(shown_text(window, "Next lesson:"));
    act(window, "key --repeat %d Next", 2 * basics->count);
    click_text(window, shown_text(window, "Next lesson:"));
    text_box(window, paper->title.chars);
    click_text(window, "Lessons");
    click_text(window, last->title.chars);
    act(window, "key --repeat %d Next", 2 * last->count);
    assert_null(shown_text(window, "Next lesson:"));
    click_text(window, "Done");
    act(window, "key t");
    text_box(window, paper->title.chars);
}

static void a_presented_step_plays_before_it_goes_on(void **state) {
    (void)state;
    write_text("own.json",
               "{\"format\": \"sphbary-tour\", \"version\": 2, \"steps\": [{\"title\": \"a\", "
               "\"text\": \"{power}\", \"scene\": {\"preset\": \"paper\", \"weights\": \"p=0.5\"}, "
               "\"end\": {\"weights\": \"p=1.5\"}}]}");
    Driver *window = window_open("own.json --present --size 1280x720");
    assert_non_null(shown_text(window, "p = 0.5"));
    Point next = box_centre(text_box(window, "Play"));

    point_at(window, next);
    act(window, "click 1 sleep 5"); /* the key with which the driver waits would stop it */
    assert_near(window->scene.family.power, 1.5, 0);
    assert_near(box_centre(text_box(window, "Done")).x, next.x, 1);
    text_box(window, "Play again");
}

static void a_presentation_changes_view_style_and_family(void **state) {
    (void)state;
    Driver *window = window_open("--present --size 1280x720");
    point_at(window, (Point){640, 360});
    assert_null(shown_text(window, "Show panel"));
    act(window, "key s g");
    assert_int_equal(window->scene.style, STYLE_ISOLINES);
    assert_int_equal(window->scene.family.weights, SPHBARY_WC);
    act(window, "key v");
    assert_string_equal(window->scene.view->key, "construction");
    act(window, "key shift+Tab shift+Tab Return Up Return Escape");
    assert_string_equal(window->scene.view->key, "contours");
    window_quit(window);
    window = window_open("--present --size 1280x720");
    point_at(window, (Point){640, 700});
    click_text(window, "Bands");
    click_text(window, "Map");
    point_at(window, (Point){640, 700});
    click_text(window, "CF");
    assert_int_equal(window->scene.style, STYLE_MAP);
    assert_int_equal(window->scene.family.method, SPHBARY_CF);
    assert_null(shown_text(window, "Method"));
    click_text(window, "Show panel");
    assert_non_null(shown_text(window, "Method"));
}

static void values_typed_into_the_panel_are_interpolated(void **state) {
    (void)state;
    Driver *window = window_open("--preset triangle --view interpolation --probe 0,0");
    click_text(window, "−36.00");
    type_text(window, "\t5\t\t\t5\t\t\t5\n");
    assert_true(window->scene.shape->has_values);
    for (int i = 0; i < 3; i++) assert_near(window->scene.shape->vertices[i].value, 5, 0);
    point_at(window, pixel_of(window, 0, at_lonlat(5, 10)));
    assert_true(g_str_has_suffix(shown_text(window, "value = "), "value = 5"));
    window_quit(window);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(the_probe_shows_both_families_and_stops_at_the_outline),
        WINDOW_TEST(the_lesson_says_true_things_and_gives_the_scene_back),
        WINDOW_TEST(a_teacher_s_own_lesson_is_presented_as_plain_text),
        WINDOW_TEST(the_menu_offers_each_lesson_and_each_leads_to_the_next),
        WINDOW_TEST(a_presented_step_plays_before_it_goes_on),
        WINDOW_TEST(a_presentation_changes_view_style_and_family),
        WINDOW_TEST(values_typed_into_the_panel_are_interpolated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
