/* Making a lesson. */
#include "core/controller/author.h"
#include "core/controller/player.h"
#include "user.h"

#include <string.h>

static void run(Controller *it, const char *name) {
    command_run(command_named(name), it);
    settle(it);
}

static void type(Controller *it, StepWords which, const char *text) {
    author_write(it, which, text);
    settle(it);
}

static Controller *make(Controller *it, Lesson *lesson) {
    author_adopt(it, lesson ? lesson : lesson_of_scene(&it->scene));
    author_open(it, 0, 1);
    pass_time(it, 1);
    return it;
}

static void assert_titles(const Controller *it, const char *expected) {
    AUTO_TEXT titles = {0};
    for (int i = 0; i < it->author.lesson->count; i++)
        text_append(&titles, i == it->author.step ? "[%s]" : "%s",
                    it->author.lesson->steps[i].title.chars);
    assert_string_equal(titles.chars, expected);
}

static void steps_are_added_reordered_and_deleted_and_undo_follows_the_order(void **state) {
    Controller *it = make(*state, NULL);
    assert_false(command_enabled(command_named("remove-step"), it));
    type(it, WORDS_TITLE, "a");
    key(it, "W");
    key(it, "Ctrl+Return");
    type(it, WORDS_TITLE, "b");
    key(it, "PageUp");
    assert_int_equal(it->scene.family.weights, SPHBARY_MV);
    key(it, "Ctrl+Return");
    type(it, WORDS_TITLE, "c");
    assert_titles(it, "a[c]b");
    key(it, "Ctrl+PageDown");
    key(it, "2");
    run(it, "remove-step");
    assert_titles(it, "a[b]");
    assert_int_equal(it->scene.family.weights, SPHBARY_WC);
    key(it, "Ctrl+Z");
    assert_titles(it, "ab[c]");
    assert_int_equal(it->scene.family.method, SPHBARY_CC);
    key(it, "Ctrl+Z");
    assert_int_equal(it->scene.family.method, SPHBARY_NC);
    key(it, "Ctrl+Z");
    assert_titles(it, "a[c]b");
    for (int k = 0; k < 20; k++) key(it, "Ctrl+Z");
    assert_titles(it, "[]");
    for (int k = 0; k < 20; k++) key(it, "Ctrl+Y");
    assert_titles(it, "a[b]");
}

static void the_limits_count_characters_and_say_so(void **state) {
    Controller *it = make(*state, NULL);
    AUTO_TEXT text = {0};
    for (int k = 0; k < 598; k++) text_append(&text, "ψ");
    type(it, WORDS_TEXT, text.chars);
    type(it, WORDS_TITLE, "ab");
    assert_null(it->message.text.chars);
    type(it, WORDS_INVITATION, "c");
    assert_contains(it->message.text.chars, "600 characters");
    assert_string_equal(author_step(it)->invitation.chars, "");
    author_name(it, text.chars);
    settle(it);
    assert_null(it->author.lesson->title.chars);
    for (int k = 0; k < 210; k++) author_add(it);
    assert_int_equal(it->author.lesson->count, 200);
    assert_contains(it->message.text.chars, "200 steps");
}

static void an_end_takes_only_what_moves_and_plays_there(void **state) {
    Controller *it = *state;
    it->scene.has_probe = true;
    it->scene.probe = at_lonlat(-10, 0);
    make(it, NULL);
    run(it, "set-end");
    assert_contains(it->message.text.chars, "first move");
    key(it, "Delete");
    run(it, "set-end");
    assert_contains(it->message.text.chars, "as many vertices");
    assert_false(step_plays(author_step(it)));
    run(it, "show-step");
    it->scene.probe = at_lonlat(20, 0);
    key(it, "S");
    run(it, "set-end");
    assert_int_equal(author_step(it)->end.style, STYLE_BANDS);
    key(it, "Space");
    pass_time(it, 2);
    assert_near(vec3_distance(it->scene.probe, at_lonlat(5, 0)), 0, 1e-12);
    pass_time(it, 3);
    assert_true(author_shows(it, &author_step(it)->end));
    /* The camera did not move before, so it must not move back to where it was. */
    run(it, "show-step");
    key(it, "+");
    run(it, "replace-step");
    assert_true(camera_equal(&author_step(it)->end.camera, &it->scene.camera));
    assert_true(vec3_equal(author_step(it)->end.probe, at_lonlat(20, 0)));
    key(it, "Delete");
    run(it, "replace-step");
    assert_false(step_plays(author_step(it)));
    assert_contains(it->message.text.chars, "cleared");
}

