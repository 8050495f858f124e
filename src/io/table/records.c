#include "records.h"

#include <string.h>

enum { HEAD_LINES = 200, MOST_HEAD_LINES = 20000, HEAD_BYTES = 1 << 20, MOST_JOINS = 1000 };

Records *records_new(Lines *lines, GError **error) {
    Records *records = g_new0(Records, 1);
    records->lines = lines;
    records->head = g_ptr_array_new_with_free_func(g_free);
    records->text = g_string_new(NULL);
    records->storage = g_string_new(NULL);
    GError *failure = NULL;
    for (size_t useful = 0, bytes = 0;
         useful < HEAD_LINES && bytes < HEAD_BYTES && records->head->len < MOST_HEAD_LINES;) {
        const GString *line = lines_next(lines, &failure);
        if (!line) break;
        g_ptr_array_add(records->head, g_strdup(line->str));
        useful += line->len > 0 && line->str[0] != '#' && line->str[0] != '%';
        bytes += line->len;
    }
    if (!failure) return records;
    g_propagate_error(error, failure);
    records_free(records);
    return NULL;
}

void records_free(Records *records) {
    if (!records) return;
    lines_free(records->lines);
    g_ptr_array_unref(records->head);
    g_string_free(records->text, TRUE);
    g_string_free(records->storage, TRUE);
    g_free(records);
}

void records_rewind(Records *records, size_t line, char separator, bool head_only) {
    records->next_line = line;
    records->separator = separator;
    records->head_only = head_only;
}

static const char *next_line(Records *records, GError **error) {
    size_t index = records->next_line++;
    if (index < records->head->len) return records->head->pdata[index];
    const GString *line = records->head_only ? NULL : lines_next(records->lines, error);
    return line ? line->str : NULL;
}

static bool is_blank(char c) { return c == ' ' || c == '\t'; }
static bool separates(char c, char separator) {
    return separator == ' ' ? is_blank(c) : c == separator;
}

static const char *skip_padding(const char *at, char separator) {
    while (is_blank(*at) && (separator != '\t' || *at != '\t')) at++;
    return at;
}

/* After one blank, a unit in brackets or a lone compass letter belongs to what stands before it. */
static bool continues_cell(const char *at, bool after_digit) {
    if (!is_blank(*at++) || is_blank(*at)) return false;
    return *at == '(' || *at == '[' ||
           (after_digit && *at && strchr("NSEW", *at) && (!at[1] || is_blank(at[1])));
}

/* Returns what follows the cell, or null if its quote is not closed. */
static const char *copy_cell(const char *at, char separator, char **out) {
    char *start = *out;
    char *to = start;
    if (*at == '"') {
        for (at++; *at != '"' || *++at == '"'; at++) {
            if (!*at) return NULL;
            *to++ = *at;
        }
    }
    bool is_unit = *at == '(' || *at == '['; /* as in a row of units */
    for (bool bracket = false, digit = false; *at; at++) {
        if (separates(*at, separator) &&
            (separator != ' ' || !(bracket || (!is_unit && continues_cell(at, digit)))))
            break;
        if (*at == '(' || *at == ')') bracket = *at == '(';
        digit |= *at >= '0' && *at <= '9';
        *to++ = *at;
    }
    while (to > start && g_ascii_isspace(to[-1])) to--;
    *to = '\0';
    *out = to + 1;
    return at;
}

/* Such as #N/A or #DIV/0!, or the ##### of a narrow column. Taken for a comment, its row would
 * vanish. */
static bool is_spreadsheet_error(const char *at) {
    size_t hashes = strspn(at, "#");
    const char *end = at + hashes + strspn(at + hashes, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    if (end == at + hashes) return hashes > 1 && *end && strchr(",;\t", *end);
    return hashes == 1 && (*end == '!' || *end == '?' || g_str_has_prefix(at, "#N/A") ||
                           g_str_has_prefix(at, "#NV"));
}

typedef enum { SPLIT_DONE, SPLIT_OPEN_QUOTE, SPLIT_TOO_WIDE } Split;

static Split split(Records *records) {
    char separator = records->separator;
    const char *at = skip_padding(records->text->str, separator);
    /* In ">5,10,20" it starts a label. */
    records->segment =
        *at == '>' && !(g_ascii_isalnum(at[1]) && separator != ' ' && strchr(at, separator));
    records->comment =
        records->segment || ((*at == '#' || *at == '%') && !is_spreadsheet_error(at));
    if (records->comment) at += strspn(at, "#%>");
    records->first_quoted = *at == '"';
    records->count = records->width = 0;
    g_string_set_size(records->storage, records->text->len + 1);
    for (char *out = records->storage->str; at; at = *at ? at + 1 : NULL) {
        at = skip_padding(at, separator);
        if (separator == ' ' && (!*at || *at == '#')) break;
        if (records->width == MOST_COLUMNS) return SPLIT_TOO_WIDE;
        char *cell = out;
        at = copy_cell(at, separator, &out);
        if (!at) return SPLIT_OPEN_QUOTE;
        while (g_ascii_isspace(*cell)) cell++;
        records->cells[records->width++] = cell;
        if (*cell) records->count = records->width;
    }
    return SPLIT_DONE;
}

/* A quoted cell may run over lines. Only a line with a quote can end it. */
static bool join_lines(Records *records, int *joins, GError **error) {
    GError *failure = NULL;
    for (const char *line; records->text->len <= LONGEST_LINE && ++*joins < MOST_JOINS &&
                           (line = next_line(records, &failure));) {
        g_string_append(g_string_append_c(records->text, '\n'), line);
        if (strchr(line, '"')) return true;
    }
    if (!failure) return refuse(error, "line %zu: a quote is opened and not closed", records->line);
    g_propagate_error(error, failure);
    return false;
}

static bool refuse_width(size_t line, GError **error) {
    return refuse(error, "line %zu has more than the limit of %d columns", line, MOST_COLUMNS);
}

bool records_check_width(Records *records, char separator, GError **error) {
    records_rewind(records, 0, separator, true);
    for (const char *line; (line = next_line(records, NULL));) {
        g_string_assign(records->text, line);
        if (split(records) == SPLIT_TOO_WIDE && !records->comment)
            return refuse_width(records->next_line, error);
    }
    return true;
}

bool records_next(Records *records, GError **error) {
    const char *line = next_line(records, error);
    if (!line) return false;
    records->line = records->next_line;
    g_string_assign(records->text, line);
    Split result;
    for (int joins = 0; (result = split(records)) == SPLIT_OPEN_QUOTE && !records->comment;)
        if (!join_lines(records, &joins, error)) return false;
    return result != SPLIT_TOO_WIDE || records->comment || refuse_width(records->line, error);
}
