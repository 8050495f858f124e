/* Reads JSON (RFC 8259) into a tree, for our own files: scenes and lessons. It is in the core so
 * that the page reads them by the same rules as the desktop, and each value knows its line, so that
 * any refusal can name it. GeoJSON can be far larger, and io/json_stream.h reads that. */
#pragma once

#include "words.h"

typedef enum { KIND_NULL, KIND_BOOLEAN, KIND_NUMBER, KIND_STRING, KIND_LIST, KIND_OBJECT } JsonKind;

/* The values of a tree lie in one array, each followed by all that it holds. */
typedef struct {
    JsonKind kind;
    int line;
    int count;       /* of its own entries or members */
    int span;        /* itself, and all values within it */
    const char *key; /* of a member; else null */
    union {
        double number; /* a boolean is 0 or 1 */
        const char *text;
    };
} Json;

typedef struct {
    Json *root;   /* a growing array */
    Text strings; /* which keys and texts point into */
} JsonTree;

/* Why a file is refused. It starts as {0}. */
typedef struct {
    int line;
    Text reason;
} JsonFault;

/* Refuses a value, or with null the whole file, and is false. */
#define REFUSE_VALUE(fault, value, ...)                                                            \
    ((fault)->line = json_line(value), REFUSE(&(fault)->reason, __VA_ARGS__))

static inline int json_line(const Json *value) { return value ? value->line : 0; }

/* Adds "line N: REASON" to a text, clears the fault, and is false. */
bool json_explain(JsonFault *fault, Text *reason);

/* False, with the line and the column in `reason`, if it is not valid. Clear the tree anyway. */
bool json_tree_read(const char *text, JsonTree *tree, Text *reason);
void json_tree_clear(JsonTree *tree);

/* Loops over a list's entries or an object's members. */
#define JSON_EACH(entry, parent)                                                                   \
    for (const Json *(entry) = (parent) + 1; (entry) < (parent) + (parent)->span;                  \
         (entry) += (entry)->span)

/* These take any value, or null, in place of an object. */

static inline bool json_is(const Json *value, JsonKind kind) {
    return value && value->kind == kind;
}

/* Null if there is none. */
const Json *json_member(const Json *object, const char *key);

/* "" unless the member is a string; and 0 unless it is a number or true. */
const char *json_member_text(const Json *object, const char *key);
double json_member_number(const Json *object, const char *key);

/* The first member whose key is not among these, which end in null; or null. */
const Json *json_stray_member(const Json *object, const char *const *keys);

/* Checks a file's "format", and that its "version" is at most `newest`. */
bool json_check_format(const Json *root, const char *format, int newest, JsonFault *fault);
