/* Converting numbers is most of what `eval` does, and the C library takes five times as long. For
 * everyday magnitudes, exact arithmetic fits in 128-bit integers, since a power of ten is a power
 * of five and a shift. All other numbers go to the C library. The program never sets a locale, so
 * that writes a point too. */
#include "decimal.h"

#include "memory.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define TEN_TO_16 10000000000000000U

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Big;

/* For a power from 0 to 31. */
static Big five_to(int power) {
    static const uint32_t SMALL[] = {1, 5, 25, 125, 625, 3125, 15625, 78125};
    static const uint64_t LARGE[] = {1, 390625, 152587890625U, 59604644775390625U};
    return (Big)LARGE[power / 8] * SMALL[power % 8];
}

/* Finds the 17 `digits` for which value ≈ digits × 10^(exponent − 16). The last one or two are
 * zeros if the number then still reads back as the same double. False outside the range that 128
 * bits can hold.
 *
 * The double is mantissa × 2^(binary − 52). Its decimal exponent is estimated from `binary`, with
 * log₁₀ 2 ≈ 78913 / 2¹⁸, and raised by one if that gives 18 digits. Then
 *
 *     value × 10^(16 − exponent) = mantissa × 5^(16 − exponent) / 2^shift
 *
 * so `exact` is the wanted number in fixed point, with `shift` binary places and no error. In those
 * units the next double is `ulp` away. A decimal reads back as this double if it is within half of
 * that, which is `reach`. Rounding to 17 digits is always near enough. Rounding to 16 and to 15 are
 * tried in turn, and the shortest within reach is kept. */
static bool find_digits(double value, uint64_t *digits, int *exponent) {
    if (!(value >= 1e-14 && value < 1e14)) return false;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint64_t hidden = (uint64_t)1 << 52;
    uint64_t mantissa = (bits & (hidden - 1)) | hidden;
    int binary = (int)(bits >> 52) - 1023;
    *exponent = (binary * 78913 + (64 << 18)) / (1 << 18) - 64; /* ⌊log₁₀⌋, or one less */
    int shift = 36 - binary + *exponent;
    Big ulp = five_to(16 - *exponent);
    if (mantissa * ulp >> shift >= 10 * (Big)TEN_TO_16) {
        ulp = five_to(16 - ++*exponent);
        shift++;
    }
    Big exact = mantissa * ulp;
    Big reach = ulp / (mantissa == hidden ? 4 : 2); /* below a power of two, doubles lie closer */
    uint64_t whole = (uint64_t)(exact >> shift);
    const uint64_t shorter[] = {(whole + 50) / 100 * 100, (whole + 5) / 10 * 10};
    *digits = (uint64_t)((exact >> (shift - 1)) + 1) / 2;
    for (int k = 1; k >= 0; k--) {
        Big candidate = (Big)shorter[k] << shift;
        *digits += (shorter[k] - *digits) *
                   (candidate - exact + reach <= 2 * reach); /* no branch to mispredict */
    }
    return *digits < 10 * TEN_TO_16;
}

/* Sets the double that is nearest to digits / 10^places, or is false if 128 bits do not suffice.
 * The digits are shifted to the top of 128 bits and divided by 5^places, which leaves more bits
 * than a double has. A remainder sets the lowest bit, so that the conversion to double cannot
 * mistake the quotient for a tie. The powers of two then go into the exponent. */
static bool divide_exactly(uint64_t digits, int places, double *value) {
    if (places < 0 || places > 27 || digits == 0) return false;
    int shift = 64 + __builtin_clzll(digits);
    Big quotient = ((Big)digits << shift) / five_to(places);
    bool inexact = quotient * five_to(places) != (Big)digits << shift;
    *value = ldexp((double)(quotient | inexact), -shift - places);
    return true;
}
#else
#define find_digits(value, digits, exponent) false
#define divide_exactly(digits, places, value) false
#endif

static size_t write_slowly(double value, char *text) {
    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(text, DECIMAL_SIZE, "%.*g", digits, value);
        if (strtod(text, NULL) == value) break;
    }
    return strlen(text);
}

