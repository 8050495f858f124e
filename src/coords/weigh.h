/* The weights of any formula. */
#pragma once

#include "weights.h"

#ifndef WIDE_FLOAT
#include "entropy.h"
#include "three_point.h"
#endif

WIDE_INLINE Totals weigh(Formula formula, Ring ring, Wide3 x, TakeWeight *take, void *context) {
#ifndef WIDE_FLOAT
    if (formula_is_entropy(formula)) return weigh_entropy(formula, ring, x, take, context);
    if (!formula_is_papers(formula)) return weigh_three_point(formula, ring, x, take, context);
#endif
    if (formula_projects(formula)) return weigh_projected(formula, ring, x, take, context);
    if (formula == FORMULA_MEAN_VALUE) return weigh_mean_value(ring, x, take, context);
    return weigh_wachspress(formula, ring, x, take, context);
}
