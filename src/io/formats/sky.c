/* Regions of the sky: STC-S, as in an archive's s_region, and DS9's region files. A polygon stays
 * in the frame that it names. */
#include "text_format.h"

#include "core/base/decimal.h"
#include "core/base/number.h"
#include "io/pattern.h"
#include "word_lines.h"

#include <string.h>

#define EQUATORIAL "icrs|fk5|fk4|j2000|b1950"
#define CELESTIAL EQUATORIAL "|galactic|galactic_ii|super_galactic|ecliptic|geo_c|geo_d"
#define PIXELS "image|physical|linear|amplifier|detector"
#define NO_POLYGONS                                                                                \
    "circle|ellipse|box|annulus|point|position|line|vector|text|panda|epanda|bpanda|ruler|"        \
    "compass|projection|segment"

static bool is_one_of(const char *word, const char *list) {
    g_auto(GStrv) choices = g_strsplit(list, "|", -1);
    for (char **choice = choices; *choice; choice++)
        if (g_ascii_strcasecmp(word, *choice) == 0) return true;
    return false;
}

/* Both formats are read as one stream of words: a frame, a shape, or the next angle of a
 * polygon. */
typedef struct {
    WordLines lines;
    GArray *features;
    GArray *ring; /* of the polygon being read, or null */
    double lon;   /* NaN unless it waits for its latitude */
    bool has_frame, equatorial, skipping;
    int skipped;
} Regions;

/* With colons, a right ascension is in hours. A letter at the end is a unit. */
static bool read_angle(const char *word, bool in_hours, double *degrees) {
    const char *end = decimal_read(word, degrees);
    if (!end) return false;
    if (strcmp(end, "r") == 0) *degrees /= DEGREE;
    if (!*end || strcmp(end, "r") == 0 || strcmp(end, "d") == 0) return true;
    Number number;
    if (!strchr(":hd", *end) || !number_read(word, &number) || number.compass) return false;
    *degrees = number.value * (*end == 'h' || (*end == ':' && in_hours) ? 15 : 1);
    return true;
}

static bool take_angle(Regions *regions, const char *word, GError **error) {
    double degrees;
    Vertex vertex;
    bool is_lon = isnan(regions->lon);
    if (!regions->ring || !read_angle(word, is_lon && regions->equatorial, &degrees))
        return refuse(error,
                      "\"%s\" is not understood. A region here is a polygon in a frame of the sky, "
                      "as in \"ICRS; POLYGON 10 0 20 0 20 10\"",
                      excerpt(word).text);
    double lon = regions->lon;
    regions->lon = is_lon ? degrees : NAN;
    if (!regions->has_frame)
        return refuse(error, "no frame is named, so DS9 takes these for pixels. If they are "
                             "degrees, put a line \"icrs\" first");
    return is_lon || (vertex_from_degrees(lon, degrees, &vertex, error) &&
                      ring_add(regions->ring, vertex, error));
}

static bool take_word(Regions *regions, const char *word, const char *name, GError **error) {
    bool polygon = is_one_of(word, "polygon|+polygon");
    bool other = is_one_of(word + (*word == '-' || *word == '+'), NO_POLYGONS) ||
                 is_one_of(word, "-polygon");
    if ((polygon || other) && !isnan(regions->lon))
        return refuse(error, "a longitude has no latitude");
    if (polygon || other) regions->skipping = other;
    regions->skipped += other;
    if (polygon && !features_have_room(regions->features, error)) return false;
    if (polygon) features_add_ring(regions->features, name, regions->ring = ring_new());
    if (is_one_of(word, PIXELS))
        return refuse(
            error,
            "the frame \"%s\" counts pixels. Save the region in a frame of the sky, such as icrs",
            word);
    if (is_one_of(word, CELESTIAL)) {
        regions->has_frame = true;
        regions->equatorial = is_one_of(word, EQUATORIAL);
        return true;
    }
    /* STC-S may say where the observer is, which moves nothing here. */
    return polygon || (regions->skipping && !is_one_of(word, "not|intersection|difference|unit")) ||
           is_one_of(
               word,
               "union|spherical2|geocenter|barycenter|heliocenter|topocenter|unknownrefpos") ||
           take_angle(regions, word, error);
}

static bool take_line(Regions *regions, GError **error) {
    const char *title = strstr(regions->lines.line, "text={");
    g_autofree char *name = title ? g_strndup(title + 6, strcspn(title + 6, "}")) : g_strdup("");
    for (char **word = regions->lines.words; *word; word++) {
        g_auto(GStrv) pieces = g_strsplit_set(*word, "();", -1);
        for (char **piece = pieces; *piece; piece++)
            if (**piece && !take_word(regions, *piece, name, error)) return false;
    }
    return true;
}

static bool list_regions(TextSource *source, GArray *features, bool needs_frame, GError **error) {
    Regions regions = {{.rest = source->text}, features, NULL, NAN, .has_frame = !needs_frame};
    bool valid = true;
    while (valid && word_lines_next(&regions.lines))
        if (!is_one_of(regions.lines.words[0], "global|s_region"))
            valid = take_line(&regions, error) || word_lines_blame(&regions.lines, error);
    word_lines_clear(&regions.lines);
    if (regions.skipped > 0)
        notice(source->notices, "warning: left out %d region%s of another shape, or excluded",
               regions.skipped, regions.skipped > 1 ? "s" : "");
    if (valid && !isnan(regions.lon)) return refuse(error, "the last longitude has no latitude");
    return valid && (features->len > 0 || refuse(error, "none of the regions is a polygon"));
}

static bool list_stc(TextSource *source, GArray *features, GError **error) {
    return list_regions(source, features, false, error);
}
static bool list_ds9(TextSource *source, GArray *features, GError **error) {
    return list_regions(source, features, true, error);
}

static bool is_stc(const char *text) {
    return text_opens_with(text, "^\\s*(s_region\\s+)?(union\\s+\\w*\\s*\\(\\s*)?(polygon|circle|"
                                 "box)(\\s+[a-z]\\w*)*(\\s+[-+.0-9e]+){3}");
}

static bool is_ds9(const char *text) {
    return text_opens_with(text, "^\\s*# Region file format") ||
           text_opens_with(text, "^(\\s*+(#|global ).*+)*+\\s*((" CELESTIAL "|" PIXELS
                                 ")[\\s;]+(-?polygon|" NO_POLYGONS
                                 ")\\b|polygon\\s*\\(\\s*[-+.0-9:]+\\s*,)");
}

const TextFormat STC_FORMAT = {is_stc, .list_features = list_stc};
const TextFormat DS9_FORMAT = {is_ds9, .list_features = list_ds9};
