/* The body of the field's kernel, for the precision and instruction set of whoever includes it. */
#include "coords/any_weights.h"
#include "run_row.h"

typedef struct {
    const real *factors;
    Wide weighted, plain;
} Sums;

WIDE_INLINE void accumulate(void *context, size_t vertex, Wide weight) {
    Sums *sums = context;
    sums->weighted += weight * sums->factors[vertex];
    sums->plain += weight;
}

WIDE_INLINE void sample_as(Formula formula, bool normalised, const RunSetup *setup, Run run,
                           real *values, bool *finite) {
    Ring ring = {setup->corners, setup->size, (real)setup->winding, setup->family};
    Row row = row_of(setup->lens, run);
    Wide last = wide_all((real)(run.count - 1));
    unsigned good = EVERY_LANE;
    Wide index = wide_count_from(0);
    Wide3 ahead = unproject(&row, wide_min(index, last));
    for (int first = 0; first < run.count; first += LANES) {
        /* One register ahead, so that the weights never wait for the square root. */
        Wide3 x = ahead;
        index += LANES;
        ahead = unproject(&row, wide_min(index, last));
        Sums sums = {setup->factors, wide_all(0), wide_all(0)};
        Totals totals = weigh(formula, ring, x, accumulate, &sums);
        Wide value = sums.weighted / (normalised ? sums.plain : totals.denominator);
        if (formula_projects(formula))
            value = wide_select(totals.least_cosine > 0, value, wide_all(FIELD_UNDEFINED));
#ifndef WIDE_FLOAT
        /* Away from the edges, a value that is not finite must come from the user's function c.
         * That can hold over whole regions, so mark it here, and spare those pixels the slow
         * path. */
        if (formula == FORMULA_FUNCTION)
            value = wide_select((totals.clearance > 1e-13) & ~(wide_abs(value) < INFINITY),
                                wide_all(FIELD_UNDEFINED), value);
#endif
        good &= wide_greater(wide_all(INFINITY), wide_abs(value));
        memcpy(values + first, &value, sizeof value);
    }
    *finite = good == EVERY_LANE;
}

/* Mean value gets a loop of its own for when Σw is not needed, which is noticeably faster. */
WIDE_INLINE void sample(Formula formula, const RunSetup *setup, Run run, real *values,
                        bool *finite) {
    if (formula_is_mean_value(formula) && !setup->normalised)
        sample_as(formula, false, setup, run, values, finite);
    else sample_as(formula, setup->normalised, setup, run, values, finite);
}

bool BY_PRECISION(ISA_NAME(run_single), ISA_NAME(run_double))(const RunSetup *setup, Run run,
                                                              void *values) {
    bool finite = false;
    const RealCorner *corners = setup->corners;
    WITH_BEST_FORM(setup->formula, corners, sample, setup, run, values, &finite)
    return finite;
}
