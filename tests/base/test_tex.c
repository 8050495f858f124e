#include "core/draw/tex.h"
#include "support/testing.h"

/* The characters, with _ before each of a subscript and ^ before each of a superscript. */
static Word spelt(const char *text) {
    AUTO_ARRAY Glyph *glyphs = text_glyphs((TextStyle){.verbatim = true, .is_authors = true}, text);
    AUTO_TEXT all = text_copy("");
    for (int k = 0; k < arrlen(glyphs); k++) {
        if (glyphs[k].drop != 0) text_append(&all, glyphs[k].drop > 0 ? "_" : "^");
        text_append_character(&all, glyphs[k].character == 0xA0 ? ' ' : glyphs[k].character);
    }
    return shortened(all.chars);
}

static void formulas_are_set_and_prices_are_not(void **state) {
    (void)state;
    static const char *const CASES[][2] = {{"$\\sum_i \\psi_i v_i = x$", "Σ_iψ_iv_i = x"},
                                           {"$v_{n+1}^2 \\ge -1$, so", "v_n_+_1^2 ≥ −1, so"},
                                           {"$\\sin\\theta \\cdot \\cos(t)$", "sin θ · cos(t)"},
                                           {"$v_1,\\ldots,v_n$", "v_1, …, v_n"},
                                           {"$\\frac{a+b}{10} \\sqrt{x_1}$", "(a + b)/10√x_1"},
                                           {"$90^\\circ \\text{ or so}$", "90° or so"},
                                           {"$$a<b$$", "a < b"},
                                           {"$5 or $6", "$5 or $6"},
                                           {"$20,000 and $30,000", "$20,000 and $30,000"},
                                           {"$ x$ and $x $ and $x$2", "$ x$ and $x $ and $x$2"},
                                           {"\\$x\\$", "$x$"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        assert_string_equal(spelt(CASES[k][0]).text, CASES[k][1]);
        assert_string_equal(tex_fault(CASES[k][0]).text, "");
    }
}

static void it_looks_as_our_own_formulas_do(void **state) {
    (void)state;
    for (Face face = FACE_SERIF; face <= FACE_STRONG; face++) {
        AUTO_ARRAY Glyph *ours = text_glyphs((TextStyle){.face = face}, "Σψᵢv₁");
        AUTO_ARRAY Glyph *theirs = text_glyphs((TextStyle){.face = face}, "$\\sum\\psi_i v_1$");
        assert_int_equal(arrlen(theirs), arrlen(ours));
        for (int k = 0; k < arrlen(ours); k++) {
            assert_true(theirs[k].character == ours[k].character &&
                        theirs[k].italic == ours[k].italic && theirs[k].symbolic);
            assert_near(theirs[k].scale, ours[k].scale, 1e-12);
            assert_near(theirs[k].drop, ours[k].drop, 1e-12);
        }
    }
}

static void what_is_not_understood_is_shown_as_typed_and_escaped(void **state) {
    (void)state;
    static const char *const CASES[][4] = {
        {"$\\psi \\input{a_b}$", "ψ\\input{a_b}", "\\input is not known, so it is shown as typed",
         "\\psi \\mbox{\\textbackslash{}input\\{a\\_b\\}}"},
        {"$x_{1$", "$x_{1$", "a formula’s braces or scripts are not whole, so it is shown as typed",
         "\\mbox{\\$x\\_\\{1\\$}"},
        {"$a_b_c 5%$", "a_b_c5%", "", "a_{b}{}_{c}5\\mbox{\\%}"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        AUTO(tex_clear) Tex tex = tex_read(CASES[k][0], tex_length(CASES[k][0]));
        assert_string_equal(spelt(CASES[k][0]).text, CASES[k][1]);
        assert_string_equal(tex_fault(CASES[k][0]).text, CASES[k][2]);
        assert_string_equal(tex.latex.chars, CASES[k][3]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_are_set_and_prices_are_not),
        cmocka_unit_test(it_looks_as_our_own_formulas_do),
        cmocka_unit_test(what_is_not_understood_is_shown_as_typed_and_escaped)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
