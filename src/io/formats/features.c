#include "features.h"

#include "antimeridian.h"
#include "feature_names.h"

#include <stdlib.h>

enum { LISTED = 6, MOST_FEATURES = 2000000 };

/* Shared by all empty texts, of which a large file has millions. */
static char NOTHING[] = "";

static void clear_feature(void *data) {
    Feature *feature = data;
    char *texts[] = {feature->name,  feature->id,         feature->aliases,
                     feature->title, feature->properties, feature->other_type};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        if (texts[i] != NOTHING) g_free(texts[i]);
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

static Feature *feature_at(const GArray *features, guint index) {
    return &g_array_index(features, Feature, index);
}

static Feature *append(GArray *features) {
    Feature feature = {NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, .geometry = NULL};
    g_array_append_val(features, feature);
    return feature_at(features, features->len - 1);
}

bool features_have_room(const GArray *features, GError **error) {
    return features->len < MOST_FEATURES ||
           refuse(error, "there are more than the limit of %d features", MOST_FEATURES);
}

Feature *features_add(GArray *features, GError **error) {
    return features_have_room(features, error) ? append(features) : NULL;
}

void feature_set(char **field, const char *text) { *field = *text ? g_strdup(text) : NOTHING; }

Part *features_add_ring(GArray *features, const char *name, GArray *ring) {
    Feature *feature = append(features);
    feature_set(&feature->name, name);
    feature->has_polygon = true;
    feature->parts = g_array_append_vals(parts_new(), &(Part){.ring = ring}, 1);
    return &g_array_index(feature->parts, Part, 0);
}

void features_add_whole(GArray *features, guint first, guint second, GArray *parts) {
    Feature *whole = append(features);
    Feature *half = feature_at(features, first);
    feature_set(&whole->name, half->name);
    feature_set(&whole->aliases, half->aliases);
    feature_set(&whole->title, half->title);
    feature_set(&whole->properties, half->properties);
    whole->parts = parts;
    whole->has_polygon = half->is_half = feature_at(features, second)->is_half = true;
}

char *feature_label(const GArray *features, guint index) {
    const Feature *feature = feature_at(features, index);
    const char *name = *feature->name    ? feature->name
                       : *feature->title ? feature->title
                                         : feature->id;
    if (!*name) return g_strdup_printf("feature %u", index + 1);
    g_autofree char *label = printable(name);
    return feature->is_half ? g_strconcat(label, " (half)", NULL) : g_steal_pointer(&label);
}

/* How well a feature fits the query. Candidates are sorted by these members in turn, so a joined
 * feature comes before its halves. */
typedef struct {
    Match match;
    int distance; /* of the names, if no feature matches */
    bool is_half;
    guint index;
} Candidate;

static int compare_ranks(const Candidate *a, const Candidate *b) {
    if (a->match != b->match) return (int)a->match - (int)b->match;
    return a->distance != b->distance ? a->distance - b->distance : a->is_half - b->is_half;
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    int order = compare_ranks(a, b);
    return order ? order : a->index < b->index ? -1 : 1;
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

/* The query as a feature's number, with or without "#"; or 0. */
static guint number_in(const char *query, guint count) {
    guint64 number = 0;
    return g_ascii_string_to_unsigned(query + (*query == '#'), 10, 1, count, &number, NULL)
               ? (guint)number
               : 0;
}

/* All features, the best first. With an empty query, every polygon matches, and after those every
 * line. */
static Candidate *rank(const GArray *features, const char *query) {
    Candidate *ranked = g_new(Candidate, features->len);
    bool matched = !*query;
    for (guint i = 0; i < features->len; i++) {
        const Feature *feature = feature_at(features, i);
        Match match = *query                 ? feature_match(feature, query)
                      : feature->has_polygon ? MATCH_NAME
                      : feature->is_line     ? MATCH_ID
                                             : MATCH_NONE;
        ranked[i] = (Candidate){match, 0, feature->is_half, i};
        matched |= match != MATCH_NONE;
    }
    for (guint i = 0; !matched && !number_in(query, features->len) && i < features->len; i++)
        ranked[i].distance = feature_distance(feature_at(features, i), query);
    qsort(ranked, features->len, sizeof *ranked, compare_candidates);
    return ranked;
}

static bool refuse_query(const GArray *features, const char *query, const Candidate *ranked,
                         guint ties, GError **error) {
    bool matched = ranked->match != MATCH_NONE;
    g_autofree char *list = listing(features, ranked, matched ? ties : MIN(features->len, LISTED));
    if (!*query)
        return refuse(error,
                      "there are %u features; choose one" EITHER(
                          " with --feature NAME, ID or NUMBER", "") ": %s",
                      features->len, list);
    if (matched)
        return refuse(error,
                      "%u features are called \"%s\"; choose one" EITHER(
                          " by number, as in --feature '#%u'", "") ": %s",
                      ties, excerpt(query).text, ranked->index + 1, list);
    return refuse(error,
                  "none of the %u features is called \"%s\"; the nearest" EITHER(" for --feature",
                                                                                 "") " are %s",
                  features->len, excerpt(query).text, list);
}

/* A bare number may be a place in the list, or a name or id. A name, id or alias wins, and a
 * notice points to the other meaning. */
static bool pick(const GArray *features, const char *query, guint *index, GPtrArray *notices,
                 GError **error) {
    guint number = number_in(query, features->len);
    *index = number - 1;
    if (number && *query == '#') return true;
    g_autofree Candidate *ranked = rank(features, query);
    Match match = ranked->match;
    guint ties = 1;
    while (ties < features->len && compare_ranks(&ranked[ties], ranked) == 0) ties++;
    if (number && match > MATCH_ALIAS) {
        if (match < MATCH_NONE && ties == 1 && ranked->index != *index)
            notice(notices,
                   "using the feature in place %u, although %s is also a property of feature "
                   "#%u" EITHER("; for that one, use --feature '#%u'", ""),
                   number, query, ranked->index + 1, ranked->index + 1);
        return true;
    }
    if (ties > 1 || match == MATCH_NONE) return refuse_query(features, query, ranked, ties, error);
    *index = ranked->index;
    if (number && *index != number - 1)
        notice(notices,
               "%s is the name or id of feature #%u" EITHER(
                   "; for the feature in that place, use --feature '#%u'", ""),
               query, *index + 1, number);
    if (!*query && features->len > 1)
        notice(notices, "using feature #%u, the only %s", *index + 1,
               feature_at(features, *index)->has_polygon ? "polygon" : "line");
    return true;
}

static const Feature *refuse_type(const char *fault, const char *type, GError **error) {
    return *type ? refuse_null(error, "%s, but a \"%s\"", fault, excerpt(type).text)
                 : refuse_null(error, "%s", fault);
}

const Feature *features_choose(const GArray *features, const char *query, GPtrArray *notices,
                               GError **error) {
    bool any = false;
    const char *other = "";
    for (guint i = 0; i < features->len; i++) {
        any |= feature_at(features, i)->has_polygon || feature_at(features, i)->is_line;
        if (!*other) other = feature_at(features, i)->other_type;
    }
    if (!any) return refuse_type("there is no Polygon or MultiPolygon in it", other, error);
    g_autofree char *folded = name_folded(query ? query : "");
    guint index = 0;
    if (!pick(features, folded, &index, notices, error)) return NULL;
    const Feature *feature = feature_at(features, index);
    if (feature->has_polygon || feature->is_line) return feature;
    g_autofree char *fault =
        g_strdup_printf("feature #%u is not a Polygon or MultiPolygon", index + 1);
    return refuse_type(fault, feature->other_type, error);
}

bool parts_check_closed(const GArray *parts, const char *type, GError **error) {
    for (guint i = 0; i < parts->len; i++)
        if (!ring_is_closed(g_array_index(parts, Part, i).ring))
            return refuse(error,
                          "this is no polygon, but a \"%s\" that is not closed. To make it one, "
                          "repeat its first position at its end",
                          excerpt(type).text);
    return true;
}

/* The largest of the parts that were not joined into another. `count` receives how many of those
 * are not empty. */
static guint largest_part(const GArray *parts, const GArray *into, guint *count) {
    guint largest = 0;
    double most = -1;
    for (guint i = 0; i < parts->len; i++) {
        const GArray *ring = g_array_index(parts, Part, i).ring;
        if (ring->len == 0 || (i < into->len && g_array_index(into, guint, i) != i)) continue;
        ++*count;
        double area = ring_area(ring);
        if (area <= most) continue;
        most = area;
        largest = i;
    }
    return largest;
}

/* The numbers of the parts that were joined into this one, such as "1, 2 and 3". */
static char *members_of(const GArray *into, guint whole) {
    GString *text = g_string_new(NULL);
    guint left = 0;
    for (guint i = 0; i < into->len; i++) left += g_array_index(into, guint, i) == whole;
    for (guint i = 0, listed = 0; i < into->len; i++) {
        if (g_array_index(into, guint, i) != whole) continue;
        if (--left == 0 || listed < LISTED)
            g_string_append_printf(text, "%s%u", !listed ? "" : left ? ", " : " and ", i + 1);
        else if (listed == LISTED) g_string_append(text, ", …");
        listed++;
    }
    return g_string_free(text, FALSE);
}

#define PART_PICKS EITHER("--part", "“Read as…”") " picks "

static void tell_choice(const GArray *parts, const GArray *into, guint index, guint count,
                        GPtrArray *notices) {
    if (index < into->len && count > 1)
        notice(notices, "using part %u, the largest of %u; " PART_PICKS "another", index + 1,
               into->len);
    if (parts->len == into->len) return;
    guint whole = MAX(index, into->len);
    g_autofree char *members = members_of(into, whole);
    const char *cut = parts_reach_360(parts) ? "the map's edge" : "the antimeridian";
    if (whole == index)
        notice(notices, "using parts %s of %u, joined at %s; " PART_PICKS "a single one", members,
               into->len, cut);
    else
        notice(notices, "parts %s, joined at %s, are " EITHER("--part", "part") " %u", members, cut,
               whole + 1);
}

GArray *parts_choose(GArray *parts, int number, GPtrArray *notices, GError **error) {
    g_autoptr(GArray) into = parts_join(parts);
    guint count = 0;
    guint index = number ? (guint)number - 1 : largest_part(parts, into, &count);
    const Part *part = index < parts->len ? &g_array_index(parts, Part, index) : NULL;
    if (!part || part->ring->len == 0) {
        if (!number || parts->len == 0) return refuse_null(error, "the polygon is empty");
        if (part) return refuse_null(error, "part %d is empty", number);
        return refuse_null(error, "there is no " EITHER("--part", "part") " %d: the polygon has %u",
                           number, parts->len);
    }
    if (!number) tell_choice(parts, into, index, count, notices);
    if (part->holes > 0)
        notice(notices,
               "warning: %d hole%s left out, since the coordinates are defined by the outer ring "
               "alone",
               part->holes, part->holes == 1 ? " was" : "s were");
    return part->ring;
}
