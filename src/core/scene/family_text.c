#include "family_text.h"

#include "core/base/decimal.h"

#include <string.h>
#include <strings.h>

const char *method_key(int method) { return (const char *const[]){"nc", "cc", "cf", NULL}[method]; }

const char *weights_choice(int index) {
    Family family = family_of(SPHBARY_NC, index);
    return family_exists(family) ? weights_prefix(family) : NULL;
}

/* What follows "p=" or "c=", which may have spaces; or null. */
static const char *after_equals(const char *text, const char *letter) {
    if (strncasecmp(text, letter, 1) != 0) return NULL;
    text += 1 + strspn(text + 1, " ");
    return *text == '=' ? text + 1 + strspn(text + 1, " ") : NULL;
}

bool function_read(const char *text, Family *family, Text *reason) {
    Expression expression;
    ExpressionFault fault;
    if (expression_parse(text, &expression, &fault)) {
        family->weights = SPHBARY_FUNCTION;
        memmove(family->function, text, strlen(text) + 1);
        return true;
    }
    int shown = 0; /* only what is safe to print */
    while (shown < fault.place && text[shown] >= ' ' && text[shown] <= '~') shown++;
    if (shown == 0) text_append(reason, "at the start of the formula, %s", fault.reason.text);
    else
        text_append(reason, "at character %d of the formula, after \"%.*s\", %s", fault.place + 1,
                    shown, text, fault.reason.text);
    return false;
}

static bool power_read(const char *text, Family *family, Text *reason) {
    double power;
    const char *end = decimal_read(text, &power);
    if (!end || *end || fabs(power) > SPHBARY_MAX_POWER) {
        text_append(reason, "the power is a number from -%d to %d", SPHBARY_MAX_POWER,
                    SPHBARY_MAX_POWER);
        return false;
    }
    family->weights = SPHBARY_POWER;
    family->power = power;
    return true;
}

bool weights_read(const char *text, Family *family, Text *reason) {
    if (after_equals(text, "p")) return power_read(after_equals(text, "p"), family, reason);
    if (after_equals(text, "c")) return function_read(after_equals(text, "c"), family, reason);
    for (int weights = 0; weights_choice(weights); weights++) {
        if (!is_word(text, weights_choice(weights))) continue;
        family->weights = weights;
        return true;
    }
    text_append(reason, "the weights are mv, wc, dh, me, p=POWER and c=FORMULA");
    return false;
}

bool function_has_no_method(Text *reason) {
    text_append(reason, "a formula c has no method, since c alone fixes the coordinates");
    return false;
}

bool family_check(Family family, Text *reason) {
    if (family_exists(family)) return true;
    if (family_has_function(family)) return function_has_no_method(reason);
    text_append(
        reason,
        "CF is defined by formulas in angles, which exist only for mv and wc; use nc or cc with %s",
        weights_key(family).text);
    return false;
}

bool family_read(const char *text, Family *family, Text *reason) {
    Family read = *family;
    bool has_method = false;
    for (int method = 0; method_key(method) && !has_method; method++) {
        has_method = strncasecmp(text, method_key(method), 2) == 0 &&
                     (!text[2] || (text[2] == '-' && text[3]));
        if (has_method) read.method = method;
    }
    const char *weights = !has_method ? text : text[2] ? text + 3 : NULL;
    if (weights && !weights_read(weights, &read, reason)) return false;
    if (family_has_function(read) && !has_method) read.method = SPHBARY_NC;
    /* After a function, a method alone means that method's first weights. */
    if (family_has_function(read) && !weights) read.weights = FAMILIES->family.weights;
    if (family_has_function(read) && has_method) return function_has_no_method(reason);
    if (!family_check(read, reason)) return false;
    *family = read;
    return true;
}

int families_read(const char *text, Family *families, int most, Text *reason) {
    int count = 0;
    for (bool more = true; more; text += more) {
        text += strspn(text, " ");
        int length = (int)strcspn(text, ",");
        AUTO_TEXT key = {0};
        AUTO_TEXT fault = {0};
        text_append(&key, "%.*s", length, text);
        int added = is_word(key.chars, "all") ? PAPER_FAMILIES : 1;
        if (count + added > most) {
            text_append(reason, "there are more than the limit of %d families", most);
            return 0;
        }
        for (int k = 0; k < added; k++)
            families[count++] = added == 1 ? FAMILIES->family : paper_family(k);
        if (added == 1 && !family_read(key.chars, &families[count - 1], &fault)) {
            text_append(reason, "family %d: %s", count, fault.chars);
            return 0;
        }
        text += length;
        more = *text == ',';
    }
    return count;
}
