/* A recursive-descent parser, which makes the glyphs and the LaTeX side by side:
 *
 *     list = { atom | ("_" | "^") atom }
 *     atom = "{" list "}" | "\" command [ atom [ atom ] ] | character
 *
 * As in TeX, typed spaces count for nothing. A relation gets a space on each side, and so does an
 * operator that has something on its left; in a script neither does. */
#include "tex.h"

#include <ctype.h>
#include <string.h>

enum { DEEPEST = 12, NO_BREAK_SPACE = 0xA0, MINUS = 0x2212, DEGREES = 0xB0 };

/* How the glyphs are set at some place in the formula. */
typedef struct {
    double scale, drop;
    bool upright, bold;
    int depth;
} Font;

typedef struct {
    const char *at, *end;
    Tex *tex;
    bool follows_operand;
    bool is_broken; /* by its braces or scripts, so that none of it can be trusted */
} Parser;

size_t tex_length(const char *at) {
    if (*at != '$') return 0;
    size_t marks = at[1] == '$' ? 2 : 1; /* a displayed formula is set in the line too */
    size_t end = marks;
    while (at[end] && at[end] != '$') end += 1 + (at[end] == '\\' && at[end + 1]);
    if (end == marks || strspn(at + end, "$") < marks) return 0;
    bool is_tight = at[1] != ' ' && at[end - 1] != ' ' && !isdigit((unsigned char)at[end + 1]);
    return marks == 2 || is_tight ? end + marks : 0;
}

static void put(Parser *parser, Font font, uint32_t character, bool may_slant) {
    bool is_letter =
        (character < 0x80 && isalpha((int)character)) || (character >= 0x3B1 && character <= 0x3F5);
    arrput(parser->tex->glyphs, ((Glyph){character, may_slant && is_letter && !font.upright, true,
                                         font.scale, font.drop, font.bold}));
    parser->follows_operand = character > ' ' && character != NO_BREAK_SPACE &&
                              (character > 0x7F || !strchr("([{,", (int)character));
}

static void put_text(Parser *parser, Font font, const char *text, bool may_slant) {
    while (*text) put(parser, font, next_character(&text), may_slant);
}

/* A line may break only after a relation or a comma. */
static void put_symbol(Parser *parser, Font font, const char *text, SymbolKind kind) {
    bool is_spaced = font.scale == 1 && kind != ORDINARY && parser->follows_operand;
    if (is_spaced) put(parser, font, NO_BREAK_SPACE, false);
    put_text(parser, font, text, kind != FUNCTION);
    if (is_spaced && kind != FUNCTION)
        put(parser, font, kind == RELATION ? ' ' : NO_BREAK_SPACE, false);
    if (kind == BINARY || kind == RELATION) parser->follows_operand = false;
}

static void append_escaped(Text *latex, const char *at, const char *end) {
    text_append(latex, "\\mbox{");
    while (at < end) {
        uint32_t character = next_character(&at);
        if (latex_escape(character)) text_append(latex, "%s", latex_escape(character));
        else text_append_character(latex, character);
    }
    text_append(latex, "}");
}

/* Upright, with its spaces. */
static void put_as_typed(Parser *parser, Font font, const char *at, const char *end) {
    append_escaped(&parser->tex->latex, at, end);
    while (at < end) put(parser, font, next_character(&at), false);
}

/* The next character that is no space, without taking it; 0 at the end. */
static char peek(Parser *parser) {
    while (parser->at < parser->end && *parser->at == ' ') parser->at++;
    return parser->at < parser->end ? *parser->at : '\0';
}

static void parse_atom(Parser *parser, Font font);
static void parse_list(Parser *parser, Font font);

static void parse_argument(Parser *parser, Font font) {
    text_append(&parser->tex->latex, "{");
    if (peek(parser) == '{' && font.depth < DEEPEST) {
        parser->at++;
        font.depth++;
        parse_list(parser, font);
        parser->is_broken |= peek(parser) != '}';
        parser->at += !parser->is_broken;
    } else {
        parse_atom(parser, font);
    }
    text_append(&parser->tex->latex, "}");
}

