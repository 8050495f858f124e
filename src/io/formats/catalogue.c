#include "catalogue.h"

#include <stdlib.h>
#include <string.h>

enum { LISTED = 6, LONGEST_COMPARED = 48 };

static void clear_feature(void *data) {
    Feature *feature = data;
    g_free(feature->name);
    g_free(feature->id);
    g_free(feature->aliases);
    g_clear_pointer(&feature->parts, g_array_unref);
}

static void clear_part(void *part) { g_array_unref(((Part *)part)->ring); }

static GArray *array_of(guint size, GDestroyNotify clear) {
    GArray *array = g_array_new(FALSE, TRUE, size);
    g_array_set_clear_func(array, clear);
    return array;
}

GArray *features_new(void) { return array_of(sizeof(Feature), clear_feature); }
GArray *parts_new(void) { return array_of(sizeof(Part), clear_part); }

void features_add_ring(GArray *features, const char *name, GArray *ring) {
    Feature feature = {g_strdup(name), g_strdup(""), g_strdup(""), .has_polygon = true,
                       .parts = parts_new()};
    g_array_append_vals(feature.parts, &(Part){ring, 0}, 1);
    g_array_append_val(features, feature);
}

static const Feature *feature_at(const GArray *features, guint index) {
    return &g_array_index(features, Feature, index);
}

char *feature_label(const GArray *features, guint index) {
    const Feature *feature = feature_at(features, index);
    if (*feature->name || *feature->id)
        return printable(*feature->name ? feature->name : feature->id);
    return g_strdup_printf("feature %u", index + 1);
}

char *name_folded(const char *name) {
    g_autofree char *start = g_strndup(name, 1024);
    g_autofree char *valid = g_utf8_make_valid(start, -1);
    g_autofree char *folded = g_utf8_casefold(g_strstrip(valid), -1);
    g_autofree char *apart = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
    GString *plain = g_string_new(NULL);
    for (const char *at = apart; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c < 0x300 || c > 0x36F) g_string_append_unichar(plain, c == 0x2019 ? '\'' : c);
    }
    return g_string_free(plain, FALSE);
}

static int edit_distance(const char *a, const char *b) {
    int row[LONGEST_COMPARED + 1];
    int length = (int)MIN(strlen(b), LONGEST_COMPARED);
    for (int j = 0; j <= length; j++) row[j] = j;
    for (int i = 0; a[i] && i < LONGEST_COMPARED; i++) {
        int diagonal = row[0]++;
        for (int j = 1; j <= length; j++) {
            int best = MIN(MIN(row[j], row[j - 1]) + 1, diagonal + (a[i] != b[j - 1]));
            diagonal = row[j];
            row[j] = best;
        }
    }
    return row[length];
}

/* 0 to 2 for a match of the name, the id or an alias; more for ever less of a likeness. */
enum { MATCH_ID = 1, MATCH_ALIAS = 2 };

static int distance_to(const Feature *feature, const char *wish) {
    if (!*wish) return feature->has_polygon ? MATCH_ALIAS + 1 : G_MAXINT;
    g_autofree char *name = name_folded(feature->name);
    g_autofree char *id = name_folded(feature->id);
    g_autofree char *aliases = name_folded(feature->aliases);
    g_auto(GStrv) others = g_strsplit(aliases, "\n", -1);
    if (strcmp(name, wish) == 0) return 0;
    if (strcmp(id, wish) == 0) return MATCH_ID;
    if (g_strv_contains((const char *const *)others, wish)) return MATCH_ALIAS;
    if (strstr(name, wish) || strstr(id, wish)) return MATCH_ALIAS + 1;
    return MATCH_ALIAS + 1 + MIN(edit_distance(wish, name), edit_distance(wish, id));
}

typedef struct {
    int distance;
    guint index;
} Candidate;

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    if (a->distance != b->distance) return a->distance < b->distance ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static char *listing(const GArray *features, const Candidate *candidates, guint count) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < MIN(count, LISTED); i++) {
        g_autofree char *label = feature_label(features, candidates[i].index);
        g_string_append_printf(text, "%s%s (#%u)", i ? ", " : "", excerpt(label).text,
                               candidates[i].index + 1);
    }
    return g_string_free(g_string_append(text, count > LISTED ? ", …" : ""), FALSE);
}

static guint number_in(const char *wish, guint count) {
    guint64 number = 0;
    return g_ascii_string_to_unsigned(wish + (*wish == '#'), 10, 1, count, &number, NULL)
               ? (guint)number
               : 0;
}

