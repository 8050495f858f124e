#include "svg_ids.h"

#include "io/pattern.h"

static gboolean append_number(const GMatchInfo *match, GString *result, void *numbers) {
    g_autofree char *old = g_match_info_fetch(match, 0);
    if (!g_hash_table_contains(numbers, old))
        g_hash_table_insert(numbers, g_strdup(old),
                            g_strdup_printf("%u", g_hash_table_size(numbers) + 1));
    g_string_append(result, g_hash_table_lookup(numbers, old));
    return FALSE;
}

/* Lettering is drawn as paths, so no text of the user's can match. */
void svg_renumber_surfaces(GString *svg) {
    const GRegex *id = pattern_compiled("(?:id=\"|#)(?:surface|source-)\\K\\d+", G_REGEX_RAW);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *renumbered =
        g_regex_replace_eval(id, svg->str, (gssize)svg->len, 0, 0, append_number, numbers, NULL);
    if (renumbered) g_string_assign(svg, renumbered);
}
