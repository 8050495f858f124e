/* The numbers in a tour's text. They come from the scene as it is now, so they stay true while it
 * is played with. */
#include "app.h"

#include "core/measure/reading.h"

#include <string.h>

#define NO_NUMBER "(none here)"

static bool at_probe(const Scene *scene, const char *name, Word *value) {
    guint64 vertex = 0;
    bool is_psi = g_str_has_prefix(name, "psi") &&
                  g_ascii_string_to_unsigned(name + 3, 10, 1, G_MAXINT, &vertex, NULL);
    if (!is_psi && strcmp(name, "sum") != 0 && strcmp(name, "residual") != 0 &&
        strcmp(name, "farthest") != 0)
        return false;
    if (!scene->has_probe || !scene->shape->polygon || vertex > scene->shape->count) return true;
    AUTO(reading_clear) Reading reading = reading_at(scene->shape, scene->family, scene->probe);
    double cosine;
    farthest_vertex(scene->shape, scene->probe, &cosine);
    if (*name == 'f') *value = word("%s°", fixed(acos(fmin(1, cosine)) / DEGREE, 0).text);
    else if (reading.has_values)
        *value = is_psi         ? fixed(reading.psi[vertex - 1], 3)
                 : *name == 's' ? fixed(reading.sum, 3)
                                : rounded(reading.residual, 1);
    return true;
}

static bool look_up(const Picture *picture, const char *name, Word *value) {
    bool surveyed = picture->panes->layer_count > 0;
    *value = word(NO_NUMBER);
    if (strcmp(name, "difference") == 0) {
        if (picture->compares)
            *value = rounded(survey_largest(picture_survey(picture, OF_DIFFERENCE)).value,
                             picture->identical ? 1 : 2);
    } else if (strcmp(name, "least") == 0) {
        double least = picture_survey(picture, OF_FIRST)->low.value;
        if (surveyed) *value = rounded(fabs(least) < -NEGATIVE_LEVEL ? 0 : least, 2);
    } else {
        return at_probe(&picture->scene, name, value);
    }
    return true;
}

char *tour_text(const Picture *picture, const char *text) {
    GString *filled = g_string_new(NULL);
    for (const char *at = text; *at; at++) {
        size_t length = *at == '{' ? strcspn(at + 1, "{}") : 0;
        g_autofree char *name =
            length > 0 && at[length + 1] == '}' ? g_strndup(at + 1, length) : NULL;
        Word value;
        if (name && look_up(picture, name, &value)) {
            g_string_append(filled, value.text);
            at += length + 1;
        } else {
            g_string_append_c(filled, *at);
        }
    }
    return g_string_free(filled, FALSE);
}
