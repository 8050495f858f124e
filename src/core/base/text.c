#include "text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

void text_append(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    if (text->chars) (void)arrpop(text->chars);
    va_start(arguments, format);
    (void)vsnprintf(arraddnptr(text->chars, size), size, format, arguments);
    va_end(arguments);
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

/* Surrogates and noncharacters are no text. The others separate lines, or turn their direction. */
static bool is_forbidden(uint32_t code) {
    bool is_surrogate = code >= 0xD800 && code < 0xE000;
    bool is_noncharacter = code > 0x10FFFF || (code & 0xFFFE) == 0xFFFE;
    return is_surrogate || is_noncharacter || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

bool is_plain_text(const char *text) {
    /* The least code for each length in bytes. The first two leave out the control characters. */
    static const uint32_t LEAST[] = {0, 0x20, 0xA0, 0x800, 0x10000};
    while (*text) {
        unsigned char lead = *text;
        int length = character_length(lead);
        for (int k = 1; k < length; k++)
            if ((text[k] & 0xC0) != 0x80) return false;
        uint32_t code = next_character(&text);
        if ((length == 1 && lead >= 0x7F) || lead > 0xF4 || code < LEAST[length] ||
            is_forbidden(code))
            return false;
    }
    return true;
}

bool is_word(const char *text, const char *word) { return strcasecmp(text, word) == 0; }
