/* Picks the function that computes a formula's weights. Callers pass the formula as a constant (see
 * WITH_FORMULA), so the choice is made when the kernel is compiled. */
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
    if (formula == FORMULA_CC_MEAN_VALUE) return weigh_projected_mean_value(ring, x, take, context);
    if (formula == FORMULA_CC_WACHSPRESS) return weigh_projected_wachspress(ring, x, take, context);
    if (formula_is_mean_value(formula))
        return weigh_mean_value(formula == FORMULA_FAST_MEAN_VALUE, ring, x, take, context);
    return weigh_wachspress(formula, ring, x, take, context);
}

/* As WITH_FORMULA, but with the fast form of mean value where the polygon allows that. */
#define WITH_BEST_FORM(formula, corners, function, ...)                                            \
    if ((formula) == FORMULA_MEAN_VALUE && (corners)->allows_fast_form)                            \
        function(FORMULA_FAST_MEAN_VALUE, __VA_ARGS__);                                            \
    else WITH_FORMULA(formula, function, __VA_ARGS__)
