/* The Export dialog. What it copies is run in a real shell. */
#include "driver.h"

#include <string.h>

/* Exports under that name, and has the copied command make the file again. Returns the command. */
static char *assert_command_remakes(Driver *window, const char *name) {
    act(window, "key ctrl+a");
    type_text(window, name);
    click_text(window, "Copy command");
    assert_non_null(shown_text(window, "The command is on the clipboard"));
    shell_ok("xclip -o -selection clipboard > command.sh");
    click_text(window, "Export");
    shell_ok("mv -- '%s' exported && sh command.sh && cmp -- exported '%s'", name, name);
    return read_text("command.sh");
}

static void fill_in(Driver *window, const char *label, const char *text) {
    Box box = text_box(window, label);
    click_at(window, (Point){box.x + 110, box_centre(box).y});
    type_text(window, text);
}

static void a_preset_is_named_with_only_what_differs(void **state) {
    (void)state;
    Driver *window = window_open("--preset wide");
    act(window, "key w ctrl+e");
    fill_in(window, "Width", "8.5cm\n");
    fill_in(window, "Lettering", "8pt\n");
    assert_non_null(shown_text(window, "8.5 × "));
    click_text(window, "Print");
    click_text(window, "Vertex names");
    g_autofree char *command = assert_command_remakes(window, "a b.pdf");
    assert_true(g_str_has_prefix(command, "sphbary render --preset wide --weights wc --theme print "
                                          "--no-names --width 8.5cm --font-size 8pt -o '/"));
    assert_int_equal(window->scene.theme, THEME_PRINT);
    act(window, "key ctrl+z");
    assert_int_equal(window->scene.theme, THEME_LIGHT);
    assert_near(window->scene.real_size.width.amount, 0, 0);
}

static void a_drag_along_a_sweep_takes_the_scene_there(void **state) {
    (void)state;
    Driver *window = window_open("--view sweep --size 1280x800");
    drag(window, (Point){650, 400}, (Point){2, 400});
    assert_near(window->scene.study.scale, 0.01, 0);
    act(window, "key ctrl+z ctrl+e");
    assert_near(window->scene.study.scale, 1, 0);
    g_free(assert_command_remakes(window, "sweep.pdf"));
}

static void a_film_has_its_command(void **state) {
    (void)state;
    Driver *window = window_open("--weights wc");
    act(window, "key ctrl+e");
    fill_in(window, "Film", "p=0:1\n");
    fill_in(window, "Steps", "3");
    click_text(window, "And back");
    g_autofree char *power = assert_command_remakes(window, "p.pdf");
    assert_contains(power, "sphbary render --preset paper --over p=0:1 --steps 3 --bounce -o");
    shell_ok("pdfinfo p.pdf | grep -q '^Pages: *5$'");
    /* As an option, this zoom would keep the camera from following. */
    act(window, "key plus ctrl+e");
    fill_in(window, "Film", "scale=1:0.1\n");
    click_text(window, "PNG");
    click_text(window, "Copy command");
    click_text(window, "Export");
    shell_ok("mv paper-003.png exported && xclip -o -selection clipboard | sh && cmp exported "
             "paper-003.png");
}

static void an_edited_polygon_is_piped_in(void **state) {
    (void)state;
    Driver *window = window_open("--families all --vertex 2,3");
    act(window, "key shift+Left Left ctrl+e");
    click_text(window, "Transparent background");
    click_text(window, "Leave the scene out");
    g_autofree char *command = assert_command_remakes(window, "edited.png");
    assert_non_null(strstr(command, "| sphbary render - --vertex 2,3 --families nc-mv,"));
    assert_non_null(strstr(command, " --transparent --no-scene -o "));
}

static void an_import_is_named_while_its_file_holds_the_polygon(void **state) {
    (void)state;
    write_text("it's.geojson",
               "{\"type\":\"FeatureCollection\",\"features\":["
               "{\"type\":\"Feature\",\"properties\":{\"name\":\"One\"},\"geometry\":{\"type\":"
               "\"Polygon\",\"coordinates\":[[[0,0],[9,0],[0,9],[0,0]]]}},"
               "{\"type\":\"Feature\",\"properties\":{\"name\":\"-T $wo\"},\"geometry\":{\"type\":"
               "\"Polygon\",\"coordinates\":[[[0,0],[30,0],[30,20],[0,30],[0,0]]]}}]}");
    Driver *window = window_open("it\\'s.geojson --feature 2 --compare cf --layout overlay");
    act(window, "key ctrl+e");
    g_autofree char *named = assert_command_remakes(window, "named.svg");
    assert_non_null(strstr(named, ".geojson' --feature='-T $wo' --compare cf-mv --layout overlay"));
    shell_ok("sed -i s/30,20/31,20/ it*.geojson");
    act(window, "key ctrl+e");
    g_autofree char *piped = assert_command_remakes(window, "lines.geojson");
    assert_true(g_str_has_prefix(piped, "printf "));
}

