/* Every Try of the built-in lessons, done by hand; and what is kept of a student's work. */
#include "core/controller/author.h"
#include "core/controller/player.h"
#include "core/controller/task.h"
#include "core/scene/edit.h"
#include "hand.h"
#include "io/report.h"

typedef enum { MOUSE, FINGER, KEYS, HANDS } Hand;

/* The card's text in that tone, or null. */
static char *card_text(const Controller *it, Tone tone) {
    DESCRIBED(controls, it);
    for (int r = 0; r < arrlen(controls.rows); r++) {
        const Control *first = controls.rows[r].controls;
        if (first && first->kind == CONTROL_TEXT && first->tone == tone)
            return g_strdup(first->label);
    }
    return NULL;
}

static bool card_has(const Controller *it, Tone tone, const char *words) {
    DESCRIBED(controls, it);
    for (int r = 0; r < arrlen(controls.rows); r++) {
        const Control *first = controls.rows[r].controls;
        if (first && first->kind == CONTROL_TEXT && first->tone == tone &&
            strstr(first->label, words))
            return true;
    }
    return false;
}

static void open_step(Controller *it, const char *lesson, int number) {
    lesson_open(it, lesson_with_key(&it->built_ins, lesson));
    lesson_go(it, number - 1);
    pass_time(it, 1);
}

/* The vertex, or x for -1. */
static void bring(Controller *it, Hand hand, int vertex, Vec3 to) {
    it->front_end.touches = hand == FINGER;
    for (int k = 0; hand == KEYS && vertex >= 0 && selected_vertex(it) != vertex; k++) key(it, "]");
    for (int presses = 0; presses < 400; presses++) {
        Point from = vertex < 0 ? place_of(it, it->scene.probe) : handle(it, vertex);
        Point by = {place_of(it, to).x - from.x, place_of(it, to).y - from.y};
        if (hand != KEYS) {
            if (hand == FINGER && vertex >= 0) click(it, from, 1);
            drag(it, from, place_of(it, to));
            return;
        }
        if (fmax(fabs(by.x), fabs(by.y)) < 1.6) return;
        key(it, word("%sShift+%s", vertex < 0 ? "Ctrl+" : "",
                     fabs(by.x) > fabs(by.y) ? (by.x > 0 ? "Right" : "Left")
                     : by.y > 0              ? "Down"
                                             : "Up")
                    .text);
    }
}

static void do_the_try(Controller *it, Hand hand) {
    const LessonStep *step = lesson_step(it);
    for (size_t i = 0; i < step->end.shape->count; i++)
        if (!vec3_equal(shape_at(step->end.shape, i), shape_at(step->scene.shape, i)))
            bring(it, hand, (int)i, shape_at(step->end.shape, i));
    if (step->end.has_probe) bring(it, hand, -1, step->end.probe);
    if (step->end.family.power != step->scene.family.power)
        type_in(it, "Power p of this step", word("%g", step->end.family.power).text);
}

/* By the library, over a lattice and the points beside each edge. */
static double least_psi(const Scene *scene, int vertex) {
    double least = 0;
    for (int k = 0; k < 200 * 200; k++) {
        int row = k / 200;
        Vec3 x = at_lonlat(-89.55 + 0.9 * (k % 200), -59.7 + 0.6 * row);
        least = fmin(least, library_psi(scene->shape, scene_family(scene, 0), vertex, x));
    }
    return least;
}

/* Each number of the words is that of the name beside it. */
static void assert_words_are_true(Controller *it) {
    const LessonStep *step = lesson_step(it);
    const Scene *scene = &it->scene;
    g_autofree char *passage = card_text(it, TONE_PASSAGE);
    g_autofree char *invitation = card_text(it, TONE_INVITATION);
    g_autofree char *words = g_strconcat(passage, invitation, NULL);
    g_autofree char *written = g_strconcat(step->text.chars, step->invitation.chars, NULL);
    double sum = 0;
    for (int i = 0; scene->has_probe && i < (int)scene->shape->count; i++) {
        double psi = library_psi(scene->shape, scene->family, i, scene->probe);
        if (strstr(written, word("{psi%d}", i + 1).text))
            assert_contains(words, fixed(psi, 3).text);
        sum += psi;
    }
    if (strstr(written, "{sum}")) assert_contains(words, fixed(sum, 3).text);
    if (!strstr(written, "{least}")) return;
    assert_contains(written, word("least %s", symbol("ψ", step->scene.vertex).text).text);
    double least = least_psi(scene, step->scene.vertex);
    assert_true(
        goal_is_met(word("abs({least} - %g) < %g", least, 1e-4 - 0.04 * least).text, &it->picture));
}