static void lessons_interrupt_the_making_and_the_scene_comes_back(void **state) {
    Controller *it = *state;
    g_auto(Scene) own = {0};
    scene_assign(&own, &it->scene);
    make(it, NULL);
    type(it, WORDS_TITLE, "mine");
    key(it, "W");
    key(it, "T");
    assert_string_equal(lesson_step(it)->title.chars, "mine");
    lesson_open(it, lesson_with_key(&it->built_ins, "basics"));
    key(it, "T");
    assert_true(making(it));
    assert_int_equal(it->scene.family.weights, SPHBARY_WC);
    run(it, "close-lesson");
    assert_true(scene_equal(&it->scene, &own));
    assert_titles(it, "[mine]");
}

static void a_built_in_step_is_shown_as_it_is(void **state) {
    for (int k = 0; lesson_name(k); k++) {
        Controller *it = make(*state, lesson_load_built_in(lesson_name(k), NULL));
        for (int i = 0; i < it->author.lesson->count; i++, key(it, "PageDown"))
            assert_true(author_shows(it, &author_step(it)->scene));
    }
}

static void assert_same_json(const Scene *a, const Scene *b) {
    g_autofree char *first = scene_to_json(a);
    g_autofree char *second = scene_to_json(b);
    assert_string_equal(first, second);
}

static void any_making_leaves_a_lesson_that_reads_back(void **state) {
    static const char *const NAMES[] = {
        "add-step",   "replace-step",   "set-end",      "set-end",   "clear-end",  "remove-step",
        "step-later", "select-earlier", "play-step",    "undo",      "redo",       "pin",
        "x-left",     "nudge-up",       "zoom-in",      "turn-left", "add-vertex", "remove-vertex",
        "next-view",  "next-style",     "next-weights", "cc"};
    Controller *it = make(*state, NULL);
    author_name(it, "“Ours” \\ \"ψ\"");
    settle(it);
    Random random = {15};
    int count = COUNT_OF(NAMES);
    for (int act = 0; act < trials(600); act++) {
        run(it, NAMES[(int)random_between(&random, 0, count)]);
        if (act % 5 == 0 && family_has_power(it->scene.family)) it->scene.family.power = act % 3;
        pass_time(it, 0.7);
        g_autofree char *json = lesson_to_json(it->author.lesson);
        g_autoptr(GError) error = NULL;
        g_autoptr(Lesson) read = lesson_from_bytes(json, strlen(json), &error);
        if (error) fail_msg("%s", error->message);
        const LessonStep *step = &read->steps[it->author.step];
        assert_string_equal(lesson_title(read), lesson_title(it->author.lesson));
        assert_same_json(&step->scene, &author_step(it)->scene);
        assert_int_equal(step_plays(step), step_plays(author_step(it)));
        if (step_plays(step)) assert_same_json(&step->end, &author_step(it)->end);
    }
}

static void leaving_a_step_tells_of_work_that_is_in_none(void **state) {
    Controller *it = make(*state, NULL);
    key(it, "Ctrl+Return");
    key(it, "PageUp");
    assert_null(it->message.text.chars);
    key(it, "Delete");
    key(it, "PageDown");
    assert_int_equal(it->scene.shape->count, 5);
    assert_contains(it->message.text.chars, "Undo brings them back");
    key(it, "Ctrl+Z");
    assert_int_equal(it->scene.shape->count, 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(steps_are_added_reordered_and_deleted_and_undo_follows_the_order),
        TEST(leaving_a_step_tells_of_work_that_is_in_none),
        TEST(the_limits_count_characters_and_say_so),
        TEST(an_end_takes_only_what_moves_and_plays_there),
        TEST(lessons_interrupt_the_making_and_the_scene_comes_back),
        TEST(a_built_in_step_is_shown_as_it_is),
        TEST(any_making_leaves_a_lesson_that_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
