/* layout_settle: decides what a table's columns are, and checks that nothing speaks against it.
 * layout.h gives the steps. */
#include "layout.h"

#include <string.h>

/* Minutes or a compass letter in a cell of their own belong to the angle before them. Ignored like
 * any other column, they would leave a wrong position that looks right. */
static bool check_neighbours(Records *records, const TableLayout *layout, GError **error) {
    const Columns *columns = &layout->columns;
    size_t start = layout->header_line ? layout->header_line - 1 : layout->first_line;
    records_rewind(records, start, layout->separator, true);
    for (int row = 0; row < 4 && columns->dimensions == 2 && next_row(records); row++) {
        for (int k = 0; k < 2; k++) {
            int column = columns->coordinate[k] + 1;
            const char *cell = records_cell(records, column);
            bool heading = records->line <= layout->first_line;
            if (column == columns->name) continue; /* a vertex may be called N */
            if (heading && column == columns->coordinate[!k] && columns->heading[!k].unit) continue;
            if (heading
                    ? matches(
                          "^((l[a-z]+[ _.]*)?[[(]?(min|minutes?|')[])]?|(ra|dec?)[ _.]*m(in)?)$",
                          cell)
                    : matches(columns->kind == HEADER_NONE ? "^[NSEW]$"
                              : k                          ? "^[NS]$"
                                                           : "^[EW]$",
                              cell))
                return refuse(error,
                              "line %zu, column %d: \"%s\" seems to belong to the angle before it. "
                              "Put each angle in one cell, as 10°30'S; or to ignore this column, "
                              "name the others with " COLUMNS_OPTION,
                              records->line, column + 1, excerpt(cell).text);
        }
    }
    return true;
}

/* Between blanks, 05 20 00 -05 00 00 is six cells, and its first two would pass for a position. */
static bool check_split_angles(Records *records, const TableLayout *layout, bool named,
                               GError **error) {
    if (layout->separator != ' ' ||
        (!layout->columns.heading[0].sky && (named || layout->header_line)))
        return true;
    return !find_numbers(records, ' ', 6) ||
           !matches("(^|\\s)\\d\\d? \\d\\d \\d\\d(\\.\\d*)?\\s+[-+]?\\d\\d? \\d\\d \\d\\d",
                    records->text->str) ||
           refuse(
               error,
               "line %zu: \"%s\" seems to hold angles with blanks before their minutes and "
               "seconds. Join the parts with colons, as 05:20:00, or put commas between the angles",
               records->line, excerpt(records->text->str).text);
}

/* Says what was assumed of the header: which pair is meant, that a word such as "home" in
 * "lon_home" changes nothing, and that one such as "west" changes the sign. */
static void report_header(const Columns *columns, GPtrArray *notices) {
    const Heading *heading = columns->heading;
    if (*columns->passed_over[0].text)
        notice(notices,
               "using the columns \"%s\"%s \"%s\"%s%s%s, and not \"%s\" and \"%s\"; " COLUMNS_OPTION
               " picks others",
               heading[0].name.text, columns->dimensions == 3 ? "," : " and", heading[1].name.text,
               columns->dimensions == 3 ? " and \"" : "", heading[2].name.text,
               columns->dimensions == 3 ? "\"" : "", columns->passed_over[0].text,
               columns->passed_over[1].text);
    if (columns->dimensions == 3) return;
    if (heading[0].tagged || heading[1].tagged)
        notice(notices,
               "in \"%s\" and \"%s\", only the coordinates' names%s were understood, and the other "
               "words were taken to change nothing",
               heading[0].name.text, heading[1].name.text,
               heading[0].unit || heading[1].unit ? " and units" : "");
    for (int k = 0; k < 2; k++)
        if (heading[k].reversed && heading[k].compass_counts)
            notice(notices, "\"%s\" was taken to count %s; if it does not, use %s",
                   heading[k].name.text, k ? "southwards" : "westwards",
                   columns_advice(columns, "lon[east]", "lat[north]").text);
}

static void report_skipped_numbers(Records *records, const TableLayout *layout,
                                   GPtrArray *notices) {
    if (find_numbers(records, layout->separator, layout->separator == ' ' ? 2 : 1) &&
        records->line <= layout->first_line)
        notice(notices,
               "line %zu holds numbers but stands above the table, so it was taken as a title",
               records->line);
}

/* A bare lon or lat in --columns says where a coordinate is, and keeps the header's unit.
 * Returns whether the option states a unit that contradicts the header. */
