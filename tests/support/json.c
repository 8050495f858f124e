#include "json.h"

json_t *json_parse(const char *text, GError **error) {
    json_error_t fault;
    json_t *root =
        json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &fault);
    return root ? root : refuse_null(error, "line %d: %s", fault.line, fault.text);
}

const char *json_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}
