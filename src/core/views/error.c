/* How well a known function is interpolated: a diverging map of the interpolant minus the function.
 */
#include "core/draw/legend.h"
#include "core/draw/scale.h"
#include "core/draw/sheet.h"
#include "core/measure/gauge.h"
#include "interpolation.h"
#include "notes.h"
#include "quantity.h"

#include <string.h>

/* There is no error without a function. */
static void complete(Scene *scene) {
    static const char USUAL[] = "x*y+z^2";
    if (!*scene->function) memcpy(scene->function, USUAL, sizeof USUAL);
}

static Sampler error_of(const Scene *scene, Cell cell) {
    return sampler_of_error(scene, cell.family);
}

static bool is_exact(const Picture *picture, const Survey *survey) {
    return survey_largest(survey).value <= gauge_rounding(&picture->scene, GAUGE_ERROR_MAX);
}

/* One for all panes. Beside a pole it would show nothing else, so it then ends at the values' size.
 */
static Ramp common_ramp(Picture *picture) {
    Band extent = quantity_extent(picture);
    double largest = fmax(-extent.low, extent.high);
    double size = 0;
    for (const Surveyed *each = picture->searches.surveyed;
         each < picture->searches.surveyed + picture->searches.count; each++)
        for (size_t i = 0; sampler_has_poles(&each->sampler) && i < picture->scene.shape->count;
             i++)
            size = fmax(size, fabs(each->sampler.factors[i]));
    if (size > 0) largest = fmin(largest, size);
    if (largest <= gauge_rounding(&picture->scene, GAUGE_ERROR_MAX))
        return quantity_flat_map(picture);
    return scale_ramp(picture, (Scale){FOR_ERROR, extent, {-largest, largest}});
}

static void note_errors(Picture *picture) {
    AUTO_TEXT list = {0};
    for (const Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        if (sampler_has_poles(pane->layers) || isnan(pane->surveys->low.value)) continue;
        double mean =
            pane_is_too_costly(picture, pane) ? NAN : root_mean_square(pane->layers, NULL);
        if (error_seems_unbounded(pane->surveys, mean) && !is_exact(picture, pane->surveys)) {
            note_add(
                picture, NOTE_WARNING,
                "The function seems to have a pole at ⊕. Fix the scale’s range to see the rest.");
            return;
        }
        text_append(&list, "%s%s ", list.chars ? "; " : "", family_name(pane->family).text);
        if (is_exact(picture, pane->surveys)) text_append(&list, "none beyond rounding");
        else text_append(&list, "%s", rounded(survey_largest(pane->surveys).value, 3).text);
        if (!is_exact(picture, pane->surveys) && !isnan(mean))
            text_append(&list, ", RMS\u00A0%s", rounded(mean, 3).text);
    }
    note_add(picture, NOTE_PLAIN, "For f = %s.", picture->scene.function);
    if (list.chars && text_size_in_bytes(list) < sizeof picture->notes->text - 40)
        note_add(picture, NOTE_PLAIN, "Largest error (⊕), about: %s.", list.chars);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    if (can_interpolate(scene)) quantity_survey(picture, error_of, false);
    for (int k = 0; k < scene_family_count(scene); k++) {
        Family family = scene_family(scene, k);
        Pane *pane = picture_add_pane(picture, family, word("%s: error", family_name(family).text));
        if (!can_interpolate(scene)) continue;
        quantity_add_layer(picture, pane, k);
        pane->quantity = word("%s − f", interpolant_name(scene).text);
        pane->ramp = k ? picture->panes->ramp : common_ramp(picture);
    }
    if (!note_values(picture)) return;
    note_undefined(picture);
    if (search_cache_divides_by_zero(&picture->searches)) note_poles(picture);
    note_errors(picture);
    quantity_note_scale(picture);
    note_probe(picture);
}

static void draw(Sheet *sheet) {
    const Pane *pane = sheet->pane;
    if (pane->layer_count > 0 && !sampler_has_poles(pane->layers) &&
        !is_exact(sheet->picture, pane->surveys))
        sheet_mark(sheet, survey_largest(pane->surveys));
}

static Readout error_at(const Scene *scene, Family family, MAYBE_UNUSED int vertex, Vec3 x,
                        MAYBE_UNUSED const double *psi) {
    AUTO(sampler_clear) Sampler sampler = sampler_of_error(scene, family);
    double error = sampler_at(&sampler, x);
    return (Readout){word("error"), isnan(error) ? word("none") : reading_name(error)};
}

const View ERROR_VIEW = {
    "error",
    "Error",
    "How well a known function is interpolated",
    TAKES_FAMILY | TAKES_COMPARISON | TAKES_MAP | TAKES_PROBE | TAKES_VALUES | IS_AROUND_ZERO |
        SINCE_VERSION_3,
    .meaning = "the function’s values at the vertices, mixed by the shares ψ, minus the function.",
    .subject = "The error of interpolating a function f by spherical barycentric coordinates",
    .complete = complete,
    .rows = VALUE_ROWS,
    .read_out = error_at,
    .compose = compose,
    .draw_top = draw,
    .fill_legend = legend_of_field};