static bool keep_header_units(Columns *columns, const Columns *header) {
    bool overrides = false;
    for (int k = 0; k < 2 && columns->dimensions == 2 && header->dimensions == 2; k++) {
        Heading *own = &columns->heading[k];
        int j = header->coordinate[k] == columns->coordinate[k] ? k : !k;
        const Heading *given = &header->heading[j];
        if (header->coordinate[j] != columns->coordinate[k] || *given->unknown.text) continue;
        overrides |= own->unit && own->unit != given->unit &&
                     !(unit_is_degrees(own->unit) && unit_is_degrees(given->unit));
        overrides |= own->unit && own->from_pole != given->from_pole;
        if (own->unit) continue;
        own->unit = given->unit;
        if (j != k) continue;
        own->sky |= given->sky;
        own->from_pole |= given->from_pole;
        own->reversed |= given->reversed && !own->states_sign;
    }
    return overrides;
}

/* Bare names in --columns keep the frame too, whichever of the header's pairs they pick. */
static void keep_header_frame(TableLayout *layout, Records *records, const Columns *header) {
    Columns *columns = &layout->columns;
    if (memcmp(header->coordinate, columns->coordinate, 2 * sizeof(int)) == 0) {
        columns->frame = sky_frame_refined(columns->frame, header->frame);
        return;
    }
    records_rewind(records, layout->header_line - 1, layout->separator, true);
    if (!records_next(records, NULL) || records->width != layout->width) return;
    Heading headings[ROLE_COUNT];
    const char *name = records_cell(records, columns->coordinate[0]);
    headings_read(name, headings);
    columns->frame = sky_frame_refined(columns->frame, headings[ROLE_LON].frame);
    /* Elsewhere the g of glon may mean geographic, but not beside a right ascension. */
    if (!sky_frame_is_equatorial(header->frame)) return;
    if (heading_is_one_of(name, " glon l "))
        columns->frame = sky_frame_refined(columns->frame, SKY_GALACTIC);
    if (heading_is_one_of(name, " elon "))
        columns->frame = sky_frame_refined(columns->frame, SKY_ECLIPTIC);
}

static bool settle_by_option(TableLayout *layout, Records *records, const char *option,
                             GPtrArray *notices, GError **error) {
    Columns header = layout->columns;
    if (!columns_from_option(option, &layout->columns, error)) return false;
    if (header.kind != HEADER_NONE &&
        (keep_header_units(&layout->columns, &header) ||
         (header.kind != HEADER_AXES &&
          memcmp(header.coordinate, layout->columns.coordinate, 2 * sizeof(int)) != 0)))
        notice(notices, COLUMNS_OPTION " overrides the header on line %zu", layout->header_line);
    if (header.kind != HEADER_NONE) {
        keep_header_frame(layout, records, &header);
        return true;
    }
    records_rewind(records, 0, layout->separator, true);
    while (next_row(records) && count_coordinates(records, &layout->columns) == 0)
        layout->first_line = records->next_line;
    if (records->next_line > records->head->len)
        layout->first_line = 0; /* so that the first row is blamed */
    return true;
}

static bool check_header(const TableLayout *layout, bool named, GError **error) {
    const Columns *columns = &layout->columns;
    if (columns->rival != NO_COLUMN)
        return refuse(error,
                      "line %zu: column %d names a coordinate for the second time. Say which to "
                      "use, as in %s",
                      layout->header_line, columns->rival + 1,
                      columns->dimensions == 3  ? COLUMNS_SET_TO("x,y,z,-")
                      : columns->heading[0].sky ? columns_advice(columns, "ra", "dec").text
                                                : columns_advice(columns, "lon", "lat").text);
    if (columns_check(columns, named, error)) return true;
    if (layout->header_line) g_prefix_error(error, "line %zu: ", layout->header_line);
    return false;
}

bool layout_settle(TableLayout *layout, Records *records, const char *option, GPtrArray *notices,
                   GError **error) {
    if ((option && !settle_by_option(layout, records, option, notices, error)) ||
        !check_split_angles(records, layout, option, error) ||
        (!option && !layout->header_line && !headerless_settle(layout, records, notices, error)) ||
        !remarks_take_units(layout, records, layout->header_line, error) ||
        !check_header(layout, option, error) ||
        (!option && !check_neighbours(records, layout, error)) ||
        !remarks_check(layout, records, option, notices, error))
        return false;
    if (!option && layout->header_line) report_header(&layout->columns, notices);
    report_skipped_numbers(records, layout, notices);
    return true;
}
