/* Steps that play, lessons as files, and what the built-in ones say. */
#include "core/controller/author.h"
#include "core/controller/placeholders.h"
#include "core/controller/player.h"
#include "core/views/construction/construction.h"
#include "user.h"

#include <string.h>

static Lesson *lesson_of(const char *steps, GError **error) {
    g_autofree char *text =
        g_strdup_printf("{'format':'sphbary-tour','version':2,'steps':[%s]}", steps);
    g_strdelimit(text, "'", '"');
    return lesson_from_bytes(text, strlen(text), error);
}

static const char MOVING[] = "{'title':'a','text':'{power}','scene':{'vertices':[{'lon':0,'lat':0},"
                             "{'lon':40,'lat':0},{'lon':20,'lat':40}],"
                             "'weights':'p=0','probe':[20,10],'look':[170,0]},"
                             "'end':{'vertices':[{'lon':-20,'lat':0},{'lon':40,'lat':0},{'lon':20,'"
                             "lat':40}],'weights':'p=2','probe':[20,30],'look':[-170,0]}},"
                             "{'title':'b','text':'','scene':{'preset':'star'}}";

static void a_clicker_plays_a_step_and_then_goes_on(void **state) {
    Controller *it = *state;
    author_adopt(it, lesson_of(MOVING, NULL));
    lesson_start(it);
    key(it, "PageDown");
    pass_time(it, 2);
    assert_int_equal(it->player.step, 0);
    assert_near(it->scene.shape->vertices[0].lon, -10, 1e-9);
    assert_near(arc_length(it->scene.probe, at_lonlat(20, 20)), 0, 1e-12);
    assert_near(it->scene.family.power, 1, 0);
    assert_near(fabs(it->scene.camera.lon), 180, 1e-9);
    pass_time(it, 2.5);
    assert_false(it->player.playing);
    assert_near(it->scene.shape->vertices[0].lon, -20, 0);
    key(it, "Ctrl+Z");
    assert_near(it->scene.shape->vertices[0].lon, 0, 0);
    key(it, "PageDown");
    assert_int_equal(it->player.step, 1);
}

static void any_input_stops_a_step_where_it_is(void **state) {
    Controller *it = *state;
    author_adopt(it, lesson_of(MOVING, NULL));
    lesson_start(it);
    for (int input = 0; input < 3; input++) {
        key(it, "Space");
        pass_time(it, 2);
        if (input == 0) key(it, "]");
        else if (input == 1) click(it, (Point){3, 300}, 1);
        else pointer_wheel(it, 1);
        pass_time(it, 5);
        assert_near(it->scene.family.power, 1, 0);
    }
}

static void an_end_that_cannot_be_reached_is_refused(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"{'view':'gradient'}", "step 1: \"end\": \"view\" cannot move"},
        {"{'weights':'wc'}", "only the power"},
        {"{'probe':[0,0]}", "pinned in both"},
        {"[1]", "must be an object"},
        {"{'vertices':[{'lon':0,'lat':0},{'lon':9,'lat':0},{'lon':0,'lat':9}]}",
         "as many vertices"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *step = g_strdup_printf(
            "{'title':'','text':'','scene':{'preset':'paper'},'end':%s}", CASES[k][0]);
        assert_null(lesson_of(step, &error));
        assert_contains(error->message, CASES[k][1]);
    }
}

static void assert_reads_back(const Lesson *lesson) {
    g_autofree char *text = lesson_to_json(lesson);
    g_autoptr(Lesson) again = lesson_from_bytes(text, strlen(text), NULL);
    assert_int_equal(again->count, lesson->count);
    for (int i = 0; i < lesson->count; i++) {
        const LessonStep *steps[] = {&lesson->steps[i], &again->steps[i]};
        assert_string_equal(steps[0]->text.chars, steps[1]->text.chars);
        assert_int_equal(step_plays(steps[0]), step_plays(steps[1]));
        for (int end = 0; end <= step_plays(steps[0]); end++) {
            g_autofree char *before = scene_to_json(end ? &steps[0]->end : &steps[0]->scene);
            g_autofree char *after = scene_to_json(end ? &steps[1]->end : &steps[1]->scene);
            assert_string_equal(before, after);
        }
    }
}

static void a_lesson_of_version_1_opens_whole(void **state) {
    (void)state;
    g_autoptr(Lesson) lesson = lesson_load(TEST_DATA "/tour-v1.json", NULL);
    assert_int_equal(lesson->count, 8);
    assert_reads_back(lesson);
    g_autofree char *text = lesson_to_json(lesson);
    assert_contains(text, "\"sphbary-tour\",\n  \"version\": 1,");
}

static void assert_step_is_sound(Controller *it) {
    AUTO_TEXT text = {0};
    lesson_fill(&it->picture, lesson_step(it)->text.chars, &text);
    if (strpbrk(text.chars, "{}") || strstr(text.chars, "none here") || strstr(text.chars, "e-1"))
        fail_msg("%s", text.chars);
    assert_non_null(it->scene.shape->polygon);
    assert_true(!it->scene.has_probe || shape_contains(it->scene.shape, it->scene.probe));
    for (int k = 0; k < it->picture.note_count; k++)
        assert_true(it->picture.notes[k].kind != NOTE_FAULT);
}

static void the_lessons_have_their_numbers_all_the_way(void **state) {
    Controller *it = *state;
    for (int k = 0; lesson_name(k); k++) {
        lesson_open(it, k);
        assert_reads_back(it->player.lesson);
        for (int step = 0; step < it->player.lesson->count; step++) {
            lesson_go(it, step);
            lesson_play(it);
            do {
                pass_time(it, 0.9);
                assert_step_is_sound(it);
            } while (it->player.playing);
        }
    }
}

/* The library's ψ must be in proportion to the weights that are drawn. */
static void the_drawn_weights_make_the_coordinates(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    scene.probe = at_lonlat(11, 7);
    for (int number = 0; number < PAPER_FAMILIES; number++) {
        scene.family = family_number(number);
        double first = NAN;
        for (scene.vertex = 0; scene.vertex < 5 && has_planar_formula(&scene); scene.vertex++) {
            double psi = library_psi(scene.shape, scene.family, scene.vertex, scene.probe);
            if (scene.family.method == SPHBARY_CC)
                psi *= vec3_dot(scene.probe, shape_at(scene.shape, scene.vertex));
            double ratio = psi / planar_formula(&scene, scene.vertex, 1).weight;
            if (scene.vertex == 0) first = ratio;
            assert_near(ratio / first, 1, 1e-12);
        }
        assert_int_equal(scene.vertex, scene.family.method == SPHBARY_CF ? 0 : 5);
    }
}

static void small_numbers_have_powers_of_ten(void **state) {
    (void)state;
    assert_string_equal(rounded(8e-16, 1).text, "8×10⁻¹⁶");
    assert_string_equal(rounded(-1.25e100, 3).text, "−1.25×10¹⁰⁰");
    assert_string_equal(rounded(1e-5, 2).text, "10⁻⁵");
    assert_string_equal(rounded(99.7, 2).text, "100");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_clicker_plays_a_step_and_then_goes_on),
        TEST(any_input_stops_a_step_where_it_is),
        TEST(an_end_that_cannot_be_reached_is_refused),
        TEST(a_lesson_of_version_1_opens_whole),
        TEST(the_lessons_have_their_numbers_all_the_way),
        TEST(the_drawn_weights_make_the_coordinates),
        TEST(small_numbers_have_powers_of_ten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
