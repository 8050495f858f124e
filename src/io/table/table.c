#include "table.h"

#include "cell.h"
#include "core/base/number.h"
#include "io/formats/ring.h"

#include <string.h>

Table *table_open(Lines *lines, GPtrArray *notices, GError **error) {
    Records *records = records_new(lines, error);
    if (!records) return NULL;
    Table table = {records, layout_detect(records), notices, .shortest = INFINITY};
    /* The search for a header stops at a line that is too wide, which may be why it found none. */
    for (const char *separator = SEPARATORS; !table.layout.header_line && *separator; separator++) {
        if (records_check_width(records, *separator, error)) continue;
        records_free(records);
        return NULL;
    }
    return g_memdup2(&table, sizeof table);
}

void table_free(Table *table) {
    if (!table) return;
    records_free(table->records);
    if (table->segment) g_string_free(table->segment, TRUE);
    g_free(table);
}

bool text_has_table_header(const char *text) {
    g_autoptr(Table) table =
        table_open(lines_from_bytes(text, strlen(text), LONGEST_LINE), NULL, NULL);
    if (!table || !table->layout.header_line) return false;
    const TableLayout *layout = &table->layout;
    Records *records = table->records;
    records_rewind(records, layout->header_line - 1, layout->separator, true);
    return records_next(records, NULL) && !records->comment && next_row(records) &&
           count_coordinates(records, &layout->columns) == layout->columns.dimensions;
}

static bool check_width(const Table *table, GError **error) {
    const Records *records = table->records;
    const TableLayout *layout = &table->layout;
    int needed = layout->separator == ' ' ? layout->width : 0;
    for (int k = 0; k < layout->columns.dimensions; k++)
        needed = MAX(needed, layout->columns.coordinate[k] + 1);
    if (records->width < needed)
        return refuse(error, "line %zu, column %d: the row \"%s\" ends too soon", records->line,
                      records->width + 1, excerpt(records->text->str).text);
    if (layout->width > 0 && records->count > layout->width)
        return refuse(
            error, "line %zu, column %d: the row has %d cells, but the table has %d columns%s",
            records->line, layout->width + 1, records->count, layout->width,
            layout->separator == ',' ? ". Decimal commas need semicolons or tabs between the cells"
                                     : "");
    return true;
}

static bool place_direction(Table *table, Row *row, GError **error) {
    Vec3 direction = vec3_load(row->given);
    double length = vec3_length(direction);
    table->shortest = fmin(table->shortest, length);
    table->longest = fmax(table->longest, length);
    table->beyond_degrees |= fabs(direction.x) > 360 || fabs(direction.y) > 90;
    row->vertex.at = direction;
    if (!vec3_normalize(&row->vertex.at))
        return refuse(error, "line %zu: the zero vector has no direction", row->line);
    return table->layout.length == 0 || fabs(length / table->layout.length - 1) < 0.02 ||
           refuse(error,
                  "line %zu: this row has another length than those before, so the columns may not "
                  "be x y z. Name them, as in " COLUMNS_SET_TO("x,y,z"),
                  row->line);
}

static bool place_degrees(Table *table, Row *row, GError **error) {
    g_autoptr(GError) cause = NULL;
    if (vertex_from_degrees(row->given[0], row->given[1], &row->vertex, &cause)) return true;
    const Columns *columns = &table->layout.columns;
    bool sky = columns->heading[0].sky;
    return refuse(error, "line %zu, column %d: %s%s To swap them, use %s", row->line,
                  columns->coordinate[fabs(row->given[1]) > 90] + 1, cause->message,
                  g_str_has_suffix(cause->message, "?") ? "" : ".",
                  columns_advice(columns, sky ? "dec" : "lat", sky ? "ra" : "lon").text);
}

static bool is_summary(const Table *table) {
    for (int column = 0; column < (table->is_polygon ? table->records->count : 1); column++)
        if (label_is_summary(table->records->cells[column], column == 0)) return true;
    return false;
}

