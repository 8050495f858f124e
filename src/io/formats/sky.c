/* Regions of the sky: STC-S, alone or in a column such as an archive's s_region, and the region
 * files of DS9 and CIAO. A polygon stays in the frame that it names. */
#include "text_format.h"

#include "core/base/decimal.h"
#include "core/base/number.h"
#include "feature_names.h"
#include "io/lines.h"
#include "io/pattern.h"
#include "row_properties.h"
#include "word_lines.h"

#include <string.h>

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
    Part *part; /* of the latest polygon; null after another shape */
    double lon; /* NaN unless it waits for its latitude */
    SkyFrame frame;
    bool needs_frame, is_ciao;
    bool skipping;     /* the words of a shape that is left out */
    bool negated;      /* the last word was "Not", so the next shape is a hole */
    bool intersecting; /* after "Intersection", which is read only as a polygon with holes */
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

static bool refuse_word(const char *word, GError **error) {
    return refuse(error,
                  "\"%s\" is not understood. A region here is a polygon in a frame of the sky, "
                  "as in \"ICRS; POLYGON 10 0 20 0 20 10\"",
                  excerpt(word).text);
}

static bool take_angle(Regions *regions, const char *word, GError **error) {
    /* CIAO names no frame. Its plain numbers are pixels, and its angles are of J2000. */
    bool is_ciao_angle = regions->is_ciao && (strchr(word, ':') || g_str_has_suffix(word, "d"));
    SkyFrame frame = !regions->frame && is_ciao_angle ? SKY_J2000 : regions->frame;
    double degrees;
    Vertex vertex;
    bool is_lon = isnan(regions->lon);
    if (!regions->part || !read_angle(word, is_lon && sky_frame_is_equatorial(frame), &degrees))
        return refuse_word(word, error);
    double lon = regions->lon;
    regions->lon = is_lon ? degrees : NAN;
    if (!frame && regions->needs_frame)
        return refuse(error, "no frame is named, so DS9 takes these for pixels. If they are "
                             "degrees, put a line \"icrs\" first");
    Feature *feature = &g_array_index(regions->features, Feature, regions->features->len - 1);
    if (!sky_frames_agree(feature->frame, frame))
        return refuse(error, "the polygon starts in the %s frame, and goes on in the %s frame",
                      sky_frame_name(feature->frame), sky_frame_name(frame));
    feature->frame = frame;
    return is_lon || (vertex_from_degrees(lon, degrees, &vertex, error) &&
                      ring_add(regions->part->ring, vertex, error));
}

static bool start_shape(Regions *regions, bool is_polygon, const char *name, GError **error) {
    if (!isnan(regions->lon)) return refuse(error, "a longitude has no latitude");
    regions->skipping = regions->negated || !is_polygon;
    if (regions->negated) {
        regions->negated = false;
        regions->part->holes++;
        return true;
    }
    if (regions->intersecting && (regions->part || !is_polygon))
        return refuse_word("Intersection", error);
    regions->part = NULL;
    regions->skipped += !is_polygon;
    if (!is_polygon) return true;
    if (!features_have_room(regions->features, error)) return false;
    regions->part = features_add_ring(regions->features, name, ring_new());
    return true;
}

