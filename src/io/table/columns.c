#include "columns.h"

#include <string.h>

/* Pairs are sought among so many of the best longitudes and latitudes, to bound the work. */
enum { MOST_PAIRED = 64 };

typedef struct {
    int column, rival;
    Heading heading;
} Match;

/* Finds each role's best column, and collects every possible longitude and latitude. */
static void match_names(char *const *names, int count, Match best[ROLE_COUNT], GArray *angles[2]) {
    for (Role role = 0; role < ROLE_COUNT; role++) best[role] = (Match){NO_COLUMN, NO_COLUMN, {0}};
    for (int column = 0; column < count; column++) {
        if (!*names[column] || g_ascii_isdigit(*names[column]) || *names[column] == '-') continue;
        Heading headings[ROLE_COUNT];
        headings_read(names[column], headings);
        for (Role role = 0; role < ROLE_COUNT; role++) {
            Match match = {column, NO_COLUMN, headings[role]};
            Fit fit = match.heading.fit;
            if (fit && role <= ROLE_LAT) g_array_append_val(angles[role], match);
            if (fit > best[role].heading.fit) best[role] = match;
            else if (fit && fit == best[role].heading.fit) best[role].rival = column;
        }
    }
}

static int compare_fits(const void *a, const void *b) {
    return (int)((const Match *)b)->heading.fit - (int)((const Match *)a)->heading.fit;
}

/* A right ascension goes with a declination or a colatitude, and not with a latitude. */
static bool are_of_one_frame(const Heading *lon, const Heading *lat) {
    return sky_frames_agree(lon->frame, lat->frame) && (lon->sky == lat->sky || lat->from_pole);
}

/* Each of these outweighs all that follow it. */
enum { RANK_ONE_FRAME = 128, RANK_UNDERSTOOD = 64, RANK_ALIKE = 32, RANK_FIT = 2, RANK_USUAL = 1 };

static int rank_of(const Heading *lon, const Heading *lat) {
    SkyFrame frame = sky_frame_refined(lon->frame, lat->frame);
    bool is_usual = frame == SKY_UNNAMED || frame == SKY_EQUATORIAL || frame == SKY_J2000;
    bool is_side_frame = !is_usual && !lon->sky; /* in a catalogue, beside its own ra and dec */
    return RANK_ONE_FRAME * are_of_one_frame(lon, lat) +
           RANK_UNDERSTOOD * (!*lon->unknown.text && !*lat->unknown.text) +
           RANK_ALIKE * (strcmp(lon->qualifier.text, lat->qualifier.text) == 0) +
           RANK_FIT * (is_side_frame ? 2 * FIT_OTHER_QUALIFIED : (int)lon->fit + (int)lat->fit) +
           RANK_USUAL * is_usual;
}

typedef struct {
    Match matches[2];
    int rank; /* 0 if there is no pair */
} Pair;

/* The best pair that shares no column with `taken`, which may be null. If another is as good, its
 * column is the rival. */
