/* What the web page says of a link that it cannot open, word for word. */
#include "core/controller/controller.h"
#include "core/scene/link.h"
#include "io/lesson_file.h"
#include "support/messages.h"
#include "support/scenes.h"
#include "web/module/links.h"

static bool is_refused(const char *link, const char *reason) {
    g_auto(Scene) scene = preset_scene("paper");
    BuiltIns built_ins = built_ins_load();
    scene_assign(&built_ins.home, &scene);
    Controller *controller = controller_new(&scene, built_ins);
    link_open(controller, link);
    g_autofree char *pattern = g_strconcat("This link could not be opened: ", reason, ".", NULL);
    bool refused = message_is(text_chars(controller->message.text), pattern) &&
                   scene_equal(&controller->scene, &scene);
    controller_free(controller);
    return refused;
}

#define TRIANGLE "vertices=0,0;9,0;0,9"

static void wrong_links(void **state) {
    (void)state;
    static const struct {
        const char *link, *reason;
    } CASES[] = {
        {"lesson=none", "this page has no such lesson"},
        {"lesson=paper&step=999", "“step” must be from 1 to *"},
        {"preset=none", "there is no such preset"},
        {"vertices=0,0;9,91;0,9", "“vertices”, vertex 2: expected LON,LAT in degrees, or X,Y,Z"},
        {TRIANGLE "&name=a%0Ab", "“name” is one line of UTF-8, of up to 127 bytes"},
        {TRIANGLE "&values=1;2", "“values” needs one number for each vertex; see vertex 2"},
        {TRIANGLE "&values=1;1e101;3", "“values”, vertex 2: the value is beyond ±1e+100"},
        {MANY_ACCENTS, "“é*é…” has no value"},
        {"a" MANY_ACCENTS, "“aé*é…” has no value"},
    };
    int failures = 0;
    for (size_t k = 0; k < COUNT(CASES); k++)
        failures += !is_refused(CASES[k].link, CASES[k].reason);
    assert_int_equal(failures, 0);
}

static void links_beyond_the_limits(void **state) {
    (void)state;
    g_autofree char *long_link = repeated("title=", "a", 100000, "");
    assert_true(is_refused(long_link, "it is longer than the limit of 100000 characters"));
    g_autoptr(GString) keys = g_string_new(NULL);
    for (int k = 0; k < 1000; k++) g_string_append_printf(keys, "k%d=1&", k);
    assert_true(is_refused(keys->str, "it has more than * keys"));
}

static void no_polygon_and_no_usual_one(void **state) {
    (void)state;
    AUTO_TEXT reason = {0};
    Scene scene = {0};
    assert_false(link_read_scene(&(Link){0}, (LinkReader){0}, &scene, &reason));
    assert_message(text_chars(reason), "it has no vertices");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(wrong_links),
                                       cmocka_unit_test(links_beyond_the_limits),
                                       cmocka_unit_test(no_polygon_and_no_usual_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