static bool take_word(Regions *regions, const char *word, const char *name, GError **error) {
    bool is_polygon = is_one_of(word, "polygon|+polygon");
    if (is_polygon || is_one_of(word + (strchr("-+!", *word) != NULL), "polygon|" NO_POLYGONS))
        return start_shape(regions, is_polygon, name, error);
    if (regions->negated) return refuse_word("Not", error);
    if (is_one_of(word, PIXELS))
        return refuse(
            error,
            "the frame \"%s\" counts pixels. Save the region in a frame of the sky, such as icrs",
            word);
    if (sky_frame_called(word)) {
        regions->frame = sky_frame_called(word);
        return true;
    }
    if (is_one_of(word, "not")) {
        regions->negated = true;
        return regions->part || refuse_word(word, error);
    }
    if (is_one_of(word, "intersection")) {
        regions->intersecting = true;
        return !regions->part || refuse_word(word, error);
    }
    if (is_one_of(word, "difference|unit")) return refuse_word(word, error);
    /* Bars join the members of a composite region. STC-S may say where the observer is, which
     * moves nothing here. */
    return regions->skipping || !word[strspn(word, "|")] ||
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

/* `regions` comes with its text, its features and its dialect. */
static bool read_regions(Regions *regions, bool names_lines, GPtrArray *notices, GError **error) {
    regions->lon = NAN;
    bool valid = true;
    while (valid && word_lines_next(&regions->lines))
        if (!is_one_of(regions->lines.words[0], "global|s_region"))
            valid = take_line(regions, error) ||
                    (names_lines && word_lines_blame(&regions->lines, error));
    word_lines_clear(&regions->lines);
    if (!valid) return false;
    if (regions->skipped > 0)
        notice(notices, "warning: left out %d region%s of another shape, or excluded",
               regions->skipped, regions->skipped > 1 ? "s" : "");
    if (!isnan(regions->lon)) return refuse(error, "the last longitude has no latitude");
    if (regions->negated) return refuse_word("Not", error);
    return regions->features->len > 0 || refuse(error, "none of the regions is a polygon");
}

static bool list_stc(TextSource *source, GArray *features, GError **error) {
    Regions regions = {{.rest = source->text}, .features = features};
    return read_regions(&regions, true, source->notices, error);
}

static bool list_ds9(TextSource *source, GArray *features, GError **error) {
    Regions regions = {{.rest = source->text},
                       features,
                       .needs_frame = true,
                       .is_ciao = text_opens_with(source->text, "^\\s*# Region file format: CIAO")};
    return read_regions(&regions, true, source->notices, error);
}

/* How a region starts in STC-S: its shape, any words such as its frame, and numbers. */
#define STC_SHAPE "(?:polygon|circle|box|position)"
#define STC_NUMBERS(count) "(?:\\s+[a-z]\\w*){0,8}(?:\\s+[-+.0-9e]+){" count "}"
#define STC_OPENING "(?:(?:union|intersection|difference)\\b[\\w\\s]*+\\(\\s*)?"

static bool is_stc(const char *text) {
    return text_opens_with(text, "^\\s*(s_region\\s+)?" STC_OPENING STC_SHAPE STC_NUMBERS("3"));
}

static bool is_ds9(const char *text) {
    if (text_opens_with(text, "^\\s*# Region file format")) return true;
    return text_opens_with(text, "^(\\s*+(#|global ).*+)*+\\s*((" SKY_FRAME_WORDS "|" PIXELS
                                 ")[\\s;]+(-?polygon|" NO_POLYGONS
                                 ")\\b|polygon\\s*\\(\\s*[-+.0-9:]+\\s*,)");
}

/* The rest reads a table with a footprint in each row: a cell of STC-S. */

#define CELL_ENDS ",;|\t\"\n"
#define STC_POLYGON "polygon" STC_NUMBERS("6")

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static bool is_comment(const char *line) { return *line == '#' || *line == '%'; }

static char *cell_at(const char *start) { return g_strndup(start, strcspn(start, CELL_ENDS)); }

/* Where the line's first cell of STC-S starts; or null. */
static const char *footprint_in(const char *line) {
    for (const char *at = line; !is_comment(line); at++) {
        at += strspn(at, " ");
        g_autofree char *cell = g_ascii_isalpha(*at) ? cell_at(at) : NULL;
        if (cell && matches("^" STC_OPENING STC_SHAPE STC_NUMBERS("2"), cell)) return at;
        at += strcspn(at, CELL_ENDS);
        if (!*at || *at == '\n') break;
    }
    return NULL;
}

/* Most tables have no polygon anywhere, which one search tells far sooner than their cells do. */
static bool has_footprints(const char *text) {
    if (!g_regex_match(pattern_compiled(STC_POLYGON, G_REGEX_CASELESS | G_REGEX_RAW), text, 0,
                       NULL))
        return false;
    for (const char *line = text; *line; line = next_line(line)) {
        const char *start = footprint_in(line);
        g_autofree char *cell = start ? cell_at(start) : NULL;
        if (cell && matches(STC_POLYGON, cell)) return true;
    }
    return false;
}

/* Above the footprints, the line with the most cells. Rows of units come after the header, so the
 * first wins a tie. Null if there is none. */
static const char *footprints_header(const char *text) {
    const char *header = NULL;
    size_t most = 0;
    for (const char *line = text; *line && !footprint_in(line); line = next_line(line)) {
        size_t cells = 0;
        for (const char *at = line; *at && *at != '\n'; at++) cells += strchr(",;|\t", *at) != NULL;
        if (is_comment(line) || cells <= most) continue;
        most = cells;
        header = line;
    }
    return header;
}

static void describe_footprint(Feature *feature, const char *cell) {
    feature->has_polygon = matches("\\bpolygon\\b", cell);
    g_autofree char *shape = feature->has_polygon ? NULL : pattern_find("^(\\w+)", cell);
    if (shape) feature_set(&feature->other_type, shape);
    g_autofree char *frame = pattern_find("\\b(" SKY_FRAME_WORDS ")\\b", cell);
    if (frame) feature->frame = sky_frame_called(frame);
}

/* Only the chosen row's region is read, so one that we cannot read does not spoil the table. */
static bool list_footprints(TextSource *source, GArray *features, GError **error) {
    const char *header = footprints_header(source->text);
    const char *left_out = NULL;
    for (const char *line = source->text; *line; line = next_line(line)) {
        const char *start = footprint_in(line);
        /* A row of units or a rule has no digits. */
        bool is_row = !is_comment(line) && g_ascii_isdigit(line[strcspn(line, "0123456789\n")]);
        if (!start && is_row && header && line > header && !left_out) left_out = line;
        if (!start) continue;
        Feature *feature = features_add(features, error);
        if (!feature) return false;
        g_autofree char *cell = cell_at(start);
        g_autofree char *properties = row_properties(header, line, start, start + strlen(cell));
        feature_set(&feature->properties, properties);
        feature->geometry = start;
        describe_footprint(feature, cell);
    }
    if (left_out)
        notice(
            source->notices,
            "warning: rows with no region in STC-S, as on line %zu, are left out and not numbered",
            line_at(source->text, left_out));
    features_choose_titles(features);
    return true;
}

/* Each polygon of the cell is a part, as each chip of a camera is. */
static bool read_footprint(TextSource *source, const Feature *feature, GArray *parts,
                           GError **error) {
    g_autofree char *cell = cell_at(feature->geometry);
    g_autoptr(GArray) polygons = features_new();
    Regions regions = {{.rest = cell}, .features = polygons};
    if (!read_regions(&regions, false, source->notices, error))
        return error_at(source->text, feature->geometry, error);
    for (guint i = 0; i < polygons->len; i++) {
        const Feature *polygon = &g_array_index(polygons, Feature, i);
        if (!sky_frames_agree(polygon->frame, feature->frame))
            return refuse_at(source->text, feature->geometry, error,
                             "the region mixes the %s and %s frames",
                             sky_frame_name(feature->frame), sky_frame_name(polygon->frame));
        Part part = g_array_index(polygon->parts, Part, 0);
        g_array_ref(part.ring);
        g_array_append_val(parts, part);
    }
    return true;
}

const TextFormat STC_FORMAT = {is_stc, .list_features = list_stc};
const TextFormat DS9_FORMAT = {is_ds9, .list_features = list_ds9};
const TextFormat FOOTPRINTS_FORMAT = {has_footprints, list_footprints, read_footprint,
                                      .is_unmistakable = true};
