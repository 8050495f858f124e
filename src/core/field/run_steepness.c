/* The field's kernel for the length of a gradient. */
#include "coords/slopes.h"
#include "run_row.h"

typedef struct {
    const double *factors;
    Dual sum;
} Sum;

WIDE_INLINE void accumulate(void *context, size_t vertex, Dual weight) {
    Sum *sum = context;
    sum->sum = dual_add_scaled(sum->sum, weight, sum->factors[vertex]);
}

WIDE_INLINE void sample(Formula formula, const RunSetup *setup, Run run, double *values) {
    Ring ring = {setup->corners, setup->size, setup->winding, setup->family};
    Row row = row_of(setup->lens, run);
    for (int first = 0; first < run.count; first += LANES) {
        Wide index = wide_min(wide_count_from(first), wide_all(run.count - 1));
        Plane plane = plane_at(unproject(&row, index), ring.winding);
        Sum sum = {.factors = setup->factors};
        DualTotals totals = weigh_slopes(formula, ring, &plane, accumulate, &sum);
        Wide2 slope = dual_times(sum.sum, dual_inverse(totals.denominator)).slope;
        Wide value = wide_sqrt(wide2_dot(slope, slope));
        if (formula_projects(formula))
            value = wide_select(totals.least_cosine > 0, value, wide_all(FIELD_UNDEFINED));
        memcpy(values + first, &value, sizeof value);
    }
}

/* It does not check that the values are finite, so it always returns false. */
bool ISA_NAME(run_steepness)(const RunSetup *setup, Run run, void *values) {
    WITH_FORMULA(setup->formula, sample, setup, run, values)
    return false;
}
