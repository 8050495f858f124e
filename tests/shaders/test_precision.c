/* Nothing in the shaders may be held in 16 bits. Desktop and software drivers use 32 bits for
 * everything, so no test of pixels would notice. A phone uses 16 for what is mediump or lowp, and
 * for a type with no stated precision, such as a sampler. Adreno's drivers also do so for the
 * members of a struct, whatever is stated (KhronosGroup/WebGL #3351). */
#include "support/shell.h"

#define ROOT TEST_DATA "/../.."

/* The code of all the shaders, without comments. */
static char *read_shaders(void) {
    g_autoptr(GDir) folder = g_dir_open(ROOT "/shaders", 0, NULL);
    g_autoptr(GString) all = g_string_new("");
    assert_non_null(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(ROOT "/shaders", name, NULL);
        g_autofree char *text = read_text(path);
        g_string_append(all, text);
    }
    g_autoptr(GRegex) comment = g_regex_new("//[^\n]*|/\\*.*?\\*/", G_REGEX_DOTALL, 0, NULL);
    char *code = g_regex_replace_literal(comment, all->str, -1, 0, " ", 0, NULL);
    assert_contains(code, "void main()");
    return code;
}

static void there_is_no_struct_and_no_lower_precision(void **state) {
    (void)state;
    static const char *const FORBIDDEN[] = {
        "\\bstruct\\b",
        "\\b(uniform|in|out)\\s+\\w+\\s*\\{", /* a block, whose members are like a struct's */
        "\\b(mediump|lowp)\\b",
        "\\b(un)?pack(Half|[SU]norm)",
    };
    g_autofree char *code = read_shaders();
    for (size_t i = 0; i < COUNT(FORBIDDEN); i++)
        if (g_regex_match_simple(FORBIDDEN[i], code, 0, 0))
            fail_msg("a shader matches %s", FORBIDDEN[i]);
}

/* Vectors and matrices have the precision of float or int. Each kind of sampler has its own. */
static void the_page_asks_for_highp_for_every_type_in_use(void **state) {
    (void)state;
    g_autofree char *code = read_shaders();
    g_autofree char *script = read_text(ROOT "/src/web/script/gpu.ts");
    g_autoptr(GRegex) type = g_regex_new("\\b(float|int|[iu]?sampler[23C]\\w+)\\b", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    assert_true(g_regex_match(type, code, 0, &match));
    do {
        g_autofree char *name = g_match_info_fetch(match, 0);
        g_autofree char *statement = g_strdup_printf("precision highp %s;", name);
        assert_contains(script, statement);
    } while (g_match_info_next(match, NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(there_is_no_struct_and_no_lower_precision),
        cmocka_unit_test(the_page_asks_for_highp_for_every_type_in_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
