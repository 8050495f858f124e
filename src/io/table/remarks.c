/* Reads what a table says about its numbers outside its header: a row of units, or a title or
 * comment that names a unit or a coordinate system. */
#include "layout.h"

#include "core/base/number.h"
#include "io/formats/crs.h"

#include <string.h>

/* Alone on a line these are as likely to be names, so they get a notice and not a refusal. */
#define TITLE_OR_UNIT "(?-i)^\\W*(Hours?|Miles|Feet|Grad|Mas)\\W*$"

/* N45°30' has the signs of a unit and a direction, but is data. So is a mistyped one, which must
 * get its error. */
static bool looks_like_angle(const char *cell) {
    Number number;
    return number_read_spaced(cell, &number) ||
           matches("^\\W*(([NSEW]|north|south|east|west|l(at|on)\\pL*)\\W*){0,2}\\d", cell);
}

/* Servers such as ERDDAP and VizieR put units under the header, and perhaps a rule of dashes. */
static bool is_units_row(const Records *records, const Columns *columns, Heading units[3]) {
    bool says_something = false;
    for (int k = 0; k < columns->dimensions; k++) {
        const char *cell = records_cell(records, columns->coordinate[k]);
        units[k] = heading_of_unit(cell, k ? ROLE_LAT : ROLE_LON);
        bool known =
            units[k].length || units[k].packed || (units[k].unit && !*units[k].unknown.text);
        if (known ? looks_like_angle(cell) : !matches("^[[(]?[-–—=:]*[])]?$", cell)) return false;
        says_something |= known || *cell;
    }
    if (records->comment && records->count < columns->dimensions) return false;
    /* A lone "radians" is about both. */
    return says_something && (columns->dimensions == 3 || !units[0].unit == !units[1].unit ||
                              (unit_is_degrees(units[0].unit) && unit_is_degrees(units[1].unit)));
}

/* Under the header, a comment such as "# [furlong] [furlong]" is a row of units too. */
static bool check_commented_units(const TableLayout *layout, const Records *records,
                                  GError **error) {
    const Columns *columns = &layout->columns;
    const char *first = records_cell(records, columns->coordinate[0]);
    const char *second = records_cell(records, columns->coordinate[1]);
    bool alike = strcmp(first, second) == 0 || (*first == '[' && *second == '[');
    if (!layout->header_line || records->line != layout->header_line + 1 || !alike ||
        columns->dimensions == 3 || columns->heading[0].unit || !matches("^\\W*\\pL", first) ||
        !*heading_of_unit(first, ROLE_LON).unknown.text)
        return true;
    return refuse(error,
                  "line %zu: \"%s\" is none of the units " KNOWN_UNITS
                  "; if these are plain degrees, use %s",
                  records->line, excerpt(first).text, columns_advice_in(columns, "deg").text);
}

bool remarks_take_units(TableLayout *layout, Records *records, size_t start, GError **error) {
    Columns *columns = &layout->columns;
    records_rewind(records, start, layout->separator, true);
    while (records_next(records, NULL)) {
        Heading units[3];
        if (records->count == 0 || records->segment) continue;
        if (!is_units_row(records, columns, units)) {
            if (!records->comment && records->line > layout->first_line) break;
            if (!check_commented_units(layout, records, error)) return false;
            continue;
        }
        for (int k = 0; k < columns->dimensions; k++) {
            Heading *heading = &columns->heading[k];
            const Unit *unit = units[k].unit;
            if (unit && heading->unit &&
                unit->degrees * heading->unit->per != unit->per * heading->unit->degrees)
                return refuse(
                    error, "line %zu, column %d: the unit is %s, but the column is named as in %s",
                    records->line, columns->coordinate[k] + 1, unit->name, heading->unit->name);
            if (unit) heading->unit = unit;
            if (units[k].length) heading->unknown = units[k].unknown;
            heading->length |= units[k].length;
            heading->packed |= units[k].packed;
            heading->reversed |= units[k].reversed;
        }
        layout->first_line = MAX(layout->first_line, records->next_line);
    }
    return true;
}

/* Refuses a projected system, or gives a notice if the header says lon and lat. "From EPSG:3857"
 * only says what the data were converted from, and EPSG:4978 is x, y, z about the Earth's
 * centre, so both pass. */
