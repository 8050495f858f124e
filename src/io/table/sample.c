#include "sample.h"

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

bool sample_fits_radians(Records *records, const Layout *layout) {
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
