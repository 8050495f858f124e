/* Decides the columns of a table that has no header that we understand. Two columns of numbers
 * are longitude and latitude, in that order unless compass letters say otherwise. Three are x, y
 * and z if all rows have the same length. Anything else is refused, and so is a table with a
 * line above it that may be a header in other words, such as "theta phi". */
#include "layout.h"

#include "coords/vec3.h"
#include "core/base/number.h"
#include "core/scene/vertex_list.h"

#include <string.h>

/* A pair of names whose meaning differs between users. The error offers the likeliest reading,
 * and states the condition under which that is right. */
typedef struct {
    const char *around, *across; /* the names of what is like a longitude, and like a latitude */
    const char *reading;         /* our name for the second; null if they are no angles */
    const char *condition;
} Convention;

static const Convention CONVENTIONS[] = {
    {" phi φ ϕ ", " theta θ ", "colat",
     "theta is the angle from the north pole and phi the longitude"},
    {" azimuth az azi azim ", " zenith zen za inclination polar ", "colat",
     "the zenith is to be the north pole and the azimuth the longitude"},
    {" azimuth az azi azim ", " elevation elev el altitude alt ", "lat",
     "the zenith is to be the north pole and the azimuth the longitude"},
    {" glon elon mlon rlon slon l lambda λ ", " glat elat mlat rlat slat b beta β phi φ ", "lat",
     "the polygon and the points are all in this one system"},
    {" alpha α ", " delta δ ", "dec", "they are right ascension and declination"},
    {" easting eastings rechtswert ", " northing northings hochwert ", NULL, NULL}};

static int find_name(const Records *records, int from, const char *list) {
    for (int i = from; i < records->count; i++)
        if (heading_is_one_of(records->cells[i], list)) return i - from;
    return NO_COLUMN;
}

/* The name with the unit that the heading states, or else the one that the numbers suggest. */
static char *name_in_unit(const char *name, const char *heading, bool fits_radians) {
    const Unit *unit = heading_of_unit(heading, ROLE_LON).unit;
    if (!unit && !fits_radians) return g_strdup(name);
    return g_strdup_printf("%s[%s]", name, unit ? unit->name : "rad");
}

static bool check_names(const Records *records, int from, bool fits_radians, GError **error) {
    for (const Convention *c = CONVENTIONS; c < CONVENTIONS + G_N_ELEMENTS(CONVENTIONS); c++) {
        Columns columns = NO_COLUMNS;
        int around = columns.coordinate[0] = find_name(records, from, c->around);
        int across = columns.coordinate[1] = find_name(records, from, c->across);
        if (around == NO_COLUMN || across == NO_COLUMN) continue;
        columns.value = find_name(records, from, " value values ");
        if (!c->reading)
            return refuse(error,
                          "line %zu: \"%s\" names projected coordinates. Convert them to longitude "
                          "and latitude",
                          records->line, excerpt(records->text->str).text);
        g_autofree char *first = name_in_unit(strcmp(c->reading, "dec") == 0 ? "ra" : "lon",
                                              records->cells[from + around], fits_radians);
        g_autofree char *second =
            name_in_unit(c->reading, records->cells[from + across], fits_radians);
        return refuse(error, "line %zu: conventions differ for \"%s\". If %s, use %s",
                      records->line, excerpt(records->text->str).text, c->condition,
                      columns_advice(&columns, first, second).text);
    }
    return true;
}

/* Such as "# u v", "# east,up" or "# a[rad] b[rad]", but not "# Paris, France". */
static bool comment_is_heading(const Records *records) {
    return matches("^[#%\\s]*((\\pL\\pL?\\d*([\\s,;|]+|$)){2,}+|\\S+[,;|\\t]\\S+\\s*|.*\\[\\pL+\\]."
                   "*\\[\\pL+\\]\\s*)$",
                   records->text->str);
}

/* Refuses a title or comment whose words suggest columns other than lon, lat. */
static bool check_prose(const TableLayout *layout, const Records *records, GError **error) {
    const char *text = records->text->str;
    const Columns *columns = &layout->columns;
    bool sky = matches("\\b(right ascension|declination|(?-i:RA))\\b", text);
    bool polar = matches("\\bco-?lat(itudes?)?\\b", text);
    bool swapped =
        matches("^(?:(?!\\b(lon|lng|ra\\b|right)).)*\\b(co-?)?(lat|latitudes?|dec|declination)\\b.*"
                "\\b(lon|lng|long|longitudes?|ra|ascension)\\b",
                text);
    if (columns->dimensions != 2 || columns->coordinate[0] > columns->coordinate[1] ||
        !(sky || polar || swapped))
        return true;
    const char *names[] = {sky ? "ra" : "lon", sky ? "dec" : polar ? "colat" : "lat"};
    return refuse(error,
                  "line %zu: \"%s\" seems to describe the columns. If it does, use %s; if not, %s",
                  records->line, excerpt(text).text,
                  columns_advice(columns, names[swapped], names[!swapped]).text,
                  columns_advice(columns, "lon", "lat").text);
}

static bool has_a_name_for_each_column(const Records *records, const TableLayout *layout,
                                       int from) {
    return records->count - from >= layout->columns.dimensions &&
           records->width - from == layout->width;
}

static bool refuse_unknown_heading(size_t line, const char *text, GError **error) {
    return refuse(
        error,
        "line %zu: \"%s\" names no coordinates. Say what the columns are, in order and with "
        "any unit, as in " COLUMNS_SET_TO(
            "lon,lat") ". Other names are ra, dec, colat, and x, y, z",
        line, excerpt(text).text);
}

/* Refuses a line above the numbers that may say what they are, under whichever separator. */
static bool check_unknown_headings(const TableLayout *layout, Records *records, GPtrArray *notices,
                                   GError **error) {
    bool fits_radians = sample_fits_radians(records, layout);
    size_t last = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        records_rewind(records, 0, *separator, true);
        while (records_next(records, NULL) && records->line <= layout->first_line) {
            int from = label_cells(records);
            if (records->segment || !has_a_name_for_each_column(records, layout, from)) continue;
            if (!check_names(records, from, fits_radians, error)) return false;
            if (records->comment && count_numbers(records) == 0) last = MAX(last, records->line);
        }
    }
    records_rewind(records, 0, layout->separator, true);
    while (records_next(records, NULL) && records->line <= layout->first_line) {
        if (records->segment || records->count == 0) continue;
        if (!check_prose(layout, records, error)) return false;
        if (records->line != last) continue;
        if (comment_is_heading(records))
            return refuse_unknown_heading(last, records->text->str, error);
        notice(notices, "line %zu, \"%s\", was taken as a remark and not as the columns' names",
               last, excerpt(records->text->str).text);
    }
    return true;
}

/* Whether the three columns are x, y and z of points on a sphere. */
static bool find_common_length(Records *records, TableLayout *layout) {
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
    return rows_are_directions(least, most, extent);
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
static bool check_lines_above(Records *records, TableLayout *layout, GPtrArray *notices,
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
    return check_unknown_headings(layout, records, notices, error) &&
           (!heading || refuse_unknown_heading(heading, names.text, error));
}

static void report_reading(const TableLayout *layout, Records *records, GPtrArray *notices) {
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

bool headerless_settle(TableLayout *layout, Records *records, GPtrArray *notices, GError **error) {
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
