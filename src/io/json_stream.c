#include "json_stream.h"

#include "core/base/decimal.h"
#include "lines.h"

#include <math.h>
#include <string.h>
#include <yajl/yajl_parse.h>

enum { DEEPEST = 2048, MOST_NODES = 4000000, DEEPEST_LIST = 8 };

/* The state of json_visit, which YAJL's callbacks get as their context. */
typedef struct {
    const JsonVisitor *visitor;
    yajl_handle parser;
    const char *text, *start;
    GArray *nodes, *open;                 /* `open` has the indices of unfinished nodes */
    GStringChunk *strings, *item_strings; /* the second is emptied after each item */
    const char *key;
    guint item_depth; /* how many nodes are open around an item; 0 outside the long list */
    guint skipped;    /* how many brackets are open in a list that keeps nothing */
    bool done;
    GError **error;
} TreeBuilder;

const Node *node_member(const Node *object, const char *key) {
    FOR_CHILDREN (child, object)
        if (*child->key == *key && strcmp(child->key, key) == 0) return child;
    return NULL;
}

const char *node_text(const Node *object, const char *key) {
    const Node *member = node_member(object, key);
    return member ? member->text : "";
}

static const char *position(const TreeBuilder *builder) {
    return builder->start + yajl_get_bytes_consumed(builder->parser);
}

static Node *innermost(const TreeBuilder *builder) {
    guint index = g_array_index(builder->open, guint, builder->open->len - 1);
    return &g_array_index(builder->nodes, Node, index);
}

static const char *keep_text(TreeBuilder *builder, const void *text, size_t length) {
    if (length == 0) return "";
    return g_string_chunk_insert_len(builder->item_depth ? builder->item_strings : builder->strings,
                                     text, (gssize)length);
}

/* Hands over the node that has just ended, if it is an item or the root. False stops the parser. */
static bool finish(TreeBuilder *builder, guint index) {
    const JsonVisitor *visitor = builder->visitor;
    Node *node = &g_array_index(builder->nodes, Node, index);
    node->size = builder->nodes->len - index;
    if (index == 0) {
        builder->done = visitor->root(visitor->context, node, position(builder), builder->error);
        return false;
    }
    if (builder->open->len < builder->item_depth) builder->item_depth = 0;
    if (builder->open->len != builder->item_depth) return true;
    if (visitor->item && !visitor->item(visitor->context, node, position(builder), builder->error))
        return false;
    g_array_set_size(builder->nodes, index);
    g_string_chunk_clear(builder->item_strings);
    return true;
}

/* Whether a value of this kind is left out of the tree. The first item of a list decides for
 * them all: they are the items of the long list, or objects to keep, or else skipped. */
static bool is_skipped(TreeBuilder *builder, NodeKind kind) {
    guint depth = builder->open->len;
    if (builder->skipped || depth == 0 || depth == builder->item_depth) return builder->skipped;
    const Node *list = innermost(builder);
    if (list->kind != NODE_LIST ||
        list != &g_array_index(builder->nodes, Node, builder->nodes->len - 1))
        return false;
    const char *key = builder->visitor->list_key;
    if (key && (depth == 1 ? kind == NODE_OBJECT
                           : depth == 2 && !builder->item_depth && strcmp(list->key, key) == 0))
        builder->item_depth = depth;
    else builder->skipped = kind != NODE_OBJECT;
    return builder->skipped;
}

static bool exceeds(const TreeBuilder *builder, const char *what, int limit) {
    return refuse_at(builder->text, position(builder) - 1, builder->error,
                     "%s than the limit of %d", what, limit);
}

/* Adds the node for a value that YAJL has begun. False stops the parser. */
static int add(TreeBuilder *builder, NodeKind kind, const void *text, size_t length) {
    bool opens = kind >= NODE_OBJECT;
    if (opens && builder->open->len + builder->skipped - (builder->skipped > 0) >= DEEPEST)
        return exceeds(builder, "the JSON is nested deeper", DEEPEST);
    if (is_skipped(builder, kind)) {
        builder->skipped += opens;
        return true;
    }
    guint index = builder->nodes->len;
    if (index == MOST_NODES) return exceeds(builder, "an object has more members", MOST_NODES);
    Node node = {builder->key, keep_text(builder, text, length), position(builder) - opens, 1,
                 kind};
    builder->key = "";
    g_array_append_val(builder->nodes, node);
    if (opens) g_array_append_val(builder->open, index);
    return opens || finish(builder, index);
}

static int on_null(void *builder) { return add(builder, NODE_NULL, "", 0); }
static int on_object(void *builder) { return add(builder, NODE_OBJECT, "", 0); }
static int on_list(void *builder) { return add(builder, NODE_LIST, "", 0); }
static int on_boolean(void *builder, int value) {
    return add(builder, NODE_BOOLEAN, value ? "true" : "false", value ? 4 : 5);
}
static int on_number(void *builder, const char *text, size_t length) {
    return add(builder, NODE_NUMBER, text, length);
}
static int on_string(void *builder, const unsigned char *text, size_t length) {
    return add(builder, NODE_STRING, text, length);
}

static int on_key(void *context, const unsigned char *text, size_t length) {
    TreeBuilder *builder = context;
    if (!builder->skipped) builder->key = keep_text(builder, text, length);
    return true;
}

