/* Reads JSON of any size in little memory, on top of YAJL's event parser.
 *
 * A tree of a large GeoJSON file would be many times its size, and nearly all of it would be
 * coordinates that are never used. So json_visit builds a tree with two things left out:
 * 1. The file's one long list, such as "features", is never held whole. Each item is built,
 *    handed to a visitor, and dropped before the next is read.
 * 2. Any other list keeps no items unless its first is an object. Coordinates therefore cost one
 *    node, which remembers where in the text they start.
 *
 * For the feature that is finally wanted, json_visit_lists parses the coordinates from that
 * place a second time, and builds nothing. */
#pragma once

#include "report.h"

typedef enum { NODE_NULL, NODE_BOOLEAN, NODE_NUMBER, NODE_STRING, NODE_OBJECT, NODE_LIST } NodeKind;

/* A JSON value. A tree is one array in pre-order: a node's first child follows it, and its next
 * sibling is `size` nodes on. */
typedef struct {
    const char *key;
    const char *text; /* a number as it is written; "" for null, an object or a list */
    const char *at;   /* in the source: its opening bracket, or else its end */
    guint size;       /* in nodes, with itself */
    NodeKind kind;
} Node;

#define FOR_CHILDREN(child, node)                                                                  \
    for (const Node *(child) = (node) ? (node) + 1 : NULL;                                         \
         (node) && (child) < (node) + (node)->size; (child) += (child)->size)

/* Null if there is no such member, or if the object is null. */
const Node *node_member(const Node *object, const char *key);

/* The member's text, or "". */
const char *node_text(const Node *object, const char *key);

/* The node is valid during the call only. `end` is where its text stops. False stops the
 * reading. */
typedef bool NodeVisitor(void *context, const Node *node, const char *end, GError **error);

typedef struct {
    /* The long list is the outermost object's member of this name, or the outermost value itself if
     * that is a list of objects. With a null key there is none. */
    const char *list_key;
    NodeVisitor *item; /* gets each item of the long list; may be null */
    NodeVisitor *root; /* gets the outermost value at its end, without those items */
    void *context;
} JsonVisitor;

/* Python and GDAL write NaN and Infinity, which JSON lacks. This overwrites each with an empty
 * string and blanks, so that it matters only where a number is needed, and every place stays. */
void json_blank_nonfinite(char *text);

/* Reads the one value at `at` in `text`, which stops at `end`. Returns what follows it, or null.
 * Errors of syntax name the line and column. */
const char *json_visit(const char *text, const char *at, const char *end,
                       const JsonVisitor *visitor, GError **error);

/* A summary of one list within coordinates: enough to read a position, or to see that it is
 * none. */
typedef struct {
    int depth;         /* 0 for the outermost list */
    size_t count;      /* of its items */
    size_t lists;      /* how many of them are lists */
    double leading[2]; /* its first two items; NaN if they are not finite numbers */
    const char *at;    /* its opening bracket */
} NumberList;

typedef bool ListVisitor(void *context, const NumberList *list, GError **error);

/* Visits the list at `at` and every list within it, each as it closes, so the inner ones come
 * first. json_visit must have passed over it, which checked its syntax. */
bool json_visit_lists(const char *at, const char *end, ListVisitor *visit, void *context,
                      GError **error);
