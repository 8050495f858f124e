/* Our reader of JSON against Jansson, on seeded random damage to a text that has everything. */
#include "core/base/json.h"
#include "support/json.h"
#include "support/scenes.h"

#include <string.h>

static const char SAMPLE[] =
    "{\"a\": [1, -2.5e-3, 0.1, true, false, null, [], {}],\n"
    " \"b\\u00e9\": \"é \\\" \\\\ \\/ \\n \\ud83c\\udf0d\", \"c\": {\"d\": [[\"\"]]}}";

static void assert_same(const Json *ours, json_t *theirs) {
    int index = 0;
    if (json_is_string(theirs)) {
        assert_int_equal(ours->kind, KIND_STRING);
        assert_string_equal(ours->text, json_string_value(theirs));
    } else if (json_is_number(theirs) || json_is_boolean(theirs)) {
        assert_int_equal(ours->kind, json_is_number(theirs) ? KIND_NUMBER : KIND_BOOLEAN);
        assert_true(ours->number == json_number_value(theirs) + json_is_true(theirs));
    } else {
        assert_int_equal(ours->kind, json_is_null(theirs)    ? KIND_NULL
                                     : json_is_array(theirs) ? KIND_LIST
                                                             : KIND_OBJECT);
        assert_int_equal(ours->count, json_array_size(theirs) + json_object_size(theirs));
        JSON_EACH (entry, ours)
            assert_same(entry, entry->key ? json_object_get(theirs, entry->key)
                                          : json_array_get(theirs, index++));
    }
}

static void it_agrees_with_jansson(void **state) {
    (void)state;
    static const char BYTES[] = "\"\\,:[]{}un \n\x80\xC3";
    Random random = {31};
    int accepted = 0;
    for (int trial = 0; trial < trials(4000); trial++) {
        g_autoptr(GString) text = g_string_new(SAMPLE);
        for (int edit = 0; edit < trial % 3; edit++) {
            gssize place = (gssize)random_between(&random, 0, (double)text->len);
            char byte = BYTES[(int)random_between(&random, 0, sizeof BYTES - 1)];
            if (trial % 2) g_string_erase(text, place, 1);
            else g_string_insert_c(text, place, byte);
        }
        AUTO(json_tree_clear) JsonTree tree = {0};
        AUTO_TEXT reason = {0};
        bool is_read = json_tree_read(text->str, &tree, &reason);
        g_autoptr(json_t) theirs = json_parse(text->str, NULL);
        if (is_read != (theirs != NULL)) fail_msg("%s: %s", text->str, text_chars(reason));
        if (is_read) assert_same(tree.root, theirs);
        else assert_true(g_str_has_prefix(reason.chars, "line ") && is_plain_text(reason.chars));
        accepted += is_read;
    }
    assert_in_range(accepted, trials(4000) / 3, trials(4000) * 2 / 3);
}

static void each_value_knows_its_line(void **state) {
    (void)state;
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_TEXT reason = {0};
    assert_true(json_tree_read("\r\n{\"a\": \"\\n\",\n\n\"b\":\n2}", &tree, &reason));
    assert_int_equal(tree.root->line, 2);
    assert_int_equal(json_member(tree.root, "a")->line, 2);
    assert_int_equal(json_member(tree.root, "b")->line, 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_agrees_with_jansson),
                                       cmocka_unit_test(each_value_knows_its_line)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
