#include "lesson.h"

#include "core/measure/reading.h"

#include <limits.h>
#include <string.h>

#define NO_NUMBER "(none here)"

void lesson_free(Lesson *lesson) {
    for (int i = 0; lesson && i < lesson->count; i++) {
        arrfree(lesson->steps[i].title);
        arrfree(lesson->steps[i].text);
        arrfree(lesson->steps[i].invitation);
        scene_clear(&lesson->steps[i].scene);
        scene_clear(&lesson->steps[i].end);
    }
    if (!lesson) return;
    arrfree(lesson->title);
    free(lesson->steps);
    free(lesson);
}

static bool at_probe(const Scene *scene, const char *name, Word *value) {
    bool numbered = strncmp(name, "psi", 3) == 0 && !name[3 + strspn(name + 3, "0123456789")];
    unsigned long long vertex = numbered ? strtoull(name + 3, NULL, 10) : 0;
    bool is_psi = vertex >= 1 && vertex <= INT_MAX;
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
    } else if (strcmp(name, "power") == 0) {
        if (family_has_power(picture->scene.family))
            *value = rounded(picture->scene.family.power, 3);
    } else if (strcmp(name, "largest") == 0 || strcmp(name, "largest2") == 0) {
        int which = name[7] != '\0';
        if (which < picture->survey_count && !sampler_has_poles(&picture->surveyed[which].sampler))
            *value = rounded(picture_survey(picture, which)->high.value, 2);
    } else if (strcmp(name, "least") == 0) {
        double least = picture_survey(picture, OF_FIRST)->low.value;
        if (surveyed) *value = rounded(fabs(least) < -NEGATIVE_LEVEL ? 0 : least, 2);
    } else {
        return at_probe(&picture->scene, name, value);
    }
    if (picture_is_unfinished(picture)) *value = word("…");
    return true;
}

void lesson_fill(const Picture *picture, const char *text, char **filled) {
    text_append(filled, "%s", "");
    while (*text) {
        int length = 1 + (int)strcspn(text + 1, "{}");
        Word value;
        bool known = *text == '{' && text[length] == '}' &&
                     look_up(picture, word("%.*s", length - 1, text + 1).text, &value);
        if (known) text_append(filled, "%s", value.text);
        else text_append(filled, "%.*s", length, text);
        text += length + known;
    }
}
