#include "feature_names.h"

#include <string.h>

enum { LONGEST_COMPARED = 48, LONGEST_TITLE = 64, SAMPLED_FEATURES = 500, SAMPLED_KEYS = 500 };

char *name_folded(const char *name) {
    g_autofree char *start = g_strndup(name, MIN(strlen(name), 1024));
    if (g_str_is_ascii(start)) return g_ascii_strdown(g_strstrip(start), -1);
    g_autofree char *valid = g_utf8_make_valid(start, -1);
    g_autofree char *folded = g_utf8_casefold(g_strstrip(valid), -1);
    g_autofree char *apart = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
    GString *plain = g_string_new(NULL);
    for (const char *at = apart; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        bool is_accent = c >= 0x300 && c <= 0x36F;
        if (!is_accent) g_string_append_unichar(plain, c == U'’' ? '\'' : c);
    }
    return g_string_free(plain, FALSE);
}

/* Levenshtein distance in bytes, keeping one row of the usual table. */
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

static void append_without(GString *text, const char *more, const char *marks) {
    size_t start = text->len;
    g_string_append(text, more);
    for (char *at = text->str + start; (at = strpbrk(at, marks));) *at = ' ';
}

void properties_append(GString *properties, const char *key, const char *value) {
    if (!*value) return;
    append_without(properties, key, "=\n");
    append_without(g_string_append_c(properties, '='), value, "\n");
    g_string_append_c(properties, '\n');
}

static const char *next_line(const char *line) { return strchr(line, '\n') + 1; }
static const char *value_in(const char *line) { return strchr(line, '=') + 1; }

/* What one value adds to its key's score. Numbers, links and long remarks tell little. */
enum { WORTH_LITTLE = 1, WORTH_CODE = 2, WORTH_WORDS = 4, WORTH_NAME = 12 };

static int worth(const char *key, const char *value) {
    bool letters = false;
    bool words = false;
    for (const char *at = value; *at; at++) {
        letters |= g_ascii_isalpha(*at);
        words |= g_ascii_islower(*at) || *at & 0x80;
    }
    if (strlen(value) > LONGEST_TITLE || strstr(value, "://") || !(letters || words))
        return WORTH_LITTLE;
    g_autofree char *lower = g_ascii_strdown(key, -1);
    if (strstr(lower, "name")) return WORTH_NAME;
    return words && !strpbrk(value, "0123456789") ? WORTH_WORDS : WORTH_CODE;
}

typedef struct {
    int worth;
    guint values;
} Score;

/* The key whose distinct values are worth the most over the first features, with its "=". A
 * value that all features share thus counts only once. Null if no key says more than the ids or
 * the features' numbers would. */
static char *most_telling_key(const GArray *features) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) scores = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    guint count = MIN(features->len, SAMPLED_FEATURES);
    g_autofree char *best = NULL;
    Score top = {0, 0};
    for (guint i = 0; i < count; i++) {
        const char *line = g_array_index(features, Feature, i).properties;
        for (int k = 0; *line && k < SAMPLED_KEYS; k++, line = next_line(line)) {
            char *pair = g_strndup(line, strcspn(line, "\n"));
            if (!g_hash_table_add(seen, pair)) continue;
            g_autofree char *key = g_strndup(line, value_in(line) - line);
            Score *score = g_hash_table_lookup(scores, key);
            if (!score) g_hash_table_insert(scores, g_strdup(key), score = g_new0(Score, 1));
            *score = (Score){score->worth + worth(key, value_in(pair)), score->values + 1};
            if (score->worth <= top.worth) continue;
            top = *score;
            replace_text(&best, g_steal_pointer(&key));
        }
    }
    bool has_ids = count > 0 && *g_array_index(features, Feature, 0).id;
    bool tells =
        has_ids ? top.worth > WORTH_CODE * (int)count : top.values > 1 || top.worth > WORTH_WORDS;
    return tells ? g_steal_pointer(&best) : NULL;
}

void features_choose_titles(GArray *features) {
    g_autofree char *key = most_telling_key(features);
    for (guint i = 0; key && i < features->len; i++) {
        Feature *feature = &g_array_index(features, Feature, i);
        const char *line = *feature->name ? "" : feature->properties;
        while (*line && strncmp(line, key, strlen(key)) != 0) line = next_line(line);
        if (*line) feature->title = g_strndup(value_in(line), strcspn(value_in(line), "\n"));
    }
}

/* Folding allocates, so plain text that starts with another letter is ruled out first. */
static bool line_matches(const char *line, const char *query) {
    if (!*line || (g_ascii_isgraph(*line) && g_ascii_tolower(*line) != *query)) return false;
    g_autofree char *text = g_strndup(line, strcspn(line, "\n"));
    g_autofree char *folded = name_folded(text);
    return strcmp(folded, query) == 0;
}

Match feature_match(const Feature *feature, const char *query) {
    if (line_matches(feature->name, query)) return MATCH_NAME;
    if (line_matches(feature->id, query)) return MATCH_ID;
    for (const char *line = feature->aliases; *line; line = next_line(line))
        if (line_matches(line, query)) return MATCH_ALIAS;
    if (line_matches(feature->title, query)) return MATCH_TITLE;
    bool keyed = strchr(query, '=');
    for (const char *line = feature->properties; *line; line = next_line(line))
        if (line_matches(value_in(line), query) || (keyed && line_matches(line, query)))
            return MATCH_PROPERTY;
    return MATCH_NONE;
}

int feature_distance(const Feature *feature, const char *query) {
    g_autofree char *name = name_folded(*feature->name ? feature->name : feature->title);
    g_autofree char *id = name_folded(feature->id);
    if (strstr(name, query) || strstr(id, query)) return 0;
    return MIN(edit_distance(query, name), edit_distance(query, id));
}
