/* Reads an array as Mathematica, MATLAB, NumPy or Python prints it, by rewriting it as a table.
 * Each innermost list or matrix row becomes a row. In an array of such arrays, each becomes a
 * segment that starts with ">".
 *
 * "Decoration" is what stands around the numbers without being data: comments, imports, an
 * assignment, or a call such as np.array. */
#include "text_format.h"

#include "core/base/decimal.h"
#include "io/lines.h"
#include "io/pattern.h"

#include <math.h>
#include <string.h>

#define NUMBER "[-+]?\\.?[0-9][-+.0-9e*^`/]*+"
#define WRAPPER                                                                                    \
    "(?:(?:np\\.|numpy\\.)?(?:as)?array|(?:np\\.)?float(?:32|64)|Polygon(?=\\[)|Line(?=\\[))"
#define COMMENT "(?:[#%].*+|\\(\\*.*?\\*\\))"
#define ASSIGNMENT "(?:Out\\[[0-9]+\\]|[a-z_]\\w*+)\\s*[=:]"
#define LEAD "^(?:\\s|" COMMENT "|import .*+)*+(?:" ASSIGNMENT "\\s*)?"
#define DECORATION                                                                                 \
    "^(?:" COMMENT "|import .*|(?!dtype)" ASSIGNMENT "|dtype=[\\w.'\"]+|(?!np\\.float)" WRAPPER    \
    "|\\.\\.\\.[ \\t]*\\n)"

enum { DEEPEST = 16 };

typedef struct {
    const char *text, *at;
    GString *table;
    char open[DEEPEST];
    int depth;
    int row_depth; /* at which the numbers stand; 0 before the first */
    int cells, width, rows;
    bool new_segment, segmented;
} Array;

static bool fault(const Array *array, const char *what, GError **error) {
    g_autofree char *here = g_strndup(array->at, MIN(16, strcspn(array->at, "\n")));
    return refuse(error, "line %zu, at \"%s\": %s", line_at(array->text, array->at),
                  excerpt(here).text, what);
}

static bool end_row(Array *array, GError **error) {
    if (array->cells == 0) return true;
    if (array->rows++ == 0) array->width = array->cells;
    if (array->cells != array->width)
        return fault(array, "this row of the array is not as long as the first", error);
    g_string_append_c(array->table, '\n');
    array->cells = 0;
    return true;
}

/* Mathematica may add a precision after a backtick, and an exponent after *^. */
static const char *read_number(const char *at, double *value) {
    const char *end = decimal_read(at, value);
    if (!end) return NULL;
    g_autoptr(GString) plain = g_string_new_len(at, end - at);
    if (*end == '`') end += strspn(end, "`.0123456789");
    if (g_str_has_prefix(end, "*^")) {
        size_t length = strspn(end + 2, "-+0123456789");
        g_string_append_len(g_string_append_c(plain, 'e'), end + 2, (gssize)length);
        end += 2 + length;
    }
    const char *rest = decimal_read(plain->str, value);
    double divisor = 1;
    if (rest && *end == '/') end = decimal_read(end + 1, &divisor);
    *value /= divisor;
    return rest && !*rest && end && isfinite(*value) && strchr(" \t\n,;)]}", *end) ? end : NULL;
}

static bool take_number(Array *array, GError **error) {
    /* NumPy 2 writes each number of a list as np.float64(1.5). */
    bool wrapped = g_str_has_prefix(array->at, "np.float") && strchr(array->at, '(');
    double value;
    const char *end = read_number(wrapped ? strchr(array->at, '(') + 1 : array->at, &value);
    if (!end || (wrapped && *end != ')'))
        return fault(array,
                     "an array may hold only plain numbers. Evaluate it first, as with N[…] in "
                     "Mathematica, and print all of it",
                     error);
    if (array->row_depth == 0) array->row_depth = array->depth;
    if (array->depth != array->row_depth || array->depth == 0)
        return fault(array, "this number is not as deep in brackets as the first", error);
    if (array->new_segment) g_string_append(array->table, ">\n");
    array->segmented |= array->new_segment;
    array->new_segment = false;
    g_string_append_printf(array->table, "%s%s", array->cells++ ? "\t" : "", decimal(value).text);
    array->at = end + wrapped;
    return true;
}

