/* Which formula computes each family, and what follows from that. The library and the program both
 * ask here. CF-MV has the formula of NC-MV. */
#pragma once

#include "sphbary.h"

#include <stdbool.h>

typedef enum {
    FORMULA_MEAN_VALUE,
    FORMULA_FAST_MEAN_VALUE, /* the same in fewer operations, where the polygon allows */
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

enum { METHOD_COUNT = 3 };

typedef struct {
    Formula formulas[METHOD_COUNT]; /* by method; FORMULA_NONE if there is no such family */
    bool needs_convex;              /* the formulas have poles on any other polygon */
    bool on_polyhedron;             /* with NC they are the paper's Theorem 1 */
} WeightsFacts;

/* Null if there are no such weights. */
static inline const WeightsFacts *weights_facts(sphbary_weights weights) {
    static const WeightsFacts FACTS[] = {
        [SPHBARY_MV] = {{FORMULA_MEAN_VALUE, FORMULA_CC_MEAN_VALUE, FORMULA_MEAN_VALUE},
                        .on_polyhedron = true},
        [SPHBARY_WC] = {{FORMULA_NC_WACHSPRESS, FORMULA_CC_WACHSPRESS, FORMULA_CF_WACHSPRESS},
                        .needs_convex = true,
                        .on_polyhedron = true},
        [SPHBARY_DH] = {{FORMULA_NC_HARMONIC, FORMULA_CC_HARMONIC, FORMULA_NONE},
                        .needs_convex = true,
                        .on_polyhedron = true},
        [SPHBARY_ME] = {{FORMULA_NC_ENTROPY, FORMULA_CC_ENTROPY, FORMULA_NONE},
                        .needs_convex = false},
        [SPHBARY_POWER] = {{FORMULA_NC_POWER, FORMULA_CC_POWER, FORMULA_NONE},
                           .needs_convex = true},
        [SPHBARY_FUNCTION] = {{FORMULA_FUNCTION, FORMULA_NONE, FORMULA_NONE},
                              .needs_convex = true}};
    return (size_t)weights < sizeof FACTS / sizeof *FACTS ? &FACTS[weights] : NULL;
}

static inline Formula formula_of(sphbary_method method, sphbary_weights weights) {
    const WeightsFacts *facts = weights_facts(weights);
    return facts && (unsigned)method < METHOD_COUNT ? facts->formulas[method] : FORMULA_NONE;
}

/* Whether it uses the gnomonic projection, and so is undefined 90° or more from a vertex. */
static inline bool formula_projects(Formula formula) {
    return formula == FORMULA_CC_MEAN_VALUE || formula == FORMULA_CC_WACHSPRESS ||
           formula == FORMULA_CC_HARMONIC || formula == FORMULA_CC_POWER ||
           formula == FORMULA_CC_ENTROPY;
}

static inline bool formula_is_mean_value(Formula formula) {
    return formula == FORMULA_MEAN_VALUE || formula == FORMULA_FAST_MEAN_VALUE ||
           formula == FORMULA_CC_MEAN_VALUE;
}

static inline bool formula_is_entropy(Formula formula) {
    return formula == FORMULA_NC_ENTROPY || formula == FORMULA_CC_ENTROPY;
}

/* Those of the paper's six families, which alone exist in single precision too. */
static inline bool formula_is_papers(Formula formula) {
    return formula == FORMULA_MEAN_VALUE || formula == FORMULA_FAST_MEAN_VALUE ||
           formula == FORMULA_NC_WACHSPRESS || formula == FORMULA_CF_WACHSPRESS ||
           formula == FORMULA_CC_MEAN_VALUE || formula == FORMULA_CC_WACHSPRESS;
}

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

/* Calls `function(formula, ...)` with the formula as a constant. The function is inlined, so each
 * formula is compiled to a loop of its own, with no tests of the formula left in it. */
#define WITH_FORMULA(formula, ...)                                                                 \
    switch (formula) {                                                                             \
        PAPERS_CASES(__VA_ARGS__)                                                                  \
        FURTHER_CASES(__VA_ARGS__)                                                                 \
    default: break;                                                                                \
    }