/* The eight decimal digits of a number, one to a byte, the first in the lowest. The number is split
 * into two groups of four digits, those into pairs, and those into digits. All groups lie side by
 * side in one word, so one multiplication divides them all: n × 10486 / 2²⁰ gives n / 100, and n ×
 * 103 / 2¹⁰ gives n / 10. */
static uint64_t eight_digits(uint64_t number) {
    uint64_t fours = number / 10000 | number % 10000 << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007FU;
    uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = twos * 103 >> 10 & 0x000F000F000F000FU;
    return tens | (twos - 10 * tens) << 8;
}

static uint64_t little_endian(uint64_t bytes) {
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? bytes : __builtin_bswap64(bytes);
}

/* Writes all 17 digits, and returns how many come before the trailing zeros. */
static int write_figures(uint64_t digits, char *text) {
    uint64_t early = eight_digits(digits / 100000000 % 100000000);
    uint64_t late = eight_digits(digits % 100000000);
    const uint64_t characters[] = {little_endian(early | 0x3030303030303030U),
                                   little_endian(late | 0x3030303030303030U)};
    text[0] = (char)('0' + digits / TEN_TO_16);
    memcpy(text + 1, &characters[0], 8);
    memcpy(text + 9, &characters[1], 8);
    return late ? 17 - __builtin_clzll(late) / 8 : early ? 9 - __builtin_clzll(early) / 8 : 1;
}

/* The quick way writes 0.000123 down to 10⁻⁴, 1.23e-05 below that, and otherwise 123.45. */
size_t decimal_write(double value, char *text) {
    uint64_t digits = 0;
    int exponent = 0;
    if (value != 0 && !find_digits(fabs(value), &digits, &exponent))
        return write_slowly(value, text);
    *text = '-';
    char *at = text + (value < 0);
    if (exponent < 0 && exponent >= -4) {
        memset(at, '0', 5);
        at[1] = '.';
        return at - text + 1 - exponent + write_figures(digits, at + 1 - exponent);
    }
    int whole = exponent < 0 ? 1 : exponent + 1;
    int count = write_figures(digits, at + 1);
    for (int i = 0; i < whole; i++) at[i] = at[i + 1];
    at[whole] = '.';
    at += count > whole ? count + 1 : whole;
    if (exponent >= 0) return at - text;
    memcpy(at, (char[]){'e', '-', (char)('0' + -exponent / 10), (char)('0' + -exponent % 10)}, 4);
    return at + 4 - text;
}

Decimal decimal(double value) {
    Decimal result;
    result.text[decimal_write(value, result.text)] = '\0';
    return result;
}

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* Reads an exponent, if one starts here, as a change to the number of decimal places. */
static const char *read_exponent(const char *at, int *places) {
    if (*at != 'e' && *at != 'E') return at;
    const char *digit = at + 1 + (at[1] == '+' || at[1] == '-');
    if (!is_digit(*digit)) return at;
    int exponent = 0;
    for (; is_digit(*digit); digit++) exponent = MIN(exponent * 10 + (*digit - '0'), 1 << 27);
    *places += at[1] == '-' ? exponent : -exponent;
    return digit;
}

const char *decimal_read(const char *text, double *value) {
    const char *start = text + (*text == '+' || *text == '-');
    if (!is_digit(start[*start == '.'])) return NULL;
    const char *at = start;
    uint64_t digits = 0;
    int significant = 0;
    int places = 0;
    for (bool fraction = false; is_digit(*at) || (*at == '.' && !fraction); at++) {
        if (*at == '.') {
            fraction = true;
            continue;
        }
        digits = digits * 10 + (uint64_t)(*at - '0');
        significant += significant > 0 || *at != '0';
        places += fraction;
    }
    at = read_exponent(at, &places);
    if (significant == 0) *value = 0;
    else if (significant > 19 || !divide_exactly(digits, places, value))
        *value = strtod(start, NULL);
    if (*text == '-') *value = 0 - *value;
    return isfinite(*value) ? at : NULL;
}