static void every_try_can_be_done_by_mouse_finger_and_keys(void **state) {
    Controller *it = *state;
    for (int lesson = 0; lesson_name(lesson); lesson++) {
        for (int number = 1; number <= it->built_ins.lessons[lesson].lesson->count; number++) {
            open_step(it, lesson_name(lesson), number);
            const char *goal = lesson_step(it)->goal.chars;
            for (Hand hand = 0; hand < HANDS && step_plays(lesson_step(it)); hand++) {
                assert_false(card_has(it, TONE_SUCCESS, ""));
                assert_string_equal(label_of(it, "next-step").text, "Play");
                assert_false(has_control(it, "play"));
                do_the_try(it, hand);
                if (card_has(it, TONE_DEPARTURE, "") ||
                    card_has(it, TONE_SUCCESS, "✓") != (*goal != '\0'))
                    fail_msg("%s %d, with hand %d: %s", lesson_name(lesson), number, (int)hand,
                             card_text(it, TONE_PASSAGE));
                assert_words_are_true(it);
                assert_string_not_equal(label_of(it, "next-step").text, "Play");
                push(it, "reset-step");
                pass_time(it, 1);
            }
        }
    }
}

static void the_exercises_have_solutions(void **state) {
    Controller *it = *state;
    static const struct {
        int step, vertex;
        double lon, lat;
    } MOVES[] = {{1, -1, 3.9, 7.9}, {3, -1, 30, -12}, {3, 4, -70, -10},
                 {4, 1, -14, 8},    {5, 2, 0, 72},    {6, 0, -70, 0},
                 {6, 2, 70, 0},     {6, 1, 0, -15},   {6, 3, 0, 15}};
    for (size_t k = 0; k < COUNT(MOVES); k++) {
        open_step(it, "exercises", MOVES[k].step);
        if (k == 0 || MOVES[k - 1].step != MOVES[k].step)
            assert_false(card_has(it, TONE_SUCCESS, ""));
        bring(it, MOUSE, MOVES[k].vertex, at_lonlat(MOVES[k].lon, MOVES[k].lat));
        if ((k + 1 == COUNT(MOVES) || MOVES[k + 1].step != MOVES[k].step) &&
            !card_has(it, TONE_SUCCESS, ""))
            fail_msg("exercise %d: %s", MOVES[k].step, card_text(it, TONE_PASSAGE));
    }
    assert_true(card_has(it, TONE_PASSAGE, "−0.0036")); /* as the rhombus is known to reach */
    choose(it, "Weights", "Mean value");
    bring(it, MOUSE, 1, at_lonlat(0, 10));
    assert_true(card_has(it, TONE_DEPARTURE, "about NC-WC") && !card_has(it, TONE_SUCCESS, ""));
}

static void a_question_hides_its_answer_until_it_is_given(void **state) {
    Controller *it = *state;
    open_step(it, "exercises", 2);
    assert_true(it->picture.note_count == 0 && !card_has(it, TONE_NOTE, "At x"));
    type_in(it, "Your answer", "root 3");
    assert_contains(it->message.text.chars, "one number");
    type_in(it, "Your answer", "1.72");
    assert_true(card_has(it, TONE_DEPARTURE, "not within 0.01"));
    type_in(it, "Your answer", "1,73");
    assert_true(card_has(it, TONE_SUCCESS, "") && card_has(it, TONE_NOTE, "At x"));
}

static void going_too_far_is_said_in_plain_words(void **state) {
    Controller *it = *state;
    open_step(it, "basics", 8);
    bring(it, MOUSE, 0, at_lonlat(0, 0.6));
    assert_true(card_has(it, TONE_DEPARTURE, "v₁ makes a dent") && it->picture.note_count == 0);
    assert_true(card_has(it, TONE_PASSAGE, "by ?."));
    open_step(it, "basics", 1);
    drag(it, (Point){30, 100}, (Point){30, 660});
    drag(it, (Point){30, 100}, (Point){30, 660});
    assert_true(card_has(it, TONE_DEPARTURE, "out of sight"));
    key(it, "Space");
    pass_time(it, 5);
    assert_true(card_has(it, TONE_SUCCESS, ""));
    open_step(it, "paper", 13);
    bring(it, MOUSE, -1, at_lonlat(88, 0));
    assert_true(library_psi(it->scene.shape, it->scene.family, 4, it->scene.probe) < -1e-3);
    open_step(it, "paper", 8);
    choose(it, "Weights", "Wachspress");
    assert_true(card_has(it, TONE_DEPARTURE, "about NC-MV and CC-MV") &&
                !card_has(it, TONE_PASSAGE, "0.064"));
}

static GHashTable *storage;

static Text recall(const char *key) { return text_copy(g_hash_table_lookup(storage, key)); }

