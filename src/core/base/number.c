/* A bare decimal number is read at once. Any other text is first simplified to ASCII: each
 * look-alike of a minus, a degree sign or a prime becomes one plain character, and a comma becomes
 * a point. What is left must have this form, with any blanks between the items:
 *
 *     [compass] [sign] part [mark] [part [mark] [part [mark]]] [compass]
 *
 * The parts are degrees or hours, minutes, and seconds. Only the last may have a fraction, and
 * minutes and seconds are below 60. They are summed in the smallest unit given, and divided once at
 * the end, so that the angle is rounded as little as can be. There may be one compass letter, and
 * none beside a minus. */
#include "number.h"

#include "decimal.h"

#include "text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400 };

/* Unicode's white space, such as the no-break space that groups digits in French. */
static bool is_space(uint32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || c == 0x1680 ||
           (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F ||
           c == 0x205F || c == 0x3000;
}

/* Soft hyphens, joiners, marks of direction and byte order marks come along with copied text. */
static bool is_invisible(uint32_t c) {
    return c == 0xAD || c == 0x61C || (c >= 0x200B && c <= 0x200F) ||
           (c >= 0x202A && c <= 0x202E) || (c >= 0x2060 && c <= 0x206F) || c == 0xFEFF;
}

/* The ASCII character that stands for it in a number, or a question mark. */
static char plain_character(uint32_t c) {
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
    return (char)(is_space(c) ? ' ' : c < 0x80 ? c : '?');
}

size_t length_before_comment(const char *text) {
    size_t length = strcspn(text, "#");
    const char *hash = text + length;
    bool after_one = length >= 2 && hash[-2] == '1' && strchr(".,", hash[-1]) &&
                     (length == 2 || !isdigit((unsigned char)hash[-3]));
    bool in_number = *hash && after_one && hash[1] >= 'A' && hash[1] <= 'Z';
    return in_number ? strlen(text) : length;
}

/* Copies the text as ASCII, without any comment. False if it is too long. */
static bool simplify(const char *text, char *plain) {
    size_t length = 0;
    for (const char *end = text + length_before_comment(text); text < end;) {
        uint32_t c = next_character(&text);
        if (length == LONGEST_NUMBER) return false;
        if (!is_invisible(c)) plain[length++] = plain_character(c);
    }
    plain[length] = '\0';
    return true;
}

static const char *skip_spaces(const char *at) { return at + strspn(at, " "); }

static const char *take_compass(const char *at, Number *number) {
    char letter = (char)toupper((unsigned char)*at);
    if (!letter || !strchr("NSEW", letter) || number->compass) return at;
    number->compass = letter;
    return skip_spaces(at + 1);
}

/* The length of the mark after degrees (part 0), minutes or seconds; 0 if there is none. */
static size_t mark_length(const char *at, int part, bool lettered) {
    if (part == 0) return strncmp(at, "deg", 3) == 0 ? 3 : *at == 'd' || *at == 'h' || *at == ':';
    if (part == 1) return (*at == '\'' && at[1] != '\'') || *at == 'm' || *at == ':';
    return strncmp(at, "''", 2) == 0 ? 2 : *at == '"' || (*at == 's' && lettered);
}

/* Reads up to three parts with their marks. Returns what follows them, or null. */
static const char *take_parts(const char *at, Number *number, int *parts) {
    double whole = 0;
    double unit = 1;
    bool lettered = false; /* after "30m", an s means seconds and not south */
    for (; *parts < 3 && (isdigit((unsigned char)*at) || *at == '.'); ++*parts) {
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

/* A number with a compass letter, or in degrees, minutes and seconds. */
static bool read_angle(const char *plain, Number *number) {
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
    return read_angle(plain, number);
}

/* Blanks alone do not make an angle here, since "1 30" may be two numbers. */
bool number_read(const char *text, Number *number) {
    return number_read_spaced(text, number) && number->notation != NOTATION_SPACED;
}

static size_t digits_at(const char *at) { return strspn(at, "0123456789"); }

/* One to three digits must be followed by groups of exactly three, each after the same mark. The
 * marks are removed, and the rest is read as usual. `plain` has a point for both a point and a
 * comma, so `written` follows along in the text to tell which each was. */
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
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (is_word(text, WORDS[i])) return true;
    return false;
}

bool number_may_be_grouped(const char *text, char mark) {
    static const char DIGITS[] = "0123456789";
    text += strspn(text, " ");
    text += strncmp(text, "−", strlen("−")) == 0 ? strlen("−") : *text == '-' || *text == '+';
    size_t before = strspn(text, DIGITS);
    if (*text == '0' || before < 1 || before > 3 || text[before] != mark) return false;
    const char *after = text + before + 1;
    return strspn(after, DIGITS) == 3 && !after[3 + strspn(after + 3, " ")];
}
