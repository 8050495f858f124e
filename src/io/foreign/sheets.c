#include "sheets.h"

#include "io/formats/text_format.h"
#include "io/lines.h"
#include "io/table/table.h"

#include <string.h>

enum { MOST_SEARCHED = 16 }; /* sheets, each of which takes a run of GDAL */

/* `number` counts from 1. */
static char *read_sheet(Gdal *gdal, const char *dataset, const GArray *sheets, guint number,
                        GError **error) {
    static const char *const OPTIONS[] = {"-lco", "STRING_QUOTING=IF_NEEDED", NULL};
    const GdalLayer *sheet = &g_array_index(sheets, GdalLayer, number - 1);
    g_autofree char *csv =
        gdal_translate(gdal, dataset, sheet, sheets->len > 1, "CSV", OPTIONS, error);
    if (!csv) return NULL;
    const char *rows = csv + strcspn(csv, "\n"); /* after GDAL's own header */
    rows += *rows == '\n';
    return text_decode(rows, strlen(rows), error);
}

/* Whether the sheet is data, as opposed to a title page or notes. It need not be valid: a table
 * with a bad cell, or one that needs --columns, must get its error and not be passed over. So
 * pairs of numbers count, if they fill three rows or half of all. */
static bool holds_coordinates(const char *csv) {
    if (text_has_table_header(csv) || text_format_of(csv)) return true;
    g_autoptr(Table) table =
        table_open(lines_from_bytes(csv, strlen(csv), LONGEST_LINE), NULL, NULL);
    if (!table) return true;
    size_t rows = 0;
    size_t pairs = 0;
    records_rewind(table->records, 0, table->layout.separator, true);
    for (; next_row(table->records); rows++) pairs += count_numbers(table->records) >= 2;
    return pairs >= 3 || (pairs > 0 && 2 * pairs >= rows);
}

/* If none holds coordinates, the first is taken, for the table reader to say what it lacks. */
static char *find_sheet(Gdal *gdal, const char *dataset, const GArray *sheets, guint *chosen,
                        GError **error) {
    g_autofree char *first = NULL;
    for (*chosen = 1; *chosen <= MIN(sheets->len, MOST_SEARCHED); ++*chosen) {
        g_autofree char *csv = read_sheet(gdal, dataset, sheets, *chosen, error);
        if (!csv || holds_coordinates(csv)) return g_steal_pointer(&csv);
        if (!first) first = g_steal_pointer(&csv);
    }
    *chosen = 1;
    return g_steal_pointer(&first);
}

/* From 1; or 0 if the query names none. A name wins over a bare number. */
static guint sheet_named(const GArray *sheets, const char *query) {
    g_autofree char *folded_query = name_folded(query);
    guint64 number = 0;
    g_ascii_string_to_unsigned(query + (*query == '#'), 10, 1, sheets->len, &number, NULL);
    for (guint i = 0; *query != '#' && i < sheets->len; i++) {
        g_autofree char *folded = name_folded(g_array_index(sheets, GdalLayer, i).name);
        if (strcmp(folded, folded_query) == 0) number = i + 1;
    }
    return (guint)number;
}

char *sheet_to_csv(Gdal *gdal, const char *dataset, Conversion *conversion, GError **error) {
    g_autoptr(GArray) sheets = gdal_layers(gdal, dataset, error);
    if (!sheets) return NULL;
    if (sheets->len == 0) return g_strdup("");
    if (sheets->len == 1) return read_sheet(gdal, dataset, sheets, 1, error);
    g_autoptr(GString) listing = g_string_new(NULL);
    for (guint i = 0; i < sheets->len; i++) {
        const char *name = g_array_index(sheets, GdalLayer, i).name;
        g_ptr_array_add(conversion->sheets, printable(name));
        g_string_append_printf(listing, "%s%s (#%u)", i ? ", " : "", excerpt(name).text, i + 1);
    }
    if (conversion->query) {
        conversion->sheet = sheet_named(sheets, conversion->query);
        if (conversion->sheet) return read_sheet(gdal, dataset, sheets, conversion->sheet, error);
        return refuse_null(error, "no sheet is called \"%s\"; there are %s",
                           excerpt(conversion->query).text, listing->str);
    }
    char *csv = find_sheet(gdal, dataset, sheets, &conversion->sheet, error);
    if (conversion->sheet == 1)
        notice(conversion->notices, "using the first of the sheets %s", listing->str);
    else
        notice(conversion->notices, "using #%u, the first with coordinates of the sheets %s",
               conversion->sheet, listing->str);
    return csv;
}
