/* What the controller says when it will not do something, word for word. */
#include "core/scene/edit.h"
#include "support/messages.h"
#include "user.h"

static const char *said(const Controller *it) { return text_chars(it->message.text); }

static void typed_numbers(void **state) {
    Controller *it = *state;
    static const struct {
        const char *typed, *message;
    } VALUES[] = {
        {"much", "Vertex 2 was not changed: “much” is not a number."},
        {MANY_ACCENTS, "Vertex 2 was not changed: “é*é…” is not a number."},
        {"1,013", "Vertex 2 was not changed: the comma in “1,013” may be a decimal mark or *"},
        {"-1e101", "Vertex 2 was not changed: the value is beyond ±1e+100."},
    };
    assert_true(controller_set(it, "view", "interpolation"));
    g_auto(Scene) before = scene_copy(&it->scene);
    for (size_t k = 0; k < COUNT(VALUES); k++) {
        controller_type_value(it, 1, VALUES[k].typed);
        assert_message(said(it), VALUES[k].message);
    }
    controller_type_angle(it, 2, AXIS_LONGITUDE, "5000");
    assert_message(said(it), "Vertex 3 was not changed: a longitude lies between −180 and 360.");
    controller_type_angle(it, 2, AXIS_LONGITUDE, "5N");
    assert_message(said(it), "Vertex 3 was not changed: “5N” belongs in the other column.");
    controller_type_probe(it, AXIS_LATITUDE, "91");
    assert_message(said(it), "x was not moved: a latitude lies between −90 and 90.");
    assert_true(scene_equal(&it->scene, &before));
}

static void commands_that_need_a_vertex(void **state) {
    Controller *it = *state;
    controller_select_vertex(it, SHOW_SUM);
    g_auto(Scene) before = scene_copy(&it->scene);
    move_vertex(it, (Point){1, 0});
    assert_message(said(it), "Select a vertex first, with [ or ].");
    key(it, "Delete");
    assert_message(said(it), "Click a vertex first, to choose which to remove.");
    assert_true(scene_equal(&it->scene, &before));
}

static void one_vertex_too_many(void **state) {
    Controller *it = *state;
    g_autofree Vec3 *ring = g_new(Vec3, SPHBARY_MAX_VERTICES);
    for (int i = 0; i < SPHBARY_MAX_VERTICES; i++)
        ring[i] = at_lonlat(360.0 * i / SPHBARY_MAX_VERTICES, 60);
    scene_set_shape(&it->scene, shape_of(ring, SPHBARY_MAX_VERTICES), "full");
    controller_add_vertex(it, 0, at_lonlat(0.001, 59));
    assert_message(said(it), "A polygon may have at most 100000 vertices.");
    assert_int_equal(it->scene.shape->count, SPHBARY_MAX_VERTICES);
}

static void lists_that_are_too_long(void **state) {
    Controller *it = *state;
    g_autofree char *vertices = repeated("1", ",2", 36, "");
    assert_false(controller_set(it, "vertex", vertices));
    assert_message(said(it), "That grid was not made: a grid may have at most 36 panels.");
    assert_false(controller_set(it, "families", "all,all,all"));
    assert_message(said(it), "*: there are more than the limit of 12 families.");
}

/* The starts lead into each reader's own branches, and shift the accents by odd and even counts of
 * bytes. */
static void no_setting_cuts_a_character_of_what_it_refuses(void **state) {
    Controller *it = *state;
    static const char *const STARTS[] = {"",   "a",    "1,",     "nc-", "nc-p=", "p=",  "c=1",
                                         "#1", "sin(", "edge=1", "1:",  "1-2,",  "t+é", "all,"};
    for (int i = 0; i < SETTING_COUNT; i++)
        for (size_t k = 0; k < 4 * COUNT(STARTS); k++) {
            static const int WORDS[] = {0, 1, 8, 60}; /* or letters, for the last */
            g_autofree char *typed =
                repeated(STARTS[k / 4], k % 4 < 3 ? ACCENTS ACCENTS ACCENTS ACCENTS " " : "é",
                         WORDS[k % 4], "é");
            if (!controller_set(it, SETTINGS[i].name, typed) && !is_whole_message(said(it)))
                fail_msg("%s = %s: %s", SETTINGS[i].name, typed, said(it));
        }
}

static bool warns(Controller *it, const char *pattern) {
    for (int frame = 0; frame < 3; frame++) pass_time(it, 1);
    for (int k = 0; k < it->picture.note_count; k++) {
        const Note *note = &it->picture.notes[k];
        assert_true(is_whole_message(note->text));
        if (note->kind == NOTE_WARNING && g_pattern_match_simple(pattern, note->text)) return true;
    }
    for (int k = 0; k < it->picture.note_count; k++) print_error("%s\n", it->picture.notes[k].text);
    return false;
}

static void warnings_in_the_caption(void **state) {
    Controller *it = *state;
    static const struct {
        const char *preset, *settings[6], *warning;
    } CASES[] = {
        {"paper", {"view", "section", "section", "100,0:120,0"}, "The arc misses the polygon."},
        {"star", {"vertex", "all"}, "* panels are negative in places*; * goes down to −*."},
        {"paper",
         {"weights", "c=sqrt(-t)", "view", "deformation"},
         "The pattern is left out where * gives no finite value."},
        {"paper",
         {"weights", "c=sqrt(-t)", "view", "construction"},
         "* gives no finite value at x."},
        {"paper",
         {"weights", "c=cos(4*t)"},
         "* changes sign, and the coordinates have poles where Σ wⱼ cos θⱼ = 0."},
    };
    int failures = 0;
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_auto(Scene) scene = preset_scene(CASES[k].preset);
        controller_open(it, &scene);
        for (const char *const *pair = CASES[k].settings; *pair; pair += 2)
            if (!controller_set(it, pair[0], pair[1])) print_error("%s\n", said(it));
        if (warns(it, CASES[k].warning)) continue;
        print_error("missing: %s\n", CASES[k].warning);
        failures++;
    }
    assert_int_equal(failures, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(typed_numbers),
        TEST(commands_that_need_a_vertex),
        TEST(one_vertex_too_many),
        TEST(lists_that_are_too_long),
        TEST(no_setting_cuts_a_character_of_what_it_refuses),
        TEST(warnings_in_the_caption),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