static int on_close(void *context) {
    TreeBuilder *builder = context;
    if (builder->skipped && --builder->skipped) return true;
    guint index = g_array_index(builder->open, guint, builder->open->len - 1);
    g_array_set_size(builder->open, builder->open->len - 1);
    return finish(builder, index);
}

/* Makes an error of YAJL's complaint, with the line, the column and the text found there. */
static void explain(const TreeBuilder *builder, yajl_status status, const char *end) {
    unsigned char *message =
        status == yajl_status_error ? yajl_get_error(builder->parser, 0, NULL, 0) : NULL;
    const char *cause = message ? strstr((char *)message, ": ") : NULL;
    cause = cause ? cause + 2 : "the text ends too soon";
    size_t length = strlen(cause);
    while (length > 0 && strchr(".\n", cause[length - 1])) length--;
    const char *at = MAX((message ? position(builder) : end) - 1, builder->start);
    Excerpt found = excerpt_ahead(at);
    (void)refuse(builder->error, "not valid JSON: %.*s%s%s", (int)length, cause,
                 *found.text ? ", at " : "", found.text);
    error_at(builder->text, at, builder->error);
    if (message) yajl_free_error(builder->parser, message);
}

void json_blank_nonfinite(char *text) {
    if (!strstr(text, "NaN") && !strstr(text, "Infinity")) return;
    bool in_string = false;
    for (char *at = text; *at; at++) {
        if (*at == '"') in_string = !in_string;
        else if (in_string && *at == '\\' && at[1]) at++;
        if (in_string) continue;
        size_t sign = *at == '-';
        size_t length = strncmp(at + sign, "NaN", 3) == 0        ? sign + 3
                        : strncmp(at + sign, "Infinity", 8) == 0 ? sign + 8
                                                                 : 0;
        if (length == 0) continue;
        memset(at, ' ', length);
        at[0] = at[1] = '"';
        at += length - 1;
    }
}

const char *json_visit(const char *text, const char *at, const char *end,
                       const JsonVisitor *visitor, GError **error) {
    static const yajl_callbacks CALLBACKS = {on_null,   on_boolean, NULL,      NULL,
                                             on_number, on_string,  on_object, on_key,
                                             on_close,  on_list,    on_close};
    g_autoptr(GArray) nodes = g_array_sized_new(FALSE, FALSE, sizeof(Node), 16);
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(512);
    g_autoptr(GStringChunk) item_strings = g_string_chunk_new(512);
    TreeBuilder builder = {visitor, NULL,    text,         at, nodes,
                           open,    strings, item_strings, "", .error = error};
    builder.parser = yajl_alloc(&CALLBACKS, NULL, &builder);
    yajl_config(builder.parser, yajl_dont_validate_strings, 1); /* decoding has done that */
    yajl_status status = yajl_parse(builder.parser, (const unsigned char *)at, end - at);
    if (status != yajl_status_client_canceled) explain(&builder, status, end);
    const char *rest = builder.done ? position(&builder) : NULL;
    yajl_free(builder.parser);
    return rest;
}

/* The state of json_visit_lists: a stack of the lists that are open. */
typedef struct {
    ListVisitor *visit;
    void *context;
    GError **error;
    yajl_handle parser;
    const char *start;
    NumberList open[DEEPEST_LIST];
    int depth;
    bool done;
} Lists;

static int count_other(void *context) {
    Lists *lists = context;
    lists->open[lists->depth - 1].count++;
    return true;
}
static int count_boolean(void *lists, G_GNUC_UNUSED int value) { return count_other(lists); }
static int count_string(void *lists, G_GNUC_UNUSED const unsigned char *text,
                        G_GNUC_UNUSED size_t length) {
    return count_other(lists);
}

static int count_number(void *context, const char *text, G_GNUC_UNUSED size_t length) {
    Lists *lists = context;
    NumberList *list = &lists->open[lists->depth - 1];
    if (list->count < 2 && !decimal_read(text, &list->leading[list->count]))
        list->leading[list->count] = NAN;
    return count_other(lists);
}

static int open_list(void *context) {
    Lists *lists = context;
    if (lists->depth == DEEPEST_LIST)
        return refuse(lists->error, "the coordinates have too many brackets around them");
    if (lists->depth > 0) lists->open[lists->depth - 1].lists += count_other(lists);
    lists->open[lists->depth] =
        (NumberList){lists->depth, .leading = {NAN, NAN},
                     .at = lists->start + yajl_get_bytes_consumed(lists->parser) - 1};
    lists->depth++;
    return true;
}

static int close_list(void *context) {
    Lists *lists = context;
    if (!lists->visit(lists->context, &lists->open[--lists->depth], lists->error)) return false;
    lists->done = lists->depth == 0;
    return !lists->done;
}

static int refuse_object(void *lists) {
    return refuse(((Lists *)lists)->error, "the coordinates must be lists of numbers, not objects");
}

bool json_visit_lists(const char *at, const char *end, ListVisitor *visit, void *context,
                      GError **error) {
    static const yajl_callbacks CALLBACKS = {count_other,  count_boolean, NULL,          NULL,
                                             count_number, count_string,  refuse_object, NULL,
                                             NULL,         open_list,     close_list};
    Lists lists = {visit, context, error, .start = at};
    lists.parser = yajl_alloc(&CALLBACKS, NULL, &lists);
    yajl_config(lists.parser, yajl_dont_validate_strings, 1);
    yajl_parse(lists.parser, (const unsigned char *)at, end - at);
    yajl_free(lists.parser);
    return lists.done;
}
