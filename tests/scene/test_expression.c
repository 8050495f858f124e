/* Formulas in t, against the C compiler's reading of the same. */
#include "core/scene/family_text.h"
#include "support/scenes.h"

static double value_of(const char *text, double t) {
    Expression expression;
    ExpressionFault fault;
    double arcs[11];
    double values[11];
    for (int k = 0; k < 11; k++) arcs[k] = k == 9 ? t : 1;
    if (!expression_parse(text, &expression, &fault)) fail_msg("%s: %s", text, fault.reason.text);
    expression_values(&expression, arcs, values, 11);
    return values[9];
}

static void formulas_mean_what_they_do_in_mathematics(void **state) {
    (void)state;
    double t = 0.7;
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"t*sin(t)", t * sin(t)},
        {" 1 - t - 2 ", 1 - t - 2},
        {"8/t/2", 8 / t / 2},
        {"-t^2", -t * t},
        {"2^t^3", pow(2, t * t * t)},
        {"t^-1", 1 / t},
        {"1+2*t^3", 1 + 2 * t * t * t},
        {"(1+t)*-(.5e1)", -5 * (1 + t)},
        {"SIN(pi/6)+cos (T)", 0.5 + cos(t)},
        {"cot(t)*sec(t)-csc(t)", 0},
        {"ln(exp(t))+log10(100)+log(1)", t + 2},
        {"sqrt(abs(-t))", sqrt(t)},
        {"asin(t)+acos(t)+atan(1)", 3 * PI / 4},
        {"sinh(t)/cosh(t)-tanh(t)+tan(t)", tan(t)},
        {"((((((((((((((((t))))))))))))))))", t},
        {"t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+10",
         39 * t + 10}};
    for (size_t k = 0; k < COUNT(cases); k++)
        assert_near(value_of(cases[k].text, t), cases[k].value, 1e-13);
    assert_true(isnan(value_of("sqrt(-t)", t)));
}

static double power_of(double t) { return pow(t, -1.5); }

static void functions_match_the_c_library_on_every_instruction_set(void **state) {
    (void)state;
    static const struct {
        const char *text;
        double (*function)(double);
    } CASES[] = {{"sin(t)", sin}, {"cos(t)", cos}, {"tan(t)", tan},
                 {"exp(t)", exp}, {"log(t)", log}, {"t^-1.5", power_of}};
    enum { MANY = 2001 };
    double t[MANY] = {0, NAN, INFINITY, -INFINITY, 1e-310, 1e300, 1, PI, PI / 2, 709, -740};
    for (int k = 11; k < MANY; k++) t[k] = pow(-1.016, k - 1000);
    for (size_t k = 0; k < COUNT(CASES) * (isa_best() + 1); k++) {
        Expression expression;
        ExpressionFault fault;
        double values[MANY];
        assert_true(expression_parse(CASES[k % COUNT(CASES)].text, &expression, &fault));
        expression.isa = (Isa)(k / COUNT(CASES));
        expression_values(&expression, t, values, MANY);
        for (int i = 0; i < MANY; i++) {
            double expected = CASES[k % COUNT(CASES)].function(t[i]);
            if (isfinite(expected)) assert_near(values[i], expected, 1e-14 * fabs(expected));
            else assert_true(isnan(expected) ? isnan(values[i]) : values[i] == expected);
        }
    }
}

static void a_fault_is_pointed_at(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"", "at the start of the formula, expected a number"},
        {"t*sim(t)", "character 3 of the formula, after \"t*\", sim is not"},
        {"2t", "character 2 of the formula, after \"2\", expected an operator"},
        {"sin(t", "character 6"},
        {"sin t", "expected ( after sin"},
        {"t)", "closes nothing"},
        {"t**2", "written with ^"},
        {"0,5*t", "with a point"},
        {"1e999", "too large"},
        {"t+θ", "character 3"},
        {"t;rm", "character 2"},
        {"t\"", "character 2"},
        {"(((((((((((((((((t)))))))))))))))))", "limit of 16"},
        {"-----------------t", "limit of 16"},
        {"t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+t+100",
         "limit of 80"}};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        Family family = FAMILIES->family;
        AUTO_TEXT reason = {0};
        assert_false(function_read(CASES[k][0], &family, &reason));
        assert_contains(reason.chars, CASES[k][1]);
        assert_true(family_equal(family, FAMILIES->family));
    }
}

static void every_family_reads_back_from_its_key(void **state) {
    (void)state;
    for (int k = 0; k < FAMILY_COUNT * FAMILY_COUNT; k++) {
        Family wanted = FAMILIES[k / FAMILY_COUNT].family;
        Family family = FAMILIES[k % FAMILY_COUNT].family;
        AUTO_TEXT reason = {0};
        wanted.power = -1.0 / 3;
        assert_true(family_read(family_key(wanted).text, &family, &reason));
        assert_true(family_equal(family, wanted));
        assert_false(family_equal(family_counterpart(wanted), wanted));
        assert_true(family_exists(family_counterpart(wanted)));
    }
}

static void the_weights_are_listed_by_their_keys(void **state) {
    (void)state;
    static const char *const KEYS[] = {"mv", "wc", "dh", "me", "p=", "c="};
    for (size_t k = 0; k < COUNT(KEYS); k++) assert_string_equal(weights_choice((int)k), KEYS[k]);
    assert_null(weights_choice(COUNT(KEYS)));
}

static void weights_that_cf_lacks_are_refused_by_their_name(void **state) {
    (void)state;
    static const char *const KEYS[] = {"dh", "me", "p=3"};
    for (size_t k = 0; k < COUNT(KEYS); k++) {
        Family family = FAMILIES->family;
        AUTO_TEXT reason = {0};
        assert_false(family_read(word("cf-%s", KEYS[k]).text, &family, &reason));
        assert_string_equal(strstr(reason.chars, "; "),
                            word("; use nc or cc with %s", KEYS[k]).text);
    }
}

static void all_means_the_papers_six_families(void **state) {
    (void)state;
    static const char *const KEYS[] = {"nc-mv", "cc-mv", "cf-mv", "nc-wc", "cc-wc", "cf-wc"};
    Family families[FAMILY_COUNT];
    AUTO_TEXT reason = {0};
    assert_int_equal(families_read("all", families, FAMILY_COUNT, &reason), COUNT(KEYS));
    for (size_t k = 0; k < COUNT(KEYS); k++)
        assert_string_equal(family_key(families[k]).text, KEYS[k]);
    int in_paper = 0;
    for (int k = 0; k < FAMILY_COUNT; k++) in_paper += family_is_papers(FAMILIES[k].family);
    assert_int_equal(in_paper, PAPER_FAMILIES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_mean_what_they_do_in_mathematics),
        cmocka_unit_test(functions_match_the_c_library_on_every_instruction_set),
        cmocka_unit_test(a_fault_is_pointed_at),
        cmocka_unit_test(every_family_reads_back_from_its_key),
        cmocka_unit_test(the_weights_are_listed_by_their_keys),
        cmocka_unit_test(weights_that_cf_lacks_are_refused_by_their_name),
        cmocka_unit_test(all_means_the_papers_six_families),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
