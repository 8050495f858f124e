#include "placeholders.h"

#include "core/draw/tex.h"
#include "core/measure/reading.h"

#include <string.h>

#define NO_NUMBER "(none here)"

/* A value nearer to 0 than NEGATIVE_LEVEL is rounding. */
static double without_rounding(double value) { return fabs(value) < -NEGATIVE_LEVEL ? 0 : value; }

static double difference(const Picture *picture, MAYBE_UNUSED int unused) {
    return picture->searches.compares ? survey_largest(picture_survey(picture, OF_DIFFERENCE)).value
                                      : NAN;
}

static double least(const Picture *picture, int which) {
    return which < picture->searches.count
               ? without_rounding(picture_survey(picture, which)->low.value)
               : NAN;
}

/* A quantity that goes to infinity somewhere has no largest value. */
static double largest(const Picture *picture, int which) {
    bool exists = which < picture->searches.count &&
                  !sampler_has_poles(&picture->searches.surveyed[which].sampler);
    return exists ? picture_survey(picture, which)->high.value : NAN;
}

/* Of any vertex's ψ. Each is 0 at the other vertices, so this is never more. It is searched for at
 * once, which would hold up a polygon of many vertices. */
static double lowest(const Picture *picture, MAYBE_UNUSED int unused) {
    Shape *shape = picture->scene.shape;
    Family family = scene_family(&picture->scene, 0);
    if (!family_applies(family, shape) || shape->count > MANY_VERTICES) return NAN;
    if (!may_be_negative(shape, family)) return 0;
    return without_rounding(
        fmin(0, least_coordinate(shape, family, false, &(size_t){0}, NULL).value));
}

static double power(const Picture *picture, MAYBE_UNUSED int unused) {
    return family_has_power(picture->scene.family) ? picture->scene.family.power : NAN;
}

enum { SUM = -1, RESIDUAL = -2, FARTHEST = -3 };

/* `what` is one of those, or a vertex. */
static double at_probe(const Picture *picture, int what) {
    const Scene *scene = &picture->scene;
    if (!scene->has_probe || what >= (int)scene->shape->count) return NAN;
    if (what == FARTHEST) {
        double cosine;
        farthest_vertex(scene->shape, scene->probe, &cosine);
        return acos(fmin(1, cosine)) / DEGREE;
    }
    AUTO(reading_clear)
    Reading reading = reading_at(scene->shape, scene_family(scene, 0), scene->probe);
    if (!reading.has_values) return NAN;
    return what == RESIDUAL ? reading.residual : what == SUM ? reading.sum : reading.psi[what];
}

/* Searches are good to about 2%, and where two families agree one digit of rounding is enough. */
static Word as_found(double value) {
    return rounded(value, fabs(value) < 1e-12 ? 1 : fabs(value) < 1 ? 2 : 3);
}
static Word as_share(double value) { return fixed(value, 3); }
static Word as_angle(double value) { return word("%s°", fixed(value, 0).text); }
static Word as_set(double value) { return rounded(value, 3); }

typedef struct {
    const char *name;
    double (*number)(const Picture *picture, int argument);
    int argument;
    Word (*spell)(double value);
    bool is_surveyed; /* it is an extreme of the quantity that is shown */
} Placeholder;

/* The numbers after these are {psi1}, {psi2} and so on. */
static const Placeholder PLACEHOLDERS[] = {{"{difference}", difference, 0, as_found, true},
                                           {"{least}", least, OF_FIRST, as_found, true},
                                           {"{largest}", largest, OF_FIRST, as_found, true},
                                           {"{largest2}", largest, OF_SECOND, as_found, true},
                                           {"{lowest}", lowest, 0, as_found, false},
                                           {"{power}", power, 0, as_set, false},
                                           {"{sum}", at_probe, SUM, as_share, false},
                                           {"{residual}", at_probe, RESIDUAL, as_found, false},
                                           {"{farthest}", at_probe, FARTHEST, as_angle, false}};
enum { FIRST_PSI = COUNT_OF(PLACEHOLDERS) };

static Placeholder entry_of(int placeholder) {
    return placeholder < FIRST_PSI
               ? PLACEHOLDERS[placeholder]
               : (Placeholder){"", at_probe, placeholder - FIRST_PSI, as_share, false};
}

int placeholder_named(const char *name) {
    for (int k = 0; k < FIRST_PSI; k++)
        if (strcmp(name, PLACEHOLDERS[k].name) == 0) return k;
    char *end = NULL;
    long vertex = strncmp(name, "{psi", 4) == 0 && strspn(name + 4, "0123456789")
                      ? strtol(name + 4, &end, 10)
                      : 0;
    return vertex >= 1 && vertex <= SPHBARY_MAX_VERTICES && strcmp(end, "}") == 0
               ? FIRST_PSI + (int)vertex - 1
               : -1;
}

double placeholder_value(const Picture *picture, int placeholder) {
    Placeholder entry = entry_of(placeholder);
    bool waits = entry.is_surveyed && picture_is_unfinished(picture);
    return waits || (!picture->scene.shape->polygon && entry.number != power)
               ? NAN
               : entry.number(picture, entry.argument);
}

/* The word in braces that starts here, with those; or an empty word. */
static Word braced(const char *at) {
    int length = *at == '{' ? 1 + (int)strcspn(at + 1, "{} ") : 0;
    return length > 1 && length < 40 && at[length] == '}' ? word("%.*s", length + 1, at)
                                                          : (Word){""};
}

static Word spelt(const Picture *picture, int placeholder) {
    if (!picture) return word("?");
    double value = placeholder_value(picture, placeholder);
    if (!isnan(value)) return entry_of(placeholder).spell(value);
    return word(picture_is_unfinished(picture) ? "…" : NO_NUMBER);
}

void lesson_fill(const Picture *picture, const char *text, Text *filled) {
    text_append(filled, "%s", "");
    while (*text) {
        Word name = braced(text);
        int placeholder = *name.text ? placeholder_named(name.text) : -1;
        if (placeholder >= 0) text_append(filled, "%s", spelt(picture, placeholder).text);
        else text_append_bytes(filled, text, 1);
        text += placeholder >= 0 ? strlen(name.text) : 1;
    }
}

bool speaks_of_shown_vertex(const char *text) {
    for (int k = 0; k < FIRST_PSI; k++)
        if (PLACEHOLDERS[k].is_surveyed && strstr(text, PLACEHOLDERS[k].name)) return true;
    return false;
}

bool speaks_of_probe(const char *text) {
    for (; *text; text++) {
        int placeholder = *text == '{' ? placeholder_named(braced(text).text) : -1;
        if (placeholder >= 0 && entry_of(placeholder).number == at_probe) return true;
    }
    return false;
}

Word stray_placeholder(const char *text) {
    for (; *text; text += MAX(tex_length(text), 1)) {
        Word name = braced(text);
        if (strlen(name.text) > strlen("{ab}") && placeholder_named(name.text) < 0) return name;
    }
    return (Word){""};
}