/* In brackets, unless it is a single symbol or number. */
static void parse_bracketed(Parser *parser, Font font) {
    ptrdiff_t first = arrlen(parser->tex->glyphs);
    put(parser, font, '(', false);
    parse_argument(parser, font);
    int symbols = 0;
    for (const Glyph *glyph = parser->tex->glyphs + first + 1;
         glyph < parser->tex->glyphs + arrlen(parser->tex->glyphs); glyph++) {
        bool goes_on = glyph[-1].character < 0x80 && glyph->character < 0x80 &&
                       strchr("0123456789.", (int)glyph[-1].character) &&
                       strchr("0123456789.", (int)glyph->character);
        symbols += glyph->scale == font.scale && !goes_on;
    }
    if (symbols > 1) put(parser, font, ')', false);
    else arrdel(parser->tex->glyphs, first);
}

static void parse_words(Parser *parser, Font font) {
    const char *closing =
        peek(parser) == '{' ? memchr(parser->at, '}', parser->end - parser->at) : NULL;
    parser->is_broken |= !closing;
    if (!closing) return;
    put_as_typed(parser, font, parser->at + 1, closing);
    parser->at = closing + 1;
}

/* True if it is one of the commands that take arguments. */
static bool parse_construct(Parser *parser, Font font, const char *name) {
    Text *latex = &parser->tex->latex;
    if (is_listed(name, (const char *[]){"frac", "tfrac", "dfrac", "sqrt", NULL})) {
        bool is_root = *name == 's';
        text_append(latex, is_root ? "\\sqrt" : "\\frac");
        if (!is_root) parse_bracketed(parser, font);
        put_text(parser, font, is_root ? "√" : "/", false);
        parse_bracketed(parser, font);
    } else if (is_listed(name, (const char *[]){"mathrm", "operatorname", "mathbf", NULL})) {
        font.upright = true;
        font.bold = strcmp(name, "mathbf") == 0;
        text_append(latex, font.bold ? "\\mathbf" : "\\mathrm");
        parse_argument(parser, font);
    } else if (is_listed(name, (const char *[]){"text", "textrm", "mbox", NULL})) {
        parse_words(parser, font);
    } else {
        /* Brackets keep their size. */
        if (!is_listed(name, (const char *[]){"left", "right", NULL})) return false;
        parser->at += peek(parser) == '.';
    }
    return true;
}

static void parse_symbol(Parser *parser, Font font, const TexSymbol *symbol) {
    text_append(&parser->tex->latex, "\\%s ", symbol->command);
    if (symbol->kind == ACCENT_MARK) {
        parse_argument(parser, font);
        ptrdiff_t count = arrlen(parser->tex->glyphs);
        Glyph mark = count > 0 ? parser->tex->glyphs[count - 1] : (Glyph){.scale = font.scale};
        mark.character = next_character(&(const char *){symbol->text});
        arrput(parser->tex->glyphs, mark);
    } else if (font.scale < 1 && is_word(symbol->command, "circ")) {
        put(parser, (Font){.scale = 1}, DEGREES, false); /* as in 90^\circ */
    } else {
        put_symbol(parser, font, symbol->text, symbol->kind);
        if (symbol->kind == FUNCTION && !strchr("(_^}", peek(parser)))
            put(parser, font, NO_BREAK_SPACE, false);
    }
}

static void parse_command(Parser *parser, Font font) {
    const char *start = parser->at++;
    while (parser->at < parser->end && isalpha((unsigned char)*parser->at)) parser->at++;
    if (parser->at == start + 1 && parser->at < parser->end) next_character(&parser->at);
    Excerpt typed = excerpt(word("%.*s", (int)MIN(parser->at - start, 30), start).text);
    const char *name = typed.text + 1;
    Text *latex = &parser->tex->latex;
    if (tex_symbol_named(name)) {
        parse_symbol(parser, font, tex_symbol_named(name));
    } else if (is_listed(name, (const char *[]){",", ":", ";", " ", "!", "quad", NULL})) {
        text_append(latex, "\\%s ", name);
        if (*name != '!') put(parser, font, *name == 'q' ? 0x2003 : NO_BREAK_SPACE, false);
    } else if (*name && !name[1] && strchr("{}$%&#_|", *name)) {
        text_append(latex, "\\%s", name);
        put(parser, font, *name == '|' ? 0x2016 : (uint32_t)*name, false);
    } else if (!parse_construct(parser, font, name)) {
        if (!*parser->tex->fault.text)
            parser->tex->fault = word("%s is not known, so it is shown as typed", typed.text);
        /* Its arguments are as unknown as it is. */
        for (int open = 0; parser->at < parser->end && (open > 0 || *parser->at == '{');
             parser->at++)
            open += (*parser->at == '{') - (*parser->at == '}');
        put_as_typed(parser, font, start, parser->at);
    }
}

