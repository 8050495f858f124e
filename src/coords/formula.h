/* The six families need five formulas, since CF-MV has that of NC-MV. */
#pragma once

#include "sphbary.h"

#include <stdbool.h>

typedef enum {
    FORMULA_MEAN_VALUE,
    FORMULA_NC_WACHSPRESS,
    FORMULA_CF_WACHSPRESS,
    FORMULA_CC_MEAN_VALUE,
    FORMULA_CC_WACHSPRESS
} Formula;

static inline Formula formula_of(sphbary_method method, sphbary_weights weights) {
    if (method == SPHBARY_CC)
        return weights == SPHBARY_MV ? FORMULA_CC_MEAN_VALUE : FORMULA_CC_WACHSPRESS;
    if (weights == SPHBARY_MV) return FORMULA_MEAN_VALUE;
    return method == SPHBARY_NC ? FORMULA_NC_WACHSPRESS : FORMULA_CF_WACHSPRESS;
}

static inline bool formula_projects(Formula formula) {
    return formula == FORMULA_CC_MEAN_VALUE || formula == FORMULA_CC_WACHSPRESS;
}

static inline bool formula_is_mean_value(Formula formula) {
    return formula == FORMULA_MEAN_VALUE || formula == FORMULA_CC_MEAN_VALUE;
}

/* Calls an inlined function with the formula as a constant, so that each gets a loop of its own. */
#define WITH_FORMULA(formula, function, ...)                                                       \
    switch (formula) {                                                                             \
    case FORMULA_MEAN_VALUE: function(FORMULA_MEAN_VALUE, __VA_ARGS__); break;                     \
    case FORMULA_NC_WACHSPRESS: function(FORMULA_NC_WACHSPRESS, __VA_ARGS__); break;               \
    case FORMULA_CF_WACHSPRESS: function(FORMULA_CF_WACHSPRESS, __VA_ARGS__); break;               \
    case FORMULA_CC_MEAN_VALUE: function(FORMULA_CC_MEAN_VALUE, __VA_ARGS__); break;               \
    case FORMULA_CC_WACHSPRESS: function(FORMULA_CC_WACHSPRESS, __VA_ARGS__); break;               \
    }
