#include "number.h"

#include "io/decimal.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400 };

static char plain_form(gunichar c) {
    switch (c) {
    case 0x2212:
    case 0x2010:
    case 0x2011:
    case 0x2012:
    case 0x2013: return '-';
    case 0xB0:
    case 0xBA:
    case 0x2DA: return 'd';
    case 0x2032:
    case 0x2019:
    case 0xB4: return '\'';
    case 0x2033:
    case 0x201D: return '"';
    case ',': return '.';
    default: break;
    }
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0; /* full-width forms */
    return (char)(g_unichar_isspace(c) ? ' ' : c < 0x80 ? c : '?');
}

static bool simplify(const char *text, char *plain) {
    size_t length = 0;
    for (; *text && *text != '#'; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        if (length == LONGEST_NUMBER) return false;
        if (c < 0x80 || g_unichar_type(c) != G_UNICODE_FORMAT) plain[length++] = plain_form(c);
    }
    plain[length] = '\0';
    return true;
}

static const char *skip_spaces(const char *at) { return at + strspn(at, " "); }

static const char *take_compass(const char *at, Number *number) {
    char letter = g_ascii_toupper(*at);
    if (!letter || !strchr("NSEW", letter) || number->compass) return at;
    number->compass = letter;
    return skip_spaces(at + 1);
}

/* The mark after degrees (part 0), minutes or seconds. */
static size_t mark_length(const char *at, int part, bool lettered) {
    if (part == 0) return g_str_has_prefix(at, "deg") ? 3 : *at == 'd' || *at == ':';
    if (part == 1) return (*at == '\'' && at[1] != '\'') || *at == 'm' || *at == ':';
    return g_str_has_prefix(at, "''") ? 2 : *at == '"' || (*at == 's' && lettered);
}

static const char *take_parts(const char *at, Number *number, int *parts) {
    double whole = 0;
    double unit = 1;
    bool lettered = false; /* after "30m", an s means seconds and not south */
    for (; *parts < 3 && (g_ascii_isdigit(*at) || *at == '.'); ++*parts) {
        double part = 0;
        const char *end = decimal_read(at, &part);
        if (!end || *end == '.' || (*parts > 0 && (part >= 60 || whole != floor(whole))))
            return NULL;
        if (*parts > 0) unit *= 60;
        whole = whole * 60 + part;
        at = skip_spaces(end);
        size_t mark = mark_length(at, *parts, lettered);

        lettered = mark > 0 && *at == 'm';
        number->angle |= mark > 0;
        at = skip_spaces(at + mark);
    }
    number->value = whole / unit;
    return *parts > 0 ? at : NULL;
}

static bool read_dressed(const char *plain, Number *number) {
    const char *at = take_compass(skip_spaces(plain), number);
    bool negative = *at == '-';
    int parts = 0;
    at = take_parts(skip_spaces(at + (negative || *at == '+')), number, &parts);
    if (!at || *take_compass(at, number)) return false;
    /* "−10 S" could mean either side, and "1 30" is not plainly an angle. */
    if (negative && number->compass) return false;
    number->angle |= number->compass != 0;
    if (negative || number->compass == 'S' || number->compass == 'W')
        number->value = 0 - number->value;
    return (parts == 1 || number->angle) && isfinite(number->value);
}

/* Fortran writes its exponent with a D. */
static void mend_exponent(char *plain) {
    char *letter = strpbrk(plain, "dD");
    if (letter && (letter[1] == '+' || letter[1] == '-')) *letter = 'e';
}

bool number_read(const char *text, Number *number) {
    *number = (Number){0};
    const char *end = decimal_read(text, &number->value);
    bool bare = end && !*end;
    number->mark = (char)(!bare && strchr(text, ',') ? ',' : strchr(text, '.') ? '.' : 0);
    if (bare) return true;
    char plain[LONGEST_NUMBER + 1];
    if (!simplify(text, plain)) return false;
    mend_exponent(plain);
    return read_dressed(plain, number);
}
