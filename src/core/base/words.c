#include "words.h"

#include "core/scene/scene.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

void text_append(char **text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    if (*text) (void)arrpop(*text);
    va_start(arguments, format);
    (void)vsnprintf(arraddnptr(*text, size), size, format, arguments);
    va_end(arguments);
}

static int character_length(unsigned char lead) {
    return lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

uint32_t next_character(const char **at) {
    int length = character_length(**at);
    uint32_t code = (unsigned char)**at & (length == 1 ? 0xFFU : 0x7FU >> length);
    *at += **at != '\0';
    for (; length > 1 && **at; length--) code = code << 6 | (*(*at)++ & 0x3F);
    return code;
}

void text_append_quoted(char **text, const char *plain) {
    if (*text) (void)arrpop(*text);
    arrput(*text, '"');
    for (; *plain; plain++) {
        if (*plain == '"' || *plain == '\\') arrput(*text, '\\');
        if ((unsigned char)*plain >= ' ') arrput(*text, *plain);
        else memcpy(arraddnptr(*text, 6), word("\\u%04x", (unsigned)*plain).text, 6);
    }
    memcpy(arraddnptr(*text, 2), "\"", 2);
}

bool is_plain_text(const char *text) {
    static const uint32_t LEAST[] = {0, 0x20, 0xA0, 0x800, 0x10000};
    while (*text) {
        unsigned char lead = *text;
        int length = character_length(lead);
        for (int k = 1; k < length; k++)
            if ((text[k] & 0xC0) != 0x80) return false;
        uint32_t code = next_character(&text);
        if ((length == 1 && lead >= 0x7F) || lead > 0xF4 || code < LEAST[length] ||
            code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ||
            (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) ||
            (code & 0xFFFE) == 0xFFFE)
            return false;
    }
    return true;
}

bool is_word(const char *text, const char *word) { return strcasecmp(text, word) == 0; }

Word word(const char *format, ...) {
    Word result;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    /* A word that was cut short must not end in half a character. */
    size_t length = strlen(result.text);
    for (size_t at = 0; at < length; at += character_length(result.text[at]))
        if (at + character_length(result.text[at]) > length) result.text[at] = '\0';
    return result;
}

static Word with_sign(double value, Word digits) {
    bool zero = strspn(digits.text, "0.") == strlen(digits.text);
    return value < 0 && !zero ? word("−%s", digits.text) : digits;
}

Word fixed(double value, int decimals) {
    if (!(fabs(value) < 1e7)) return rounded(value, 4);
    return with_sign(value, word("%.*f", decimals, fabs(value)));
}

static Word times_power(Word factor, int exponent) {
    static const char *const DIGITS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    Word text = word("%s10%s", is_word(factor.text, "1") ? "" : word("%s×", factor.text).text,
                     exponent < 0 ? "⁻" : "");
    Word digits = word("%d", abs(exponent));
    for (const char *digit = digits.text; *digit; digit++)
        text = word("%s%s", text.text, DIGITS[*digit - '0']);
    return text;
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
    if (low == high) return rounded(low, 6);
    for (int decimals = 0; decimals <= 6; decimals++) {
        double unit = pow(10, decimals);
        if (round(low * unit) / unit == low && round(high * unit) / unit == high)
            return word("%s%s%s", fixed(low, decimals).text, low < 0 ? " to " : "–",
                        fixed(high, decimals).text);
    }
    return word("%s to %s", rounded(low, 4).text, rounded(high, 4).text);
}

Word symbol(const char *letter, size_t index) {
    static const char *const DIGITS[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    Word number = word("%zu", index + 1);
    Word result = word("%s", letter);
    for (const char *digit = number.text; *digit; digit++)
        result = word("%s%s", result.text, DIGITS[*digit - '0']);
    return result;
}

Word quantity_name(int vertex) { return vertex == SHOW_SUM ? word("Σψ") : symbol("ψ", vertex); }

Word place_name(Vec3 x, int decimals) {
    Vertex place = vertex_from_direction(x);
    return word("%.*f° %c, %.*f° %c", decimals, fabs(place.lon), place.lon < 0 ? 'W' : 'E',
                decimals, fabs(place.lat), place.lat < 0 ? 'S' : 'N');
}
