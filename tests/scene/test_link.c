/* Scenes as links. */
#include "core/scene/link.h"
#include "io/lesson_file.h"
#include "io/scene_file.h"
#include "support/scenes.h"

static bool read_link(const char *text, const Scene *usual, Scene *scene, Text *reason) {
    AUTO(link_clear) Link link = {0};
    return link_split(text, &link, reason) &&
           link_read_scene(&link, (LinkReader){usual, 6}, scene, reason);
}

static void assert_reads_back(const Scene *scene) {
    AUTO_TEXT link = {0};
    AUTO_TEXT reason = {0};
    g_auto(Scene) read = {0};
    link_append_scene(&link, scene, NULL);
    if (!read_link(link.chars, NULL, &read, &reason)) fail_msg("%s: %s", link.chars, reason.chars);
    g_autofree char *wanted = scene_to_json(scene);
    g_autofree char *got = scene_to_json(&read);
    assert_string_equal(got, wanted);
}

static void a_link_holds_the_whole_scene(void **state) {
    (void)state;
    for (int k = 0; lesson_name(k); k++) {
        g_autoptr(Lesson) lesson = lesson_load_built_in(lesson_name(k), NULL);
        for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++)
            assert_reads_back(step_plays(step) ? &step->end : &step->scene);
    }
    g_auto(Scene) odd =
        scene_of_text("{\"format\":\"sphbary-scene\",\"version\":2,\"name\":\"a&b=#\",\"title\":"
                      "\"\\\"50%\\\\ </script> é\",\"weights\":\"c=t^2+1\","
                      "\"compare\":\"cf-wc\",\"layout\":\"overlay\",\"colors\":\"red,#123\","
                      "\"vertex\":[1,\"sum\"],\"vertices\":["
                      "{\"xyz\":[3,1,0.1],\"value\":1e-9,\"name\":\"x;y\"},{\"lon\":50,\"lat\":0.1,"
                      "\"value\":2},{\"lon\":20,\"lat\":40,\"value\":3,\"name\":\"𝛑\"}]}");
    assert_reads_back(&odd);
}

static void a_link_has_only_what_differs(void **state) {
    (void)state;
    g_auto(Scene) usual = preset_scene("wide");
    g_auto(Scene) scene = {0};
    AUTO_TEXT link = {0};
    assert_true(read_link("weights=wc&&look=1,2", &usual, &scene, &link));
    link_append_scene(&link, &scene, &usual);
    assert_string_equal(link.chars, "weights=wc&look=1,2,0&zoom=1&pan=0,0");
}

static void a_bad_link_is_refused_with_its_place(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"zoom", "“zoom” has no value"},
        {"title=%2", "“title” has a broken"},
        {"title=%00", "broken"},
        {"title=%C0%AF", "not plain text"},
        {"zoom=1&zoom=2", "twice"},
        {"colour=red", "“colour” is not a setting"},
        {"zoom=0", "zoom takes 0.2..1e10"},
        {"vertices=0,0;1,91;2,2", "vertex 2"},
        {"vertices=0,0;1,1;", "vertex 3"},
        {"vertices=0,0;1,1;0,0,0", "vertex 3"},
        {"vertices=0,0;1,1", "at least three"},
        {"vertices=0,0;1,1;2,0;3,0;4,0;5,0;6,0", "limit of 6"},
        {"vertices=0,0;1,1;2,0&values=1;2", "see vertex 2"},
        {"vertices=0,0;1,1;2,0&values=1;2;nan", "see vertex 3"},
        {"vertices=0,0;1,1;2,0&vertex-names=a%0Ab", "see vertex 2"},
        {"values=1;2;3", "needs “vertices”"},
        {"cage=0,0;1,1;2,0", "as many"}};
    g_auto(Scene) usual = preset_scene("paper");
    for (size_t k = 0; k < COUNT(CASES); k++) {
        g_auto(Scene) scene = {0};
        AUTO_TEXT reason = {0};
        assert_false(read_link(CASES[k][0], &usual, &scene, &reason));
        assert_contains(reason.chars, CASES[k][1]);
        assert_null(scene.shape);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_link_holds_the_whole_scene),
        cmocka_unit_test(a_link_has_only_what_differs),
        cmocka_unit_test(a_bad_link_is_refused_with_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
