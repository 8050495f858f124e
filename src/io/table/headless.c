#include "headless.h"

#include "conventions.h"
#include "coords/vec3.h"
#include "core/base/number.h"
#include "sample.h"

#include <string.h>

#define EARTH_KM 6368.0 /* halfway between its polar and equatorial radii */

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
        int numbers = 0;
        for (int k = 0; k < 3; k++)
            numbers += number_read(records_cell(records, layout->columns.coordinate[k]), &n[k]);
        if (numbers < 3) continue;
        Vec3 row = {n[0].value, n[1].value, n[2].value};
        if (least == INFINITY) first = row;
        least = fmin(least, vec3_length(row));
        most = fmax(most, vec3_length(row));
        extent = fmax(extent, vec3_distance(row, first));
    }
    layout->length = most;
    bool familiar = fabs(most - 1) < 0.01 || fabs(most / EARTH_KM - 1) < 0.003 ||
                    fabs(most / (1000 * EARTH_KM) - 1) < 0.003;
    return most - least < (familiar ? 0.015 * most : 1e-3 * extent);
}

/* pandas heads unnamed columns with their numbers, after an unnamed index: ",0,1". */
static bool is_numbered_header(const Records *records) {
    return !*records_cell(records, 0) && strcmp(records_cell(records, 1), "0") == 0 &&
           strcmp(records_cell(records, 2), "1") == 0;
}

static int take_numeric_columns(const Records *records, int from, Columns *columns) {
    *columns = NO_COLUMNS;
    int found = 0;
    bool latitude_first = false;
    for (int i = from; i < records->count; i++) {
        Number number;
        if (!holds_number(records, i)) continue;
        number_read_spaced(records->cells[i], &number);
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
static bool check_lines_above(Records *records, Layout *layout, GPtrArray *notices,
                              GError **error) {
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
    return conventions_check(layout, records, notices, error) &&
           (!heading || conventions_refuse(heading, names.text, error));
}

static void report_reading(const Layout *layout, Records *records, GPtrArray *notices) {
    const Columns *columns = &layout->columns;
    records_rewind(records, layout->first_line, layout->separator, true);
    if (next_row(records) && columns->dimensions == 2 &&
        matches("^([01]?\\d|2[0-3]):", records_cell(records, columns->coordinate[0])))
        notice(notices,
               "no header, so the columns were read as lon lat in degrees; for right ascension in "
               "hours, use %s",
               columns_advice(columns, "ra", "dec").text);
    else
        notice(notices,
               "no header, so the columns were read as %s; " COLUMNS_OPTION " can say otherwise",
               columns->dimensions == 3                          ? "x y z"
               : columns->coordinate[0] > columns->coordinate[1] ? "lat lon"
                                                                 : "lon lat");
}

bool headless_settle(Layout *layout, Records *records, GPtrArray *notices, GError **error) {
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
    if (!check_lines_above(records, layout, notices, error)) return false;
    if (numbers > 3 || numbers < 2 || (numbers == 3 && !find_common_length(records, layout)))
        return refuse(error,
                      "line %zu: there is no header, and %d numbers%s could mean several things. "
                      "Name them in order, as in %s",
                      line, numbers, numbers == 3 ? " in rows of unequal length" : "",
                      numbers == 3 ? COLUMNS_SET_TO("lon,lat,height") " or " COLUMNS_SET_TO("x,y,z")
                                   : COLUMNS_SET_TO("-,lon,lat,-"));
    report_reading(layout, records, notices);
    return true;
}
