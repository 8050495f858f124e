/* Reads polygons and closed lines in well-known text (WKT). Polygons may stand anywhere in the
 * text, such as in a column of a CSV file or in the output of psql.
 *
 * A first pass scans the whole text. Each polygon becomes a feature, with the other cells of its
 * row as properties, and any coordinate system that is named on the way is checked. Only the
 * chosen feature's numbers are then read. */
#include "text_format.h"

#include "core/base/decimal.h"
#include "crs.h"
#include "feature_names.h"
#include "io/lines.h"
#include "row_properties.h"

#include <string.h>

#define CRS_REMEDY                                                                                 \
    "Convert it to longitude and latitude, as with ST_Transform(geometry, 4326) in PostGIS"

enum { LONGEST_URI = 256 };

typedef enum { POLYGONAL, OTHER_SURFACE, LINEAR, NO_SURFACE, COLLECTION } Kind;

typedef struct {
    const char *name;
    Kind kind;
} Type;

enum { POLYGON, MULTIPOLYGON, LINESTRING, MULTILINESTRING, LINEARRING };

static const Type TYPES[] = {[POLYGON] = {"POLYGON", POLYGONAL},
                             [MULTIPOLYGON] = {"MULTIPOLYGON", POLYGONAL},
                             [LINESTRING] = {"LINESTRING", LINEAR},
                             [MULTILINESTRING] = {"MULTILINESTRING", LINEAR},
                             [LINEARRING] = {"LINEARRING", LINEAR},
                             {"GEOMETRYCOLLECTION", COLLECTION},
                             {"CURVEPOLYGON", OTHER_SURFACE},
                             {"MULTISURFACE", OTHER_SURFACE},
                             {"POLYHEDRALSURFACE", OTHER_SURFACE},
                             {"TRIANGLE", OTHER_SURFACE},
                             {"TIN", OTHER_SURFACE},
                             {"POINT", NO_SURFACE},
                             {"MULTIPOINT", NO_SURFACE},
                             {"CIRCULARSTRING", NO_SURFACE},
                             {"COMPOUNDCURVE", NO_SURFACE},
                             {"MULTICURVE", NO_SURFACE}};

/* Where a pass over the text has got to. */
typedef struct {
    const char *text, *line;
    const char *header;    /* the last line of several cells before any geometry; or null */
    const char *outer_end; /* the end of the last geometry that is not in a collection */
    bool latitude_first;
    const Type *other; /* a type that was found and is not read; or null */
    size_t others;
    Kind wanted; /* POLYGONAL, or LINEAR in a text that has no surface */
    bool is_off_earth;
} Scan;

typedef struct {
    const char *at;
    bool latitude_first;
    FlatRing flat;
    GArray *parts;
    GPtrArray *notices;
} RingReader;

static void skip_blanks(const char **at) {
    while (g_ascii_isspace(**at)) ++*at;
}

static bool take(const char **at, const char *word) {
    skip_blanks(at);
    if (g_ascii_strncasecmp(*at, word, strlen(word)) != 0) return false;
    *at += strlen(word);
    return true;
}

/* Moves past a type's name and its Z or M. Null if none starts here. */
static const Type *take_type(const char **at) {
    const char *start = *at;
    bool multiple = take(&start, "MULTI") && take(&start, "POLYGON"); /* perhaps as two words */
    const Type *type = multiple ? &TYPES[MULTIPOLYGON] : NULL;
    if (multiple) *at = start;
    char initial = g_ascii_toupper(**at);
    for (size_t i = 0; !type && i < G_N_ELEMENTS(TYPES); i++)
        if (initial == *TYPES[i].name && take(at, TYPES[i].name)) type = &TYPES[i];
    if (type) take(at, "Z");
    if (type) take(at, "M");
    return type;
}

static bool starts_word(const char *text, const char *at) {
    return g_ascii_isalpha(*at) && (at == text || !g_ascii_isalpha(at[-1]));
}

/* The type of the geometry that starts here. "Polygon (draft)" in a table's title is none. */
static const Type *geometry_at(const char *at) {
    const Type *type = take_type(&at);
    if (!type || take(&at, "EMPTY")) return type;
    if (!take(&at, "(")) return NULL;
    if (take(&at, "(") || take(&at, "EMPTY")) return type;
    double number;
    const char *end = decimal_read(at, &number);
    if (end) return *end == ' ' && decimal_read(end + 1, &number) ? type : NULL;
    return type->kind != POLYGONAL && take_type(&at) ? type : NULL;
}

/* A table of lon,lat may have a column of points or lines too, so those count only at the start. */
static bool is_wkt(const char *text) {
    const char *start = text + strspn(text, " \t\n");
    for (const char *at = start; *at; at++) {
        const Type *type = starts_word(text, at) ? geometry_at(at) : NULL;
        if (type && (type->kind <= OTHER_SURFACE || at == start)) return true;
    }
    return false;
}

