#include "gauge.h"

#include "rounding.h"

enum { FEWEST_FOR_A_MEAN = 300 };

double root_mean_square(const Sampler *sampler, bool *has_gaps) {
    const Shape *shape = sampler->shape;
    AUTO(domain_clear) Domain domain = domain_of(shape, sampler_projects(sampler));
    /* Towards the rim of a wide polygon the grid is sparse on the sphere. */
    double count = CLAMP(2e6 / sampler_cost(sampler), 2000, shape->radius > 1 ? 40000 : 8000);
    AUTO(samples_clear) Samples samples = samples_new(shape, &domain, count);
    AUTO_FREE double *values = NEW(double, samples.on_grid + 1);
    sampler_values(sampler, samples.points, samples.on_grid, values);
    double sum = 0;
    double area = 0;
    int counted = 0;
    for (size_t i = 0; i < samples.on_grid; i++) {
        if (isnan(values[i]) && has_gaps) *has_gaps |= shape_contains(shape, samples.points[i]);
        if (isnan(values[i])) continue;
        /* The grid is even in an orthographic view, where the area shrinks by this cosine. */
        double weight = 1 / vec3_dot(samples.points[i], shape->centre);
        sum += weight * values[i] * values[i];
        area += weight;
        counted++;
    }
    return counted >= FEWEST_FOR_A_MEAN ? sqrt(sum / area) : NAN;
}

static Sampler sampler_for(const Scene *scene, const GaugeReading *reading, int vertex) {
    if (gauge_is_of_error(reading->gauge)) return sampler_of_error(scene, reading->family);
    if (reading->gauge == GAUGE_STEEPEST)
        return sampler_steepness(scene->shape, reading->family, vertex);
    Sampler sampler = sampler_new(scene->shape, reading->family, vertex);
    sampler.subtracts = reading->gauge == GAUGE_DIFFERENCE;
    if (sampler.subtracts) sampler.other = scene->other;
    return sampler;
}

static const char *obstacle_to(const Scene *scene, const GaugeReading *reading) {
    Shape *shape = scene->shape;
    if (!shape->polygon) return "the polygon is invalid";
    if (!family_applies(reading->family, shape))
        return "its weights need a strictly convex polygon";
    if (reading->gauge == GAUGE_DIFFERENCE && !family_applies(scene->other, shape))
        return "the family that it is compared with needs a strictly convex polygon";
    AUTO(sampler_clear) Sampler sampler = sampler_for(scene, reading, 0);
    if (sampler_has_poles(&sampler)) return "the coordinates have poles";
    if (!gauge_is_of_error(reading->gauge)) return NULL;
    if (!*scene->function) return "there is no function";
    for (size_t i = 0; i < shape->count; i++)
        if (isnan(sampler.factors[i])) return "the function has no value at some vertex";
    return sampler.normalised && least_sum(shape, reading->family, NULL).value < 0
               ? "Σψ passes through 0, so the normalized interpolant has poles"
               : NULL;
}

static void search(const Scene *scene, GaugeReading *reading, int vertex) {
    AUTO(sampler_clear) Sampler sampler = sampler_for(scene, reading, vertex);
    Survey survey = survey_of(&sampler);
    bool has_gaps = survey.undefined_share > 0;
    if (reading->gauge == GAUGE_LEAST) {
        bool is_rounding = fabs(survey.low.value) <= gauge_rounding(scene, GAUGE_LEAST);
        reading->value = fmin(reading->value, is_rounding ? 0 : survey.low.value);
    } else {
        double mean =
            gauge_is_of_error(reading->gauge) ? root_mean_square(&sampler, &has_gaps) : NAN;
        reading->value = reading->gauge == GAUGE_ERROR_RMS
                             ? mean
                             : fmax(reading->value, survey_largest(&survey).value);
        if (error_seems_unbounded(&survey, mean)) {
            *reading = (GaugeReading){reading->gauge, reading->family, .value = NAN,
                                      .remark = "the function seems to have a pole in the polygon"};
            return;
        }
    }
    if (has_gaps)
        reading->remark = "it is measured only where it is defined, which is not everywhere";
}

void gauge_advance(const Scene *scene, GaugeReading *reading) {
    bool is_of_all = !scene->study.is_narrow;
    if (reading->searches == 0) {
        reading->remark = obstacle_to(scene, reading);
        reading->value = NAN;
        reading->is_done = reading->remark != NULL;
        if (reading->is_done) return;
    }
    search(scene, reading, is_of_all ? (int)reading->searches : scene->vertex);
    /* Where a theorem says that no ψ is negative, one shows what all would. */
    reading->is_done = ++reading->searches == scene->shape->count || !is_of_all ||
                       gauge_is_of_error(reading->gauge) ||
                       (reading->gauge == GAUGE_LEAST && reading->value == 0 &&
                        !may_be_negative(scene->shape, reading->family));
    if (reading->is_done && isnan(reading->value) && !reading->remark)
        reading->remark = "it has values at too few points, as on a very thin polygon";
}

GaugeReading gauge_read(const Scene *scene, Gauge gauge, Family family) {
    GaugeReading reading = {gauge, family, .is_done = false};
    while (!reading.is_done) gauge_advance(scene, &reading);
    return reading;
}

int gauges_of(const Scene *scene, Gauge gauges[GAUGE_COUNT]) {
    const Study *study = &scene->study;
    *gauges = *scene->function                         ? GAUGE_ERROR_MAX
              : scene_comparison(scene) != COMPARE_OFF ? GAUGE_DIFFERENCE
                                                       : GAUGE_STEEPEST;
    for (int k = 0; k < study->gauge_count; k++) gauges[k] = study->gauges[k];
    return MAX(1, study->gauge_count);
}

int gauged_family_count(const Scene *scene) {
    Gauge gauges[GAUGE_COUNT];
    for (int k = gauges_of(scene, gauges); k-- > 0;)
        if (gauges[k] == GAUGE_DIFFERENCE && !scene_lists_families(scene)) return 1;
    return scene_family_count(scene);
}

Word gauge_name(const Scene *scene, Gauge gauge) {
    Word psi = scene->study.is_narrow ? quantity_name(scene->vertex) : word("ψᵢ");
    switch (gauge) {
    case GAUGE_LEAST: return word("least %s", psi.text);
    case GAUGE_DIFFERENCE:
        return word("largest difference in %s from %s", psi.text, family_name(scene->other).text);
    case GAUGE_STEEPEST: return word("largest |∇%s|", psi.text);
    default: return word(gauge == GAUGE_ERROR_MAX ? "largest error" : "RMS error");
    }
}

/* The vertices are known to 1e-16, which is more of a polygon the smaller that is. */
double gauge_rounding(const Scene *scene, Gauge gauge) {
    double size = !gauge_is_of_error(gauge);
    AUTO_FREE double *values = scene_values(scene);
    for (size_t i = 0; gauge_is_of_error(gauge) && i < scene->shape->count; i++)
        size = fmax(size, fabs(values[i]));
    return size * (least_rounding(scene->shape) + 4 * DBL_EPSILON / scene->shape->radius);
}
