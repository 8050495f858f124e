#include "notes.h"

#include "core/measure/reading.h"

enum { MOST_TERMS = 6, MANY_VERTICES = 60 };

void note_add(Picture *picture, NoteKind kind, const char *format, ...) {
    if (picture->note_count == MOST_NOTES) return;
    Note *note = &picture->notes[picture->note_count++];
    note->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(note->text, sizeof note->text, format, arguments);
    va_end(arguments);
}

/* Two digits would turn −1.03 into −1, which a search to 2% need not. */
static Word extreme_name(double value) { return rounded(value, fabs(value) < 0.5 ? 2 : 3); }

static void note_fault(Picture *picture, const Shape *shape, const char *opening) {
    char reason[256];
    shape_explain(shape, reason, sizeof reason);
    note_add(picture, NOTE_FAULT, "%s %s.", opening, reason);
}

static bool shows(const Scene *scene, bool (*test)(Family)) {
    return test(scene->family) || (scene_comparison(scene) != COMPARE_OFF && test(scene->other));
}
static bool is_wachspress(Family family) { return family.weights == SPHBARY_WC; }
static bool is_projected(Family family) { return family.method == SPHBARY_CC; }

static void note_convexity(Picture *picture, const Shape *shape) {
    sphbary_fault fault;
    if (!shows(&picture->scene, is_wachspress) ||
        sphbary_polygon_supports(shape->polygon, SPHBARY_WC, &fault) == SPHBARY_OK)
        return;
    note_add(picture, NOTE_WARNING,
             "Wachspress weights need a strictly convex polygon, but %s is %s. This shows their "
             "bare formula; MV suits any polygon.",
             symbol("v", fault.index[0]).text,
             sphbary_polygon_turn(shape->polygon, fault.index[0]) < 0 ? "reflex" : "flat");
}

static Word difference_phrase(const Picture *picture) {
    double largest = survey_largest(picture_survey(picture, OF_DIFFERENCE)).value;
    if (!picture->identical) return word("%s", rounded(largest, 2).text);
    double digit = largest > 0 ? pow(10, floor(log10(largest))) : 0;
    return largest > 0
               ? word("identical to within %s", rounded(ceil(largest / digit) * digit, 1).text)
               : word("identical");
}

static void note_difference(Picture *picture) {
    const Scene *scene = &picture->scene;
    const char *first = family_name(scene->family);
    const char *second = family_name(scene->other);
    const char *where = picture->has_undefined ? "Where both are defined, " : "";
    Extreme largest = survey_largest(picture_survey(picture, OF_DIFFERENCE));
    if (isnan(largest.value))
        note_add(picture, NOTE_WARNING, "There is no point at which to compare %s with %s.", first,
                 second);
    else if (picture->identical)
        note_add(picture, NOTE_PLAIN, "%s%s and %s are %s.", where, first, second,
                 difference_phrase(picture).text);
    else if (sampler_has_poles(&picture->surveyed[OF_DIFFERENCE].sampler))
        note_add(picture, NOTE_PLAIN, "The formula has poles, so there is no largest difference.");
    else
        note_add(picture, NOTE_PLAIN, "%s%s and %s differ by up to %s, at %s (⊕).", where, first,
                 second, difference_phrase(picture).text,
                 place_name(largest.at, (int)CLAMP(ceil(-log10(scene->shape->radius)), 1, 9)).text);
    if (is_wachspress(scene->family) && is_wachspress(scene->other) &&
        scene->family.method + scene->other.method == SPHBARY_CC + SPHBARY_CF &&
        !picture->has_undefined)
        note_add(picture, NOTE_PLAIN,
                 "They are equal wherever CC is defined; the preset “wide” tells them apart.");
}

static void note_undefined(Picture *picture) {
    double share =
        picture_survey(picture, is_projected(picture->scene.family) ? OF_FIRST : OF_SECOND)
            ->undefined_share;
    Word part = share >= 1     ? word("the whole polygon")
                : share < 0.02 ? word("a sliver of the polygon")
                : share > 0.98
                    ? word("all but %s%% of the polygon", rounded(100 - share * 100, 2).text)
                    : word("about %.0f%% of the polygon", share * 100);
    note_add(picture, NOTE_WARNING,
             "CC is undefined on %s (hatched): there a vertex is 90° or more away.", part.text);
}

static void note_negative(Picture *picture) {
    const Scene *scene = &picture->scene;
    SurveyOf which = picture->compares && picture_survey(picture, OF_SECOND)->low.value <
                                              picture_survey(picture, OF_FIRST)->low.value;
    bool both = picture->compares && picture_survey(picture, !which)->low.value < NEGATIVE_LEVEL;
    const char *name = both ? "both families" : family_name(which ? scene->other : scene->family);
    const char *mark = scene_comparison(scene) == COMPARE_DIFFERENCE ? "" : " (dotted)";
    if (sampler_has_poles(&picture->surveyed[which].sampler)) return;
    note_add(picture, NOTE_WARNING, "%s of %s is negative in places%s, down to %s.",
             quantity_name(scene->vertex).text, name, mark,
             extreme_name(picture_survey(picture, which)->low.value).text);
}

/* The ψ on show may be the one that behaves. */
static void note_other_negative(Picture *picture) {
    const Scene *scene = &picture->scene;
    Family family =
        picture->compares && family_equal(scene->other, (Family){SPHBARY_NC, SPHBARY_WC})
            ? scene->other
            : scene->family;
    size_t vertex;
    if (!may_be_negative(scene->shape, family)) return;
    double least = least_coordinate(scene->shape, family, false, &vertex).value;
    if (least < NEGATIVE_LEVEL && (int)vertex != scene->vertex)
        note_add(picture, NOTE_WARNING,
                 "%s of %s is not shown, but is negative in places, down to %s.",
                 symbol("ψ", vertex).text, family_name(family), extreme_name(least).text);
}

