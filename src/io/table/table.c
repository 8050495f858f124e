#include "table.h"

#include "io/formats/ring.h"
#include "number.h"

#include <string.h>

Table *table_open(Lines *lines, GPtrArray *notices, GError **error) {
    Records *records = records_new(lines, error);
    if (!records) return NULL;
    Table table = {records, layout_detect(records), notices, .shortest = INFINITY};
    return g_memdup2(&table, sizeof table);
}

void table_free(Table *table) {
    if (table) records_free(table->records);
    g_free(table);
}

bool table_start(Table *table, const char *columns, bool wants_values, GError **error) {
    if (!layout_settle(&table->layout, table->records, columns, table->notices, error))
        return false;
    if (!wants_values) table->layout.columns.value = NO_COLUMN;
    records_rewind(table->records, table->layout.first_line, table->layout.separator, false);
    return true;
}

/* In 1,234 and 1.234 the mark may also group thousands. */
static bool may_be_grouped(const char *cell, char mark) {
    cell += *cell == '-' || *cell == '+';
    size_t before = strspn(cell, "0123456789");
    return *cell != '0' && before >= 1 && before <= 3 && cell[before] == mark &&
           strlen(cell + before + 1) == 3;
}

/* `axis` is 0 for a longitude, 1 for a latitude, and −1 for a plain number. */
static const char *fault_in(const Table *table, const char *cell, const Number *number, int axis) {
    if (axis < 0 && number->angle)
        return "is an angle, but this column takes plain numbers; --columns can say that it is lon "
               "or lat";
    if (axis >= 0 && number->compass && (number->compass == 'N' || number->compass == 'S') != axis)
        return axis ? "is a longitude in the column of latitudes; --columns can say that they are "
                      "swapped"
                    : "is a latitude in the column of longitudes; --columns can say that they are "
                      "swapped";
    bool unexpected = table->decimal_mark ? number->mark != table->decimal_mark
                                          : number->mark == ',' && table->layout.separator == ',';
    if (axis < 0 && number->mark && unexpected && may_be_grouped(cell, number->mark))
        return "may have a decimal mark or a thousands separator; write it without grouping";
    return NULL;
}

static bool read_cell(Table *table, int column, int axis, double *value, GError **error) {
    const char *cell = records_cell(table->records, column);
    *value = NAN;
    if (!*cell) return true;
    Number number;
    const char *fault = number_read(cell, &number) ? fault_in(table, cell, &number, axis)
                        : g_str_has_prefix(cell + (*cell == '['), "rad")
                            ? "is a unit; put it in the header, as in lon [rad]"
                            : "is not a finite number";
    if (fault)
        return refuse(error, "line %zu, column %d: \"%s\" %s", table->records->line, column + 1,
                      excerpt(cell).text, fault);
    if (!table->decimal_mark) table->decimal_mark = number.mark;
    *value = number.value * (axis >= 0 && !number.angle ? table->layout.columns.degrees[axis] : 1);
    if (axis >= 0 && number.angle && !number.compass)
        *value *= copysign(1, table->layout.columns.degrees[axis]);
    return true;
}

static bool check_width(const Table *table, GError **error) {
    const Records *records = table->records;
    const Layout *layout = &table->layout;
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
                  "be x y z. Name them, as in --columns x,y,z",
                  row->line);
}

static bool place_degrees(Table *table, Row *row, GError **error) {
    g_autoptr(GError) cause = NULL;
    if (vertex_from_degrees(row->given[0], row->given[1], &row->vertex, &cause)) return true;
    const int *column = table->layout.columns.coordinate;
    const char *other_order = column[0] < column[1] ? "lat,lon" : "lon,lat";
    return refuse(
        error,
        "line %zu, column %d: %s. To swap them, name the columns in order, as in --columns %s",
        row->line, column[fabs(row->given[1]) > 90] + 1, cause->message, other_order);
}

static bool is_summary(const char *label) {
    static const char *const LABELS[] = {"total", "sum", "mean", "average"};
    for (size_t i = 0; g_ascii_isalpha(*label) && i < G_N_ELEMENTS(LABELS); i++)
        if (g_ascii_strcasecmp(label, LABELS[i]) == 0) return true;
    return false;
}