static const char *geometry_end(const char *at) {
    take_type(&at);
    if (take(&at, "EMPTY")) return at;
    for (int depth = 0; *(at += strcspn(at, "()")); at++)
        if ((depth += *at == '(' ? 1 : -1) == 0) return at + 1;
    return at;
}

static bool check_code(Scan *scan, const char *prefix, const char *code, GError **error) {
    g_autofree char *name =
        g_strdup_printf("%s%.*s", prefix, (int)MIN(strspn(code, "-0123456789"), 12), code);
    return crs_check(name, CRS_REMEDY, &scan->is_off_earth, error);
}

/* SRID=3857 or EPSG:3857, wherever it stands. */
static bool check_named_system(Scan *scan, const char *at, GError **error) {
    bool srid = take(&at, "SRID");
    if (!(srid || take(&at, "EPSG")) || !(take(&at, "=") || take(&at, ":"))) return true;
    at += strspn(at, ": ");
    if (!srid && !g_ascii_isdigit(*at)) return true;
    bool has_version = at[strspn(at, "0123456789")] == '.' && !srid; /* in a URN */
    return has_version || check_code(scan, srid ? "SRID=" : "EPSG:", at, error);
}

/* As in ST_GeomFromText('POLYGON(…)', 3857). */
static bool check_argument(Scan *scan, const char *end, GError **error) {
    if (!take(&end, "'") || !take(&end, ",")) return true;
    skip_blanks(&end);
    size_t digits = strspn(end, "0123456789");
    return digits == 0 || end[digits] != ')' || check_code(scan, "SRID=", end, error);
}

/* GeoSPARQL puts a URI before the geometry, and follows that system's order of axes. EPSG's and the
 * IAU's systems of degrees have the latitude first. Moves `start` back over the URI. */
static bool read_uri(Scan *scan, const char **start, GError **error) {
    scan->latitude_first = false;
    const char *end = *start;
    while (end > scan->text && g_ascii_isspace(end[-1])) end--;
    bool escaped = end - scan->text > 4 && strncmp(end - 4, "&gt;", 4) == 0;
    if (!escaped && (end == scan->text || end[-1] != '>')) return true;
    end -= escaped ? 4 : 1;
    const char *from = end;
    while (from > scan->text && end - from < LONGEST_URI && from[-1] != (escaped ? ';' : '<'))
        from--;
    g_autofree char *uri = g_strndup(from, end - from);
    g_autofree char *lower = g_ascii_strdown(uri, -1);
    if (!g_str_has_prefix(lower, "http") && !g_str_has_prefix(lower, "urn:")) return true;
    scan->latitude_first = strstr(lower, "epsg") || strstr(lower, "iau");
    if (from > scan->line) *start = from - 1;
    return crs_check(uri, CRS_REMEDY, &scan->is_off_earth, error);
}

/* Where the geometry's cell starts: before a prefix such as "SRID=4326;", if it has one. */
static const char *before_srid(const char *line, const char *start) {
    const char *at = start;
    while (at > line && (g_ascii_isdigit(at[-1]) || at[-1] == ';')) at--;
    return at - line >= 5 && g_ascii_strncasecmp(at - 5, "SRID=", 5) == 0 ? at - 5 : start;
}

static bool add_geometry(Scan *scan, const Type *type, const char *at, GArray *features,
                         GError **error) {
    g_autofree char *properties = NULL;
    if (at >= scan->outer_end) {
        const char *start = at;
        bool first_in_line = scan->outer_end <= scan->line;
        scan->outer_end = geometry_end(at);
        if (!read_uri(scan, &start, error) || !check_argument(scan, scan->outer_end, error))
            return false;
        if (first_in_line && type->kind == scan->wanted)
            properties = row_properties(scan->header, scan->line, before_srid(scan->line, start),
                                        scan->outer_end);
    }
    if (type->kind != scan->wanted && type->kind != COLLECTION) {
        if (!scan->other || type->kind < scan->other->kind) scan->other = type;
        scan->others++;
    }
    if (type->kind != scan->wanted) return true;
    Feature *feature = features_add(features, error);
    if (!feature) return false;
    feature_set(&feature->properties, properties ? properties : "");
    feature->geometry = at;
    feature->has_polygon = type->kind == POLYGONAL;
    feature->is_line = type->kind == LINEAR;
    if (feature->is_line) feature_set(&feature->other_type, type->name);
    feature->latitude_first = scan->latitude_first;
    return true;
}

static bool report_others(const Scan *scan, bool any, GPtrArray *notices, GError **error) {
    if (!scan->other) return true;
    if (!any)
        return refuse(error, "this is a %s, and only POLYGON and MULTIPOLYGON are read%s",
                      scan->other->name,
                      scan->other->kind == NO_SURFACE ? ""
                      : strstr("CURVEPOLYGON MULTISURFACE", scan->other->name)
                          ? ". Convert it, as with ST_CurveToLine in PostGIS"
                          : ". Write each of its faces as a POLYGON");
    notice(notices, "warning: only POLYGON and MULTIPOLYGON are read, so a %s is left out%s",
           scan->other->name, scan->others > 1 ? ", among others" : "");
    return true;
}

