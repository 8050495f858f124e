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
static const char FILLERS[] = " decimal wgs point coord coordinate in e n w s east north west "
                              "south negative right j icrs fk ";
static const char REMARKS[] =
    " x y lon long longitude lat latitude d ddd dddd ddddd dddddd dec dezimal decimales to of and "
    "or positive gps nad etrs gda itrf epsg crs datum geodetic geographic geocentric approx "
    "approximate optional required float double generated centroid center centre start end "
    "corrected measured observed estimated surveyed adjusted rounded original raw final sirgas ";

static const char LENGTHS[] = " m km cm mm metre metres meter meters kilometres kilometers ft feet "
                              "mi miles px pix pixel pixels utm ";

/* Words that make another quantity of a coordinate, or scale it. */
static const char CHANGERS[] = " sin cos tan log delta diff offset err error sigma std pm rate "
                               "turns rev mrad mdeg microdeg microdegrees semicircles ddmm dddmm ";

static bool listed(const char *list, const char *word) {
    size_t length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ') return true;
    return false;
}

/* Makes one word of each unit that is written with several, or with signs. */
static char *with_units_spelled(const char *name) {
    static const char *const SPELLINGS[][2] = {
        {"(?<!\\pL)h+[: ]?m+[: ]?s+(\\.s+)?\\b", " hms "},
        {"(?<!\\pL)d+[: ]?m+[: ]?s+(\\.s+)?\\b|(d*°|\\bdeg\\W*) "
         "?(m*['′]|min\\w*)\\W*(s*[\"″]|sec\\w*)?",
         " dms "},
        {"(?<!\\pL)arc[-_ ](?=min|sec)", " arc"},
        {"(?<!\\pL)(?:decimal)?(deg|degrees?)([NSEW]?)(?!\\pL)", " \\1 \\2"},
        {"[[(](\"|″|'')[])]", "(arcsec"},
        {"[[(]['′][])]", "(arcmin"},
        {"[[(][-−]([NSEW])[])]", "(negative \\1"},
        {"(?<!\\pL)co[-_ ]?lat", " colat"},
        {"(?<!\\pL)(ra|dec?)(?=[jb]\\d{4})", " \\1 "}};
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

/* In lon_h and lat_m the letter more likely stands for a place, such as home or middle, than for
 * hours or metres. */
static bool is_tag(const Heading *heading, const char *word, Role role) {
    return role <= ROLE_LAT && heading->fit == FIT_EXACT && listed(" h m ", word);
}

static Heading read_words(char **words, Role role) {
    Heading heading = {0};
    bool along = role == ROLE_LON || role == ROLE_X;
    bool in_unit = false;
    bool forward = false;
    bool negative = false;
    bool german = false;
    int others = 0;
    for (char **at = words; *at; at++) {
        const char *word = *at;
        in_unit |= *word == '(' && heading.fit;
        if (!*word || *word == '(') continue;
        german |= listed(" länge laenge längengrad breite breitengrad ", word);
        Fit fit = in_unit ? FIT_NONE : take_name(&heading, word, role);
        heading.fit = MAX(heading.fit, fit);
        heading.reversed |= listed(along ? " w west " : " s south ", word);
        forward |= listed(along ? " e east " : " n north ", word);
        negative |= strcmp(word, "negative") == 0;
        if (is_tag(&heading, word, role) && !in_unit) {
            heading.tagged = true;
            continue;
        }
        if (take_unit(&heading, word, german) || fit || listed(FILLERS, word)) continue;
        bool length = listed(LENGTHS, word);
        heading.length |= length;
        others += !in_unit && !length;
        if (!*heading.unknown.text &&
            (length || (in_unit ? !listed(REMARKS, word) : listed(CHANGERS, word))))
            heading.unknown = excerpt(word);
    }
    if (negative && heading.reversed == forward) heading.unknown = excerpt("negative");
    /* "E/W" gives no sign, and "west negative" is the usual one. */
    heading.reversed = heading.reversed != forward && negative == forward;
    heading.sky &= heading.fit != FIT_EXACT; /* "dec_lat" is decimal */
    if (others > (role <= ROLE_LAT || role == ROLE_GROUP)) heading.fit = FIT_NONE;
    else if (others && heading.fit) heading.fit--;
    return heading;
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
        if (heading->fit && !*heading->unknown.text && has_foreign_digits(name))
            heading->unknown = excerpt(name);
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
