#include "scale.h"

#include "core/field/spans.h"
#include "log_ramp.h"
#include "ramp_style.h"
#include "steadiness.h"

/* The points sampled, times the cost of each: a few milliseconds' work. */
#define SAMPLING_BUDGET 4e5
enum { FEWEST_SAMPLES = 60, MOST_SAMPLES = 1200, CELLS_ACROSS = 160 };

/* Shares of the area: that which a scale may leave beyond each end, if the values there would
 * squeeze the rest; and that which a logarithmic scale may take for 0. */
#define OUTLYING_SHARE 0.03
#define VANISHING_SHARE 0.03

/* Relative to the largest value, what is smaller than this may be rounding. */
#define NOISE 1e-12

/* Adds the values at points that are spread evenly over what the lens shows of the polygon. */
static void sample_view(const Sampler *sampler, const Lens *view, ReplayCache *replay,
                        double **values) {
    Lens lens = lens_scaled(*view, CELLS_ACROSS / fmax(view->box.width, view->box.height));
    AUTO_ARRAY Span *spans = spans_inside(&lens, sampler->shape);
    double cells = 0;
    for (size_t i = 0; i < arrlenu(spans); i++) cells += spans[i].end - spans[i].first;
    double cost = fmax((double)sampler->shape->count, sampler_cost(sampler));
    double wanted = CLAMP(SAMPLING_BUDGET / cost, FEWEST_SAMPLES, MOST_SAMPLES);
    int stride = (int)fmax(1, round(sqrt(cells / wanted)));
    AUTO_ARRAY Vec3 *points = NULL;
    for (const Span *span = spans; span < spans + arrlenu(spans); span++)
        for (int column = span->first; span->row % stride == 0 && column < span->end; column++)
            if (column % stride == 0)
                lens_unproject(&lens, (Point){column + 0.5, span->row + 0.5},
                               arraddnptr(points, 1));
    if (!points) return;
    AUTO_FREE double *found = NEW(double, arrlenu(points));
    replay_cache_values(replay, sampler, points, arrlenu(points), found);
    for (size_t i = 0; i < arrlenu(points); i++)
        if (!isnan(found[i])) arrput(*values, found[i]);
}