/* As if the program were closed and started again. */
static Controller *restarted(Controller *it) {
    Word key;
    for (Text json = {0}; lesson_take_unkept_work(it, &key, &json); text_clear(&json))
        g_hash_table_insert(storage, g_strdup(key.text), g_strdup(json.chars));
    controller_free(it);
    set_up((void **)&it);
    it->player.recall = recall;
    return it;
}

/* Whatever else the student does, a step comes back as it was left. */
static void each_step_remembers_through_a_seeded_walk(void **state) {
    enum { STEPS = 8 };
    Controller *it = *state;
    Random random = {23};
    char *left[STEPS] = {0};
    storage = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (int turn = 0; turn < trials(120); turn++) {
        int index = (int)random_between(&random, 0, STEPS);
        int roll = (int)random_between(&random, 0, 8);
        open_step(it, "basics", index + 1);
        g_autofree char *found = scene_to_json(&it->scene);
        if (left[index]) assert_string_equal(found, left[index]);
        if (roll < 4) key(it, roll < 2 ? "Shift+Left" : "Ctrl+Shift+Up");
        if (roll == 4) key(it, "R");
        if (roll == 5) key(it, "Ctrl+Z");
        replace_text(&left[index], scene_to_json(&it->scene));
        if (turn % 3 == 0) key(it, "Space");
        pass_time(it, turn % 5);
        if (turn % 2 == 0) lesson_leave(it);
        if (turn % 7 == 0) *state = it = restarted(it);
    }
    for (int k = 0; k < STEPS; k++) g_free(left[k]);
    open_step(it, "families", 2);
    key(it, "Shift+Left");
    *state = it = restarted(it);
    open_step(it, "families", 2);
    key(it, "Ctrl+Z");
    assert_false(lesson_step_is_changed(it));
    g_hash_table_unref(storage);
}

static void handed_in_work_is_shown_as_left_and_judged_afresh(void **state) {
    Controller *it = *state;
    open_step(it, "exercises", 2);
    type_in(it, "Your answer", "1.73");
    open_step(it, "exercises", 4);
    bring(it, MOUSE, 1, at_lonlat(-14, 8));
    g_autofree char *file = lesson_to_json(lesson_with_work(it));
    assert_contains(file, "\"version\": 3");
    lesson_go(it, 5);
    push(it, "next-step");
    assert_contains(it->message.text.chars, "2 of 6");
    for (int opening = 0; opening < 2; opening++) {
        author_adopt(it, lesson_from_bytes(file, strlen(file), NULL));
        lesson_start(it);
        assert_true(card_has(it, TONE_NOTE, "Exercises, as handed in"));
        for (int index = 0; index < 6; index++) {
            lesson_go(it, index);
            pass_time(it, 1);
            assert_int_equal(card_has(it, TONE_SUCCESS, ""), index == 1 || index == 3);
            if (index == 3)
                push(it, "reset-step"); /* which the file's next opening must not show */
        }
    }
}

static void the_maker_refuses_a_bad_goal_and_keeps_its_text(void **state) {
    Controller *it = *state;
    author_adopt(it, lesson_of_scene(&it->scene));
    author_open(it, 0, 0);
    type_in(it, "Goal", "{least} < 0,1");
    assert_contains(it->message.text.chars, "character 12: decimals are written with a point");
    assert_string_equal(label_of(it, "Goal").text, "{least} < 0,1");
    type_in(it, "Goal", "{psi1} > 0.5");
    assert_true(card_has(it, TONE_WARNING, "no x pinned"));
    type_in(it, "Goal", "{largest} >= 0.99");
    type_in(it, "Its text", "$\\foo$");
    assert_true(card_has(it, TONE_WARNING, "\\foo is not known"));
    g_autofree char *file = lesson_to_json(it->author.lesson);
    g_autoptr(Lesson) read = lesson_from_bytes(file, strlen(file), NULL);
    assert_true(goal_is_met(read->steps->goal.chars, &it->picture));
}

static void a_draft_outlasts_any_change_to_the_polygon_that_it_hides(void **state) {
    Controller *it = *state;
    key(it, "N");
    click(it, place_of(it, at_lonlat(10, 10)), 1);
    assert_false(has_control(it, "Polygon"));
    scene_remove_vertex(&it->scene, 0);
    controller_record(it);
    key(it, "Ctrl+Z");
    assert_int_equal(arrlen(it->draft.corners), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_try_can_be_done_by_mouse_finger_and_keys),
        TEST(the_exercises_have_solutions),
        TEST(a_draft_outlasts_any_change_to_the_polygon_that_it_hides),
        TEST(a_question_hides_its_answer_until_it_is_given),
        TEST(going_too_far_is_said_in_plain_words),
        TEST(each_step_remembers_through_a_seeded_walk),
        TEST(handed_in_work_is_shown_as_left_and_judged_afresh),
        TEST(the_maker_refuses_a_bad_goal_and_keeps_its_text)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
