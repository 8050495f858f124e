#include "json_stream.h"

#include "core/base/decimal.h"
#include "lines.h"

#include <math.h>
#include <string.h>
#include <yajl/yajl_parse.h>

enum { DEEPEST = 2048, MOST_NODES = 4000000, DEEPEST_LIST = 8 };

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
} Outline;

const Node *node_member(const Node *object, const char *key) {
    FOR_CHILDREN (child, object)
        if (*child->key == *key && strcmp(child->key, key) == 0) return child;
    return NULL;
}

const char *node_text(const Node *object, const char *key) {
    const Node *member = node_member(object, key);
    return member ? member->text : "";
}

static const char *position(const Outline *outline) {
    return outline->start + yajl_get_bytes_consumed(outline->parser);
}

static Node *innermost(const Outline *outline) {
    guint index = g_array_index(outline->open, guint, outline->open->len - 1);
    return &g_array_index(outline->nodes, Node, index);
}

static const char *kept(Outline *outline, const void *text, size_t length) {
    if (length == 0) return "";
    return g_string_chunk_insert_len(outline->item_depth ? outline->item_strings : outline->strings,
                                     text, (gssize)length);
}

/* Hands over the node that has just ended, if it is an item or the root. False stops the parser. */
static bool finish(Outline *outline, guint index) {
    const JsonVisitor *visitor = outline->visitor;
    Node *node = &g_array_index(outline->nodes, Node, index);
    node->size = outline->nodes->len - index;
    if (index == 0) {
        outline->done = visitor->root(visitor->context, node, position(outline), outline->error);
        return false;
    }
    if (outline->open->len < outline->item_depth) outline->item_depth = 0;
    if (outline->open->len != outline->item_depth) return true;
    if (visitor->item && !visitor->item(visitor->context, node, position(outline), outline->error))
        return false;
    g_array_set_size(outline->nodes, index);
    g_string_chunk_clear(outline->item_strings);
    return true;
}

/* The first item of a list decides what becomes of them all. */
static bool is_skipped(Outline *outline, NodeKind kind) {
    guint depth = outline->open->len;
    if (outline->skipped || depth == 0 || depth == outline->item_depth) return outline->skipped;
    const Node *list = innermost(outline);
    if (list->kind != NODE_LIST ||
        list != &g_array_index(outline->nodes, Node, outline->nodes->len - 1))
        return false;
    const char *key = outline->visitor->list_key;
    if (key && (depth == 1 ? kind == NODE_OBJECT
                           : depth == 2 && !outline->item_depth && strcmp(list->key, key) == 0))
        outline->item_depth = depth;
    else outline->skipped = kind != NODE_OBJECT;
    return outline->skipped;
}

static bool exceeds(const Outline *outline, const char *what, int limit) {
    (void)refuse(outline->error, "%s than the limit of %d", what, limit);
    return error_at(outline->text, position(outline) - 1, outline->error);
}

static int add(Outline *outline, NodeKind kind, const void *text, size_t length) {
    bool opens = kind >= NODE_OBJECT;
    if (opens && outline->open->len + outline->skipped - (outline->skipped > 0) >= DEEPEST)
        return exceeds(outline, "the JSON is nested deeper", DEEPEST);
    if (is_skipped(outline, kind)) {
        outline->skipped += opens;
        return true;
    }
    guint index = outline->nodes->len;
    if (index == MOST_NODES) return exceeds(outline, "an object has more members", MOST_NODES);
    Node node = {outline->key, kept(outline, text, length), position(outline) - opens, 1, kind};
    outline->key = "";
    g_array_append_val(outline->nodes, node);
    if (opens) g_array_append_val(outline->open, index);
    return opens || finish(outline, index);
}

static int on_null(void *outline) { return add(outline, NODE_NULL, "", 0); }
static int on_object(void *outline) { return add(outline, NODE_OBJECT, "", 0); }
static int on_list(void *outline) { return add(outline, NODE_LIST, "", 0); }
static int on_boolean(void *outline, int value) {
    return add(outline, NODE_BOOLEAN, value ? "true" : "false", value ? 4 : 5);
}
static int on_number(void *outline, const char *text, size_t length) {
    return add(outline, NODE_NUMBER, text, length);
}
static int on_string(void *outline, const unsigned char *text, size_t length) {
    return add(outline, NODE_STRING, text, length);
}

static int on_key(void *context, const unsigned char *text, size_t length) {
    Outline *outline = context;
    if (!outline->skipped) outline->key = kept(outline, text, length);
    return true;
}

static int on_close(void *context) {
    Outline *outline = context;
    if (outline->skipped && --outline->skipped) return true;
    guint index = g_array_index(outline->open, guint, outline->open->len - 1);
    g_array_set_size(outline->open, outline->open->len - 1);
    return finish(outline, index);
}

static void explain(const Outline *outline, yajl_status status, const char *end) {
    unsigned char *message =
        status == yajl_status_error ? yajl_get_error(outline->parser, 0, NULL, 0) : NULL;
    const char *cause = message ? strstr((char *)message, ": ") : NULL;
    cause = cause ? cause + 2 : "the text ends too soon";
    size_t length = strlen(cause);
    while (length > 0 && strchr(".\n", cause[length - 1])) length--;
    const char *at = MAX((message ? position(outline) : end) - 1, outline->start);
    g_autofree char *found = g_strndup(at, MIN(strcspn(at, "\n"), 12));
    (void)refuse(outline->error, "not valid JSON: %.*s%s%s", (int)length, cause,
                 *found ? ", at " : "", excerpt(found).text);
    error_at(outline->text, at, outline->error);
    if (message) yajl_free_error(outline->parser, message);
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
    Outline outline = {visitor, NULL,    text,         at, nodes,
                       open,    strings, item_strings, "", .error = error};
    outline.parser = yajl_alloc(&CALLBACKS, NULL, &outline);
    yajl_config(outline.parser, yajl_dont_validate_strings, 1); /* decoding has done that */
    yajl_status status = yajl_parse(outline.parser, (const unsigned char *)at, end - at);
    if (status != yajl_status_client_canceled) explain(&outline, status, end);
    const char *rest = outline.done ? position(&outline) : NULL;
    yajl_free(outline.parser);
    return rest;
}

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
    list->numbers++;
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
