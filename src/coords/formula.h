/* The formulas behind the families. CF-MV has that of NC-MV. */
#pragma once

#include "sphbary.h"

#include <stdbool.h>

typedef enum {
    FORMULA_MEAN_VALUE,
    FORMULA_PLAIN_MEAN_VALUE, /* a cheaper form, which a kernel takes where the polygon allows */
    FORMULA_NC_WACHSPRESS,
    FORMULA_CF_WACHSPRESS,
    FORMULA_CC_MEAN_VALUE,
    FORMULA_CC_WACHSPRESS,
    FORMULA_NC_HARMONIC,
    FORMULA_CC_HARMONIC,
    FORMULA_NC_POWER,
    FORMULA_CC_POWER,
    FORMULA_FUNCTION,
    FORMULA_NC_ENTROPY,
    FORMULA_CC_ENTROPY,
    FORMULA_NONE
} Formula;

static inline Formula formula_of(sphbary_method method, sphbary_weights weights) {
    static const Formula FORMULAS[][3] = {
        [SPHBARY_MV] = {FORMULA_MEAN_VALUE, FORMULA_CC_MEAN_VALUE, FORMULA_MEAN_VALUE},
        [SPHBARY_WC] = {FORMULA_NC_WACHSPRESS, FORMULA_CC_WACHSPRESS, FORMULA_CF_WACHSPRESS},
        [SPHBARY_DH] = {FORMULA_NC_HARMONIC, FORMULA_CC_HARMONIC, FORMULA_NONE},
        [SPHBARY_ME] = {FORMULA_NC_ENTROPY, FORMULA_CC_ENTROPY, FORMULA_NONE},
        [SPHBARY_POWER] = {FORMULA_NC_POWER, FORMULA_CC_POWER, FORMULA_NONE},
        [SPHBARY_FUNCTION] = {FORMULA_FUNCTION, FORMULA_NONE, FORMULA_NONE}};
    return (unsigned)method > SPHBARY_CF || (unsigned)weights > SPHBARY_FUNCTION
               ? FORMULA_NONE
               : FORMULAS[weights][method];
}

static inline bool formula_projects(Formula formula) {
    return formula == FORMULA_CC_MEAN_VALUE || formula == FORMULA_CC_WACHSPRESS ||
           formula == FORMULA_CC_HARMONIC || formula == FORMULA_CC_POWER ||
           formula == FORMULA_CC_ENTROPY;
}

static inline bool formula_is_mean_value(Formula formula) {
    return formula == FORMULA_MEAN_VALUE || formula == FORMULA_PLAIN_MEAN_VALUE ||
           formula == FORMULA_CC_MEAN_VALUE;
}

static inline bool formula_is_entropy(Formula formula) {
    return formula == FORMULA_NC_ENTROPY || formula == FORMULA_CC_ENTROPY;
}

/* Those of the paper's six families, which alone exist in single precision too. */
static inline bool formula_is_papers(Formula formula) { return formula <= FORMULA_CC_WACHSPRESS; }

#define FORMULA_CASE(name, function, ...)                                                          \
    case FORMULA_##name:                                                                           \
        function(FORMULA_##name, __VA_ARGS__);                                                     \
        break;

#define PAPERS_CASES(...)                                                                          \
    FORMULA_CASE(MEAN_VALUE, __VA_ARGS__)                                                          \
    FORMULA_CASE(NC_WACHSPRESS, __VA_ARGS__)                                                       \
    FORMULA_CASE(CF_WACHSPRESS, __VA_ARGS__)                                                       \
    FORMULA_CASE(CC_MEAN_VALUE, __VA_ARGS__)                                                       \
    FORMULA_CASE(CC_WACHSPRESS, __VA_ARGS__)

#ifdef WIDE_FLOAT
#define FURTHER_CASES(...)
#else
#define FURTHER_CASES(...)                                                                         \
    FORMULA_CASE(NC_HARMONIC, __VA_ARGS__)                                                         \
    FORMULA_CASE(CC_HARMONIC, __VA_ARGS__)                                                         \
    FORMULA_CASE(NC_POWER, __VA_ARGS__)                                                            \
    FORMULA_CASE(CC_POWER, __VA_ARGS__)                                                            \
    FORMULA_CASE(FUNCTION, __VA_ARGS__)                                                            \
    FORMULA_CASE(NC_ENTROPY, __VA_ARGS__)                                                          \
    FORMULA_CASE(CC_ENTROPY, __VA_ARGS__)
#endif

/* Calls an inlined function with the formula as a constant, so that each gets a loop of its own. */
#define WITH_FORMULA(formula, ...)                                                                 \
    switch (formula) {                                                                             \
        PAPERS_CASES(__VA_ARGS__)                                                                  \
        FURTHER_CASES(__VA_ARGS__)                                                                 \
    default: break;                                                                                \
    }