static void parse_character(Parser *parser, Font font) {
    const char *start = parser->at;
    uint32_t character = next_character(&parser->at);
    Text *latex = &parser->tex->latex;
    const TexSymbol *symbol = character > 0x7F ? tex_symbol_of(character) : NULL;
    if (character == MINUS) character = '-';
    if (symbol) {
        parse_symbol(parser, font, symbol);
    } else if (character > 0x7E || character < ' ' || strchr("$%&#~\"`", (int)character)) {
        put_as_typed(parser, font, start, parser->at);
    } else {
        char ascii[] = {(char)character, '\0'};
        text_append(latex, "%s", character == '\'' ? "{}'" : ascii);
        put_symbol(parser, font,
                   character == '-'    ? "−"
                   : character == '\'' ? "′"
                                       : ascii,
                   strchr("=<>", *ascii)  ? RELATION
                   : strchr("+-", *ascii) ? BINARY
                                          : ORDINARY);
        if (character == ',' && font.scale == 1) put(parser, font, ' ', false);
    }
}

static void parse_atom(Parser *parser, Font font) {
    char next = peek(parser);
    font.depth++;
    parser->is_broken |= font.depth > DEEPEST || strchr("}_^", next);
    if (parser->is_broken) return;
    if (next == '{') parse_argument(parser, font);
    else (next == '\\' ? parse_command : parse_character)(parser, font);
}

static void parse_list(Parser *parser, Font font) {
    /* TeX refuses a second script of one kind on one atom, so that goes on an empty one. */
    bool has_script[2] = {false, false};
    for (char next; !parser->is_broken && (next = peek(parser)) && next != '}';) {
        bool is_upper = next == '^';
        if (!is_upper && next != '_') {
            has_script[0] = false;
            has_script[1] = next == '\'';
            parse_atom(parser, font);
            continue;
        }
        text_append(&parser->tex->latex, "%s%c", has_script[is_upper] ? "{}" : "", next);
        has_script[is_upper] = true;
        Font script = font;
        script.drop += font.scale * (is_upper ? -SUPERSCRIPT_RISE : SUBSCRIPT_DROP);
        script.scale = font.scale == 1 ? SCRIPT_SCALE : SCRIPT_SCALE * 0.8;
        parser->at++;
        parse_argument(parser, script);
    }
}

Tex tex_read(const char *dollar, size_t length) {
    size_t marks = dollar[1] == '$' ? 2 : 1;
    Tex tex = {.latex = text_copy("")};
    Parser parser = {dollar + marks, dollar + length - marks, .tex = &tex};
    parse_list(&parser, (Font){.scale = 1});
    if (!parser.is_broken && !peek(&parser)) return tex;
    tex_clear(&tex);
    tex.fault = word("a formula’s braces or scripts are not whole, so it is shown as typed");
    put_as_typed(&parser, (Font){.scale = 1}, dollar, dollar + length);
    return tex;
}

void tex_clear(Tex *tex) {
    arrfree(tex->glyphs);
    text_clear(&tex->latex);
}

Word tex_fault(const char *text) {
    for (size_t length; *text; text += MAX(length, 1U + is_escaped_dollar(text))) {
        length = tex_length(text);
        if (length == 0) continue;
        AUTO(tex_clear) Tex tex = tex_read(text, length);
        if (*tex.fault.text) return tex.fault;
    }
    return (Word){""};
}
