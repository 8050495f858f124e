#include "quantity.h"

#include "core/draw/ramp_style.h"
#include "core/draw/scale.h"

static bool are_akin(const Sampler *old, const Sampler *sampler) {
    return old->shape && old->shape->count == sampler->shape->count &&
           old->vertex == sampler->vertex && old->measure == sampler->measure &&
           old->normalised == sampler->normalised;
}

/* Takes over the sampler. An equal one from before has its shortcut already. */
static void survey(Picture *picture, SurveyOf which, Sampler sampler) {
    Surveyed *surveyed = &picture->surveyed[which];
    bool same = sampler_equal(&surveyed->sampler, &sampler);
    bool has_stand_in = are_akin(&surveyed->sampler, &sampler);
    sampler_clear(same ? &sampler : &surveyed->sampler);
    if (!same) surveyed->sampler = sampler;
    if (same && surveyed->standing.sure) return;
    Survey found = survey_within(picture_replay(picture), &surveyed->sampler);
    /* Meanwhile the last one serves, so that the scale does not flicker in a drag. */
    if (!picture_is_unfinished(picture) || !has_stand_in) surveyed->survey = found;
    surveyed->standing = picture_standing(picture);
}

static Extreme kept_least_sum(Picture *picture, Minimum *sum, Family family) {
    if (!minimum_is_due(picture, sum, family)) return sum->least;
    Extreme found = least_sum(sum->shape, family, picture_replay(picture));
    if (!picture_is_unfinished(picture)) sum->least = found;
    return sum->least;
}

void quantity_survey(Picture *picture, Quantity *quantity, bool comparable) {
    const Scene *scene = &picture->scene;
    Cell cells[MOST_PANES];
    picture->survey_count = scene_cells(scene, cells);
    for (int k = 0; k < picture->survey_count; k++) {
        Sampler sampler = quantity(scene->shape, cells[k].family, cells[k].vertex);
        Extreme least = sampler.normalised
                            ? kept_least_sum(picture, &picture->surveyed[k].sum, sampler.family)
                            : (Extreme){.value = 1};
        picture->surveyed[k].least_sum = least;
        sampler.sum_vanishes = least.value < 0;
        survey(picture, k, sampler);
        const Survey *found = picture_survey(picture, k);
        picture->has_undefined |= found->undefined_share > 0;
        picture->has_negative |= !sampler.normalised && found->low.value < NEGATIVE_LEVEL;
    }
    picture->compares = comparable && scene_comparison(scene) != COMPARE_OFF;
    if (!picture->compares) return;
    Sampler difference = quantity(scene->shape, scene->family, scene->vertex);
    difference.subtracts = true;
    difference.other = scene->other;
    difference.sum_vanishes = picture_divides_by_zero(picture);
    survey(picture, OF_DIFFERENCE, difference);
    double size =
        fmax(!difference.normalised, survey_largest(picture_survey(picture, OF_FIRST)).value);
    picture->identical = survey_largest(picture_survey(picture, OF_DIFFERENCE)).value <=
                         size * rounding_error(scene->shape);
}

Band quantity_extent(const Picture *picture) {
    Band extent = {INFINITY, -INFINITY};
    for (int k = 0; k < picture->survey_count; k++)
        extent = (Band){fmin(extent.low, picture_survey(picture, k)->low.value),
                        fmax(extent.high, picture_survey(picture, k)->high.value)};
    return extent.low <= extent.high ? extent : (Band){0, 1};
}

/* About what mean value coordinates reach. Without this limit a spike would flatten all the rest.
 */
static double usual_steepness(const Sampler *sampler) {
    const Shape *shape = sampler->shape;
    double length = shape->radius;
    for (size_t k = 0; sampler->vertex != SHOW_SUM && k < 2; k++)
        length = fmin(length,
                      vec3_distance(shape_at(shape, sampler->vertex),
                                    shape_at(shape, sampler->vertex + (k ? 1 : shape->count - 1))));
    return 2 / length;
}