static bool read_row(Table *table, Row *row, GError **error) {
    const Columns *columns = &table->layout.columns;
    *row = (Row){.line = table->records->line};
    if (!check_width(table, error)) return false;
    if (!table->summary_line && is_summary(records_cell(table->records, 0)))
        table->summary_line = row->line;
    for (int k = 0; k < columns->dimensions; k++) {
        if (!read_cell(table, columns->coordinate[k], columns->dimensions == 2 ? k : -1,
                       &row->given[k], error))
            return false;
        row->missing |= isnan(row->given[k]);
    }
    if (!row->missing &&
        !(columns->dimensions == 3 ? place_direction : place_degrees)(table, row, error))
        return false;
    return read_cell(table, columns->value, -1, &row->vertex.value, error);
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

static void report_doubts(Table *table) {
    /* A small plot's lon, lat and height differ only slightly in length. */
    bool may_be_plot = !table->beyond_degrees && table->longest > 2;
    if (table->longest > (may_be_plot ? 1 + 1e-9 : 1.05) * table->shortest)
        notice(table->notices,
               "the x,y,z rows differ in length, from %.6g to %.6g, and were read as directions. "
               "If they are lon, lat and height, use --columns lon,lat,height",
               table->shortest, table->longest);
    if (table->summary_line)
        notice(table->notices, "line %zu looks like a summary, but was read as a position",
               table->summary_line);
    if (table->commented_line)
        notice(table->notices,
               "line %zu looks like a row but starts as a comment, so it was skipped",
               table->commented_line);
}

bool table_next(Table *table, Row *row, GError **error) {
    const Records *records = table->records;
    while (records_next(table->records, error)) {
        if (!records->comment && records->count > 0) return read_row(table, row, error);
        if (records->comment && !table->commented_line && comment_looks_like_row(table))
            table->commented_line = records->line;
        if (!records->comment && records->width > 1 && !table->empty_line)
            table->empty_line = records->line;
    }
    report_doubts(table);
    return false;
}

static bool add_vertex(const Table *table, GArray *ring, Row *row, GError **error) {
    const Columns *columns = &table->layout.columns;
    for (int k = 0; k < columns->dimensions; k++)
        if (isnan(row->given[k]))
            return refuse(error,
                          "line %zu, column %d is empty, and a vertex needs all its coordinates",
                          row->line, columns->coordinate[k] + 1);
    double value = row->vertex.value;
    if (fabs(value) > LARGEST_VALUE)
        return refuse(error, "line %zu, column %d: the value is beyond ±%g", row->line,
                      columns->value + 1, LARGEST_VALUE);
    if (columns->dimensions == 3) row->vertex = vertex_from_direction(row->vertex.at);
    row->vertex.value = value;
    const Vertex *first = ring->len > 0 ? &g_array_index(ring, Vertex, 0) : &row->vertex;
    if (isnan(value) != isnan(first->value) && !vec3_equal(first->at, row->vertex.at))
        return refuse(error, "line %zu, column %d: give a value for every vertex, or for none",
                      row->line, columns->value + 1);
    return ring_add(ring, row->vertex, error);
}

GArray *table_read_ring(Table *table, GError **error) {
    g_autoptr(GArray) ring = ring_new();
    GError *failure = NULL;
    Row row;
    g_autofree char *group = NULL;
    size_t change = 0;
    while (table_next(table, &row, &failure) && add_vertex(table, ring, &row, &failure)) {
        const char *label = records_cell(table->records, table->layout.columns.group);
        if (!group) group = g_strdup(label);
        if (!change && *label && strcmp(label, group) != 0) change = row.line;
    }
    if (change)
        notice(table->notices,
               "warning: column %d suggests that another polygon starts on line %zu, but all rows "
               "were read as one ring",
               table->layout.columns.group + 1, change);
    if (!failure) return g_steal_pointer(&ring);
    g_propagate_error(error, failure);
    return NULL;
}
