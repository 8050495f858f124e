#include "json.h"

#include "core/base/decimal.h"

#include <math.h>
#include <string.h>

json_t *json_parse(const char *text, GError **error) {
    json_error_t fault;
    json_t *root =
        json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &fault);
    if (root) return root;
    if (json_error_code(&fault) == json_error_stack_overflow)
        return refuse_null(error, "line %d: the JSON is nested deeper than the limit of %d",
                           fault.line, JSON_PARSER_MAX_DEPTH);
    if (!*fault.text) return refuse_null(error, "there is not enough memory to read this JSON");
    /* Jansson ends by quoting up to the byte at fault, which may be half a character. */
    const char *end;
    bool is_whole = g_utf8_validate(fault.text, -1, &end);
    return refuse_null(error, "line %d, column %d: not valid JSON: %.*s%s", fault.line,
                       fault.column, (int)(end - fault.text), fault.text, is_whole ? "" : "…'");
}

const char *json_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

bool json_check_version(const json_t *root, const char *format, int newest, GError **error) {
    double version = json_number_value(json_object_get(root, "version"));
    if (strcmp(json_text(root, "format"), format) != 0)
        return refuse(error, "\"format\" must be \"%s\"", format);
    if (version > newest)
        return refuse(
            error,
            "this is version %s of the format, written by a newer sphbary; this one reads "
            "up to version %d",
            decimal(version).text, newest);
    return (version >= 1 && version == floor(version)) ||
           refuse(error, "\"version\" must be a whole number from 1");
}
