/* The C library's conversions are the independent source here. */
#include "core/base/decimal.h"
#include "core/base/number.h"
#include "support/testing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_both_ways(double value) {
    char expected[64];
    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(expected, sizeof expected, "%.*g", digits, value);
        if (strtod(expected, NULL) == value) break;
    }
    Decimal written = decimal(value);
    assert_near(strtod(written.text, NULL), value, 0);
    assert_true(strlen(written.text) <=
                strlen(expected) + (fabs(frexp(value, &(int){0})) == 0.5 ? 2 : 0));
    for (int digits = 3; digits < 24; digits += 4) {
        double read = NAN;
        (void)snprintf(expected, sizeof expected, "%.*e", digits - 1, value);
        if (decimal_read(expected, &read)) assert_near(read, strtod(expected, NULL), 0);
        else assert_false(isfinite(strtod(expected, NULL)));
    }
}

static void decimals_are_short_and_exact(void **state) {
    (void)state;
    Random random = {17};
    for (int k = 0; k < 40000; k++) {
        double value = random_between(&random, -1, 1) * pow(10, random_between(&random, -17, 17));
        check_both_ways(value);
        check_both_ways(round(random_between(&random, -1e6, 1e6)) / pow(10, k % 12));
    }
    for (int power = -60; power <= 60; power++) {
        const double edges[] = {ldexp(1, power), pow(10, power), ldexp(1, power * 17)};
        for (size_t k = 0; k < 3 * COUNT(edges); k++)
            check_both_ways(k % 3 ? nextafter(edges[k / 3], k % 3 == 1 ? 0 : INFINITY)
                                  : edges[k / 3]);
    }
    assert_string_equal(decimal(0.1).text, "0.1");
    assert_string_equal(decimal(-120).text, "-120");
    assert_string_equal(decimal(-0.0).text, "0");
    assert_string_equal(decimal(1.5e-7).text, "1.5e-07");
}

static void angles_are_read_as_people_write_them(void **state) {
    (void)state;
    static const struct {
        const char *text;
        double value;
    } GOOD[] = {{"+1.5e1", 15},
                {"−2,5", -2.5},
                {"12.5°", 12.5},
                {"12.5 W", -12.5},
                {"S 3", -3},
                {"5E", 5},
                {"1e1E", 10},
                {".5", 0.5},
                {"12°30′S", -12.5},
                {"12° 30' 36\" N", 12.51},
                {"-0°30'", -0.5},
                {"12:30:36", 12.51},
                {"12 30 36 W", -12.51},
                {"12d30m36s", 12.51},
                {"12º30'36''s", -12.51},
                {"1.5D+01", 15},
                {"１２", 12},
                {"\u00A07 # note", 7},
                {"1.# Note", 1},
                {"21.#Note", 21}};
    static const char *const BAD[] = {"",         "nan",     "inf",       "0x10",    "1e999",
                                      "1.2.3",    "1,000.5", "1 000",     "-10 S",   "12°61'",
                                      "12.5°30'", "N 1 S",   "1-2",       "5 km",    "--1",
                                      ".",        "1.#INF",  "-1.#IND00", "1,#QNAN", "1.#J"};
    Number number;
    for (size_t k = 0; k < COUNT(GOOD); k++) {
        if (!number_read(GOOD[k].text, &number)) fail_msg("%s was refused", GOOD[k].text);
        assert_near(number.value, GOOD[k].value, 0);
    }
    for (size_t k = 0; k < COUNT(BAD); k++)
        if (number_read(BAD[k], &number)) fail_msg("%s was read as %g", BAD[k], number.value);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(decimals_are_short_and_exact),
                                       cmocka_unit_test(angles_are_read_as_people_write_them)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
