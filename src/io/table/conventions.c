#include "conventions.h"

#include "sample.h"

#include <string.h>

typedef struct {
    const char *around, *across; /* the names of what is like a longitude, and like a latitude */
    const char *reading;         /* of the second; null if they are no angles */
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

/* Prose that speaks against lon lat. */
static bool check_prose(const Layout *layout, const Records *records, GError **error) {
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

static bool has_a_name_for_each_column(const Records *records, const Layout *layout, int from) {
    return records->count - from >= layout->columns.dimensions &&
           records->width - from == layout->width;
}

bool conventions_check(const Layout *layout, Records *records, GPtrArray *notices, GError **error) {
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
        if (comment_is_heading(records)) return conventions_refuse(last, records->text->str, error);
        notice(notices, "line %zu, \"%s\", was taken as a remark and not as the columns' names",
               last, excerpt(records->text->str).text);
    }
    return true;
}

bool conventions_refuse(size_t line, const char *text, GError **error) {
    return refuse(
        error,
        "line %zu: \"%s\" names no coordinates. Say what the columns are, in order and with "
        "any unit, as in " COLUMNS_SET_TO(
            "lon,lat") ". Other names are ra, dec, colat, and x, y, z",
        line, excerpt(text).text);
}
