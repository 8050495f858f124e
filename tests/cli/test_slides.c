#include "support/shell.h"

static const char LESSON[] =
    "{\"format\":\"sphbary-tour\",\"version\":1,\"steps\":["
    "{\"title\":\"<b>One (\\\\\",\"text\":\"The sum is "
    "{sum}.\",\"try\":\"drag.\",\"scene\":{\"probe\":[45,35.264389682754654],"
    "\"vertices\":[{\"xyz\":[1,0,0]},{\"xyz\":[0,1,0]},{\"xyz\":[0,0,1]}]}},"
    "{\"title\":\"Two\",\"text\":\"\",\"scene\":{\"preset\":\"star\"}}]}";

static void each_step_is_a_vector_page_with_its_numbers(void **state) {
    (void)state;
    write_text("lesson.json", LESSON);
    g_autofree char *out =
        shell_output("sphbary render - -o a.pdf < lesson.json && pdfinfo a.pdf | tr -s ' ' && "
                     "pdftotext -l 1 a.pdf - && pdfimages -list a.pdf | wc -l");
    assert_contains(out, "Pages: 2\n");
    assert_contains(out, "<b>One (\\");
    assert_contains(out, "The sum is 1.732."); /* √3, in the middle of an octant */
    assert_contains(out, "Try: drag.");
    assert_true(g_str_has_suffix(out, "2\n")); /* only the list's heading */
    shell_ok("sphbary render lesson.json -o b.pdf && cmp a.pdf b.pdf");
    shell_ok("sphbary render lesson.json --theme dark -o b.pdf && ! cmp -s a.pdf b.pdf");
}

static void what_slides_cannot_obey_is_refused(void **state) {
    (void)state;
    write_text("lesson.json", LESSON);
    assert_refused("sphbary render lesson.json -o a.png", 2, "must end in .pdf");
    assert_refused("sphbary render lesson.json --weights wc -o a.pdf", 2, "not --weights");
    assert_refused("sphbary render --lesson paper --size 99x99 -o a.pdf", 2, "not --size");
    assert_refused("sphbary render --lesson nine -o a.pdf", 2,
                   "basics, paper, families and exercises");
    assert_refused("sphbary render lesson.json --lesson paper -o a.pdf", 2, "not both");
    assert_refused("cp lesson.json l.pdf; sphbary render l.pdf -o l.pdf", 1, "not overwritten");
    assert_refused("sed s/star/sun/ lesson.json | sphbary render - -o a.pdf", 1,
                   "step 2: there is no preset");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_step_is_a_vector_page_with_its_numbers),
        cmocka_unit_test(what_slides_cannot_obey_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
