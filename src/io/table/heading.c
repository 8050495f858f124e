#include "heading.h"

#include "coords/vec3.h"
#include "io/formats/crs.h"
#include "io/pattern.h"

#include <string.h>

enum { LONGEST_NAME = 200 };

static const char *const ROLE_WORDS[ROLE_COUNT] = {
    " lon lng long longitude lons longitudes longitud longitudine länge laenge längengrad ",
    " lat latitude lats latitudes latitud latitudine breite breitengrad ",
    " x ",
    " y ",
    " z ",
    " value values ",
    " polygon poly ring part piece group shapeid "};

static const char *const SKY_WORDS[2] = {" ra raj rab radeg ascension rightascension ",
                                         " dec de dej deb decj dedeg decdeg decl declination "};
static const char POLAR_WORDS[] = " colat colats colatitude colatitudes ";

static const Unit UNITS[] = {
    {"deg", " deg degs degree degrees degré degrés dd grados gradi graus radeg dedeg decdeg ", 1, 1,
     false},
    {"dms", " dms ", 1, 1, true},
    {"h", " h hr hrs hour hours hourangle ", 15, 1, false},
    {"hms", " hms ", 15, 1, true},
    {"rad", " rad rads radian radians ", 1 / DEGREE, 1, false},
    {"arcmin", " arcmin arcmins arcminute arcminutes amin ", 1, 60, false},
    {"arcsec", " arcsec arcsecs arcsecond arcseconds asec ", 1, 3600, false},
    {"mas", " mas milliarcsec milliarcseconds ", 1, 3600e3, false},
    {"grad", " grad grads gradian gradians gon gons ", 9, 10, false}};

/* Words that do not change what a name means. FILLERS may stand anywhere, and REMARKS only in
 * brackets. */
static const char FILLERS[] =
    " decimal wgs point coord coordinate in negative positive right j icrs fk ";
static const char REMARKS[] =
    " x y lon long longitude lat latitude d ddd dddd ddddd dddddd dec dezimal decimales to of and "
    "or galactic ecliptic gps nad etrs gda itrf epsg crs datum geodetic geographic geocentric "
    "approx "
    "approximate optional required float double generated centroid center centre start end "
    "corrected measured observed estimated surveyed adjusted rounded original raw final sirgas ";

static const char LENGTHS[] = " m km cm mm metre metres meter meters kilometres kilometers ft feet "
                              "mi miles px pix pixel pixels utm ";

/* Words that make another quantity of a coordinate, or scale it. */
static const char CHANGERS[] = " sin cos tan log delta diff offset err error sigma std pm rate "
                               "turns rev mrad mdeg microdeg microdegrees semicircles ddmm ";

static bool listed(const char *list, const char *word) {
    size_t length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ') return true;
    return false;
}

/* What follows ALPHA or DELTA in SExtractor's names, such as ALPHAWIN_J2000 or DELTA_SKY. The two
 * groups are kept as a qualifier, so that the plain ALPHA_J2000 is preferred. */
#define SEXTRACTOR_ENDING "(win|peak|psf|model)?[_ ]?(?:(sky)|(?=[[(]?(?:j2000|b1950|icrs)))"

