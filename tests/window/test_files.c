/* Opening, saving, and not losing work. */
#include "driver.h"

#include <string.h>

#define SQUARE "lon,lat\n0,0\n20,0\n20,20\n0,20\n"

static void move_a_vertex(Driver *window) {
    Point from = pixel_of(window, 0, shape_at(window->scene.shape, 1));
    drag(window, from, (Point){from.x + 25, from.y + 20});
}

static void open_file(Driver *window, const char *name_and_enter) {
    act(window, "key ctrl+o");
    type_text(window, name_and_enter);
}

static int count_autosaves(void) {
    g_auto(Result) result = shell("ls state/sphbary/*.json | wc -l");
    return (int)g_ascii_strtoll(result.out, NULL, 10);
}

static void saving_spares_the_import_and_asks_before_replacing(void **state) {
    (void)state;
    write_text("square.json", SQUARE);
    write_text("other.json", "precious");
    Driver *window = window_open("square.json");
    move_a_vertex(window);
    act(window, "key ctrl+s Return");
    assert_non_null(shown_text(window, "never overwritten"));
    type_text(window, "other\n");
    click_text(window, "Keep it");
    shell_ok("grep -q precious other.json && grep -q ^20,0 square.json");
    act(window, "key Return");
    click_text(window, "Replace");
    g_autofree char *saved = read_text("other.json");
    assert_string_equal(saved, json_text(window->state, "scene"));

    /* After undoing an open, Ctrl+S must go back to the earlier file too. */
    shell_ok("cp " TEST_DATA "/scene-v1.json kept.json");
    open_file(window, "kept.json\n");
    assert_int_equal(window->scene.isolines, 17);
    act(window, "key ctrl+z 2 ctrl+s");
    shell_ok("cmp kept.json " TEST_DATA
             "/scene-v1.json && grep -q '\"method\": \"cc\"' other.json");
    /* What is being typed is saved too. */
    click_text(window, "20.000");
    type_text(window, "21,5");
    act(window, "key ctrl+s");
    shell_ok("grep -q ': 21.5' other.json");
    window_quit(window);
    assert_int_equal(count_autosaves(), 0);
}

static void a_failed_open_keeps_the_scene_and_a_doubtful_one_asks(void **state) {
    (void)state;
    write_text("bad.csv", "lon,lat\n0,0\nx,1\n");
    write_text("tie.csv", "lon,lat\n0,0\n9,9\n9,0\n0,9\n");
    write_text("bare.txt", "1 0 0 5\n2 0 30 5\n3 30 0 5\n");
    write_text("two.geojson",
               "{\"features\":[{\"id\":\"a\",\"geometry\":[[0,0],[9,0],[0,9]]},{\"properties\":{"
               "\"name\":\"<b>&\\\"%s%n\\u001b\"},\"geometry\":[[0,0],[7,0],[0,9]]}]}");
    Driver *window = window_open("two.geojson");
    type_text(window, "<B>\n");
    assert_near(window->scene.shape->vertices[1].lon, 7, 0);
    g_autofree char *title = window_title(window);
    assert_contains(title, "<b>&\"%s%n");
    assert_null(strchr(title, 27));
    open_file(window, "bad.csv\n");
    assert_non_null(shown_text(window, "bad.csv: line 3, column 1"));
    assert_near(window->scene.shape->vertices[1].lon, 7, 0);
    open_file(window, "bare.txt\n");
    type_text(window, "-,lat,lon\n");
    assert_near(window->scene.shape->vertices[1].lon, 30, 0);
    open_file(window, "tie.csv\n");
    assert_int_equal(window->scene.shape->status, SPHBARY_EDGES_CROSS);
    shell_ok("printf 'POLYGON((0 0,11 0,0 9))' | xclip -selection clipboard >/dev/null 2>&1");
    act(window, "sleep 0.2 key ctrl+v");
    assert_near(window->scene.shape->vertices[1].lon, 11, 0);
    window_quit(window);
}

static void edits_survive_a_kill_and_a_quit_in_two_windows(void **state) {
    (void)state;
    Driver *first = window_open("--preset star --size 900x600");
    move_a_vertex(first);
    g_autofree char *star = g_strdup(json_text(first->state, "scene"));
    WAIT_UNTIL(count_autosaves() == 1);
    Driver *second = window_open("--preset triangle");
    assert_null(shown_text(second, "unsaved work"));
    move_a_vertex(second);
    g_autofree char *triangle = g_strdup(json_text(second->state, "scene"));
    window_quit(second);
    window_kill(first);

    Driver *third = window_open("");
    act(third, "key 3");
    assert_int_equal(third->scene.family.method, SPHBARY_CF);
    for (int k = 0; k < 2; k++) {
        const char *expected = strstr(shown_text(third, "unsaved work"), "star") ? star : triangle;
        click_text(third, "Restore");
        assert_string_equal(json_text(third->state, "scene"), expected);
    }
    assert_null(shown_text(third, "unsaved work"));
    window_kill(third);
    assert_int_equal(count_autosaves(), 2);
}

static void dots_after_a_link_lead_where_the_system_goes(void **state) {
    (void)state;
    shell_ok("mkdir -p data/figs && ln -s data/figs figs && cp " TEST_DATA
             "/scene-v1.json data/scene.json");
    write_text("scene.json", "precious");
    write_text("data/square.json", SQUARE);
    Driver *window = window_open("figs/../scene.json");
    act(window, "key 2 ctrl+s");
    shell_ok("grep -q precious scene.json && grep -q '\"method\": \"cc\"' data/scene.json");
    open_file(window, "../figs/../square.json\n");
    assert_near(window->scene.shape->vertices[1].lon, 20, 0);
    act(window, "key ctrl+s Return");
    assert_non_null(shown_text(window, "never overwritten"));
    type_text(window, "../figs/../copy\n");
    shell_ok("[ -f data/copy.json ] && ! [ -e copy.json ]");
    window_quit(window);
}

