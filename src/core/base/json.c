/* A recursive descent over a copy of the text. A string is never longer than its spelling, so each
 * is unescaped where it stands. */
#include "json.h"

#include "decimal.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* Far beyond any file of ours. They bound the stack, the time and the memory. */
enum { DEEPEST = 64, MOST_MEMBERS = 1000, MOST_VALUES = 12000000 };

typedef struct {
    JsonTree *tree;
    const char *original;
    char *at;
    int line;
    Text *reason;
} Parser;

static bool stop(const Parser *parser, const char *cause) {
    const char *at = parser->original + (parser->at - parser->tree->strings.chars);
    int column = 1;
    for (const char *back = at; back > parser->original && back[-1] != '\n'; back--)
        column += (back[-1] & 0xC0) != 0x80;
    text_append(parser->reason, "line %d, column %d: not valid JSON: %s", parser->line, column,
                cause);
    if (!*at) return REFUSE(parser->reason, ", but the text ends");
    return REFUSE(parser->reason, ", at “%s”", excerpt_ahead(at).text);
}

static void skip_blanks(Parser *parser) {
    for (; *parser->at && strchr(" \t\r\n", *parser->at); parser->at++)
        parser->line += *parser->at == '\n';
}

static bool take(Parser *parser, const char *token) {
    skip_blanks(parser);
    bool is_next = strncmp(parser->at, token, strlen(token)) == 0;
    if (is_next) parser->at += strlen(token);
    return is_next;
}

/* The value of "\uXXXX", or -1. */
static long escaped_unit(const char *at) {
    if (at[0] != '\\' || at[1] != 'u') return -1;
    for (int k = 2; k < 6; k++)
        if (!isxdigit((unsigned char)at[k])) return -1;
    return strtol((char[]){at[2], at[3], at[4], at[5], '\0'}, NULL, 16);
}

/* Moves past the escape, and returns its character; or -1. */
static long read_escape(Parser *parser) {
    static const char LETTERS[] = "\"\\/bfnrt";
    const char *letter = parser->at[1] ? strchr(LETTERS, parser->at[1]) : NULL;
    if (letter) {
        parser->at += 2;
        return "\"\\/\b\f\n\r\t"[letter - LETTERS];
    }
    long code = escaped_unit(parser->at);
    if (code < 0 || (code >= 0xDC00 && code < 0xE000)) return -1;
    if (code >= 0xD800 && code < 0xDC00) { /* the first half of a pair, in UTF-16 */
        long low = escaped_unit(parser->at + 6);
        if (low < 0xDC00 || low >= 0xE000) return -1;
        code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        parser->at += 6;
    }
    parser->at += 6;
    return code ? code : 0xFFFD; /* a zero would end the string */
}

/* From after its opening quote. */
static bool read_string(Parser *parser, const char **text) {
    char *to = parser->at;
    *text = to;
    while (*parser->at != '"') {
        if ((unsigned char)*parser->at < ' ') return stop(parser, "expected a closing quote");
        if (*parser->at == '\\') {
            long code = read_escape(parser);
            if (code < 0) return stop(parser, "there is no such escape");
            AUTO_TEXT bytes = {0};
            text_append_character(&bytes, (uint32_t)code);
            for (const char *byte = bytes.chars; *byte; byte++) *to++ = *byte;
            continue;
        }
        int length = valid_character_length(parser->at);
        if (length == 0) return stop(parser, "expected UTF-8");
        while (length-- > 0) *to++ = *parser->at++;
    }
    parser->at++;
    *to = '\0';
    return true;
}

static bool read_key(Parser *parser, ptrdiff_t object, const char **key) {
    if (!take(parser, "\"")) return stop(parser, "expected a key in double quotes");
    char *start = parser->at - 1;
    if (!read_string(parser, key)) return false;
    const Json *so_far = &parser->tree->root[object];
    if (so_far->count == MOST_MEMBERS || json_member(so_far, *key)) {
        parser->at = start;
        return stop(parser, so_far->count == MOST_MEMBERS ? "this object has too many members"
                                                          : "this key is given twice");
    }
    return take(parser, ":") || stop(parser, "expected a colon");
}

static bool read_value(Parser *parser, const char *key, int depth);

