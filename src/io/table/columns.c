#include "columns.h"

#include "coords/vec3.h"

#include <string.h>

static const char *const ROLE_WORDS[ROLE_COUNT] = {
    " lon lng long longitude lons longitudes longitud longitudine länge laenge längengrad ",
    " lat latitude lats latitudes latitud latitudine breite breitengrad ",
    " x ",
    " y ",
    " z ",
    " value values ",
    " polygon poly ring part piece group shapeid "};

/* Words that dress a name without changing what it names. */
static const char FILLERS[] = " deg degs degree degrees dd dms decimal rad radian radians wgs "
                              "point coord coordinate in e n w s east north west south ";

static bool listed(const char *list, const char *word) {
    g_autofree char *padded = g_strconcat(" ", word, " ", NULL);
    return strstr(list, padded) != NULL;
}

/* "decimalLongitude (°E)" gives "decimal longitude ( deg e". */
static char **words_of(const char *name) {
    GString *text = g_string_new(NULL);
    bool after_lower = false;
    for (const char *at = name; *at && text->len < 200; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (after_lower && g_unichar_isupper(c) &&
            g_unichar_islower(g_utf8_get_char(g_utf8_next_char(at))))
            g_string_append_c(text, ' ');
        after_lower = g_unichar_islower(c);
        if (c == 0xB0 || c == 0xBA) g_string_append(text, " deg ");
        else if (c == '(' || c == '[' || c == '/') g_string_append(text, " ( ");
        else g_string_append_unichar(text, g_unichar_isalpha(c) ? g_unichar_tolower(c) : ' ');
    }
    char **words = g_strsplit(text->str, " ", -1);
    g_string_free(text, TRUE);
    return words;
}

typedef struct {
    int column, rival;
    int strength; /* 2 for "lon", 1 for "start_lon" */
    double degrees;
    bool in_degrees, in_metres;
} Match;

static Match match_name(char **words, Role role) {
    Match match = {.rival = NO_COLUMN, .degrees = 1};
    bool named = false;
    bool in_unit = false;
    int others = 0;
    for (char **word = words; *word; word++) {
        in_unit |= **word == '(' && named;
        if (!**word || **word == '(') continue;
        bool names_role = listed(ROLE_WORDS[role], *word) && !in_unit;
        bool metres = listed(" m km metre metres meter meters ft ", *word);
        named |= names_role;
        others += !names_role && !in_unit && !metres && !listed(FILLERS, *word);
        match.in_metres |= metres;
        match.in_degrees |= g_str_has_prefix(*word, "deg");
        if (listed(" rad radian radians ", *word)) match.degrees /= DEGREE;
        if (listed(role == ROLE_LON ? " w west " : " s south ", *word)) match.degrees *= -1;
        if (listed(role == ROLE_LON ? " e east " : " n north ", *word)) match.strength = -1;
    }
    if (match.strength < 0) match.degrees = fabs(match.degrees); /* "E/W" gives no sign */
    match.strength = !named        ? 0
                     : others == 0 ? 2
                                   : others == 1 && (role <= ROLE_LAT || role == ROLE_GROUP);
    return match;
}

static void match_names(char *const *names, int count, Match best[ROLE_COUNT]) {
    for (int column = 0; column < count; column++) {
        if (!*names[column] || g_ascii_isdigit(*names[column]) || *names[column] == '-') continue;
        g_auto(GStrv) words = words_of(names[column]);
        for (Role role = 0; role < ROLE_COUNT; role++) {
            Match match = match_name(words, role);
            match.column = column;
            if (match.strength > best[role].strength) best[role] = match;
            else if (match.strength == best[role].strength) best[role].rival = column;
        }
    }
}

Columns columns_from_names(char *const *names, int count) {
    Match best[ROLE_COUNT] = {0};
    match_names(names, count, best);
    Columns columns = {.dimensions = 2,
                       .rival = NO_COLUMN,
                       .value = best[ROLE_VALUE].strength ? best[ROLE_VALUE].column : NO_COLUMN};
    columns.group = best[ROLE_GROUP].strength ? best[ROLE_GROUP].column : NO_COLUMN;
    const Match *first = &best[ROLE_LON];
    if (first[0].strength && first[1].strength && first[0].column != first[1].column) {
        columns.kind = HEADER_LONLAT;
    } else if (best[ROLE_X].strength && best[ROLE_Y].strength) {
        first = &best[ROLE_X];
        columns.kind = HEADER_AXES;
        columns.dimensions = best[ROLE_Z].strength && !first->in_degrees ? 3 : 2;
        columns.projected = columns.dimensions == 2 && first->in_metres;
    }
    for (int k = 0; columns.kind != HEADER_NONE && k < columns.dimensions; k++) {
        columns.coordinate[k] = first[k].column;
        if (k < 2) columns.degrees[k] = first[k].degrees;
        if (first[k].rival != NO_COLUMN) columns.rival = first[k].rival;
    }
    return columns;
}

bool columns_from_option(const char *text, Columns *columns, GError **error) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) names = g_strsplit(valid, ",", -1);
    *columns = columns_from_names(names, (int)g_strv_length(names));
    if (columns->kind != HEADER_NONE && columns->rival == NO_COLUMN) return true;
    return refuse(error,
                  "--columns \"%s\" must name lon and lat, or x, y and z, once each. List the "
                  "columns in order, with - for one to skip: --columns -,lat,lon",
                  excerpt(text).text);
}
