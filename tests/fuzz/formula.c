/* A list of families, with their formulas: what is accepted evaluates, and reads back. */
#include "core/scene/family_text.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    AUTO_FREE char *text = memcpy(NEW(char, size + 1), data, size);
    AUTO_TEXT reason = {0};
    Family families[8];
    int count = families_read(text, families, COUNT_OF(families), &reason);
    if ((count == 0) != (reason.chars != NULL)) abort();
    for (int k = 0; k < count; k++) {
        Family again = FAMILIES->family;
        Word key = family_key(families[k]);
        if (!family_read(key.text, &again, &reason) || !family_equal(again, families[k]) ||
            strpbrk(key.text, "\"\\,\n"))
            abort();
        Prepared prepared;
        double values[3];
        if (family_has_function(again))
            expression_values(family_prepare(again, &prepared)->context, (double[]){0, 1, NAN},
                              values, 3);
    }
    return 0;
}
