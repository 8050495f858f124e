#include "cell.h"

#include "core/base/number.h"

#include <string.h>

/* In degrees: how far π or π/2 overshoots in single precision, or rounded to four decimals. */
#define POLE_OVERSHOOT 5e-4

static bool refuse_cell(const Table *table, int column, const char *fault, const char *advice,
                        GError **error) {
    return refuse(error, "line %zu, column %d: \"%s\" %s%s", table->records->line, column + 1,
                  excerpt(records_cell(table->records, column)).text, fault, advice);
}

bool cell_read_plain(Table *table, int column, double *value, GError **error) {
    const char *cell = records_cell(table->records, column);
    *value = NAN;
    if (!*cell) return true;
    Number number;
    bool grouped = table->grouping && number_read_grouped(cell, &table->grouping, &number);
    if (!grouped && !number_read(cell, &number) &&
        !(grouped = number_read_grouped(cell, &table->grouping, &number)))
        return number_is_missing(cell) ||
               refuse_cell(table, column, "is not a finite number", "", error);
    if (number.angle)
        return refuse_cell(table, column, "is an angle, but this column takes plain numbers; ",
                           COLUMNS_OPTION " can say that it is lon or lat", error);
    bool unexpected = table->decimal_mark ? number.mark != table->decimal_mark
                                          : number.mark == ',' && table->layout.separator == ',';
    if (!grouped && number.mark && unexpected && number_may_be_grouped(cell, number.mark))
        return refuse_cell(table, column, "may have a decimal mark or a thousands separator; ",
                           "write it without grouping", error);
    if (!table->decimal_mark) table->decimal_mark = number.mark;
    *value = number.value;
    return true;
}

/* The cell's own mark decides, or else its column's unit. Failing both, a right ascension with
 * minutes and seconds is in hours, as astronomers write it. */
static bool is_in_hours(const Number *number, const Heading *heading, int axis) {
    if (number->notation == NOTATION_HOURS || number->notation == NOTATION_DEGREES)
        return number->notation == NOTATION_HOURS;
    return heading->unit ? unit_is_hours(heading->unit)
                         : heading->sky && axis == 0 && number->notation != NOTATION_PLAIN;
}

static bool check_angle(const Table *table, int axis, const Number *number, GError **error) {
    const Columns *columns = &table->layout.columns;
    const Heading *heading = &columns->heading[axis];
    int column = columns->coordinate[axis];
    bool sexagesimal = heading->unit && heading->unit->sexagesimal;
    bool hours = is_in_hours(number, heading, axis);
    if (number->compass && (number->compass == 'N' || number->compass == 'S') != axis)
        return refuse_cell(table, column,
                           axis ? "is a longitude in the column of latitudes; to swap them, use "
                                : "is a latitude in the column of longitudes; to swap them, use ",
                           columns_advice(columns, "lat", "lon").text, error);
    if (number->notation == NOTATION_HOURS && axis)
        return refuse_cell(table, column,
                           "is in hours, in the column of latitudes; to swap them, use ",
                           columns_advice(columns, "dec", "ra").text, error);
    if (number->notation == NOTATION_SPACED && !heading->sky && !sexagesimal && !hours) {
        g_autofree char *advice =
            g_strdup_printf("%s; for degrees, %s", columns_advice(columns, "ra", "dec").text,
                            columns_advice_in(columns, "dms").text);
        return refuse_cell(table, column,
                           "may be hours or degrees with minutes. For right ascension, use ",
                           advice, error);
    }
    if (hours && fabs(number->value) > 24)
        return refuse_cell(table, column, "is beyond 24 hours; if it is in degrees, use ",
                           columns_advice_in(columns, number->notation ? "dms" : "deg").text,
                           error);
    if (sexagesimal && !number->notation && number->value != floor(number->value))
        return refuse_cell(table, column,
                           "has no minutes, although its heading says so. Write it as "
                           "10:30:00; or if it is in decimal degrees, use ",
                           columns_advice_in(columns, "deg").text, error);
    return !(heading->from_pole && number->compass) ||
           refuse_cell(table, column, "has a compass letter, which a colatitude cannot have", "",
                       error);
}

bool cell_read_angle(Table *table, int axis, double *degrees, GError **error) {
    const Heading *heading = &table->layout.columns.heading[axis];
    int column = table->layout.columns.coordinate[axis];
    const char *cell = records_cell(table->records, column);
    *degrees = NAN;
    if (!*cell) return true;
    Number number;
    if (!number_read_spaced(cell, &number))
        return number_is_missing(cell) ||
               refuse_cell(table, column, "is not a finite number",
                           table->rows ? "" : ", nor part of a row of the units " KNOWN_UNITS,
                           error);
    if ((number.angle || number.notation || heading->unit) &&
        !check_angle(table, axis, &number, error))
        return false;
    if (!table->decimal_mark) table->decimal_mark = number.mark;
    const Unit *unit = number.notation ? NULL : heading->unit;
    double angle = is_in_hours(&number, heading, axis) ? number.count * 15 / number.per
                   : unit                              ? number.value * unit->degrees / unit->per
                                                       : number.value;
    table->beyond_radians |= number.angle || heading->unit ||
                             fabs(angle) > (axis == 0            ? 2 * PI
                                            : heading->from_pole ? PI
                                                                 : PI / 2) +
                                               1e-5;
    if (heading->from_pole) angle = 90 - angle;
    if (heading->reversed && !number.compass) angle = -angle;
    if (axis && !unit_is_degrees(unit) && fabs(angle) < 90 + POLE_OVERSHOOT)
        angle = CLAMP(angle, -90, 90);
    *degrees = angle;
    return !heading->from_pole || fabs(angle) <= 90 ||
           refuse_cell(table, column, "is no colatitude, which runs from 0 to 180°", "", error);
}

bool label_is_summary(const char *label, bool is_first) {
    static const char *const LABELS[] = {"total",       "totals", "total:", "subtotal",
                                         "grand total", "sum",    "mean",   "average"};
    enum { TOTALS = 5 };
    for (size_t i = 0; g_ascii_isalpha(*label) && i < (is_first ? G_N_ELEMENTS(LABELS) : TOTALS);
         i++)
        if (g_ascii_strcasecmp(label, LABELS[i]) == 0) return true;
    return false;
}

/* A name's own leading apostrophes are passed over. Reading then removes exactly the one that
 * writing added. */
static bool needs_apostrophe(const char *name) {
    name += strspn(name, "'");
    return *name && (strchr("=+-@", *name) || label_is_summary(name, false));
}

void label_append_cell(GString *csv, const char *name) {
    g_autoptr(GString) cell = g_string_new(name);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(csv, "\"%s%s\"", needs_apostrophe(name) ? "'" : "", cell->str);
}

const char *label_in_cell(const char *cell) {
    return cell + (*cell == '\'' && needs_apostrophe(cell));
}
