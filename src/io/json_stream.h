/* Reading JSON of any size in little memory: one item of its long list at a time, and lists of
 * numbers only when they are asked for. */
#pragma once

#include "report.h"

typedef enum { NODE_NULL, NODE_BOOLEAN, NODE_NUMBER, NODE_STRING, NODE_OBJECT, NODE_LIST } NodeKind;

/* A value, followed in memory by what it holds. A list holds nothing unless it starts with an
 * object. */
typedef struct {
    const char *key;
    const char *text; /* a number as it is written; "" for null, an object or a list */
    const char *at;   /* in the source: an opening bracket, or the end of anything else */
    guint size;       /* in nodes, with itself */
    NodeKind kind;
} Node;

#define FOR_CHILDREN(child, node)                                                                  \
    for (const Node *(child) = (node) ? (node) + 1 : NULL;                                         \
         (node) && (child) < (node) + (node)->size; (child) += (child)->size)

/* Null if there is none, or no object. */
const Node *node_member(const Node *object, const char *key);

/* The member's text, or "". */
const char *node_text(const Node *object, const char *key);

/* The node lasts for the call. Its source stops at `end`. */
typedef bool NodeVisitor(void *context, const Node *node, const char *end, GError **error);

typedef struct {
    /* Items of the outermost list, or of its member of this name, go to `item` and are dropped. */
    const char *list_key;
    NodeVisitor *item; /* may be null */
    NodeVisitor *root;
    void *context;
} JsonVisitor;

/* Reads the one value at `at` in `text`, which stops at `end`. Returns what follows it, or null.
 * Errors of syntax name the line and column. */
const char *json_visit(const char *text, const char *at, const char *end,
                       const JsonVisitor *visitor, GError **error);

typedef struct {
    int depth;         /* 0 for the outermost list */
    size_t count;      /* of its items */
    size_t lists;      /* how many of them are lists */
    double leading[2]; /* its first two items; NaN if they are not finite numbers */
    const char *at;    /* its opening bracket */
} NumberList;

typedef bool ListVisitor(void *context, const NumberList *list, GError **error);

/* Visits each list in a list that `json_visit` has seen, as it closes. */
bool json_visit_lists(const char *at, const char *end, ListVisitor *visit, void *context,
                      GError **error);
