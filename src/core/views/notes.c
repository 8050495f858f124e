#include "notes.h"

#include "core/measure/reading.h"

#include <ctype.h>

enum { MOST_TERMS = 6 };

/* Searches are good to about 2%. Two digits would turn −1.03 into −1, which is coarser than
 * that. */
Word extreme_text(double value) { return rounded(value, fabs(value) < 0.5 ? 2 : 3); }

Word place_name_for(const Shape *shape, Vec3 x) {
    return place_name(x, (int)CLAMP(ceil(-log10(shape->radius)), 1, 9));
}

bool note_fault(Picture *picture, const Shape *shape, const char *opening) {
    if (shape->polygon) return false;
    AUTO_TEXT reason = shape_explain(shape);
    note_add(picture, NOTE_FAULT, "%s %s.", opening, reason.chars);
    return true;
}

void note_convexity(Picture *picture, const Shape *shape) {
    for (int k = 0; k < scene_family_count(&picture->scene); k++) {
        Family family = scene_family(&picture->scene, k);
        if (denominator_vanishes(shape, family))
            note_add(picture, NOTE_WARNING,
                     "%s changes sign, and the coordinates have poles where Σ wⱼ cos θⱼ = 0.",
                     family_name(family).text);
        if (family_applies(family, shape)) continue;
        const char *fault;
        size_t vertex = first_nonconvex_vertex(shape, &fault);
        const char *name = family_facts(family)->weights_name;
        note_add(picture, NOTE_WARNING,
                 "%c%s weights need a strictly convex polygon, but %s is %s. This shows their bare "
                 "formula; MV suits any polygon.",
                 toupper(*name), name + 1, symbol("v", vertex).text, fault);
        return;
    }
}

bool note_polygon(Picture *picture) {
    if (note_fault(picture, picture->scene.shape, "There are no coordinates, because"))
        return false;
    if (picture->variant->traits & TAKES_FAMILY) note_convexity(picture, picture->scene.shape);
    picture->unsearched_notes = picture->note_count;
    return true;
}

/* A bound on rounding errors is rounded up, so that it stays a bound. */
static Word difference_phrase(const Picture *picture) {
    double largest = survey_largest(picture_survey(picture, OF_DIFFERENCE)).value;
    if (!picture->searches.identical) return word("%s", rounded(largest, 2).text);
    double digit = largest > 0 ? pow(10, floor(log10(largest))) : 0;
    return largest > 0
               ? word("identical to within %s", rounded(ceil(largest / digit) * digit, 1).text)
               : word("identical");
}

void note_difference(Picture *picture) {
    if (!picture->searches.compares) return;
    const Scene *scene = &picture->scene;
    Word first = family_name(scene->family);
    Word second = family_name(scene->other);
    const char *where = picture->has_undefined ? "Where both are defined, " : "";
    Extreme largest = survey_largest(picture_survey(picture, OF_DIFFERENCE));
    if (isnan(largest.value))
        note_add(picture, NOTE_WARNING, "There is no point at which to compare %s with %s.",
                 first.text, second.text);
    else if (picture->searches.identical)
        note_add(picture, NOTE_PLAIN, "%s%s and %s are %s.", where, first.text, second.text,
                 difference_phrase(picture).text);
    else if (sampler_has_poles(&picture->searches.surveyed[OF_DIFFERENCE].sampler))
        note_add(picture, NOTE_PLAIN, "The formula has poles, so there is no largest difference.");
    else
        note_add(picture, NOTE_PLAIN, "%s%s and %s differ by up to %s, at %s (⊕).", where,
                 first.text, second.text, difference_phrase(picture).text,
                 place_name_for(scene->shape, largest.at).text);
    const char *preset = family_facts(scene->family)->telling_preset;
    if (preset && family_facts(scene->other)->telling_preset &&
        !family_equal(scene->family, scene->other) && !picture->has_undefined)
        note_add(picture, NOTE_PLAIN,
                 "They are equal wherever CC is defined; the preset “%s” tells them apart.",
                 preset);
}

static Word part_name(double share) {
    return share >= 1     ? word("the whole polygon")
           : share < 0.02 ? word("a sliver of the polygon")
           : share > 0.98 ? word("all but %s%% of the polygon", rounded(100 - share * 100, 2).text)
                          : word("about %.0f%% of the polygon", share * 100);
}

static void note_unsolved(Picture *picture) {
    for (int k = 0; k < picture->searches.count; k++) {
        const Surveyed *surveyed = &picture->searches.surveyed[k];
        if (!surveyed->has_unsolved) continue;
        note_add(
            picture, NOTE_WARNING,
            "%s could not be computed at some points, which are left blank. That is a limit of "
            "this program: the family has values there.",
            family_name(surveyed->sampler.family).text);
        return;
    }
}

void note_undefined(Picture *picture) {
    note_unsolved(picture);
    bool cc_noted = false;
    const char *mark = picture->as_data ? "" : " (hatched)";
    for (int k = 0; picture->has_undefined && k < scene_family_count(&picture->scene); k++) {
        Family family = scene_family(&picture->scene, k);
        double share = picture_survey(picture, k)->undefined_share;
        if (share > 0 && family_has_function(family))
            note_add(picture, NOTE_WARNING, "%s gives no finite value on %s%s.",
                     family_name(family).text, part_name(share).text, mark);
        else if (share > 0 && !cc_noted)
            note_add(picture, NOTE_WARNING,
                     "CC is undefined on %s%s: there a vertex is 90° or more away.",
                     part_name(share).text, mark);
        cc_noted |= family_projects(family);
    }
}

void note_combination(Picture *picture) {
    const Scene *scene = &picture->scene;
    const Shape *shape = scene->shape;
    if (scene_comparison(scene) != COMPARE_OFF || scene_is_grid(scene)) return;
    AUTO(reading_clear) Reading reading = reading_at(shape, scene_family(scene, 0), scene->probe);
    if (!reading.has_values) return;
    size_t vertices[MOST_TERMS];
    size_t count = reading_largest(&reading, shape->count, vertices, MOST_TERMS);
    AUTO_TEXT terms = {0};
    for (size_t k = 0; k < count; k++) {
        double psi = reading.psi[vertices[k]];
        text_append(&terms, "%s%s %s",
                    psi < 0 ? " − "
                    : k     ? " + "
                            : " ",
                    fixed(fabs(psi), 3).text, symbol("v", vertices[k]).text);
    }
    note_add(picture, NOTE_PLAIN, "x =%s%s, and Σψ = %s.", terms.chars,
             count < shape->count ? " + …" : "", fixed(reading.sum, 3).text);
}

bool note_probe(Picture *picture) {
    const Scene *scene = &picture->scene;
    bool inside = scene->has_probe && shape_contains(scene->shape, scene->probe);
    if (scene->has_probe && !inside)
        note_add(picture, NOTE_WARNING, "x is outside the polygon, so it has no coordinates.");
    return inside;
}
