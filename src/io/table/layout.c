#include "layout.h"

#include "sample.h"

/* Of header-like lines in a row, the last is the header and the others are titles. */
static Layout find_header(Records *records, char separator) {
    Layout layout = {.separator = separator};
    records_rewind(records, 0, separator, true);
    while (next_row(records)) {
        if (layout.columns.kind != HEADER_NONE && count_coordinates(records, &layout.columns) > 0)
            break;
        Columns columns = columns_from_names(records->cells, records->count);
        if (columns.kind != HEADER_NONE)
            layout =
                (Layout){separator, records->next_line, records->width, columns, 0, records->line};
    }
    return layout;
}

static int score_of(Records *records, const Layout *layout) {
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
static void find_commented_header(Records *records, Layout *layout) {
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
                *layout = (Layout){layout->separator, records->next_line, names, columns, 0,
                                   records->line};
        }
    }
}

/* R's write.table gives its quoted row names no heading. */
static void allow_for_row_names(Records *records, Layout *layout) {
    records_rewind(records, layout->first_line, layout->separator, true);
    if (!next_row(records) || !records->first_quoted || records->count != layout->width + 1 ||
        g_str_has_suffix(records->text->str, "\""))
        return;
    layout->width++;
    columns_shift(&layout->columns);
}

Layout layout_detect(Records *records) {
    Layout best = {.separator = ','};
    int best_score = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        Layout layout = find_header(records, *separator);
        int score = score_of(records, &layout);
        if (score <= best_score) continue;
        best = layout;
        best_score = score;
    }
    if (best.columns.kind == HEADER_NONE) find_commented_header(records, &best);
    else allow_for_row_names(records, &best);
    return best;
}