/* From after the opening bracket. The array may move, so the parent is known by its index. */
static bool read_entries(Parser *parser, ptrdiff_t parent, int depth) {
    bool is_object = parser->tree->root[parent].kind == KIND_OBJECT;
    const char *closing = is_object ? "}" : "]";
    if (take(parser, closing)) return true;
    do {
        const char *key = NULL;
        if ((is_object && !read_key(parser, parent, &key)) || !read_value(parser, key, depth + 1))
            return false;
        parser->tree->root[parent].count++;
        parser->tree->root[parent].span = (int)(arrlen(parser->tree->root) - parent);
    } while (take(parser, ","));
    return take(parser, closing) || stop(parser, word("expected a comma or %s", closing).text);
}

/* decimal_read takes more than JSON does: ".5", "5." and "05". */
static bool is_number(const char *at) {
    at += *at == '-';
    size_t digits = strspn(at, "0123456789");
    return digits > 0 && (*at != '0' || digits == 1) &&
           (at[digits] != '.' || isdigit((unsigned char)at[digits + 1]));
}

static bool read_scalar(Parser *parser, Json *value) {
    if (take(parser, "null")) return true;
    value->kind = KIND_STRING;
    if (take(parser, "\"")) return read_string(parser, &value->text);
    value->kind = KIND_BOOLEAN;
    value->number = take(parser, "true");
    if (value->number == 1 || take(parser, "false")) return true;
    value->kind = KIND_NUMBER;
    if (!is_number(parser->at)) return stop(parser, "expected a value");
    const char *end = decimal_read(parser->at, &value->number);
    if (!end) return stop(parser, "this number is too large");
    parser->at += end - parser->at;
    return true;
}

static bool read_value(Parser *parser, const char *key, int depth) {
    ptrdiff_t index = arrlen(parser->tree->root);
    if (depth > DEEPEST || index == MOST_VALUES)
        return REFUSE(parser->reason, "line %d: the JSON %s than the limit of %d", parser->line,
                      depth > DEEPEST ? "is nested deeper" : "has more values",
                      depth > DEEPEST ? DEEPEST : MOST_VALUES);
    JsonKind kind = take(parser, "{") ? KIND_OBJECT : take(parser, "[") ? KIND_LIST : KIND_NULL;
    arrput(parser->tree->root, ((Json){kind, parser->line, .span = 1, .key = key}));
    return kind == KIND_NULL ? read_scalar(parser, &arrlast(parser->tree->root))
                             : read_entries(parser, index, depth);
}

bool json_tree_read(const char *text, JsonTree *tree, Text *reason) {
    *tree = (JsonTree){0};
    text_append_bytes(&tree->strings, text, strlen(text));
    Parser parser = {tree, text, tree->strings.chars, 1, reason};
    if (!read_value(&parser, NULL, 0)) return false;
    skip_blanks(&parser);
    return !*parser.at || stop(&parser, "something follows its end");
}

void json_tree_clear(JsonTree *tree) {
    arrfree(tree->root);
    text_clear(&tree->strings);
}

bool json_explain(JsonFault *fault, Text *reason) {
    if (fault->line > 0) text_append(reason, "line %d: ", fault->line);
    text_append(reason, "%s", text_chars(fault->reason));
    text_clear(&fault->reason);
    return false;
}

const Json *json_member(const Json *object, const char *key) {
    if (!json_is(object, KIND_OBJECT)) return NULL;
    JSON_EACH (member, object)
        if (strcmp(member->key, key) == 0) return member;
    return NULL;
}

const char *json_member_text(const Json *object, const char *key) {
    const Json *member = json_member(object, key);
    return json_is(member, KIND_STRING) ? member->text : "";
}

double json_member_number(const Json *object, const char *key) {
    const Json *member = json_member(object, key);
    return json_is(member, KIND_NUMBER) || json_is(member, KIND_BOOLEAN) ? member->number : 0;
}

const Json *json_stray_member(const Json *object, const char *const *keys) {
    if (!json_is(object, KIND_OBJECT)) return NULL;
    JSON_EACH (member, object)
        if (!is_listed(member->key, keys)) return member;
    return NULL;
}

bool json_check_format(const Json *root, const char *format, int newest, JsonFault *fault) {
    const Json *member = json_member(root, "version");
    double version = json_is(member, KIND_NUMBER) ? member->number : 0;
    if (strcmp(json_member_text(root, "format"), format) != 0)
        return REFUSE_VALUE(fault, json_member(root, "format"), "\"format\" must be \"%s\"",
                            format);
    if (version > newest)
        return REFUSE_VALUE(fault, NULL,
                            "this is version %s of the format, written by a newer sphbary; this "
                            "one reads up to version %d",
                            decimal(version).text, newest);
    return (version >= 1 && version == floor(version)) ||
           REFUSE_VALUE(fault, member, "\"version\" must be a whole number from 1");
}