static void a_relative_state_folder_is_ignored(void **state) {
    g_autofree char *home = g_strdup(g_get_home_dir());
    g_setenv("HOME", *state, TRUE);
    g_setenv("XDG_STATE_HOME", "relative", TRUE);
    Driver *window = window_open("");
    g_setenv("HOME", home, TRUE);
    act(window, "key Delete");
    window_quit(window);
    shell_ok("ls .local/state/sphbary/*.json && ! [ -e relative ]");
}

static void saving_over_a_change_from_elsewhere_asks(void **state) {
    (void)state;
    shell_ok("cp " TEST_DATA "/scene-v1.json scene.json");
    Driver *window = window_open("scene.json");
    shell_ok("touch scene.json");
    act(window, "key 1 ctrl+s 2 ctrl+s");
    shell_ok("grep -q '\"method\": \"cc\"' scene.json");
    /* Neither the size nor the time gives this change away. */
    shell_ok("sed 's/every/other/' scene.json > theirs && touch -r scene.json theirs && "
             "cp -p theirs scene.json");
    act(window, "key 3 ctrl+s");
    assert_null(shown_text(window, "Saved"));
    click_text(window, "Cancel");
    act(window, "key ctrl+s Return");
    assert_non_null(shown_text(window, "Polygon as CSV"));
    shell_ok("cmp theirs scene.json");
    act(window, "key Escape ctrl+s");
    click_text(window, "Replace");
    act(window, "key m ctrl+s");
    g_autofree char *saved = read_text("scene.json");
    assert_string_equal(saved, json_text(window->state, "scene"));
    window_quit(window);
}

static Driver *quit_and_restore(Driver *window) {
    window_quit(window);
    window = window_open("");
    click_text(window, "Restore");
    return window;
}

static void restored_work_remembers_its_file(void **state) {
    (void)state;
    shell_ok("cp " TEST_DATA "/scene-v1.json scene.json");
    Driver *window = window_open("scene.json");
    click_text(window, "Edit the polygon");
    click_text(window, "Add vertex");
    window = quit_and_restore(quit_and_restore(window));
    act(window, "key ctrl+s");
    g_autofree char *saved = read_text("scene.json");
    assert_string_equal(saved, json_text(window->state, "scene"));
    click_text(window, "Edit the polygon");
    click_text(window, "Add vertex");
    write_text("scene.json", "precious");
    window = quit_and_restore(window);
    act(window, "key ctrl+s");
    assert_non_null(shown_text(window, "The file has changed"));
    shell_ok("grep -q precious scene.json");
    window_quit(window);
}

static void restored_work_still_spares_its_import(void **state) {
    (void)state;
    write_text("square.json", SQUARE);
    Driver *window = window_open("square.json");
    act(window, "key Delete");
    window = quit_and_restore(window);
    act(window, "key ctrl+s Return");
    assert_non_null(shown_text(window, "never overwritten"));
    window_quit(window);
}

static void an_autosave_of_the_first_release_is_restored_whole(void **state) {
    (void)state;
    shell_ok("mkdir -p state/sphbary && cp " TEST_DATA "/scene-v1.json state/sphbary/old.json");
    Driver *window = window_open(TEST_DATA "/scene-v1.json");
    g_autofree char *whole = g_strdup(json_text(window->state, "scene"));
    window = quit_and_restore(window);
    assert_string_equal(json_text(window->state, "scene"), whole);
    window_quit(window);
    assert_int_equal(count_autosaves(), 1);
}

static void only_work_is_offered_back(void **state) {
    (void)state;
    Driver *window = window_open("");
    act(window, "key w 2 bracketright plus");
    const char *const looks[] = {"Pin a point x",
                                 "Display",
                                 "Legend",
                                 "Contours",
                                 "Deformation",
                                 "Paper",
                                 "Figure 3: Wachspress, NC and CC"};
    for (size_t i = 0; i < COUNT(looks); i++) click_text(window, looks[i]);
    g_autofree char *title = window_title(window);
    assert_null(strchr(title, '*'));
    window_quit(window);
    assert_int_equal(count_autosaves(), 0);

    window = window_open("--bands 0.25");
    click_text(window, "Style and scale");
    click_text(window, "0.25");
    type_text(window, "0.3:0.4\n");
    window_quit(window);
    assert_int_equal(count_autosaves(), 1);
    window = window_open("--view interpolation");
    /* The offer to restore takes room from the panel, so its table is below the fold. */
    point_at(window, box_centre(text_box(window, "Camera")));
    act(window, "click --repeat 10 5");
    click_text(window, "−16.00");
    type_text(window, "\t5\n");
    window_quit(window);
    assert_int_equal(count_autosaves(), 2);
    window = window_open(TEST_DATA "/scene-v1.json");
    click_text(window, "Freeze here");
    window_quit(window);
    assert_int_equal(count_autosaves(), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(saving_spares_the_import_and_asks_before_replacing),
        WINDOW_TEST(a_failed_open_keeps_the_scene_and_a_doubtful_one_asks),
        WINDOW_TEST(edits_survive_a_kill_and_a_quit_in_two_windows),
        WINDOW_TEST(dots_after_a_link_lead_where_the_system_goes),
        WINDOW_TEST(a_relative_state_folder_is_ignored),
        WINDOW_TEST(saving_over_a_change_from_elsewhere_asks),
        WINDOW_TEST(restored_work_remembers_its_file),
        WINDOW_TEST(restored_work_still_spares_its_import),
        WINDOW_TEST(an_autosave_of_the_first_release_is_restored_whole),
        WINDOW_TEST(only_work_is_offered_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