static bool check_system(const Columns *columns, const char *text, GPtrArray *notices,
                         GError **error) {
    g_autofree char *code =
        pattern_find("(?<!from )\\b((?:EPSG|ESRI|SRID)[:= ]+(?!4978)\\d+)", text);
    g_autofree char *name =
        code || columns->kind == HEADER_LONLAT
            ? NULL
            : pattern_find(
                  "(?<!from )(\\bUTM\\b|\\bMercator\\b|\\bPROJC(?:RS|S)\\b|\\+proj=(?!l[ao])\\w+)",
                  text);
    if ((!code && !name) || (code && crs_is_geographic(code))) return true;
    if (columns->kind == HEADER_LONLAT) {
        notice(notices, "a remark names %s, but the columns were read as their header says",
               excerpt(code).text);
        return true;
    }
    return refuse(error,
                  "the coordinate system \"%s\" is projected or unknown. Convert the table to "
                  "longitude and latitude; or if it holds those already, use %s",
                  excerpt(code ? code : name).text, columns_advice(columns, "lon", "lat").text);
}

/* Refuses a remark such as "units: radians", "angles in arcsec" or the bare name of a unit, if
 * the header does not state that unit. */
static bool check_declared_unit(const TableLayout *layout, const char *text, bool fits_radians,
                                GError **error) {
    g_autofree char *stated =
        pattern_find("^\\W*(?:ang\\w+ )?units?\\s*(?:[:=]|are)\\s*(\\pL+)", text);
    g_autofree char *word =
        stated
            ? g_strdup(stated)
            : pattern_find("(?:^\\W*(?=in (?:decimal )?\\pL+\\s*(?:[^\\pL\\s]|$))|"
                           "\\b(?:angles?|coord\\w*|positions|vertices|lon|lat|\\w+itudes?|ra|dec) "
                           "(?:are |is )?(?:given )?)in (?:decimal )?(\\pL+)",
                           text);
    if (!word && !matches(TITLE_OR_UNIT, text)) word = pattern_find("^\\W*(\\pL{3,})\\W*$", text);
    /* A system of units says nothing of longitudes. */
    if (!word || matches("^(SI|metric|imperial|cgs|mks)$", word)) return true;
    Heading said = heading_of_unit(word, ROLE_LON);
    const Columns *columns = &layout->columns;
    if (!unit_is_degrees(said.unit) && (fits_radians || strcmp(said.unit->name, "rad") != 0))
        return refuse(
            error,
            "\"%s\" is not in the header. If it is the coordinates' unit, use %s; if not, %s",
            excerpt(word).text, columns_advice_in(columns, said.unit->name).text,
            columns_advice_in(columns, "deg").text);
    /* In a wider table it may be another column's. */
    bool length = said.length && columns->kind != HEADER_LONLAT;
    if (layout->width > 2 || !(length || (stated && *said.unknown.text))) return true;
    return refuse(error,
                  "\"%s\" is not a known unit of angle. Convert the table to degrees; or if it "
                  "holds those already, use %s",
                  excerpt(word).text, columns_advice_in(columns, "deg").text);
}

bool remarks_check(const TableLayout *layout, Records *records, bool named, GPtrArray *notices,
                   GError **error) {
    const Columns *columns = &layout->columns;
    bool unit_open =
        columns->dimensions == 2 && !columns->heading[0].unit && !columns->heading[1].unit;
    bool fits_radians = unit_open && sample_fits_radians(records, layout);
    bool noticed = false;
    records_rewind(records, 0, layout->separator, true);
    while (records_next(records, NULL) &&
           (records->line <= layout->first_line || records->comment || records->count == 0)) {
        const char *text = records->text->str;
        if (records->count == 0 || records->line == layout->header_line) continue;
        if ((!named && !check_system(columns, text, notices, error)) ||
            (unit_open && !check_declared_unit(layout, text, fits_radians, error)))
            return prefix_error(error, "line %zu: ", records->line);
        g_autofree char *title = unit_open && (records->comment || !layout->header_line)
                                     ? pattern_find(TITLE_OR_UNIT, text)
                                     : NULL;
        if (title)
            notice(notices, "line %zu: \"%s\" was taken for a title, and the angles for degrees",
                   records->line, title);
        g_autofree char *word =
            unit_open && !noticed
                ? pattern_find("\\b(radians?|arcmin\\w*|arcsec\\w*|gradians?)\\b", text)
                : NULL;
        const Unit *unit = word ? heading_of_unit(word, ROLE_LON).unit : NULL;
        if (!unit) continue;
        notice(notices,
               "line %zu mentions %s, but the angles were read as degrees; if they are not, use %s",
               records->line, word, columns_advice_in(columns, unit->name).text);
        noticed = true;
    }
    return true;
}
