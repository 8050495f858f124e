/* The web page as a file. tests/web runs it. */
#include "support/shell.h"

#include <string.h>

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part)) count++;
    return count;
}

static void a_page_is_small_and_the_same_every_time(void **state) {
    (void)state;
    const char *const sources[] = {"", "--view interpolation", "--lesson paper"};
    for (size_t k = 0; k < COUNT(sources); k++) {
        shell_ok("sphbary render %s -o a.html && sphbary render %s -o b.HTML && cmp a.html b.HTML",
                 sources[k], sources[k]);
        g_autofree char *html = read_text("a.html");
        assert_true(g_str_has_prefix(html, "<!doctype html>"));
        assert_in_range(strlen(html), 100000, 800000 - 1);
        assert_contains(html, "default-src 'none'");
    }
}

static void a_title_adds_no_markup(void **state) {
    (void)state;
    shell_ok("sphbary render -o plain.html && "
             "sphbary render --title '</title></script><!--<script>@SCRIPT@' -o odd.html");
    g_autofree char *plain = read_text("plain.html");
    g_autofree char *odd = read_text("odd.html");
    assert_int_equal(count_of(odd, "<"), count_of(plain, "<"));
    assert_contains(odd, "&lt;script&gt;@SCRIPT@ - sphbary</title>");
}

static void what_a_page_cannot_obey_is_refused(void **state) {
    (void)state;
    const char *const options[] = {"--size 99x99", "--transparent", "--opaque", "--no-scene"};
    for (size_t k = 0; k < COUNT(options); k++)
        assert_refused(word("sphbary render %s -o c.html", options[k]).text, 2,
                       "a web page fills its window");
    assert_refused("sphbary render --latex -o c.html", 2, "--latex is for");
    assert_refused("sphbary render --lesson paper --weights wc -o c.html", 2, "not --weights");
    assert_refused("sphbary render --lesson nine -o c.html", 2,
                   "basics, paper, families and exercises");
    assert_refused("sphbary render --lesson paper -o c.htm", 2, ".html");
    assert_refused("sphbary render --lesson paper -o nowhere/c.html", 1, "nowhere/c.html");
    shell_ok("test ! -e c.html");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_page_is_small_and_the_same_every_time),
        cmocka_unit_test(a_title_adds_no_markup),
        cmocka_unit_test(what_a_page_cannot_obey_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