Band quantity_range(const Picture *picture) {
    Band range = quantity_extent(picture);
    Band given = {INFINITY, -INFINITY};
    bool poles = false;
    for (int k = 0; k < picture->survey_count; k++)
        poles |= sampler_has_poles(&picture->surveyed[k].sampler);
    const Sampler *first = &picture->surveyed[OF_FIRST].sampler;
    for (size_t i = 0; poles && i < first->shape->count; i++)
        given = (Band){fmin(given.low, first->factors[i]), fmax(given.high, first->factors[i])};
    if (first->measure == MEASURE_STEEPNESS && (poles || picture->scene.levels != LEVELS_LOG))
        return (Band){range.low, fmin(range.high, 2 * range.low + usual_steepness(first))};
    double margin = given.high > given.low ? (given.high - given.low) / 2 : 1;
    return poles
               ? (Band){fmax(range.low, given.low - margin), fmin(range.high, given.high + margin)}
               : range;
}

void quantity_add_layer(const Picture *picture, Pane *pane, SurveyOf which) {
    pane->least_sum = picture->surveyed[which].least_sum;
    pane->surveys[pane->layer_count] = *picture_survey(picture, which);
    pane->layers[pane->layer_count++] = sampler_copy(&picture->surveyed[which].sampler);
}

static bool bands_meet(const Bands *bands, Band range) {
    for (int i = 0; i < bands->count; i++)
        if (bands->at[i].high >= range.low && bands->at[i].low <= range.high) return true;
    return false;
}

static Ramp ramp_for(Picture *picture, ScaleUse use) {
    return scale_ramp(picture, (Scale){use, quantity_extent(picture), quantity_range(picture)});
}

static Ramp dressed(const Picture *picture, Ramp ramp) {
    ramp_dress(&ramp, &picture->scene);
    return ramp;
}

Ramp quantity_map(Picture *picture) { return ramp_for(picture, FOR_MAP); }

Ramp quantity_difference_map(Picture *picture) {
    const Surveyed *difference = &picture->surveyed[OF_DIFFERENCE];
    double largest = survey_largest(&difference->survey).value;
    if (sampler_has_poles(&difference->sampler)) largest = fmin(largest, 1);
    /* Rounding noise stays inside the one pale step around 0. */
    if (picture->identical || !(largest > 0))
        return dressed(picture, ramp_of_steps(0, 0, MAP_DIVERGING));
    Band extent = {difference->survey.low.value, difference->survey.high.value};
    return scale_ramp(picture, (Scale){FOR_DIFFERENCE, extent, {-largest, largest}});
}

Ramp quantity_ramp(Picture *picture, bool lines_only) {
    const Scene *scene = &picture->scene;
    Band range = quantity_range(picture);

    picture->bands_miss = scene->style == STYLE_BANDS && bands_equal(&scene->bands, &PAPER_BANDS) &&
                          !bands_meet(&scene->bands, range);
    Ramp ramp =
        picture->bands_miss
            ? dressed(picture, ramp_of_isolines(range.low, range.high, scene->isolines))
        : scene->style == STYLE_BANDS
            ? dressed(picture, ramp_of_bands(&scene->bands))
            : ramp_for(picture, scene->style == STYLE_MAP && !lines_only ? FOR_MAP : FOR_LINES);
    /* There the depth of the blue already says how negative the values are. */
    bool shows_sign = ramp.kind == RAMP_STEPS && ramp.ladder && scene->map == MAP_DIVERGING &&
                      ramp.bands.at->high < 0 && scene->colours.count == 0 &&
                      scene->theme != THEME_PRINT;
    ramp.marks_negative = picture->has_negative && !shows_sign;
    return ramp;
}

void quantity_note_scale(Picture *picture) {
    const Ramp *ramp = &picture->panes->ramp;
    if (picture->scene.levels == LEVELS_LOG && ramp->scale.use != FOR_NOTHING && !ramp->ladder)
        note_add(picture, NOTE_PLAIN,
                 "The range is too narrow for powers of ten, so the levels are even.");
}

Word shown_name(const Scene *scene) {
    return scene_lists_vertices(scene) ? word("ψᵢ") : quantity_name(scene->vertex);
}