static void note_poles(Picture *picture) {
    const Scene *scene = &picture->scene;
    int which = picture->least_sums[1].value < picture->least_sums[0].value;
    note_add(picture, NOTE_WARNING,
             "Σψ of %s passes through 0 and reaches %s, so Σψᵢfᵢ / Σψᵢ has poles%s.",
             family_name(which ? scene->other : scene->family),
             extreme_name(picture->least_sums[which].value).text,
             scene->shape->has_values ? "; the scale is cut off" : "");
}

/* Levels that the user chose stay, even if they do not occur. */
static void note_absent_levels(Picture *picture) {
    const Scene *scene = &picture->scene;
    Band extent = picture_extent(picture);
    int absent = 0;
    Band first = {0, 0};
    for (const Band *band = scene->bands.at; band < scene->bands.at + scene->bands.count; band++)
        if ((band->high < extent.low - 1e-12 || band->low > extent.high + 1e-12) && absent++ == 0)
            first = *band;
    if (absent == 0 || sampler_has_poles(picture->panes->layers)) return;
    note_add(picture, NOTE_WARNING, "The %s %s %s not occur: %s runs from %s to %s.",
             first.low == first.high ? "level" : "band", band_name(first.low, first.high).text,
             absent > 1 ? word("and %d more do", absent - 1).text : "does",
             quantity_name(scene->vertex).text,
             rounded(fabs(extent.low) < 1e-12 ? 0 : extent.low, 3).text,
             rounded(extent.high, 3).text);
}

static void note_combination(Picture *picture, const Reading *reading) {
    const Shape *shape = picture->scene.shape;
    size_t vertices[MOST_TERMS];
    size_t count = reading_largest(reading, shape->count, vertices, MOST_TERMS);
    g_autoptr(GString) terms = g_string_new(NULL);
    for (size_t k = 0; k < count; k++) {
        double psi = reading->psi[vertices[k]];
        g_string_append_printf(terms, "%s%s %s",
                               psi < 0 ? " − "
                               : k     ? " + "
                                       : " ",
                               fixed(fabs(psi), 3).text, symbol("v", vertices[k]).text);
    }
    note_add(picture, NOTE_PLAIN, "x =%s%s, and Σψ = %s.", terms->str,
             count < shape->count ? " + …" : "", fixed(reading->sum, 3).text);
}

static void note_probe(Picture *picture) {
    const Scene *scene = &picture->scene;
    g_auto(Reading) reading = reading_at(scene->shape, scene->family, scene->probe);
    if (reading.location == SPHBARY_OUTSIDE)
        note_add(picture, NOTE_WARNING, "x is outside the polygon, so it has no coordinates.");
    else if (scene->view == VIEW_CONSTRUCTION) notes_on_construction(picture);
    else if (reading.has_values && scene->view == VIEW_CONTOURS &&
             scene_comparison(scene) == COMPARE_OFF)
        note_combination(picture, &reading);
}

static void note_deformation(Picture *picture) {
    const Scene *scene = &picture->scene;
    note_convexity(picture, scene->cage);
    if (shows(scene, is_projected) && picture->has_undefined)
        note_add(picture, NOTE_WARNING,
                 "CC is undefined where a vertex of the cage is 90° or more away, so the pattern "
                 "is left out there.");
    note_add(picture, NOTE_PLAIN, "%s to the normalised Σψᵢvᵢ′.",
             scene_is_deformed(scene)
                 ? "Each point keeps its ψ from the cage (dashed), and moves"
                 : "Once a vertex leaves the cage, each point keeps its ψ and goes");
}

void notes_write(Picture *picture) {
    const Scene *scene = &picture->scene;
    bool deforms = scene->view == VIEW_DEFORMATION;
    if (!scene->shape->polygon)
        note_fault(picture, scene->shape,
                   deforms ? "As it is now," : "There are no coordinates, because");
    else if (deforms && !scene->cage->polygon)
        note_fault(picture, scene->cage, "Freeze the cage again. When it was frozen,");
    if (deforms && scene->cage->polygon) note_deformation(picture);
    if (deforms || !scene->shape->polygon) return;

    if (scene->view != VIEW_POLYHEDRON) note_convexity(picture, scene->shape);
    if (picture->has_undefined) note_undefined(picture);
    if (picture->has_negative) note_negative(picture);
    else if (scene->view == VIEW_CONTOURS && !scene->arrows) note_other_negative(picture);
    if (picture_divides_by_zero(picture)) note_poles(picture);
    if (scene_shows_bands(scene) && !bands_equal(&scene->bands, &PAPER_BANDS))
        note_absent_levels(picture);
    if (picture->compares) note_difference(picture);
    if (picture->bands_miss)
        note_add(picture, NOTE_PLAIN, "No band meets the values of %s, so these are isolines.",
                 quantity_name(scene->vertex).text);
    if (scene->view == VIEW_CONTOURS && !scene->arrows && scene->shape->count > MANY_VERTICES &&
        scene->style == STYLE_BANDS && scene->vertex != SHOW_SUM && scene->bands.at->low > 0.05 &&
        !picture->compares)
        note_add(picture, NOTE_PLAIN,
                 "Among %zu vertices, %s is this large only close to %s; smaller levels show more.",
                 scene->shape->count, symbol("ψ", scene->vertex).text,
                 symbol("v", scene->vertex).text);
    if (scene->view == VIEW_INTERPOLATION && !scene->shape->has_values)
        note_add(picture, NOTE_PLAIN,
                 "One colour for each vertex, blended with the weights ψᵢ / Σψ.");
    if (scene->has_probe) note_probe(picture);
}