static void settings_that_no_option_can_say_are_piped_in(void **state) {
    (void)state;
    Driver *window = window_open("--style map --levels log");
    click_text(window, "Style and scale");
    click_text(window, "Bands");
    act(window, "key ctrl+e");
    g_autofree char *command = assert_command_remakes(window, "bands.pdf");
    assert_non_null(strstr(command, "\"levels\": \"log\""));
}

static void a_reopened_picture_does_not_lend_its_frame(void **state) {
    (void)state;
    shell_ok("sphbary render --preset wide --size 300x200 --transparent -o small.png");
    Driver *window = window_open("small.png");
    act(window, "key ctrl+e");
    g_free(assert_command_remakes(window, "again.png"));
}

static void a_picture_is_not_named_in_the_command_that_replaces_it(void **state) {
    (void)state;
    shell_ok("sphbary render --preset wide -o wide.pdf");
    Driver *window = window_open("wide.pdf");
    act(window, "key w ctrl+e");
    click_text(window, "Copy command");
    shell_ok("xclip -o -selection clipboard > command.sh && sh command.sh");
}

static void a_title_stays_text(void **state) {
    (void)state;
    const char *title = "--x \"it's\" $(touch ran) `touch ran` \\n %s!";
    Driver *window = window_open("");
    act(window, "key ctrl+e");
    fill_in(window, "Title", title);
    act(window, "key Return");
    click_text(window, "Copy caption");
    g_autofree char *caption = shell_output("xclip -o -selection clipboard");
    assert_true(g_str_has_prefix(caption, title));
    g_free(assert_command_remakes(window, "-title.pdf"));
    assert_string_equal(window->scene.title, title);
    assert_false(g_file_test("ran", G_FILE_TEST_EXISTS));
}

static void faults_and_warnings_reach_the_user(void **state) {
    (void)state;
    Driver *window = window_open("--families all --vertex all");
    act(window, "key ctrl+e");
    fill_in(window, "Width", "8\n");
    type_text(window, "small.pdf\n");
    assert_non_null(shown_text(window, "“8” was not used"));
    assert_false(g_file_test("small.pdf", G_FILE_TEST_EXISTS));
    fill_in(window, "Title", "gone");
    act(window, "key Escape");
    fill_in(window, "Width", "");
    act(window, "key ctrl+a");
    type_text(window, "5cm\n\n");
    assert_non_null(shown_text(window, "The panels are small"));
    assert_string_equal(window->scene.title, "");
}

static void the_preview_follows_the_choices(void **state) {
    (void)state;
    Driver *window = window_open("--width 10cm");
    act(window, "key ctrl+e");
    Box size = text_box(window, shown_text(window, "10.0 × "));
    Box preview = box_around((Point){box_centre(size).x, size.y - 200}, 300, 300);
    g_autoptr(cairo_surface_t) before = screenshot(window);
    fill_in(window, "Colours", "red,red,red,red,red,red");
    click_text(window, "Vertex names");
    g_autoptr(cairo_surface_t) after = screenshot(window);
    assert_true(count_different(before, after, preview, 70) > 50);
}

static void only_a_section_offers_its_table(void **state) {
    (void)state;
    Driver *window = window_open("");
    act(window, "key ctrl+e");
    assert_null(shown_text(window, "Section"));
    act(window, "key Escape");
    choose_view(window, "Section");
    act(window, "key ctrl+e");
    click_text(window, "Section");
    assert_non_null(shown_text(window, "paper.csv"));
    g_free(assert_command_remakes(window, "cut.csv"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(a_preset_is_named_with_only_what_differs),
        WINDOW_TEST(an_edited_polygon_is_piped_in),
        WINDOW_TEST(a_film_has_its_command),
        WINDOW_TEST(a_drag_along_a_sweep_takes_the_scene_there),
        WINDOW_TEST(an_import_is_named_while_its_file_holds_the_polygon),
        WINDOW_TEST(settings_that_no_option_can_say_are_piped_in),
        WINDOW_TEST(a_reopened_picture_does_not_lend_its_frame),
        WINDOW_TEST(a_picture_is_not_named_in_the_command_that_replaces_it),
        WINDOW_TEST(a_title_stays_text),
        WINDOW_TEST(faults_and_warnings_reach_the_user),
        WINDOW_TEST(the_preview_follows_the_choices),
        WINDOW_TEST(only_a_section_offers_its_table)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
