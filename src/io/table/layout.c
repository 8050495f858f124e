#include "layout.h"

#include "coords/vec3.h"
#include "core/base/number.h"

bool next_row(Records *records) {
    while (records_next(records, NULL))
        if (!records->comment && records->count > 0) return true;
    return false;
}

int label_cells(const Records *records) {
    return records->comment && g_str_has_suffix(records_cell(records, 0), ":");
}

bool holds_number(const Records *records, int column) {
    const char *cell = records_cell(records, column);
    Number number;
    return number_read(cell, &number) || (number_read_spaced(cell, &number) &&
                                          matches("^\\D?\\d+ \\d\\d \\d\\d([.,]\\d*)?$", cell));
}

int count_numbers(const Records *records) {
    int numbers = 0;
    for (int i = 0; i < records->count; i++) numbers += holds_number(records, i);
    return numbers;
}

int count_coordinates(const Records *records, const Columns *columns) {
    int numbers = 0;
    for (int k = 0; k < columns->dimensions; k++)
        numbers += holds_number(records, columns->coordinate[k]) ||
                   number_is_missing(records_cell(records, columns->coordinate[k]));
    return numbers;
}

bool find_numbers(Records *records, char separator, int least) {
    records_rewind(records, 0, separator, true);
    while (next_row(records))
        if (count_numbers(records) >= least) return true;
    return false;
}

bool sample_fits_radians(Records *records, const TableLayout *layout) {
    records_rewind(records, layout->first_line, layout->separator, true);
    while (next_row(records))
        for (int k = 0; k < 2; k++) {
            Number number;
            if (number_read(records_cell(records, layout->columns.coordinate[k]), &number) &&
                (number.angle || fabs(number.value) > (k ? PI : 2 * PI) + 1e-3))
                return false;
        }
    return true;
}

/* If several lines above the numbers name coordinates, the last is the header and the others are
 * titles. */
static TableLayout find_header(Records *records, char separator) {
    TableLayout layout = {.separator = separator};
    records_rewind(records, 0, separator, true);
    while (next_row(records)) {
        if (layout.columns.kind != HEADER_NONE && count_coordinates(records, &layout.columns) > 0)
            break;
        Columns columns = columns_from_names(records->cells, records->count);
        if (columns.kind != HEADER_NONE)
            layout = (TableLayout){separator, records->next_line, records->width, columns,
                                   0,         records->line};
    }
    return layout;
}

/* How much the first lines look like a table under this layout. */
static int score_of(Records *records, const TableLayout *layout) {
    int score = layout->columns.kind != HEADER_NONE;
    records_rewind(records, layout->first_line, layout->separator, true);
    while (next_row(records)) {
        int numbers = count_numbers(records);
        if (numbers >= 2) score += 2 + (numbers == records->count);
        if (layout->columns.kind != HEADER_NONE)
            score += 2 * count_coordinates(records, &layout->columns) +
                     4 * (records->width == layout->width);
    }
    return score;
}

/* numpy.savetxt puts its header in a comment, with whatever separator the user typed. Prose in a
 * comment is told apart by having another number of words. */
static void find_commented_header(Records *records, TableLayout *layout) {
    bool has_data = find_numbers(records, layout->separator, 2);
    size_t end = has_data ? records->line : records->head->len + 1;
    int count = records->count;
    int width = records->width;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        records_rewind(records, 0, *separator, true);
        while (records_next(records, NULL) && records->line < end) {
            if (!records->comment || records->segment || records->next_line <= layout->first_line)
                continue;
            int label = label_cells(records);
            int names = records->count - label;
            Columns columns = columns_from_names(records->cells + label, names);
            if (columns.kind != HEADER_NONE && (!has_data || (names >= count && names <= width)))
                *layout = (TableLayout){layout->separator, records->next_line, names, columns, 0,
                                        records->line};
        }
    }
}

/* R's write.table gives its quoted row names no heading. */
static void allow_for_row_names(Records *records, TableLayout *layout) {
    records_rewind(records, layout->first_line, layout->separator, true);
    if (!next_row(records) || !records->first_quoted || records->count != layout->width + 1 ||
        g_str_has_suffix(records->text->str, "\""))
        return;
    layout->width++;
    columns_shift(&layout->columns);
}

TableLayout layout_detect(Records *records) {
    TableLayout best = {.separator = ','};
    int best_score = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        TableLayout layout = find_header(records, *separator);
        int score = score_of(records, &layout);
        if (score <= best_score) continue;
        best = layout;
        best_score = score;
    }
    if (best.columns.kind == HEADER_NONE) find_commented_header(records, &best);
    else allow_for_row_names(records, &best);
    return best;
}