static bool read_row(Table *table, Row *row, GError **error) {
    const Columns *columns = &table->layout.columns;
    *row = (Row){.line = table->records->line};
    if (!check_width(table, error)) return false;
    for (int k = 0; k < columns->dimensions; k++) {
        if (!(columns->dimensions == 2
                  ? cell_read_angle(table, k, &row->given[k], error)
                  : cell_read_plain(table, columns->coordinate[k], &row->given[k], error)))
            return false;
        row->missing |= isnan(row->given[k]);
    }
    if (!row->missing &&
        !(columns->dimensions == 3 ? place_direction : place_degrees)(table, row, error))
        return false;
    table->rows++;
    return cell_read_plain(table, columns->value, &row->vertex.value, error);
}

/* "#1,10,20" may be a comment, or a row with a label. */
static bool comment_looks_like_row(const Table *table) {
    const Columns *columns = &table->layout.columns;
    Number number;
    for (int k = 0; k < columns->dimensions; k++)
        if (columns->coordinate[k] == 0 ||
            !number_read(records_cell(table->records, columns->coordinate[k]), &number))
            return false;
    return true;
}

/* At the end of the table: says what the numbers suggest may have been misread. */
static void report_doubts(Table *table) {
    /* A small plot's lon, lat and height differ only slightly in length. */
    bool may_be_plot = !table->beyond_degrees && table->longest > 2;
    if (table->longest > (may_be_plot ? 1 + 1e-9 : 1.05) * table->shortest)
        notice(table->notices,
               "the x,y,z rows differ in length, from %.6g to %.6g, and were read as directions. "
               "If they are lon, lat and height, use " COLUMNS_SET_TO("lon,lat,height"),
               table->shortest, table->longest);
    /* Whole numbers are hardly radians, and a point or two show nothing. */
    const Columns *columns = &table->layout.columns;
    if (columns->dimensions == 2 && !table->beyond_radians && table->decimal_mark &&
        table->rows >= 3)
        notice(table->notices,
               "the angles were read as degrees, but all would fit radians; if they are, use %s",
               columns_advice_in(columns, "rad").text);
    if (table->summary_line)
        notice(table->notices, "line %zu looks like a summary, %s", table->summary_line,
               table->is_polygon ? "so it was skipped" : "but was read as a position");
    if (table->commented_line)
        notice(table->notices,
               "line %zu looks like a row but starts as a comment, so it was skipped",
               table->commented_line);
}

/* Notes a blank row, a comment or the start of a segment. */
static void note_gap(Table *table) {
    const Records *records = table->records;
    if (records->segment) {
        if (!table->segment) table->segment = g_string_new(NULL);
        g_string_assign(table->segment, strchr(records->text->str, '>') + 1);
        table->gap = GAP_SEGMENT;
    } else if (records->comment) {
        if (!table->commented_line && comment_looks_like_row(table))
            table->commented_line = records->line;
    } else {
        if (records->width > 1 && !table->empty_line) table->empty_line = records->line;
        table->gap = MAX(table->gap, GAP_BLANK);
    }
}

bool table_start(Table *table, const char *columns, bool is_polygon, GError **error) {
    if (!layout_settle(&table->layout, table->records, columns, table->notices, error))
        return false;
    table->is_polygon = is_polygon;
    if (!is_polygon) table->layout.columns.value = NO_COLUMN;
    Records *records = table->records;
    /* The first segment's line stands above the first row. */
    records_rewind(records, 0, table->layout.separator, true);
    while (records_next(records, NULL) && records->line <= table->layout.first_line)
        if (records->segment) note_gap(table);
    records_rewind(records, table->layout.first_line, table->layout.separator, false);
    return true;
}

bool table_next(Table *table, Row *row, GError **error) {
    const Records *records = table->records;
    while (records_next(table->records, error)) {
        if (records->comment || records->count == 0) {
            note_gap(table);
            continue;
        }
        /* A polygon skips a row of totals. A list of points keeps it, since each row of input has
         * its row of output, and a mean position may well be wanted. */
        bool summary = !table->labels_are_data && is_summary(table);
        if (summary && table->rows == 0) table->labels_are_data = true;
        summary &= !table->labels_are_data;
        if (summary && !table->summary_line) table->summary_line = records->line;
        if (!summary || !table->is_polygon) return read_row(table, row, error);
    }
    report_doubts(table);
    return false;
}
