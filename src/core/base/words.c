#include "words.h"

#include "decimal.h"

#include <assert.h>
#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Ends a full word in "…", without leaving half a character of UTF-8 before it. */
static Word with_ellipsis(Word full) {
    size_t end = sizeof full.text - sizeof "…";
    end = whole_characters(full.text, end);
    memcpy(full.text + end, "…", sizeof "…");
    return full;
}

Word word(const char *format, ...) {
    Word result;
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    if (length < (int)sizeof result.text) return result;
    assert(false && "a text of unknown length needs a Text, or shortened()");
    return with_ellipsis(result);
}

Word shortened(const char *text) {
    Word result;
    int length = snprintf(result.text, sizeof result.text, "%s", text);
    return length < (int)sizeof result.text ? result : with_ellipsis(result);
}

Excerpt excerpt(const char *bytes) {
    Excerpt result;
    printable_into(result.text, sizeof result.text, bytes);
    return result;
}

Excerpt excerpt_ahead(const char *at) {
    return excerpt(word("%.*s", (int)whole_characters(at, MIN(strcspn(at, "\r\n"), 12)), at).text);
}

static Word with_sign(double value, Word digits) {
    bool zero = strspn(digits.text, "0.") == strlen(digits.text);
    return value < 0 && !zero ? word("−%s", digits.text) : digits;
}

Word fixed(double value, int decimals) {
    if (!(fabs(value) < 1e7)) return rounded(value, 4);
    return with_sign(value, word("%.*f", decimals, fabs(value)));
}

/* Adds a whole number to a text, in these ten digits. */
static Word with_digits(Word text, size_t number, const char *const digits[10]) {
    if (number >= 10) text = with_digits(text, number / 10, digits);
    return word("%s%s", text.text, digits[number % 10]);
}

static Word times_power(Word factor, int exponent) {
    static const char *const DIGITS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    Word text = word("%s10%s", is_word(factor.text, "1") ? "" : word("%s×", factor.text).text,
                     exponent < 0 ? "⁻" : "");
    return with_digits(text, abs(exponent), DIGITS);
}

Word rounded(double value, int digits) {
    if (!isfinite(value)) return word("%s", isnan(value) ? "undefined" : value > 0 ? "∞" : "−∞");
    bool whole = fabs(value) >= pow(10, digits) - 0.5 && fabs(value) < 1e7;
    Word text = whole ? word("%.0f", fabs(value)) : word("%.*g", digits, fabs(value));
    char *exponent = strchr(text.text, 'e');
    if (!exponent) return with_sign(value, text);
    *exponent = '\0';
    return with_sign(value, times_power(text, (int)strtol(exponent + 1, NULL, 10)));
}

/* The last digit stands for at most a tenth of the gap, so rounding hardly changes the gap. */
Word resolved(double value, int digits, double gap) {
    double needed = floor(log10(fabs(value))) - floor(log10(gap)) + 2;
    return rounded(value, (int)fmin(DBL_DIG, fmax(digits, needed)));
}

Word unrounded(double value) {
    int digits = 6;
    double read = NAN;
    while (digits < DBL_DIG && decimal_read(word("%.*g", digits, value).text, &read) &&
           read != value)
        digits++;
    return rounded(value, digits);
}

Word scientific(double value) {
    double size = fabs(value);
    if (size == 0 || !isfinite(size) || (size >= 0.1 && size <= 1000)) return rounded(value, 6);
    int exponent = (int)floor(log10(size) + 1e-9);
    return with_sign(value, times_power(rounded(size / pow(10, exponent), 6), exponent));
}

Word on_scale(double value, double step) {
    if (fabs(value) < step * 1e-3) return word("0");
    int decimals = (int)fmax(0, ceil(-log10(step) - 1e-9));
    if (fabs(value) < 1e7 && (decimals <= 4 || fabs(value) >= 0.01)) return fixed(value, decimals);
    return rounded(value, 2 + (int)fmax(0, log10(fabs(value) / step)));
}

Word band_name(double low, double high) {
    if (low == high) return unrounded(low);
    for (int decimals = 0; decimals <= 6 && fmax(-low, high) < 1e7; decimals++) {
        double unit = pow(10, decimals);
        if (round(low * unit) / unit == low && round(high * unit) / unit == high)
            return word("%s%s%s", fixed(low, decimals).text, low < 0 ? " to " : "–",
                        fixed(high, decimals).text);
    }
    return word("%s to %s", unrounded(low).text, unrounded(high).text);
}

Word symbol(const char *letter, size_t index) {
    static const char *const DIGITS[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    return with_digits(word("%s", letter), index + 1, DIGITS);
}

Word reading_name(double value) { return fabs(value) < 1e-3 ? rounded(value, 3) : fixed(value, 5); }
