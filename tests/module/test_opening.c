/* What the page opens, held to what the desktop makes of the same text. */
#include "core/controller/player.h"
#include "io/lesson_file.h"
#include "support/messages.h"
#include "support/scenes.h"
#include "web/module/opening.h"

#include <string.h>

static Controller *opened(const char *text) {
    g_auto(Scene) scene = preset_scene("paper");
    Controller *controller = controller_new(&scene, built_ins_load());
    open_text(controller, text, "mine.csv");
    return controller;
}

/* Whether the page opens it. If so, the desktop finds the same polygon. */
static bool agrees_with_desktop(const char *text) {
    Controller *controller = opened(text);
    bool opens = controller->message.kind != NOTE_FAULT;
    g_auto(Scene) desktops = preset_scene("paper");
    g_auto(LoadReport) report = load_report_new();
    if (opens)
        load_bytes(text, strlen(text), "mine.csv", &(LoadOptions){0}, &desktops, &report, NULL);
    if (!shape_equal(controller->scene.shape, desktops.shape)) fail_msg("it misread %s", text);
    assert_string_equal(controller->scene.name, opens ? "mine" : "paper");
    controller_free(controller);
    return opens;
}

static const char *const LISTS[] = {"0,0\n20,0\n15,25\n-3,12\n",
                                    "lon,lat\r\n0,0\r\n20,0\r\n15,25\r\n0,0\r\n",
                                    "\"Latitude\",\"Longitude\"\n0,0\n0,20\n25,15",
                                    "# lon lat\n  0   0\n 2e1 0\n\n15 25\n",
                                    "lon;lat;value\n0;0;1,5\n20,5;0;2\n15;25;-3\n",
                                    "x\ty\tz\n1\t0\t0\n5\t2\t0\n3\t0\t1\n",
                                    "1 0 0\n0.6 0.8 0\n0.6 0 0.8\n",
                                    "10°W, 12°30'S\n350, 5\n−3, 4\n"};

static void plain_lists_open(void **state) {
    (void)state;
    for (size_t k = 0; k < COUNT(LISTS); k++)
        if (!agrees_with_desktop(LISTS[k])) fail_msg("it refused %s", LISTS[k]);
}

static void a_damaged_list_is_never_misread(void **state) {
    (void)state;
    static const char BYTES[] = ",;\t \n#.-05eNW\"x";
    Random random = {5};
    int opens = 0;
    for (int trial = 0; trial < trials(1500); trial++) {
        g_autoptr(GString) text = g_string_new(LISTS[trial % (COUNT(LISTS) - 1)]);
        gssize place = (gssize)random_between(&random, 0, (double)text->len);
        if (trial % 3 > 0) g_string_erase(text, place, 1);
        if (trial % 3 < 2)
            g_string_insert_c(text, place,
                              BYTES[(int)random_between(&random, 0, sizeof BYTES - 1)]);
        opens += agrees_with_desktop(text->str);
    }
    assert_true(opens > trials(1500) / 10);
}

#define DESKTOP ". This page opens * the desktop program sphbary."

static void refusals_name_the_line(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"0,0\n9,x\n0,9", "line 2: “x” is not a number" DESKTOP},
        {"0,0\n9,0,1\n0,9", "line 2: expected 2 numbers, not 3" DESKTOP},
        {"0,0\n\n9,95\n0,9", "line 3: the latitude 95 is beyond ±90*"},
        {"# in radians\n0,0\n1,0\n0,1", "line 1: a comment may only be the header" DESKTOP},
        {"7,46,1200\n8,46,1350\n7,47,1900", "line 1: three numbers need a header above them*"},
        {"0,0\n9,0\n0,9\n0,0\n1,1\n2,1", "line 4: this repeats an earlier vertex" DESKTOP},
        {"5N,3E\n9,0\n0,9", "line 1: “5N” belongs in the other column" DESKTOP},
        {"", "a polygon needs three vertices, and this has 0" DESKTOP},
        {"\x89PNG\r\n\x1A", "it is not text" DESKTOP},
        {"{\"type\":\"Polygon\"}", "it is no scene or lesson" DESKTOP},
        {"{\"format\":\"sphbary-scene\",\"version\":1,\"preset\":\"star\",\n\"style\":\"x\"}",
         "line 2: style takes bands|isolines|map, not \"x\"."},
        {"{\"format\":\"sphbary-tour\",\n\"version\":1,", "line 2, column 13: not valid JSON*"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        Controller *controller = opened(CASES[k][0]);
        g_autofree char *pattern = g_strconcat("“mine.csv” was not opened: ", CASES[k][1], NULL);
        assert_message(text_chars(controller->message.text), pattern);
        assert_string_equal(controller->scene.name, "paper");
        controller_free(controller);
    }
}

static void a_lesson_starts_and_keeps_the_users_scene(void **state) {
    (void)state;
    g_autofree char *text = NULL;
    assert_true(g_file_get_contents(TEST_DATA "/tour-v1.json", &text, NULL, NULL));
    Controller *controller = opened(text);
    assert_true(in_lesson(controller) && controller->player.is_own);
    assert_string_equal(own_scene(controller)->name, "paper");
    controller_free(controller);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(plain_lists_open),
                                       cmocka_unit_test(a_damaged_list_is_never_misread),
                                       cmocka_unit_test(refusals_name_the_line),
                                       cmocka_unit_test(a_lesson_starts_and_keeps_the_users_scene)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
