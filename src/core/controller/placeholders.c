/* Fills in the placeholders of a lesson's text, such as {difference} or {psi2}. Braces around
 * anything else stay as they are. */
#include "lesson.h"

#include "core/measure/reading.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_PLACEHOLDER = 40 };

#define NO_NUMBER "(none here)"

/* Each gives an empty word if the picture has no such number. */
typedef Word Placeholder(const Picture *picture, int argument);

/* A value that a search finds, or dots while the search goes on. */
static Word surveyed(const Picture *picture, double value, int digits) {
    return picture_is_unfinished(picture) ? word("…") : rounded(value, digits);
}

/* Where the families agree it is only rounding, of which one digit is enough. */
static Word difference(const Picture *picture, MAYBE_UNUSED int unused) {
    if (!picture->searches.compares) return (Word){""};
    return surveyed(picture, survey_largest(picture_survey(picture, OF_DIFFERENCE)).value,
                    picture->searches.identical ? 1 : 2);
}

/* A value nearer to 0 than NEGATIVE_LEVEL is rounding, and is given as 0. */
static Word least(const Picture *picture, int which) {
    double value = picture_survey(picture, which)->low.value;
    return which < picture->searches.count
               ? surveyed(picture, fabs(value) < -NEGATIVE_LEVEL ? 0 : value, 2)
               : (Word){""};
}

/* A quantity that goes to infinity somewhere has no largest value. */
static Word largest(const Picture *picture, int which) {
    bool exists = which < picture->searches.count &&
                  !sampler_has_poles(&picture->searches.surveyed[which].sampler);
    return exists ? surveyed(picture, picture_survey(picture, which)->high.value, 2) : (Word){""};
}

static Word power(const Picture *picture, MAYBE_UNUSED int unused) {
    return family_has_power(picture->scene.family) ? rounded(picture->scene.family.power, 3)
                                                   : (Word){""};
}

enum { SUM = -1, RESIDUAL = -2, FARTHEST = -3 };

/* `what` is one of those, or a vertex. */
static Word at_probe(const Picture *picture, int what) {
    const Scene *scene = &picture->scene;
    if (!scene->has_probe || !scene->shape->polygon || what >= (int)scene->shape->count)
        return (Word){""};
    if (what == FARTHEST) {
        double cosine;
        farthest_vertex(scene->shape, scene->probe, &cosine);
        return word("%s°", fixed(acos(fmin(1, cosine)) / DEGREE, 0).text);
    }
    AUTO(reading_clear)
    Reading reading = reading_at(scene->shape, scene_family(scene, 0), scene->probe);
    if (!reading.has_values) return (Word){""};
    return what == RESIDUAL ? rounded(reading.residual, 1)
                            : fixed(what == SUM ? reading.sum : reading.psi[what], 3);
}

static bool look_up(const Picture *picture, const char *name, Word *value) {
    static const struct {
        const char *name;
        Placeholder *number;
        int argument;
    } PLACEHOLDERS[] = {{"difference", difference, 0},
                        {"least", least, OF_FIRST},
                        {"largest", largest, OF_FIRST},
                        {"largest2", largest, OF_SECOND},
                        {"power", power, 0},
                        {"sum", at_probe, SUM},
                        {"residual", at_probe, RESIDUAL},
                        {"farthest", at_probe, FARTHEST}};
    for (size_t k = 0; k < COUNT_OF(PLACEHOLDERS); k++) {
        if (strcmp(name, PLACEHOLDERS[k].name) != 0) continue;
        *value = PLACEHOLDERS[k].number(picture, PLACEHOLDERS[k].argument);
        return true;
    }
    bool numbered = strncmp(name, "psi", 3) == 0 && !name[3 + strspn(name + 3, "0123456789")];
    unsigned long long vertex = numbered ? strtoull(name + 3, NULL, 10) : 0;
    if (vertex < 1 || vertex > INT_MAX) return false;
    *value = at_probe(picture, (int)vertex - 1);
    return true;
}

void lesson_fill(const Picture *picture, const char *text, Text *filled) {
    text_append(filled, "%s", "");
    while (*text) {
        int length = 1 + (int)strcspn(text + 1, "{}");
        Word value;
        bool known =
            *text == '{' && text[length] == '}' &&
            look_up(picture, word("%.*s", MIN(length - 1, LONGEST_PLACEHOLDER), text + 1).text,
                    &value);
        if (known) text_append(filled, "%s", *value.text ? value.text : NO_NUMBER);
        else text_append(filled, "%.*s", length, text);
        text += length + known;
    }
}
