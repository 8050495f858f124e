#include "study.h"

#include "core/scene/edit.h"
#include "core/scene/study_settings.h"

#include <string.h>

/* About how many points one search evaluates. */
#define SEARCH_POINTS 4000.0

void study_clear(StudyCurves *curves) {
    scene_clear(&curves->start);
    scene_clear(&curves->point);
    arrfree(curves->series.rows);
    arrfree(curves->floors);
    *curves = (StudyCurves){0};
}

Word swept_family_name(const Sweep *sweep, const Scene *start, int index, bool as_key) {
    Scene moved = *start;
    if (sweep->kind == OVER_POWER) scene_set_power(&moved, 2 * SPHBARY_MAX_POWER);
    Family family = scene_family(&moved, index);
    Word name = as_key ? family_key(family) : family_name(family);
    if (family.power > SPHBARY_MAX_POWER) name.text[strcspn(name.text, "=")] = '\0';
    return name;
}

/* Scaling there and back changes the last digits. */
static bool are_alike(const Shape *a, const Shape *b) {
    bool alike = a->count == b->count;
    for (size_t i = 0; alike && a != b && i < a->count; i++)
        alike = vec3_distance(shape_at(a, i), shape_at(b, i)) <= 1e-7 * a->radius;
    return alike;
}

static bool are_for(const StudyCurves *curves, const Scene *start) {
    const Scene *old = &curves->start;
    if (!old->shape || !are_alike(old->shape, start->shape)) return false;
    Scene same = *start;
    same.shape = old->shape;
    same.probe = old->probe;
    same.section = old->section;
    return scene_equal_but_for_camera(&same, old);
}

static void list_points(StudyCurves *curves, int families) {
    Series *series = &curves->series;
    const Sweep *sweep = &curves->sweep;
    *series = (Series){.x_key = word(sweep->kind == OVER_SCALE ? "scale" : "p"),
                       .x_unit = 1,
                       .curve_count = families * curves->gauge_count};
    for (int k = 0; k < series->curve_count; k++) {
        Word family = swept_family_name(sweep, &curves->start, k / curves->gauge_count, true);
        series->curve_keys[k] =
            word("%.80s %s", family.text, gauge_key(curves->gauges[k % curves->gauge_count]));
    }
    for (int row = 0; row < sweep->steps; row++) {
        arrput(series->rows,
               ((SeriesRow){.x = sweep_value(
                                sweep, sweep->from < sweep->to ? row : sweep->steps - 1 - row)}));
        for (int k = 0; k < MOST_CURVES; k++) {
            series->rows[row].y[k] = NAN;
            arrput(curves->floors, 0);
        }
    }
}

bool study_follow(StudyCurves *curves, const Scene *scene, Text *reason) {
    Sweep sweep = {.steps = scene->study.steps, .is_exact = true};
    AUTO(scene_clear) Scene start = scene_copy(scene);
    if (!sweep_read(scene->study.over, &sweep, reason)) return false;
    if (sweep.kind == OVER_SCALE && !scene_scale(&start, scene, 1 / scene->study.scale))
        return REFUSE(reason, "this polygon cannot be taken to a scale of 1");
    if (!sweep_check(&sweep, &start, reason)) return false;
    if (sweep.kind == OVER_POWER) scene_set_power(&start, sweep.from);
    start.study.scale = 1;
    if (!start.study.is_narrow) start.vertex = 0;
    if (are_for(curves, &start)) return true;
    study_clear(curves);
    curves->gauge_count = gauges_of(&start, curves->gauges);
    if (curves->gauge_count * gauged_family_count(&start) > MOST_CURVES)
        return REFUSE(reason, "a plot has at most %d curves", MOST_CURVES);
    curves->start = scene_copy(&start);
    curves->start.shape->watch = scene->shape->watch;
    curves->sweep = sweep;
    list_points(curves, gauged_family_count(&start));
    return true;
}

static void begin_point(StudyCurves *curves, int step, int curve) {
    curves->point = sweep_scene(&curves->sweep, &curves->start, step);
    curves->point.shape->watch = curves->start.shape->watch;
    curves->reading =
        (GaugeReading){curves->gauges[curve % curves->gauge_count],
                       scene_family(&curves->point, curve / curves->gauge_count), .is_done = false};
}

bool study_advance(StudyCurves *curves, double budget) {
    int count = curves->series.curve_count;
    int steps = curves->sweep.steps;
    double spent = 0;
    while (curves->done < steps * count && (budget == 0 || spent < budget)) {
        int step = curves->done / count;
        int curve = curves->done % count;
        int row = curves->sweep.from < curves->sweep.to ? step : steps - 1 - step;
        if (!curves->point.shape) begin_point(curves, step, curve);
        gauge_advance(&curves->point, &curves->reading);
        /* A polygon of few vertices costs more for each of them. */
        spent += SEARCH_POINTS * (100 + 4.0 * (double)curves->start.shape->count *
                                            family_facts(curves->reading.family)->cost);
        if (!curves->reading.is_done) continue;
        curves->series.rows[row].y[curve] = curves->reading.value;
        curves->floors[row * MOST_CURVES + curve] =
            gauge_rounding(&curves->point, curves->reading.gauge);
        if (curves->reading.remark) curves->remarks[curve] = curves->reading.remark;
        scene_clear(&curves->point);
        curves->done++;
    }
    return curves->done == steps * count;
}

double study_slope(const StudyCurves *curves, int curve) {
    double count = 0;
    Point sum = {0, 0};
    double squares = 0;
    double products = 0;
    for (int row = 0; row < curves->sweep.steps; row++) {
        if (!study_exceeds_rounding(curves, row, curve)) continue;
        Point point = {log(curves->series.rows[row].x),
                       log(fabs(curves->series.rows[row].y[curve]))};
        count++;
        sum = (Point){sum.x + point.x, sum.y + point.y};
        squares += point.x * point.x;
        products += point.x * point.y;
    }
    return count >= 2 ? (count * products - sum.x * sum.y) / (count * squares - sum.x * sum.x)
                      : NAN;
}
