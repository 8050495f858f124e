#include "choices.h"

#include "io/formats/catalogue.h"

Choices choices_new(void) {
    return (Choices){notices_new(), notices_new(), notices_new(), 0, false};
}

void choices_clear(Choices *choices) {
    g_clear_pointer(&choices->features, g_ptr_array_unref);
    g_clear_pointer(&choices->keywords, g_ptr_array_unref);
    g_clear_pointer(&choices->parts, g_ptr_array_unref);
}

void choices_list_features(Choices *choices, const GArray *features) {
    for (guint i = 0; i < features->len; i++) {
        const Feature *feature = &g_array_index(features, Feature, i);
        g_ptr_array_add(choices->features, feature_label(features, i));
        g_ptr_array_add(choices->keywords, g_strconcat(feature->id, "\n", feature->aliases, "\n",
                                                       feature->properties, NULL));
    }
}

void choices_list_parts(Choices *choices, const GArray *parts, guint in_file) {
    double total = 0;
    for (guint i = 0; i < in_file; i++) total += ring_area(g_array_index(parts, Part, i).ring);
    for (guint i = 0; i < parts->len; i++) {
        double share = total > 0 ? 100 * ring_area(g_array_index(parts, Part, i).ring) / total : 0;
        g_ptr_array_add(choices->parts,
                        g_strdup_printf("%s%.1f%% of the area%s", share < 0.1 ? "under " : "",
                                        fmax(share, 0.1),
                                        i < in_file ? "" : ", joined across 180°"));
    }
}

void choices_list_sheets(Choices *choices, const GPtrArray *names, guint chosen) {
    for (guint i = 0; i < names->len; i++) {
        g_ptr_array_add(choices->features, g_strdup(names->pdata[i]));
        g_ptr_array_add(choices->keywords, g_strdup(""));
    }
    choices->feature = chosen;
    choices->are_sheets = names->len > 0;
}