static Pair best_pair(GArray *angles[2], const Match *taken) {
    Pair best = {.rank = 0};
    for (guint i = 0; i < MIN(angles[0]->len, MOST_PAIRED); i++)
        for (guint j = 0; j < MIN(angles[1]->len, MOST_PAIRED); j++) {
            const Match *lon = &g_array_index(angles[0], Match, i);
            const Match *lat = &g_array_index(angles[1], Match, j);
            if (lon->column == lat->column ||
                (taken && (lon->column == taken[0].column || lat->column == taken[1].column)))
                continue;
            int rank = rank_of(&lon->heading, &lat->heading);
            if (rank > best.rank) best = (Pair){{*lon, *lat}, rank};
            else if (rank == best.rank && best.matches[0].rival == NO_COLUMN)
                best.matches[0].rival =
                    lon->column != best.matches[0].column ? lon->column : lat->column;
        }
    return best;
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

static void take_coordinates(Columns *columns, const Match *matches) {
    for (int k = 0; k < columns->dimensions; k++) {
        columns->coordinate[k] = matches[k].column;
        columns->heading[k] = matches[k].heading;
        if (matches[k].rival != NO_COLUMN) columns->rival = matches[k].rival;
    }
    headings_pair(&columns->heading[0], &columns->heading[1]);
    columns->frame = sky_frame_refined(columns->heading[0].frame, columns->heading[1].frame);
}

static void choose_coordinates(Columns *columns, const Match axes[3], GArray *angles[2]) {
    for (int k = 0; k < 2; k++) g_array_sort(angles[k], compare_fits);
    Pair pair = best_pair(angles, NULL);
    const Heading *lat = &pair.matches[1].heading;
    bool plane = axes[0].heading.fit && axes[1].heading.fit;
    bool space = plane && axes[2].heading.fit && !axes[0].heading.unit;
    bool is_lonlat = !pair.matches[0].heading.sky && !lat->sky && !lat->from_pole;
    bool by_angles = pair.rank >= RANK_ONE_FRAME ? is_lonlat || !space : pair.rank && !plane;
    if (!by_angles && !plane) return;
    columns->kind = !by_angles ? HEADER_AXES : is_lonlat ? HEADER_LONLAT : HEADER_OTHER_ANGLES;
    columns->dimensions = !by_angles && space ? 3 : 2;
    take_coordinates(columns, by_angles ? pair.matches : axes);
    Pair next = by_angles ? best_pair(angles, pair.matches) : pair;
    const Match *other = next.rank >= RANK_ONE_FRAME + RANK_UNDERSTOOD + RANK_ALIKE ? next.matches
                         : by_angles && plane                                       ? axes
                                                                                    : NULL;
    for (int k = 0; other && k < 2; k++) columns->passed_over[k] = other[k].heading.name;
}

Columns columns_from_names(char *const *names, int count) {
    Match best[ROLE_COUNT];
    g_autoptr(GArray) longitudes = g_array_new(FALSE, FALSE, sizeof(Match));
    g_autoptr(GArray) latitudes = g_array_new(FALSE, FALSE, sizeof(Match));
    GArray *angles[] = {longitudes, latitudes};
    match_names(names, count, best, angles);
    Columns columns = NO_COLUMNS;
    columns.value = best[ROLE_VALUE].column;
    columns.name = name_column(names, count);
    columns.group[0] = best[ROLE_GROUP].column;
    columns.group[1] = best[ROLE_GROUP].rival;
    choose_coordinates(&columns, &best[ROLE_X], angles);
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

static bool check_units(const Columns *columns, GError **error) {
    if (columns->dimensions == 3) return check_lengths(columns, error);
    for (int k = 0; k < 2; k++) {
        const Heading *heading = &columns->heading[k];
        if (heading->packed)
            return refuse(error,
                          "column %d has degrees and minutes run together, which is not read. "
                          "Write 4530.5N as 45:30.5N or in decimal degrees, and take the format "
                          "out of the heading",
                          columns->coordinate[k] + 1);
        if (heading->length && !heading->unit)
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

bool columns_check(const Columns *columns, bool named, GError **error) {
    const Heading *lon = &columns->heading[0];
    const Heading *lat = &columns->heading[1];
    if (named ? sky_frames_agree(lon->frame, lat->frame) : are_of_one_frame(lon, lat))
        return check_units(columns, error);
    return refuse(error,
                  "\"%s\" and \"%s\" are coordinates of two frames. Name two columns of one frame "
                  "with " COLUMNS_OPTION,
                  lon->name.text, lat->name.text);
}

/* In a header these pairs leave the system open, so they are refused (headerless.c). A user who
 * types one has chosen it. Each may also be a word for a column to skip, so they are tried last. */
static Columns columns_from_symbols(char *const *names, int count) {
    static const char *const PAIRS[][4] = {{"[gemrs]lon", "[gemrs]lat", "lon", "lat"},
                                           {"l", "b", "lon", "lat"},
                                           {"lambda|λ", "beta|β", "lon", "lat"},
                                           {"alpha|α", "delta|δ", "ra", "dec"}};
    Columns columns = NO_COLUMNS;
    for (size_t p = 0; p < G_N_ELEMENTS(PAIRS) && columns.kind == HEADER_NONE; p++) {
        g_autoptr(GPtrArray) plain = g_ptr_array_new_with_free_func(g_free);
        for (int i = 0; i < count; i++) {
            char *name = NULL;
            for (int k = 0; k < 2 && !name; k++) {
                g_autofree char *pattern = g_strdup_printf("^[ _]*(?:%s)(?!\\pL)", PAIRS[p][k]);
                g_autoptr(GRegex) symbol = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
                if (g_regex_match(symbol, names[i], 0, NULL))
                    name = g_regex_replace(symbol, names[i], -1, 0, PAIRS[p][2 + k], 0, NULL);
            }
            g_ptr_array_add(plain, name ? name : g_strdup(names[i]));
        }
        columns = columns_from_names((char **)plain->pdata, count);
    }
    return columns;
}

bool columns_from_option(const char *text, Columns *columns, GError **error) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) names = g_strsplit(valid, ",", -1);
    int count = (int)g_strv_length(names);
    *columns = columns_from_names(names, count);
    if (columns->kind == HEADER_NONE) *columns = columns_from_symbols(names, count);
    if (columns->kind == HEADER_NONE || columns->rival != NO_COLUMN)
        return refuse(
            error,
            EITHER("--columns", "Columns") " \"%s\" must name lon and lat, ra and dec, or x, y and "
                                           "z, once each. List the "
                                           "columns in order, with - for one to skip: " EITHER(
                                               "--columns ", "") "-,lat,lon",
            excerpt(text).text);
    if (columns_check(columns, true, error)) return true;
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
