#include "core/base/checksums.h"
#include "support/scenes.h"

static void sha256_agrees_with_glib_at_every_length(void **state) {
    (void)state;
    char bytes[200];
    Random random = {3};
    for (size_t size = 0; size < sizeof bytes; size++) {
        g_autofree char *expected =
            g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size);
        assert_string_equal(sha256_of(bytes, size).text, expected);
        bytes[size] = (char)(int)random_between(&random, -128, 127);
    }
}

static void crc32_has_its_published_check_value(void **state) {
    (void)state;
    assert_int_equal(crc32_of("123456789", 9), 0xCBF43926);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(sha256_agrees_with_glib_at_every_length),
                                       cmocka_unit_test(crc32_has_its_published_check_value)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
