#include "other_columns.h"

#include "core/base/decimal.h"
#include "io/table/cell.h"

static bool is_coordinate(const Columns *columns, int column) {
    for (int k = 0; k < columns->dimensions; k++)
        if (columns->coordinate[k] == column) return true;
    return false;
}

/* A header may leave the first column without a name, or start with a label such as "Columns:".
 * This is how many cells the header that was just read lies to the left of its columns. */
static int shift_of_header(const Table *table) {
    const Records *records = table->records;
    Columns named = columns_from_names(records->cells, records->count);
    int shift = table->layout.columns.coordinate[0] - named.coordinate[0];
    return named.kind != HEADER_NONE &&
                   shift == table->layout.columns.coordinate[1] - named.coordinate[1]
               ? shift
               : 0;
}

OtherColumns other_columns_of(Table *table) {
    const TableLayout *layout = &table->layout;
    Records *records = table->records;
    OtherColumns others = {g_array_new(FALSE, FALSE, sizeof(int)),
                           g_ptr_array_new_with_free_func(g_free)};
    int width = 0;
    records_rewind(records, layout->first_line, layout->separator, true);
    while (next_row(records)) width = MAX(width, records->count);
    records_rewind(records, layout->header_line ? layout->header_line - 1 : 0, layout->separator,
                   true);
    bool has_header = layout->header_line && records_next(records, NULL);
    int shift = has_header ? shift_of_header(table) : 0;
    if (has_header) width = MAX(width, records->count + shift);
    for (int column = 0; column < width; column++) {
        const char *name = has_header ? records_cell(records, column - shift) : "";
        if (is_coordinate(&layout->columns, column)) continue;
        g_array_append_val(others.columns, column);
        g_ptr_array_add(others.names,
                        *name ? g_strdup(name) : g_strdup_printf("column_%d", column + 1));
    }
    records_rewind(records, layout->first_line, layout->separator, false);
    return others;
}

void other_columns_clear(OtherColumns *others) {
    if (others->columns) g_array_unref(others->columns);
    if (others->names) g_ptr_array_unref(others->names);
}

void other_cell_append(GString *csv, const char *cell) {
    const char *end = decimal_read(cell, &(double){0});
    g_string_append_c(csv, ',');
    if (end && !*end) g_string_append(csv, cell);
    else if (*cell) label_append_cell(csv, cell);
}

void other_columns_append(const OtherColumns *others, const Table *table, GString *csv) {
    for (guint k = 0; k < others->columns->len; k++)
        other_cell_append(csv,
                          records_cell(table->records, g_array_index(others->columns, int, k)));
}
