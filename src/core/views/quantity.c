#include "quantity.h"

#include "core/draw/ramp_style.h"
#include "core/draw/scale.h"

void quantity_survey(Picture *picture, MakeSampler *make, bool comparable) {
    search_cache_survey(&picture->searches, &picture->scene, make, comparable);
    picture->has_undefined = picture->searches.has_undefined;
}

Band quantity_extent(const Picture *picture) {
    Band extent = {INFINITY, -INFINITY};
    for (int k = 0; k < picture->searches.count; k++)
        extent = (Band){fmin(extent.low, picture_survey(picture, k)->low.value),
                        fmax(extent.high, picture_survey(picture, k)->high.value)};
    return extent.low <= extent.high ? extent : (Band){0, 1};
}

/* About the steepest that mean value coordinates get: ψᵢ falls from 1 to 0 along the shorter edge
 * at its vertex. An even scale ends near this, so that a spike does not flatten all the rest. */
static double usual_steepness(const Sampler *sampler) {
    const Shape *shape = sampler->shape;
    double length = shape->radius;
    for (size_t k = 0; sampler->vertex != SHOW_SUM && k < 2; k++)
        length = fmin(length,
                      vec3_distance(shape_at(shape, sampler->vertex),
                                    shape_at(shape, sampler->vertex + (k ? 1 : shape->count - 1))));
    return 2 / length;
}

/* The part of the extent which the scale covers. It is less than the whole where a pole or a spike
 * would squeeze all other values into one colour.
 *
 * With poles, the scale covers the values at the vertices, and half their range more at each
 * end. */
static Band quantity_range(const Picture *picture) {
    Band range = quantity_extent(picture);
    Band given = {INFINITY, -INFINITY};
    bool poles = false;
    for (int k = 0; k < picture->searches.count; k++)
        poles |= sampler_has_poles(&picture->searches.surveyed[k].sampler);
    const Sampler *first = &picture->searches.surveyed[OF_FIRST].sampler;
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
    pane->least_sum = picture->searches.surveyed[which].least_sum;
    pane->surveys[pane->layer_count] = *picture_survey(picture, which);
    pane->layers[pane->layer_count++] = sampler_copy(&picture->searches.surveyed[which].sampler);
}

static bool bands_meet(const Bands *bands, Band range) {
    for (int i = 0; i < bands->count; i++)
        if (bands->at[i].high >= range.low && bands->at[i].low <= range.high) return true;
    return false;
}

static Ramp ramp_for(Picture *picture, ScaleUse use) {
    return scale_ramp(picture, (Scale){use, quantity_extent(picture), quantity_range(picture)});
}

static Ramp styled(const Picture *picture, Ramp ramp) {
    ramp_apply_style(&ramp, &picture->scene);
    return ramp;
}

Ramp quantity_map(Picture *picture) { return ramp_for(picture, FOR_MAP); }

Ramp quantity_flat_map(const Picture *picture) {
    return styled(picture, ramp_of_steps(0, 0, MAP_DIVERGING));
}

Ramp quantity_difference_map(Picture *picture) {
    const Surveyed *difference = &picture->searches.surveyed[OF_DIFFERENCE];
    double largest = survey_largest(&difference->survey).value;
    if (sampler_has_poles(&difference->sampler)) largest = fmin(largest, 1);
    /* Rounding noise stays inside the one pale step around 0. */
    if (picture->searches.identical || !(largest > 0)) return quantity_flat_map(picture);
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
            ? styled(picture, ramp_of_isolines(range.low, range.high, scene->isolines))
        : scene->style == STYLE_BANDS
            ? styled(picture, ramp_of_bands(&scene->bands))
            : ramp_for(picture, scene->style == STYLE_MAP && !lines_only ? FOR_MAP : FOR_LINES);
    /* On a diverging logarithmic map the blue already shows what is negative, so it needs no
     * dots. */
    bool shows_sign = ramp.kind == RAMP_STEPS && ramp.log_levels && scene->map == MAP_DIVERGING &&
                      ramp.bands.at->high < 0 && scene->colours.count == 0 &&
                      scene->theme != THEME_PRINT;
    ramp.marks_negative = picture->searches.has_negative && !shows_sign;
    return ramp;
}

void quantity_note_scale(Picture *picture) {
    const Ramp *ramp = &picture->panes->ramp;
    if (picture->scene.levels == LEVELS_LOG && ramp->scale.use != FOR_NOTHING && !ramp->log_levels)
        note_add(picture, NOTE_PLAIN,
                 "The range is too narrow for powers of ten, so the levels are even.");
}

Word shown_quantity_name(const Scene *scene) {
    return scene_lists_vertices(scene) ? word("ψᵢ") : quantity_name(scene->vertex);
}