static bool pick(const GArray *features, const char *wish, guint *index, GPtrArray *notices,
                 GError **error) {
    guint number = number_in(wish, features->len);
    g_autofree Candidate *ranked = g_new(Candidate, features->len);
    for (guint i = 0; i < features->len; i++)
        ranked[i] = (Candidate){distance_to(feature_at(features, i), wish), i};
    qsort(ranked, features->len, sizeof *ranked, compare_candidates);
    guint ties = 1;
    while (ties < features->len && ranked[ties].distance == ranked->distance) ties++;
    bool matched = ranked->distance <= MATCH_ALIAS;
    *index = number && (!matched || *wish == '#') ? number - 1 : ranked->index;
    if (number && *index == number - 1 && (ties == 1 || !matched || *wish == '#')) return true;
    if (ties == 1 && (matched || !*wish)) {
        if (number)
            notice(notices,
                   "%s is the name or id of feature #%u; for the feature in that place, use "
                   "--feature '#%u'",
                   wish, *index + 1, number);
        if (!*wish && features->len > 1)
            notice(notices, "using feature #%u, the only polygon", *index + 1);
        return true;
    }
    g_autofree char *list =
        listing(features, ranked, matched || !*wish ? ties : MIN(features->len, LISTED));
    if (!*wish)
        return refuse(error,
                      "there are %u features; choose one with --feature NAME, ID or NUMBER: %s",
                      features->len, list);
    if (matched)
        return refuse(
            error, "%u features are called \"%s\"; choose one by number, as in --feature '#%u': %s",
            ties, excerpt(wish).text, *index + 1, list);
    return refuse(error,
                  "none of the %u features is called \"%s\"; the nearest for --feature are %s",
                  features->len, excerpt(wish).text, list);
}

const Feature *features_choose(const GArray *features, const char *wish, GPtrArray *notices,
                               GError **error) {
    bool any = false;
    for (guint i = 0; i < features->len; i++) any |= feature_at(features, i)->has_polygon;
    g_autofree char *folded = name_folded(wish ? wish : "");
    guint index = 0;
    bool found = any ? pick(features, folded, &index, notices, error)
                     : refuse(error, "there is no Polygon or MultiPolygon in it");
    if (found && !feature_at(features, index)->has_polygon)
        found = refuse(error, "feature #%u is not a Polygon or MultiPolygon", index + 1);
    return found ? feature_at(features, index) : NULL;
}

static guint largest_part(const GArray *parts) {
    guint largest = 0;
    double most = 0;
    for (guint i = 0; i < parts->len; i++) {
        double area = ring_area(g_array_index(parts, Part, i).ring);
        if (area <= most) continue;
        most = area;
        largest = i;
    }
    return largest;
}

GArray *parts_choose(const GArray *parts, int number, GPtrArray *notices, GError **error) {
    if (parts->len == 0 || (guint)number > parts->len) {
        if (parts->len == 0) (void)refuse(error, "the polygon is empty");
        else (void)refuse(error, "there is no --part %d: the polygon has %u", number, parts->len);
        return NULL;
    }
    guint index = number ? (guint)number - 1 : largest_part(parts);
    const Part *part = &g_array_index(parts, Part, index);
    if (!number && parts->len > 1)
        notice(notices, "using part %u, the largest of %u; --part picks another", index + 1,
               parts->len);
    if (part->holes > 0)
        notice(notices,
               "warning: %d hole%s left out, since the coordinates are defined by the outer ring "
               "alone",
               part->holes, part->holes == 1 ? " was" : "s were");
    return part->ring;
}

bool crs_check(const char *name, GError **error) {
    /* CRS84 and its kin, "unknown", and the EPSG codes of the common datums in degrees. */
    static const int GEOGRAPHIC[] = {0,    27,   83,   84,   4148, 4167, 4171, 4230,
                                     4258, 4267, 4269, 4277, 4283, 4326, 4490, 4612,
                                     4617, 4674, 4979, 6318, 6668, 7844};
    const char *end = name + strlen(name) - g_str_has_suffix(name, "84h");
    const char *code = end;
    while (code > name && g_ascii_isdigit(code[-1])) code--;
    for (size_t i = 0;
         code < end && !strchr(name, '[') && !strchr(name, '+') && i < G_N_ELEMENTS(GEOGRAPHIC);
         i++)
        if (g_ascii_strtoll(code, NULL, 10) == GEOGRAPHIC[i] &&
            (GEOGRAPHIC[i] >= 1000 || strstr(name, "CRS") || strstr(name, "WGS") ||
             strcmp(name, "SRID=0") == 0))
            return true;
    return refuse(
        error,
        "the coordinate system \"%s\" is projected or unknown. Convert it to longitude and "
        "latitude, as with ogr2ogr -t_srs EPSG:4326",
        excerpt(name).text);
}
