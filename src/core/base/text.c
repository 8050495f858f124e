#include "text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { NO_BREAK_SPACE = 0xA0, REPLACEMENT = 0xFFFD };

PRINTF_LIKE(2, 0) static void append_formatted(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    if (text->chars) (void)arrpop(text->chars);
    (void)vsnprintf(arraddnptr(text->chars, size), size, format, again);
    va_end(again);
}

void text_append(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_formatted(text, format, arguments);
    va_end(arguments);
}

void text_prepend(Text *text, const char *format, ...) {
    va_list arguments;
    Text whole = {0};
    va_start(arguments, format);
    append_formatted(&whole, format, arguments);
    va_end(arguments);
    text_append(&whole, "%s", text_chars(*text));
    text_clear(text);
    *text = whole;
}

void text_append_bytes(Text *text, const char *bytes, size_t count) {
    if (text->chars) (void)arrpop(text->chars);
    memcpy(arraddnptr(text->chars, count + 1), bytes, count);
    arrlast(text->chars) = '\0';
}

void text_append_character(Text *text, uint32_t code) {
    static const unsigned char LEADS[] = {0, 0xC0, 0xE0, 0xF0};
    char bytes[4];
    int last = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (int k = last; k > 0; k--, code >>= 6) bytes[k] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(LEADS[last] | code);
    text_append_bytes(text, bytes, last + 1);
}

Text text_copy(const char *chars) {
    Text copy = {0};
    if (chars) text_append(&copy, "%s", chars);
    return copy;
}

void text_clear(Text *text) { arrfree(text->chars); }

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

static void append_escape(Text *text, char control) {
    char escape[8];
    int length = snprintf(escape, sizeof escape, "\\u%04x", (unsigned char)control);
    memcpy(arraddnptr(text->chars, length), escape, length);
}

void text_append_quoted(Text *text, const char *plain) {
    if (text->chars) (void)arrpop(text->chars);
    arrput(text->chars, '"');
    for (; *plain; plain++) {
        if (*plain == '"' || *plain == '\\') arrput(text->chars, '\\');
        if ((unsigned char)*plain >= ' ') arrput(text->chars, *plain);
        else append_escape(text, *plain);
    }
    memcpy(arraddnptr(text->chars, 2), "\"", 2);
}

/* Control characters and noncharacters are no text. The others separate lines, or turn their
 * direction. */
static bool is_forbidden(uint32_t code) {
    bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    return is_control || (code & 0xFFFE) == 0xFFFE || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

int valid_character_length(const char *at) {
    static const uint32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000}; /* for each length */
    unsigned char lead = *at;
    int length = character_length(lead);
    for (int k = 1; k < length; k++)
        if ((at[k] & 0xC0) != 0x80) return 0;
    uint32_t code = next_character(&at);
    bool is_surrogate = code >= 0xD800 && code < 0xE000;
    bool is_valid = (length > 1 || lead < 0x80) && lead <= 0xF4 && code >= LEAST[length] &&
                    code <= 0x10FFFF && !is_surrogate;
    return is_valid ? length : 0;
}

bool is_plain_text(const char *text) {
    while (*text)
        if (!valid_character_length(text) || is_forbidden(next_character(&text))) return false;
    return true;
}

static bool is_space(uint32_t code) {
    return (code >= '\t' && code <= '\r' && code != '\v') || code == NO_BREAK_SPACE ||
           code == 0x1680 || (code >= 0x2000 && code <= 0x200A) || code == 0x2028 ||
           code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000;
}

/* It stops once it has more than `most` bytes. */
static Text cleaned(const char *at, size_t most, bool keeps_no_break) {
    Text text = text_copy("");
    while (*at && arrlenu(text.chars) <= most) {
        uint32_t code = REPLACEMENT;
        if (valid_character_length(at)) code = next_character(&at);
        else at++;
        if (is_space(code) && !(keeps_no_break && code == NO_BREAK_SPACE)) code = ' ';
        text_append_character(&text, is_forbidden(code) ? REPLACEMENT : code);
    }
    return text;
}

Text printable_copy(const char *bytes) { return cleaned(bytes, SIZE_MAX, false); }
Text prose_copy(const char *bytes) { return cleaned(bytes, SIZE_MAX, true); }

void printable_into(char *buffer, size_t size, const char *bytes) {
    AUTO_TEXT text = cleaned(bytes, size, false);
    if ((size_t)snprintf(buffer, size, "%s", text.chars) < size) return;
    memcpy(buffer + whole_characters(buffer, size - sizeof "…"), "…", sizeof "…");
}

size_t whole_characters(const char *text, size_t length) {
    while (length > 0 && (text[length] & 0xC0) == 0x80) length--;
    return length;
}

bool is_word(const char *text, const char *word) { return strcasecmp(text, word) == 0; }

bool is_listed(const char *text, const char *const *words) {
    while (*words && strcmp(text, *words) != 0) words++;
    return *words;
}