static bool take_bracket(Array *array, GError **error) {
    char bracket = *array->at;
    if (strchr("([{", bracket)) {
        if (array->depth == DEEPEST)
            return fault(array, "the brackets are nested too deeply", error);
        array->open[array->depth++] = bracket;
    } else {
        if (array->depth == 0 || array->open[--array->depth] != (bracket == ')'   ? '('
                                                                 : bracket == ']' ? '['
                                                                                  : '{'))
            return fault(array, "this bracket closes nothing", error);
        if (!end_row(array, error)) return false;
        array->new_segment |= array->depth < array->row_depth - 1;
    }
    array->at++;
    return true;
}

/* In MATLAB's single brackets a line or a semicolon ends a row. NumPy wraps lines within one. */
static bool take_separator(Array *array, GError **error) {
    bool ends_row =
        *array->at == ';' || (*array->at == '\n' && array->depth == 1 && *array->open == '[');
    if (ends_row && !end_row(array, error)) return false;
    array->at++;
    return true;
}

/* The length of the decoration that starts here, or 0. */
static size_t decoration_length(const char *at) {
    if (g_ascii_isdigit(*at) || strchr("-+ \t,;\n[]{})", *at)) return 0;
    g_autofree char *line = g_strndup(at, MIN(strcspn(at, "\n") + 1, 1000));
    const GRegex *pattern = pattern_compiled(DECORATION, G_REGEX_CASELESS | G_REGEX_RAW);
    g_autoptr(GMatchInfo) match = NULL;
    int end = 0;
    if (g_regex_match(pattern, line, 0, &match)) g_match_info_fetch_pos(match, 0, NULL, &end);
    return end;
}

/* A comment or a variable's name may tell the columns or their unit, so it is passed on as a
 * comment for the table reader to judge. */
static bool take_decoration(Array *array, size_t length, GError **error) {
    g_autofree char *text = g_utf8_make_valid(array->at, (gssize)length);
    g_autofree char *remark = pattern_find("^(?|[#%]+(.*)|\\(\\*(.*)\\*\\))", text);
    bool assigns = !remark && matches("[=:]$", text);
    if (assigns && array->rows > 0)
        return fault(array, "a second array starts here. Keep one, with a vertex in each row",
                     error);
    if (remark && array->row_depth == 0) g_string_append_printf(array->table, "#%s\n", remark);
    if (assigns && matches("lats?_?(lon|lng)", text)) g_string_append(array->table, "# lat lon\n");
    array->at += length;
    return true;
}

static bool read_array(Array *array, GError **error) {
    for (bool valid = true; *array->at;) {
        /* After a number, three dots continue MATLAB's line. Alone, they are rows left out. */
        size_t skipped = *array->at == '.' && array->cells == 0 ? 0 : decoration_length(array->at);
        if (skipped > 0) valid = take_decoration(array, skipped, error);
        else if (strchr("()[]{}", *array->at)) valid = take_bracket(array, error);
        else if (strchr(" \t\n,;", *array->at)) valid = take_separator(array, error);
        else if (*array->at == '\'' || g_str_has_prefix(array->at, ".T") ||
                 g_str_has_prefix(array->at, ".'"))
            valid = fault(
                array, "the array is transposed. Evaluate that first, so that each row is a vertex",
                error);
        else valid = take_number(array, error);
        if (!valid) return false;
    }
    if (array->depth > 0)
        return refuse(error, "the array ends with a \"%c\" still open",
                      array->open[array->depth - 1]);
    return array->rows > 3 || array->width <= 4 ||
           refuse(error,
                  "the array has %d row%s of %d numbers, but each row must be a vertex: transpose "
                  "or reshape it",
                  array->rows, array->rows == 1 ? "" : "s", array->width);
}

static char *to_table(const char *text, GError **error) {
    Array array = {text, text, .table = g_string_new(NULL)};
    bool valid = read_array(&array, error);
    if (array.segmented) g_string_prepend(array.table, ">\n");
    return g_string_free(array.table, !valid);
}

/* A list of pairs that is valid JSON is left to the reader of GeoJSON. */
static bool is_array(const char *text) {
    if (!text_opens_with(text, LEAD "(?:(?:" WRAPPER ")?[([{](?:\\s|" COMMENT ")*+)+" NUMBER
                                    "\\)?[ \\t,]+(?:np\\.|" NUMBER ")"))
        return false;
    return !text_opens_with(text, "^\\s*\\[\\s*\\[\\s*" NUMBER "\\s*,\\s*" NUMBER "\\s*\\]") ||
           text[strspn(text, "[], \t\n-+.eE0123456789")] ||
           g_regex_match_simple("\\.\\D|\\D\\.|,\\s*\\]|\\]\\s*\\[", text, G_REGEX_RAW, 0);
}

const TextFormat ARRAY_FORMAT = {is_array, .to_table = to_table};