/* Makes one word of each unit that is written with several, or with signs. */
static char *with_units_spelled(const char *name) {
    static const char *const SPELLINGS[][2] = {
        {"(?<=\\pL)['’]s\\b", "s"},                   /* "Ship's" is one word, */
        {"(?<!\\pL)(\\pL)\\.([NSEW])\\.", "\\1\\2 "}, /* and so is "U.S." */
        {"^((?-i)[NSEW])\\.? (l\\pL+)", "\\2 \\1"},   /* "W. Long" */
        {"^e_(?=ra|de)", "err "},                     /* VizieR's mark of an error */
        {"^alpha" SEXTRACTOR_ENDING, "ra \\1\\2 "},
        {"^delta" SEXTRACTOR_ENDING, "dec \\1\\2 "},
        {"(?<!\\pL)h+[: ]?m+[: ]?s+(\\.s+)?\\b", " hms "},
        {"(?<!\\pL)d+[: ]?m+[: ]?s+(\\.s+)?\\b|(d*°|\\bdeg\\W*) "
         "?(m*['′]|min\\w*)\\W*(s*[\"″]|sec\\w*)?",
         " dms "},
        /* The mm in these is minutes, and not millimetres. */
        {"(?<!\\pL)d+[:°º ] ?(mm+(\\.m+)?|m\\.m+)(?!\\pL)", " dms "},
        {"(?<!\\pL)h+[: ](mm+(\\.m+)?|m\\.m+)(?!\\pL)", " hms "},
        {"(?<!\\pL)(dd+\\.?mm+([.,]m+)?|d+m+\\.m+)(?!\\pL)", " ddmm "},
        {"(?<!\\pL)arc[-_ ](?=min|sec)", " arc"},
        {"(?<!\\pL)(?:decimal)?(deg|degrees?)([NSEW]?)(?!\\pL)", " \\1 \\2"},
        {"[[(](\"|″|'')[])]", "(arcsec"},
        {"[[(]['′][])]", "(arcmin"},
        {"[[(][-−]([NSEW])[])]", "(negative \\1"},
        {"(?<!\\pL)co[-_ ]?lat", " colat"},
        {"(?<!\\pL)(ra|dec?)(?=[jb]\\d{4})", " \\1 "},
        {"(?<!\\pL)b1950", " fk "}};
    char *text = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), LONGEST_NAME));
    for (size_t i = 0; i < G_N_ELEMENTS(SPELLINGS); i++) {
        const GRegex *pattern = pattern_compiled(SPELLINGS[i][0], G_REGEX_CASELESS);
        char *replaced = g_regex_replace(pattern, text, -1, 0, SPELLINGS[i][1], 0, NULL);
        if (replaced) replace_text(&text, replaced);
    }
    return text;
}

/* "decimalLongitude (°E)" gives "decimal longitude ( deg e". */
static char **words_of(const char *name) {
    g_autofree char *spelled = with_units_spelled(name);
    g_autoptr(GString) text = g_string_new(NULL);
    bool after_lower = false;
    for (const char *at = spelled; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (after_lower && g_unichar_isupper(c) &&
            g_unichar_islower(g_utf8_get_char(g_utf8_next_char(at))))
            g_string_append_c(text, ' ');
        after_lower = g_unichar_islower(c);
        if (c == U'°' || c == U'º') g_string_append(text, " deg ");
        else if (c == '(' || c == '[' || c == '/') g_string_append(text, " ( ");
        else g_string_append_unichar(text, g_unichar_isalpha(c) ? g_unichar_tolower(c) : ' ');
    }
    while (g_string_replace(text, "  ", " ", 0)) {
    }
    return g_strsplit(g_strstrip(text->str), " ", -1);
}

static bool take_unit(Heading *heading, const char *word, bool german) {
    if (german && strcmp(word, "grad") == 0) word = "deg";
    for (const Unit *unit = UNITS; unit < UNITS + G_N_ELEMENTS(UNITS); unit++) {
        if (!listed(unit->words, word)) continue;
        const Unit *before = heading->unit;
        if (before && (before->degrees != unit->degrees || before->per != unit->per))
            heading->unknown = excerpt(word);
        heading->unit = unit;
        return true;
    }
    return false;
}

static Fit take_name(Heading *heading, const char *word, Role role) {
    if (listed(ROLE_WORDS[role], word)) return FIT_EXACT;
    bool sky = role <= ROLE_LAT && listed(SKY_WORDS[role], word);
    bool polar = role == ROLE_LAT && listed(POLAR_WORDS, word);
    heading->sky |= sky;
    heading->from_pole |= polar;
    return sky || polar ? FIT_OTHER : FIT_NONE;
}

/* In lon_h, lat_m and h_ra the letter more likely stands for a place or a band, such as home or
 * middle, than for hours or metres. */
static bool is_tag(const Heading *heading, const char *word, Role role) {
    return role <= ROLE_LAT && (heading->fit == FIT_EXACT || !heading->fit) &&
           listed(" h m ", word);
}

static int compass_of(const char *word) {
    static const char *const WORDS[] = {" e east ", " w west ", " n north ", " s south "};
    for (int i = 0; i < 4; i++)
        if (listed(WORDS[i], word)) return 1 << i;
    return 0;
}

