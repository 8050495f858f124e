#include "vertex_list.h"

#include "core/base/number.h"

#include <string.h>

#define EARTH_KM 6368.0 /* halfway between its polar and equatorial radii */

enum { MOST_CELLS = 3 };

/* A header that is understood, and which coordinate each of its columns gives. */
typedef struct {
    const char *names[MOST_CELLS + 1];
    bool are_directions;
    int lon, lat; /* columns; a third one has the values */
} Header;

static const Header HEADERS[] = {
    {{"lon", "lat"}, false, 0, 1},          {{"x", "y", "z"}, true, 0, 0},
    {{"lat", "lon"}, false, 1, 0},          {{"x", "y"}, false, 0, 1},
    {{"lon", "lat", "value"}, false, 0, 1}, {{"lat", "lon", "value"}, false, 1, 0}};

typedef struct {
    int line, count;
    char *cells[MOST_CELLS + 1]; /* the last is set only if there are too many */
} Row;

static char *trimmed(char *text, const char *blanks) {
    text += strspn(text, blanks);
    for (char *end = text + strlen(text); end > text && strchr(blanks, end[-1]); end--)
        end[-1] = '\0';
    return text;
}

/* A semicolon or a tab leaves the comma free to be a decimal mark. */
static const char *separator_in(const char *text) {
    return strchr(text, ';') ? ";" : strchr(text, '\t') ? "\t" : strchr(text, ',') ? "," : " ";
}

static Row split(char *text, const char *separator, int line) {
    Row row = {.line = line};
    for (char *next; text && row.count <= MOST_CELLS; text = next) {
        next = strchr(text, *separator);
        if (next) *next++ = '\0';
        if (*text || *separator != ' ') row.cells[row.count++] = trimmed(text, " \t");
    }
    return row;
}

static bool is_heading(const char *cell, const char *name) {
    Word bare = shortened(cell);
    size_t length = strlen(bare.text);
    if (length > 1 && *bare.text == '"' && bare.text[length - 1] == '"') {
        bare.text[length - 1] = '\0';
        cell = bare.text + 1;
    }
    if (is_word(name, "lon") && (is_word(cell, "longitude") || is_word(cell, "lng"))) return true;
    return is_word(cell, name) || (is_word(name, "lat") && is_word(cell, "latitude"));
}

static const Header *header_of(Row row) {
    for (const Header *header = HEADERS; header < HEADERS + COUNT_OF(HEADERS); header++) {
        int k = 0;
        while (k < row.count && header->names[k] && is_heading(row.cells[k], header->names[k])) k++;
        if (k == row.count && !header->names[k]) return header;
    }
    return NULL;
}

static bool has_numbers(Row row, Text *reason) {
    for (int k = 0; k < row.count; k++)
        if (!number_read(row.cells[k], &(Number){0}))
            return REFUSE(reason, "line %d: “%s” is not a number", row.line,
                          excerpt(row.cells[k]).text);
    return (row.count >= 2 && row.count <= MOST_CELLS) ||
           REFUSE(reason, "line %d: expected two or three numbers", row.line);
}

/* Splits the text in place. */
static bool list_rows(char *text, const Header **header, Row **rows, Text *reason) {
    const char *separator = NULL;
    for (int line = 1; *text; line++) {
        char *end = text + strcspn(text, "\r\n");
        char *next = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
        char *words = trimmed(text, " \t");
        text = next;
        if (!*words) continue;
        /* The first line that is no comment decides the separator for all that follow. */
        if (!separator && *words != '#') separator = separator_in(words);
        Row row = split(trimmed(words + (*words == '#'), " \t"),
                        separator ? separator : separator_in(words), line);
        if (!*header && !*rows && (*header = header_of(row))) continue;
        if (*words == '#') return REFUSE(reason, "line %d: a comment may only be the header", line);
        if (!has_numbers(row, reason)) return false;
        int wanted = *header ? 2 + ((*header)->names[2] != NULL)
                     : *rows ? (*rows)->count
                             : row.count;
        if (row.count != wanted)
            return REFUSE(reason, "line %d: expected %d numbers, not %d", line, wanted, row.count);
        if (arrlen(*rows) > SPHBARY_MAX_VERTICES)
            return REFUSE(reason, "line %d: %s", line,
                          sphbary_status_text(SPHBARY_TOO_MANY_VERTICES));
        arrput(*rows, row);
    }
    return true;
}

static bool read_angle(const char *cell, const char *compass, double *angle, Text *reason) {
    Number number;
    number_read(cell, &number);
    *angle = number.value;
    if (number.notation == NOTATION_HOURS)
        return REFUSE(reason, "“%s” is in hours", excerpt(cell).text);
    return !number.compass || strchr(compass, number.compass) ||
           REFUSE(reason, "“%s” belongs in the other column", excerpt(cell).text);
}

