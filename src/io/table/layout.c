#include "layout.h"

#include "coords/vec3.h"
#include "number.h"

#include <string.h>

static const char SEPARATORS[] = "\t;,| ";

static bool matches(const char *pattern, const char *text) {
    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

static bool is_number(const char *cell) {
    Number number;
    return number_read(cell, &number);
}

static int count_numbers(const Records *records) {
    int numbers = 0;
    for (int i = 0; i < records->count; i++) numbers += is_number(records->cells[i]);
    return numbers;
}

static int count_coordinates(const Records *records, const Columns *columns) {
    int numbers = 0;
    for (int k = 0; k < columns->dimensions; k++)
        numbers += is_number(records_cell(records, columns->coordinate[k]));
    return numbers;
}

static bool next_row(Records *records) {
    while (records_next(records, NULL))
        if (!records->comment && records->count > 0) return true;
    return false;
}

/* Of header-like lines in a row, the last is the header and the others are titles. */
static Layout find_header(Records *records, char separator) {
    Layout layout = {.separator = separator};
    records_rewind(records, 0, separator, true);
    while (next_row(records)) {
        if (layout.columns.kind != HEADER_NONE && count_coordinates(records, &layout.columns) > 0)
            break;
        Columns columns = columns_from_names(records->cells, records->count);
        if (columns.kind != HEADER_NONE)
            layout = (Layout){separator, records->next_line, records->width, columns, 0};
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

/* Leaves `records` at the first row with numbers in it. */
static bool find_numbers(Records *records, char separator, int least) {
    records_rewind(records, 0, separator, true);
    while (next_row(records))
        if (count_numbers(records) >= least) return true;
    return false;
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
            if (!records->comment || records->next_line <= layout->first_line) continue;
            int label = records->count > 0 && g_str_has_suffix(records->cells[0], ":");
            int names = records->count - label;
            Columns columns = columns_from_names(records->cells + label, names);
            if (columns.kind != HEADER_NONE && (!has_data || (names >= count && names <= width)))
                *layout = (Layout){layout->separator, records->next_line, names, columns, 0};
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
    for (int k = 0; k < 3; k++) layout->columns.coordinate[k]++;
    layout->columns.value += layout->columns.value != NO_COLUMN;
    layout->columns.group += layout->columns.group != NO_COLUMN;
}

/* Data servers such as ERDDAP put a row of units under the header. */
static void skip_units(Records *records, Layout *layout) {
    records_rewind(records, layout->first_line, layout->separator, true);
    if (!next_row(records)) return;
    for (int k = 0; k < layout->columns.dimensions; k++) {
        const char *cell = records_cell(records, layout->columns.coordinate[k]);
        if (!matches(layout->columns.dimensions == 2
                         ? "^[[(]?(°|deg|degrees?)([_ ]?(e|n|east|north))?[])]?$"
                         : "^[[(]?k?m[])]?$",
                     cell))
            return;
    }
    layout->first_line = records->next_line;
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
    if (best.columns.kind != HEADER_NONE) skip_units(records, &best);
    return best;
}

/* Minutes or a compass letter in a cell of their own belong to the angle before them. Ignored like
 * any other column, they would leave a wrong position that looks right. */
static bool check_neighbours(Records *records, const Layout *layout, GError **error) {
    const Columns *columns = &layout->columns;
    size_t start = layout->first_line - (columns->kind != HEADER_NONE);
    records_rewind(records, start, layout->separator, true);
    for (int row = 0; row < 3 && columns->dimensions == 2 && next_row(records); row++) {
        for (int k = 0; k < 2; k++) {
            int column = columns->coordinate[k] + 1;
            const char *cell = records_cell(records, column);
            bool heading = records->line <= layout->first_line;
            if (heading ? matches("^(l[a-z]+[ _.]*)?[[(]?(min|minutes?|')[])]?$", cell)
                        : matches(columns->kind == HEADER_NONE ? "^[NSEW]$"
                                  : k                          ? "^[NS]$"
                                                               : "^[EW]$",
                                  cell))
                return refuse(error,
                              "line %zu, column %d: \"%s\" seems to belong to the angle before it. "
                              "Put each angle in one cell, as 10°30'S; or to ignore this column, "
                              "name the others with --columns",
                              records->line, column + 1, excerpt(cell).text);
        }
    }
    return true;
}

static void report_radians(const Records *records, const Layout *layout, GPtrArray *notices) {
    for (size_t line = 0;
         layout->columns.dimensions == 2 && fabs(layout->columns.degrees[0]) == 1 &&
         line < MIN(layout->first_line, records->head->len);
         line++) {
        if (!matches("\\bradians?\\b", records->head->pdata[line])) continue;
        notice(notices,
               "line %zu mentions radians, but the angles were read as degrees; if they are not, "
               "use --columns 'lon [rad],lat [rad]'",
               line + 1);
        return;
    }
}

static void report_skipped_numbers(Records *records, const Layout *layout, GPtrArray *notices) {
    if (find_numbers(records, layout->separator, layout->separator == ' ' ? 2 : 1) &&
        records->line <= layout->first_line)
        notice(notices,
               "line %zu holds numbers but stands above the table, so it was taken as a title",
               records->line);
}

static bool settle_by_option(Layout *layout, Records *records, const char *option,
                             GPtrArray *notices, GError **error) {
    Columns header = layout->columns;
    if (!columns_from_option(option, &layout->columns, error)) return false;
    if (header.kind == HEADER_LONLAT &&
        memcmp(header.coordinate, layout->columns.coordinate, 2 * sizeof(int)) != 0)
        notice(notices, "--columns overrides the header on line %zu", layout->first_line);
    if (header.kind != HEADER_NONE) return true;
    records_rewind(records, 0, layout->separator, true);
    while (next_row(records) && count_coordinates(records, &layout->columns) == 0)
        layout->first_line = records->next_line;
    if (records->next_line > records->head->len)
        layout->first_line = 0; /* so that the first row is blamed */
    return true;
}

/* Lon, lat and height can have nearly one length too, on a small plot. So the lengths must agree
 * far better than the rows do, unless they are 1 or the Earth's radius. */
static bool find_common_length(Records *records, Layout *layout) {
    double least = INFINITY;
    double most = 0;
    double extent = 0;
    Vec3 first = {0, 0, 0};
    records_rewind(records, layout->first_line, layout->separator, true);
    while (next_row(records)) {
        Number n[3];
        if (count_coordinates(records, &layout->columns) < 3) continue;
        for (int k = 0; k < 3; k++)
            number_read(records_cell(records, layout->columns.coordinate[k]), &n[k]);
        Vec3 row = {n[0].value, n[1].value, n[2].value};
        if (least == INFINITY) first = row;
        least = fmin(least, vec3_length(row));
        most = fmax(most, vec3_length(row));
        extent = fmax(extent, vec3_distance(row, first));
    }
    layout->length = most;
    bool familiar =
        fabs(most - 1) < 0.01 || fabs(most / 6368 - 1) < 0.003 || fabs(most / 6368e3 - 1) < 0.003;
    return most - least < (familiar ? 0.015 * most : 1e-3 * extent);
}

/* pandas heads unnamed columns with their numbers, after an unnamed index: ",0,1". */
static bool is_numbered_header(const Records *records) {
    return !*records_cell(records, 0) && strcmp(records_cell(records, 1), "0") == 0 &&
           strcmp(records_cell(records, 2), "1") == 0;
}

static int take_numeric_columns(const Records *records, int from, Columns *columns) {
    *columns =
        (Columns){.degrees = {1, 1}, .value = NO_COLUMN, .group = NO_COLUMN, .rival = NO_COLUMN};
    int found = 0;
    bool latitude_first = false;
    for (int i = from; i < records->count; i++) {
        Number number;
        if (!number_read(records->cells[i], &number)) continue;
        if (found == 0) latitude_first = number.compass == 'N' || number.compass == 'S';
        if (found < 3) columns->coordinate[found] = i;
        found++;
    }
    if (found == 2 && latitude_first)
        memcpy(columns->coordinate, (int[]){columns->coordinate[1], columns->coordinate[0]},
               2 * sizeof(int));
    columns->dimensions = MIN(found, 3);
    return found;
}

/* What stands above the first numbers may be a title, but also a bad row or an unknown header. */
static bool check_lines_above(Records *records, Layout *layout, GError **error) {
    size_t end = layout->first_line;
    size_t heading = 0;
    Excerpt names = {""};
    records_rewind(records, 0, layout->separator, true);
    while (next_row(records) && records->line <= end && !is_numbered_header(records)) {
        if (count_coordinates(records, &layout->columns) > 0 && records->width == layout->width) {
            layout->first_line = records->line - 1;
            break;
        }
        heading = records->count >= layout->columns.dimensions && records->width == layout->width
                      ? records->line
                      : 0;
        names = excerpt(records->text->str);
    }
    return !heading || refuse(error,
                              "line %zu: \"%s\" names no coordinates. Head the columns lon,lat or "
                              "x,y,z, or say which they are, as in --columns lon,lat",
                              heading, names.text);
}

static bool settle_by_numbers(Layout *layout, Records *records, GPtrArray *notices,
                              GError **error) {
    if (!find_numbers(records, layout->separator, 2))
        return refuse(error, "no coordinates found. Expected a table with the columns lon,lat or "
                             "x,y,z, or for a polygon GeoJSON or WKT");
    int from = is_numbered_header(records) && next_row(records);
    /* A title such as "Survey 12 of 2024" has numbers too, but also words between blanks. */
    size_t candidate = records->line;
    while (layout->separator == ' ' && count_numbers(records) + 1 < records->count &&
           next_row(records)) {
    }
    if (count_numbers(records) < 2 || records->next_line > records->head->len) {
        records_rewind(records, candidate - 1, layout->separator, true);
        next_row(records);
    }
    size_t line = records->line;
    int numbers = take_numeric_columns(records, from, &layout->columns);
    layout->first_line = line - 1;
    layout->width = records->width;
    if (!check_lines_above(records, layout, error)) return false;
    if (numbers > 3 || numbers < 2 || (numbers == 3 && !find_common_length(records, layout)))
        return refuse(error,
                      "line %zu: there is no header, and %d numbers%s could mean several things. "
                      "Name them in order, as in --columns %s",
                      line, numbers, numbers == 3 ? " in rows of unequal length" : "",
                      numbers == 3 ? "lon,lat,height or --columns x,y,z" : "-,lon,lat,-");
    bool swapped = layout->columns.coordinate[0] > layout->columns.coordinate[1];
    notice(notices, "no header, so the columns were read as %s; --columns can say otherwise",
           numbers == 3 ? "x y z"
           : swapped    ? "lat lon"
                        : "lon lat");
    return true;
}

bool layout_settle(Layout *layout, Records *records, const char *option, GPtrArray *notices,
                   GError **error) {
    const Columns *columns = &layout->columns;
    bool settled = true;
    if (option) settled = settle_by_option(layout, records, option, notices, error);
    else if (columns->kind == HEADER_NONE)
        settled = settle_by_numbers(layout, records, notices, error);
    else if (columns->rival != NO_COLUMN)
        settled = refuse(error,
                         "line %zu: column %d names a coordinate for the second time. Say which to "
                         "use, as in --columns lon,lat,-,-",
                         layout->first_line, columns->rival + 1);
    else if (columns->projected)
        settled =
            refuse(error,
                   "line %zu: x and y are lengths, so these are projected coordinates. Convert "
                   "them to longitude and latitude",
                   layout->first_line);
    if (!settled || (!option && !check_neighbours(records, layout, error))) return false;
    report_radians(records, layout, notices);
    report_skipped_numbers(records, layout, notices);
    return true;
}
