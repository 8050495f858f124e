#include "columns.h"

#include <string.h>

typedef struct {
    int column, rival;
    Heading heading;
} Match;

static void match_names(char *const *names, int count, Match best[ROLE_COUNT]) {
    for (Role role = 0; role < ROLE_COUNT; role++) best[role] = (Match){NO_COLUMN, NO_COLUMN, {0}};
    for (int column = 0; column < count; column++) {
        if (!*names[column] || g_ascii_isdigit(*names[column]) || *names[column] == '-') continue;
        Heading headings[ROLE_COUNT];
        headings_read(names[column], headings);
        for (Role role = 0; role < ROLE_COUNT; role++) {
            Fit fit = headings[role].fit;
            if (fit > best[role].heading.fit)
                best[role] = (Match){column, NO_COLUMN, headings[role]};
            else if (fit && fit == best[role].heading.fit) best[role].rival = column;
        }
    }
}

/* Only that very word: "country name" or "name of ring" is about something else. */
static int name_column(char *const *names, int count) {
    for (int column = 0; column < count; column++) {
        const char *word = names[column] + strspn(names[column], " ");
        if (g_ascii_strncasecmp(word, "name", 4) == 0 && !word[4 + strspn(word + 4, " ")])
            return column;
    }
    return NO_COLUMN;
}

Columns columns_from_names(char *const *names, int count) {
    Match best[ROLE_COUNT];
    match_names(names, count, best);
    Columns columns = NO_COLUMNS;
    columns.value = best[ROLE_VALUE].column;
    columns.name = name_column(names, count);
    columns.group[0] = best[ROLE_GROUP].column;
    columns.group[1] = best[ROLE_GROUP].rival;
    const Match *first = &best[ROLE_LON];
    Fit angles = first[0].column == first[1].column
                     ? FIT_NONE
                     : MIN(first[0].heading.fit, first[1].heading.fit);
    bool plane = best[ROLE_X].heading.fit && best[ROLE_Y].heading.fit;
    bool space = plane && best[ROLE_Z].heading.fit && !best[ROLE_X].heading.unit;
    if (angles >= FIT_QUALIFIED) {
        columns.kind = HEADER_LONLAT;
    } else if (angles && !space) {
        columns.kind = HEADER_OTHER_ANGLES;
    } else if (plane) {
        first = &best[ROLE_X];
        columns.kind = HEADER_AXES;
        columns.dimensions = space ? 3 : 2;
    }
    for (int k = 0; columns.kind != HEADER_NONE && k < columns.dimensions; k++) {
        columns.coordinate[k] = first[k].column;
        columns.heading[k] = first[k].heading;
        if (first[k].rival != NO_COLUMN) columns.rival = first[k].rival;
    }
    return columns;
}

void columns_shift(Columns *columns) {
    int *others[] = {&columns->value, &columns->name, &columns->group[0], &columns->group[1],
                     &columns->rival};
    for (int k = 0; k < columns->dimensions; k++) columns->coordinate[k]++;
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) *others[i] += *others[i] != NO_COLUMN;
}

/* Any unit of length gives the same direction, if it is the same on each axis. */
static bool check_lengths(const Columns *columns, GError **error) {
    for (int k = 0; k < 3; k++) {
        const Heading *a = &columns->heading[k];
        const Heading *b = &columns->heading[(k + 1) % 3];
        if (a->length && b->length && strcmp(a->unknown.text, b->unknown.text) != 0)
            return refuse(error, "x, y and z must have one unit, but have \"%s\" and \"%s\"",
                          a->unknown.text, b->unknown.text);
    }
    return true;
}

bool columns_check_units(const Columns *columns, GError **error) {
    if (columns->dimensions == 3) return check_lengths(columns, error);
    for (int k = 0; k < 2; k++) {
        const Heading *heading = &columns->heading[k];
        if (heading->length)
            return refuse(error,
                          "column %d is in \"%s\", so these are projected coordinates. Convert "
                          "them to longitude and latitude",
                          columns->coordinate[k] + 1, heading->unknown.text);
        if (*heading->unknown.text)
            return refuse(error,
                          "column %d: \"%s\" is not understood. The units are " KNOWN_UNITS
                          "; convert to one of them, or if these are plain degrees use %s",
                          columns->coordinate[k] + 1, heading->unknown.text,
                          columns_advice_in(columns, "deg").text);
    }
    return true;
}

bool columns_from_option(const char *text, Columns *columns, GError **error) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) names = g_strsplit(valid, ",", -1);
    *columns = columns_from_names(names, (int)g_strv_length(names));
    if (columns->kind == HEADER_NONE || columns->rival != NO_COLUMN)
        return refuse(
            error,
            EITHER("--columns", "Columns") " \"%s\" must name lon and lat, ra and dec, or x, y and "
                                           "z, once each. List the "
                                           "columns in order, with - for one to skip: " EITHER(
                                               "--columns ", "") "-,lat,lon",
            excerpt(text).text);
    if (columns_check_units(columns, error)) return true;
    return prefix_error(error, EITHER("--columns", "Columns") " \"%s\": ", excerpt(text).text);
}

Advice columns_advice(const Columns *columns, const char *first, const char *second) {
    g_autoptr(GString) names = g_string_new(NULL);
    int last = MAX(MAX(columns->coordinate[0], columns->coordinate[1]),
                   MAX(MAX(columns->value, columns->name), columns->group[0]));
    for (int i = 0; i <= last; i++)
        g_string_append_printf(names, "%s%s", i ? "," : "",
                               i == columns->coordinate[0]   ? first
                               : i == columns->coordinate[1] ? second
                               : i == columns->value         ? "value"
                               : i == columns->name          ? "name"
                               : i == columns->group[0]      ? "ring"
                                                             : "-");
    Advice advice;
    if (names->len > sizeof advice.text / 3) g_string_printf(names, "-,…,%s,…,%s", first, second);
    const char *quote = strchr(names->str, '[') ? "'" : "";
    g_snprintf(advice.text, sizeof advice.text,
               EITHER("--columns %s%s%s", "Read as… with Columns %s"), quote, names->str, quote,
               names->str);
    return advice;
}

Advice columns_advice_in(const Columns *columns, const char *unit) {
    const Heading *heading = columns->heading;
    g_autofree char *first = g_strdup_printf("%s[%s%s]", heading[0].sky ? "ra" : "lon", unit,
                                             heading[0].reversed ? "_west" : "");
    g_autofree char *second =
        g_strdup_printf("%s[%s%s]",
                        heading[1].from_pole ? "colat"
                        : heading[1].sky     ? "dec"
                                             : "lat",
                        *unit == 'h' ? "deg" : unit, heading[1].reversed ? "_south" : "");
    return columns_advice(columns, first, second);
}