static bool read_plain(const char *cell, double *value, Text *reason) {
    Number number;
    number_read(cell, &number);
    *value = number.value;
    if (number_may_be_grouped(cell, ','))
        return REFUSE(reason, "the comma in “%s” may be a decimal mark or set off thousands",
                      excerpt(cell).text);
    if (number.angle || number.notation != NOTATION_PLAIN)
        return REFUSE(reason, "“%s” is an angle", excerpt(cell).text);
    return fabs(*value) <= LARGEST_VALUE || REFUSE(reason, "it is beyond ±%g", LARGEST_VALUE);
}

static bool read_direction(Row row, Vec3 *at, Text *reason) {
    return read_plain(row.cells[0], &at->x, reason) && read_plain(row.cells[1], &at->y, reason) &&
           read_plain(row.cells[2], &at->z, reason);
}

static bool read_vertex(Row row, const Header *header, Vertex *vertex, Text *reason) {
    if (header->are_directions) {
        Vec3 at;
        if (!read_direction(row, &at, reason)) return false;
        if (!vec3_normalize(&at)) return REFUSE(reason, "the zero vector has no direction");
        *vertex = vertex_from_direction(at);
        return true;
    }
    double lon;
    double lat;
    return read_angle(row.cells[header->lon], "EW", &lon, reason) &&
           read_angle(row.cells[header->lat], "NS", &lat, reason) &&
           vertex_read_degrees(lon, lat, vertex, reason) &&
           (row.count < 3 || read_plain(row.cells[2], &vertex->value, reason));
}

/* Rows of lon, lat and height have nearly one length too. So the lengths must differ far less than
 * the rows do, unless they are about 1 or the Earth's radius. */
bool rows_are_directions(double least, double most, double extent) {
    bool familiar = fabs(most - 1) < 0.01 || fabs(most / EARTH_KM - 1) < 0.003 ||
                    fabs(most / (1000 * EARTH_KM) - 1) < 0.003;
    return most - least < (familiar ? 0.015 * most : 1e-3 * extent);
}

/* Null if the rows do not say what they are. */
static const Header *header_for(const Row *rows, Text *reason) {
    if (rows->count == 2) return &HEADERS[0];
    double least = INFINITY;
    double most = 0;
    double extent = 0;
    Vec3 first = {0};
    for (const Row *row = rows; row < rows + arrlen(rows); row++) {
        Vec3 at;
        if (!read_direction(*row, &at, reason)) {
            text_prepend(reason, "line %d: ", row->line);
            return NULL;
        }
        if (row == rows) first = at;
        least = fmin(least, vec3_length(at));
        most = fmax(most, vec3_length(at));
        extent = fmax(extent, vec3_distance(at, first));
    }
    if (rows_are_directions(least, most, extent)) return &HEADERS[1];
    text_append(reason, "line %d: three numbers need a header above them: x,y,z or lon,lat,value",
                rows->line);
    return NULL;
}

static bool repeats(const Vertex *a, const Vertex *b) {
    return vertices_coincide(a, b) && (isnan(a->value) || a->value == b->value);
}

Shape *vertex_list_read(const char *text, const char **assumed, Text *reason) {
    AUTO_TEXT copy = text_copy(text);
    AUTO_ARRAY Row *rows = NULL;
    AUTO_ARRAY Vertex *vertices = NULL;
    const Header *header = NULL;
    if (!list_rows(copy.chars, &header, &rows, reason)) return NULL;
    if (rows && !header && !(header = header_for(rows, reason))) return NULL;
    for (const Row *row = rows; row && row < rows + arrlen(rows); row++) {
        Vertex vertex;
        bool is_read = read_vertex(*row, header, &vertex, reason);
        bool closes = is_read && vertices && repeats(vertices, &vertex);
        if (closes && row == &arrlast(rows)) break;
        if (is_read && vertices && (closes || vertices_coincide(&arrlast(vertices), &vertex)))
            is_read = REFUSE(reason, "this repeats an earlier vertex");
        if (!is_read) {
            text_prepend(reason, "line %d: ", row->line);
            return NULL;
        }
        arrput(vertices, vertex);
    }
    if (arrlen(vertices) < 3) {
        text_append(reason, "a polygon needs three vertices, and this has %td", arrlen(vertices));
        return NULL;
    }
    *assumed = header->are_directions ? "x, y and z"
               : header->lon == 0     ? "longitude and latitude, in degrees"
                                      : "latitude and longitude, in degrees";
    return shape_new(vertices, arrlenu(vertices));
}