static int compare_values(const void *left, const void *right) {
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

static double quantile(const double *sorted, double share) {
    return sorted[(size_t)round(share * (double)(arrlenu(sorted) - 1))];
}

typedef struct {
    const Surveyed *first, *end;
} Quantities;

/* All panes share one scale. */
static Quantities quantities_on(const Picture *picture, Scale scale) {
    const Surveyed *first =
        &picture->searches.surveyed[scale.use == FOR_DIFFERENCE ? OF_DIFFERENCE : OF_FIRST];
    return (Quantities){first, first + (scale.use == FOR_DIFFERENCE ? 1 : picture->searches.count)};
}

/* Where a logarithmic scale stops on its way to 0: a power of ten that |value| exceeds on nearly
 * all of the polygon. It does not depend on the camera. */
static double least_size(Picture *picture, Scale scale, double largest) {
    const Shape *shape = picture->scene.shape;
    Camera camera = {.zoom = 1};
    camera_fit(&camera, shape->centre, shape->radius);
    Lens lens = lens_new(&camera, (Box){0, 0, 500, 500});
    AUTO_ARRAY double *sizes = NULL;
    Quantities on = quantities_on(picture, scale);
    for (const Surveyed *each = on.first; each < on.end; each++)
        sample_view(&each->sampler, &lens,
                    sampler_cost(&each->sampler) > COSTLIEST_POINT
                        ? search_cache_replay(&picture->searches, shape)
                        : NULL,
                    &sizes);
    double least = largest / 100;
    if (sizes) {
        for (size_t i = 0; i < arrlenu(sizes); i++) sizes[i] = fabs(sizes[i]);
        qsort(sizes, arrlenu(sizes), sizeof *sizes, compare_values);
        least = fmin(least, quantile(sizes, VANISHING_SHARE));
    }
    return pow(10, floor(log10(fmax(least, largest * NOISE * 10))));
}

static LogScale log_scale(Picture *picture, Scale scale, Band range) {
    bool exact = scene_has_range(&picture->scene);
    double largest = fmax(-range.low, range.high);
    if (exact && (range.low > 0 || range.high < 0)) return (LogScale){range, DBL_MIN, true};
    if (!exact && fabs(range.low) < largest * NOISE) range.low = 0;
    if (!exact && fabs(range.high) < largest * NOISE) range.high = 0;
    return (LogScale){range, least_size(picture, scale, largest), exact};
}

static Ramp even_ramp(const Scene *scene, Scale scale, Band range, ColourMap map) {
    if (scene_has_range(scene) && scale.use == FOR_LINES)
        return ramp_of_isolines_within(range, scale.extent, scene->isolines);
    if (scene_has_range(scene)) {
        Ramp ramp = ramp_of_steps_within(range, map);
        if (is_around_zero(scale.use) && map == MAP_DIVERGING) ramp_centre_on_zero(&ramp);
        return ramp;
    }
    if (scale.use == FOR_LINES) return ramp_of_isolines(range.low, range.high, scene->isolines);
    double largest = fmax(-range.low, range.high);
    if (scale.use == FOR_MAP) return ramp_of_steps(range.low, range.high, map);
    return largest > 1e-200 ? ramp_around_zero(largest, map) : ramp_of_steps(0, 0, map);
}

static Ramp listed_ramp(const Scene *scene, Scale scale, ColourMap map) {
    Borders borders = bands_borders(&scene->bands);
    Bands lines = {borders.count, {{0, 0}}};
    for (int i = 0; i < borders.count; i++) lines.at[i] = (Band){borders.at[i], borders.at[i]};
    Ramp ramp = scale.use == FOR_LINES ? ramp_of_bands(&lines)
                                       : ramp_of_listed_steps(&borders, scale.usual, map);
    ramp.scale = scale;
    ramp_apply_style(&ramp, scene);
    return ramp;
}

static Ramp ramp_over(Picture *picture, Scale scale, Band range) {
    const Scene *scene = &picture->scene;
    ColourMap map =
        is_around_zero(scale.use) && scene->map != MAP_GREY ? MAP_DIVERGING : scene->map;
    if (scene_lists_levels(scene)) return listed_ramp(scene, scale, map);
    LogScale log = scene->levels == LEVELS_LOG ? log_scale(picture, scale, range) : (LogScale){0};
    Ramp ramp = !log_scale_is_useful(log) ? even_ramp(scene, scale, range, map)
                : scale.use == FOR_LINES  ? ramp_of_log_isolines(log, scene->isolines)
                                          : ramp_of_log_steps(log, map);
    ramp.scale = scale;
    ramp_apply_style(&ramp, scene);
    Band first = ramp.bands.at[0];
    Band last = ramp.bands.at[ramp.bands.count - 1];
    Band ends = ramp.kind == RAMP_STEPS ? (Band){first.low, last.high} : range;
    double noise = NOISE * fmax(-scale.extent.low, scale.extent.high);
    ramp.runs_below = scale.extent.low < ends.low - fmax(noise, 1e-3 * (first.high - first.low));
    ramp.runs_above = scale.extent.high > ends.high + fmax(noise, 1e-3 * (last.high - last.low));
    return ramp;
}

Ramp scale_ramp(Picture *picture, Scale scale) {
    if (picture->steadiness && picture->steadiness->has_scale)
        scale =
            (Scale){scale.use, picture->steadiness->scale.extent, picture->steadiness->scale.usual};
    return ramp_over(picture, scale,
                     scene_has_range(&picture->scene) ? picture->scene.range : scale.usual);
}

/* From the least value in view to the largest. A spike, such as ψ has on a coast, is left out. */
static Band range_in_view(const Picture *picture, Scale scale) {
    const Lens *lens = &picture->panes->lens;
    AUTO_ARRAY double *values = NULL;
    Quantities on = quantities_on(picture, scale);
    for (const Surveyed *each = on.first; each < on.end; each++) {
        sample_view(&each->sampler, lens, NULL, &values);
        if (extreme_is_in_view(lens, each->survey.low)) arrput(values, each->survey.low.value);
        if (extreme_is_in_view(lens, each->survey.high)) arrput(values, each->survey.high.value);
    }
    if (arrlenu(values) < 8) return scale.usual;
    qsort(values, arrlenu(values), sizeof *values, compare_values);
    Band all = {values[0], arrlast(values)};
    Band most = {quantile(values, OUTLYING_SHARE), quantile(values, 1 - OUTLYING_SHARE)};
    double tolerated = 2 * (most.high - most.low);
    if (!(tolerated > NOISE * (all.high - all.low))) return all;
    return (Band){most.low - all.low > tolerated ? most.low : all.low,
                  all.high - most.high > tolerated ? most.high : all.high};
}

void scale_follow_view(Picture *picture) {
    if (picture->scene.levels != LEVELS_AUTO || scene_has_range(&picture->scene) ||
        picture->steadiness)
        return;
    Scale scale = picture->panes->ramp.scale;
    if (scale.use == FOR_NOTHING) return;
    Band range = range_in_view(picture, scale);
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        Ramp before = pane->ramp;
        if (before.scale.use == FOR_NOTHING) continue;
        pane->ramp = ramp_over(picture, before.scale, range);
        pane->ramp.kind = before.kind;
        pane->ramp.marks_negative = before.marks_negative;
    }
}