static int compass_along(Role role) {
    return role == ROLE_LON || role == ROLE_X ? COMPASS_EAST | COMPASS_WEST
                                              : COMPASS_NORTH | COMPASS_SOUTH;
}

static bool runs_backward(int compass) { return compass & (COMPASS_WEST | COMPASS_SOUTH); }
static bool runs_forward(int compass) { return compass & (COMPASS_EAST | COMPASS_NORTH); }

/* What the words so far have said. */
typedef struct {
    Heading heading;
    Role role;
    bool in_brackets, negative, german;
    bool names_other_axis;
    int stated_compass; /* in brackets */
    int others;         /* words that are not understood */
    bool other_follows_name;
} Reading;

/* A loose compass word counts if it follows the name, as in "lon W", or if it is spelled out right
 * before the name and no other word leads up to it, as in "West longitude". */
static void take_compass(Reading *reading, const char *word, const char *next) {
    Heading *heading = &reading->heading;
    if (reading->in_brackets) {
        reading->stated_compass |= compass_of(word);
        return;
    }
    heading->loose_compass |= compass_of(word);
    heading->compass_counts = heading->fit ? !reading->other_follows_name
                                           : word[1] && !reading->others && next &&
                                                 listed(ROLE_WORDS[reading->role], next);
}

static void take_word(Reading *reading, const char *word) {
    Heading *heading = &reading->heading;
    Role role = reading->role;
    bool outside = !reading->in_brackets;
    reading->german |= listed(" länge laenge längengrad breite breitengrad ", word);
    reading->negative |= strcmp(word, "negative") == 0;
    reading->names_other_axis |= outside && role <= ROLE_LAT && listed(ROLE_WORDS[!role], word);
    Fit fit = outside ? take_name(heading, word, role) : FIT_NONE;
    heading->fit = MAX(heading->fit, fit);
    if (outside && is_tag(heading, word, role)) {
        heading->tagged = true;
        return;
    }
    if (take_unit(heading, word, reading->german)) {
        /* No latitude is in hours, so in "hr_dec" the word means something else. */
        if (outside && role == ROLE_LAT && unit_is_hours(heading->unit))
            heading->unknown = excerpt(word);
        return;
    }
    bool is_decimal = role == ROLE_LON && strcmp(word, "dec") == 0;
    if (fit || is_decimal || listed(FILLERS, word)) return;
    bool length = listed(LENGTHS, word);
    if (length && !heading->length) heading->unknown = excerpt(word);
    heading->length |= length;
    heading->packed |= strcmp(word, "ddmm") == 0;
    if (outside && !length) {
        reading->others++;
        reading->other_follows_name |= heading->fit != FIT_NONE;
        heading->qualifier = excerpt(word);
    }
    if (!*heading->unknown.text && (outside ? listed(CHANGERS, word) : !listed(REMARKS, word)))
        heading->unknown = excerpt(word);
}

/* Brackets have the last word on the sign. Beside "negative", any compass word is about it. */
static void settle_sign(Reading *reading) {
    Heading *heading = &reading->heading;
    int along = compass_along(reading->role);
    if (reading->negative && !reading->stated_compass) {
        reading->stated_compass = heading->loose_compass;
        heading->loose_compass = 0;
    }
    bool backward = runs_backward(reading->stated_compass & along);
    bool forward = runs_forward(reading->stated_compass & along);
    if (reading->negative && backward == forward) heading->unknown = excerpt("negative");
    /* "E/W" gives no sign, and "west negative" is the usual one. */
    heading->reversed = backward != forward && reading->negative == forward;
    heading->states_sign = backward || forward;
    if (heading->states_sign) heading->loose_compass = 0;
    heading->compass_counts &=
        !heading->sky && heading->loose_compass && !(heading->loose_compass & ~along);
}

