/* A cmocka test for skips.sh. Each of its two cases runs one of its two arguments. */
#include "support/shell.h"

static void first(void **state) { shell_ok("%s", (const char *)*state); }

static void second(void **state) { shell_ok("%s", (const char *)*state); }

int main(int count, char **arguments) {
    if (count != 3) return 2;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(first, arguments[1]),
        cmocka_unit_test_prestate(second, arguments[2]),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