static bool scan_text(Scan *scan, GArray *features, GError **error) {
    const char *text = scan->text;
    for (const char *at = text; *at; at++) {
        if (*at == '\n' && scan->outer_end == text &&
            strcspn(scan->line, ",;\t|\n") < (size_t)(at - scan->line))
            scan->header = scan->line;
        if (*at == '\n') scan->line = at + 1;
        if (!starts_word(text, at)) continue;
        const Type *type = geometry_at(at);
        if (!(type ? add_geometry(scan, type, at, features, error)
                   : check_named_system(scan, at, error)))
            return false;
        if (type && take_type(&at)) at--;
    }
    return true;
}

/* Lines are features only if there is no surface, so they never shift the polygons' numbers, and
 * the edge of a curved polygon is not taken for one. */
static bool list_features(TextSource *source, GArray *features, GError **error) {
    const char *text = source->text;
    Scan scan = {text, text, .outer_end = text, .wanted = POLYGONAL};
    if (!scan_text(&scan, features, error)) return false;
    if (features->len == 0 && scan.other && scan.other->kind == LINEAR) {
        scan = (Scan){text, text, .outer_end = text, .wanted = LINEAR};
        if (!scan_text(&scan, features, error)) return false;
    }
    source->is_off_earth = scan.is_off_earth;
    features_choose_titles(features);
    return report_others(&scan, features->len > 0, source->notices, error);
}

static bool expect(const char **at, const char *word, GError **error) {
    if (take(at, word)) return true;
    return **at ? refuse(error, "expected \"%s\" but found \"%s\"", word, excerpt_ahead(*at).text)
                : refuse(error, "expected \"%s\" but the text ends", word);
}

static bool read_position(RingReader *reader, FlatRing *flat, GError **error) {
    const char **at = &reader->at;
    double numbers[4];
    int count = 0;
    for (const char *end; count < 4; count++, *at = end) {
        bool apart = count == 0 || g_ascii_isspace(**at);
        skip_blanks(at);
        if (!apart || !(end = decimal_read(*at, &numbers[count]))) break;
    }
    if (count < 2)
        return refuse(error, "expected a longitude and a latitude with a space between them");
    return flat_ring_add(flat, numbers[reader->latitude_first], numbers[!reader->latitude_first],
                         error);
}

static bool read_ring(RingReader *reader, FlatRing *flat, GError **error) {
    if (take(&reader->at, "EMPTY")) return true;
    if (!expect(&reader->at, "(", error)) return false;
    do {
        if (!read_position(reader, flat, error)) return false;
    } while (take(&reader->at, ","));
    return expect(&reader->at, ")", error);
}

/* A line is written like one ring, without the polygon's brackets around it. */
static bool read_part(RingReader *reader, bool is_line, GError **error) {
    GArray *parts = reader->parts;
    reader->flat.ring = ring_new();
    reader->flat.reaches_360 = false;
    g_array_append_vals(parts, &(Part){.ring = reader->flat.ring}, 1);
    if (take(&reader->at, "EMPTY")) return true;
    if ((!is_line && !expect(&reader->at, "(", error)) || !read_ring(reader, &reader->flat, error))
        return false;
    flat_ring_end(&reader->flat, parts->len, reader->notices);
    g_array_index(parts, Part, parts->len - 1).reaches_360 = reader->flat.reaches_360;
    if (is_line) return true;
    while (take(&reader->at, ",")) {
        g_autoptr(GArray) hole = ring_new();
        if (!read_ring(reader, &(FlatRing){.ring = hole}, error)) return false;
        g_array_index(parts, Part, parts->len - 1).holes += hole->len > 0;
    }
    return expect(&reader->at, ")", error);
}

static bool read_geometry(RingReader *reader, GError **error) {
    const Type *type = take_type(&reader->at);
    bool is_line = type && type->kind == LINEAR;
    if (type != &TYPES[MULTIPOLYGON] && type != &TYPES[MULTILINESTRING])
        return read_part(reader, is_line, error);
    if (take(&reader->at, "EMPTY")) return true;
    if (!expect(&reader->at, "(", error)) return false;
    do {
        if (!read_part(reader, is_line, error)) return false;
    } while (take(&reader->at, ","));
    return expect(&reader->at, ")", error);
}

static bool read_parts(TextSource *source, const Feature *feature, GArray *parts, GError **error) {
    RingReader reader = {feature->geometry, feature->latitude_first, .parts = parts,
                         .notices = source->notices};
    if (feature->latitude_first)
        notice(source->notices, "read as latitude, longitude: the order of the system in its URI");
    return read_geometry(&reader, error) || error_at(source->text, reader.at, error);
}

const TextFormat WKT_FORMAT = {is_wkt, list_features, read_parts, .is_unmistakable = true};