static Heading read_words(char **words, Role role) {
    Reading reading = {.role = role};
    Heading *heading = &reading.heading;
    for (char **at = words; *at; at++) {
        if (**at == '(') reading.in_brackets |= heading->fit != FIT_NONE;
        else if (compass_of(*at)) take_compass(&reading, *at, at[1]);
        else take_word(&reading, *at);
    }
    heading->sky &= heading->fit != FIT_EXACT; /* "dec_lat" is decimal */
    settle_sign(&reading);
    bool qualified = reading.others || (heading->loose_compass && !heading->compass_counts);
    if (reading.names_other_axis || reading.others > (role <= ROLE_LAT || role == ROLE_GROUP))
        heading->fit = FIT_NONE;
    else if (qualified && heading->fit)
        heading->fit = heading->fit == FIT_EXACT ? FIT_QUALIFIED : FIT_OTHER_QUALIFIED;
    return *heading;
}

/* "gal" names a frame only beside a longitude or latitude: "gal_ra" is a galaxy's. */
static SkyFrame frame_of(const char *name, char **words, bool sky) {
    if (sky)
        return matches("1950|fk4", name)        ? SKY_B1950
               : matches("2000|fk5|icrs", name) ? SKY_J2000
                                                : SKY_EQUATORIAL;
    for (char **word = words; *word; word++) {
        if (listed(" gal galactic ", *word)) return SKY_GALACTIC;
        if (listed(" ecl eclip ecliptic ", *word)) return SKY_ECLIPTIC;
        if (listed(" sgal supergalactic ", *word)) return SKY_SUPERGALACTIC;
    }
    return SKY_UNNAMED;
}

/* words_of drops digits, but they may state a factor, as in "lat_e7", or the code of a projected
 * system. */
static bool has_foreign_digits(const char *name) {
    g_autofree char *code = pattern_find("(EPSG[:_ ]*\\d+)", name);
    return (code && !crs_is_geographic(code)) ||
           matches("(?-i)\\d[eE]-?\\d|10 ?[*^]|[*×] ?10|0\\.0*1 ?(°|deg|rad)|(E|_e)[5-7]$", name);
}

void headings_read(const char *name, Heading headings[ROLE_COUNT]) {
    g_auto(GStrv) words = words_of(name);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        Heading *heading = &headings[role];
        *heading = read_words(words, role);
        if (!heading->fit) continue;
        heading->name = excerpt(name);
        heading->frame = frame_of(name, words, heading->sky);
        if (!*heading->unknown.text && has_foreign_digits(name)) heading->unknown = heading->name;
    }
}

static bool has_only_own_compass(const Heading *heading, Role role) {
    return !heading->sky && heading->loose_compass &&
           !(heading->loose_compass & ~compass_along(role));
}

/* A compass word that both have, as in "lon_s, lat_s", is part of a name. If each has one of its
 * own axis, as in "n_lat, w_lon", they are directions wherever they stand. */
void headings_pair(Heading *lon, Heading *lat) {
    bool shared = lon->loose_compass & lat->loose_compass;
    bool each_own = has_only_own_compass(lon, ROLE_LON) && has_only_own_compass(lat, ROLE_LAT);
    Heading *both[] = {lon, lat};
    for (int k = 0; k < 2; k++) {
        Heading *heading = both[k];
        int compass = heading->loose_compass;
        heading->compass_counts = each_own || (heading->compass_counts && !shared);
        if (heading->compass_counts)
            heading->reversed = runs_backward(compass) && !runs_forward(compass);
        /* In "w_lon, lat" nothing tells whether it is west, and a wrong sign would look right. */
        if (!shared && !heading->compass_counts && !*heading->qualifier.text &&
            has_only_own_compass(heading, k ? ROLE_LAT : ROLE_LON) && runs_backward(compass))
            heading->unknown = heading->name;
        /* A word that names the frame has been understood. */
        bool is_frame = !heading->sky && heading->frame != SKY_UNNAMED;
        heading->tagged |=
            (compass && !heading->compass_counts) || (*heading->qualifier.text && !is_frame);
    }
}

Heading heading_of_unit(const char *unit, Role role) {
    g_autofree char *name = g_strdup_printf("%s (%s)", role == ROLE_LON ? "lon" : "lat", unit);
    Heading headings[ROLE_COUNT];
    headings_read(name, headings);
    return headings[role != ROLE_LON];
}

bool heading_is_one_of(const char *name, const char *list) {
    g_auto(GStrv) words = words_of(name);
    return *words && listed(list, *words);
}
