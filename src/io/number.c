#include "number.h"

#include "core/base/decimal.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400 };

static char plain_character(gunichar c) {
    switch (c) {
    case U'−':
    case U'‐':
    case U'‑':
    case U'‒':
    case U'–': return '-';
    case U'°':
    case U'º':
    case U'˚': return 'd';
    case U'′':
    case U'’':
    case U'´': return '\'';
    case U'″':
    case U'”': return '"';
    case U'ʰ': return 'h';
    case U'ᵐ': return 'm';
    case U'ˢ': return 's';
    case ',': return '.';
    default: break;
    }
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0; /* full-width forms */
    return (char)(g_unichar_isspace(c) ? ' ' : c < 0x80 ? c : '?');
}

size_t length_before_comment(const char *text) {
    size_t length = strcspn(text, "#");
    const char *hash = text + length;
    bool after_one = length >= 2 && hash[-2] == '1' && strchr(".,", hash[-1]) &&
                     (length == 2 || !g_ascii_isdigit(hash[-3]));
    bool in_number = *hash && after_one && g_ascii_isupper(hash[1]);
    return in_number ? strlen(text) : length;
}

static bool simplify(const char *text, char *plain) {
    size_t length = 0;
    for (const char *end = text + length_before_comment(text); text < end;
         text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        if (length == LONGEST_NUMBER) return false;
        if (c < 0x80 || g_unichar_type(c) != G_UNICODE_FORMAT) plain[length++] = plain_character(c);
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
    if (part == 0) return g_str_has_prefix(at, "deg") ? 3 : *at == 'd' || *at == 'h' || *at == ':';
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
        if (*parts == 0 && mark > 0)
            number->notation = *at == ':'   ? NOTATION_COLONS
                               : *at == 'h' ? NOTATION_HOURS
                                            : NOTATION_DEGREES;
        lettered = mark > 0 && *at == 'm';
        number->angle |= mark > 0;
        at = skip_spaces(at + mark);
    }
    number->count = whole;
    number->per = unit;
    return *parts > 0 ? at : NULL;
}

static bool read_dressed(const char *plain, Number *number) {
    const char *at = take_compass(skip_spaces(plain), number);
    bool negative = *at == '-';
    int parts = 0;
    at = take_parts(skip_spaces(at + (negative || *at == '+')), number, &parts);
    if (!at || *take_compass(at, number)) return false;
    /* "−10 S" could mean either side. */
    if (negative && number->compass) return false;
    number->angle |= number->compass != 0;
    if (negative || number->compass == 'S' || number->compass == 'W')
        number->count = 0 - number->count;
    number->value = number->count / number->per;
    if (parts > 1 && !number->angle) number->notation = NOTATION_SPACED;
    return isfinite(number->value);
}

/* Fortran writes its exponent with a D. */
static void mend_exponent(char *plain) {
    char *letter = strpbrk(plain, "dD");
    if (letter && (letter[1] == '+' || letter[1] == '-')) *letter = 'e';
}

bool number_read_spaced(const char *text, Number *number) {
    *number = (Number){.per = 1};
    const char *end = decimal_read(text, &number->value);
    bool bare = end && !*end;
    number->mark = (char)(!bare && strchr(text, ',') ? ',' : strchr(text, '.') ? '.' : 0);
    number->count = number->value;
    if (bare) return true;
    char plain[LONGEST_NUMBER + 1];
    if (!simplify(text, plain)) return false;
    mend_exponent(plain);
    return read_dressed(plain, number);
}

/* "1 30" is not plainly an angle. */
bool number_read(const char *text, Number *number) {
    return number_read_spaced(text, number) && number->notation != NOTATION_SPACED;
}

static size_t digits_at(const char *at) { return strspn(at, "0123456789"); }

bool number_read_grouped(const char *text, char *grouping, Number *number) {
    char plain[LONGEST_NUMBER + 1];
    if (!simplify(text, plain)) return false;
    char *first = plain + (*plain == '-' || *plain == '+');
    char *at = first + digits_at(first);
    char mark = *at;
    if (at == first || at > first + 3 || *first == '0' || !mark || !strchr(". '", mark))
        return false;
    const char *written = strpbrk(text, ".,"); /* `plain` has a point for either */
    if (mark == '.' && !written) return false;
    char own = mark == '.' ? *written : mark;
    int groups = 0;
    for (const char *from = written; *at == mark && digits_at(at + 1) == 3; at += 3, groups++) {
        if (mark == '.' && (!from || *from != own)) break;
        if (mark == '.') from = strpbrk(from + 1, ".,");
        memmove(at, at + 1, strlen(at));
        written = from;
    }
    bool decimals = *at == '.' && written && *written != own;
    if (groups == 0 || (*at && !decimals) ||
        (mark == '.' && groups == 1 && !decimals && *grouping != own) ||
        !number_read(plain, number) || number->angle)
        return false;
    number->mark = (char)(decimals ? *written : 0);
    *grouping = own;
    return true;
}

bool number_is_missing(const char *text) {
    static const char *const WORDS[] = {"NA", "NaN", "-nan", "N/A", "#N/A", "<NA>", "null", "None"};
    for (size_t i = 0; i < G_N_ELEMENTS(WORDS); i++)
        if (g_ascii_strcasecmp(text, WORDS[i]) == 0) return true;
    return false;
}
