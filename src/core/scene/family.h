/* The families of coordinates. All that the program needs to know of one stands in its entry. */
#pragma once

#include "coords/formula.h"
#include "core/base/expression.h"
#include "shape.h"

typedef struct {
    sphbary_method method;
    sphbary_weights weights;
    /* These stay while other weights are chosen, and then mean nothing. */
    double power;
    char function[LONGEST_EXPRESSION + 1];
} Family;

typedef enum {
    NEVER_NEGATIVE,
    NEGATIVE_IF_CONCAVE,
    NEGATIVE_IF_WIDE, /* only where a vertex is more than 90° away */
    NEGATIVE_ANYWHERE
} Negativity;

/* Which angles make a vertex's weight. Those at x add up to an integral around the outline. */
typedef enum { NO_ANGLES, ANGLES_AT_X, ANGLES_AT_VERTEX } Angles;

/* A method or a kind of weights, as a control offers it. */
typedef struct {
    const char *label, *tip;
} Offer;

typedef struct {
    Family family;          /* with the power and the function that it starts with */
    const char *name, *key; /* "NC-MV", and "nc-mv" for files; a parameter follows */
    const char *weights_name;
    Formula formula;
    bool projects;      /* it is undefined 90° or more from a vertex */
    bool needs_convex;  /* its formula has poles on any other polygon */
    bool on_polyhedron; /* it is the paper's Theorem 1 */
    Negativity negativity;
    Angles angles;
    double cost; /* of a weight, about, in those of mean value */
    Offer method, weights;
    const char *remark, *telling_preset; /* for the status line, and where that shows; or null */
} FamilyFacts;

/* The paper's come first, with the methods running fastest. */
enum { METHOD_COUNT = 3, PAPER_FAMILIES = 6, FAMILY_COUNT = 13 };
extern const FamilyFacts FAMILIES[FAMILY_COUNT];

const FamilyFacts *family_facts(Family family);
/* "NC-p=0.5", with a long formula cut short; and "nc-p=0.5", which reads back. */
Word family_name(Family family);
Word family_key(Family family);

/* "p=0.5" */
Word weights_key(Family family);

static inline bool family_projects(Family family) { return family_facts(family)->projects; }
static inline bool family_is_papers(Family family) { return family.weights <= SPHBARY_WC; }
static inline bool family_has_power(Family family) { return family.weights == SPHBARY_POWER; }
static inline bool family_has_function(Family family) { return family.weights == SPHBARY_FUNCTION; }

/* Not every method has all weights, and a function has no method. */
static inline bool family_exists(Family family) {
    return formula_of(family.method, family.weights) != FORMULA_NONE;
}

/* With the usual power and function. */
Family family_of(sphbary_method method, sphbary_weights weights);

/* The family with the weights of `source`; it is NC if its method does not have them. */
Family family_with_weights(Family family, Family source);

/* Likewise, it takes the first weights if the method does not have its own. */
Family family_with_method(Family family, sphbary_method method);

bool weights_equal(Family a, Family b);

static inline bool family_equal(Family a, Family b) {
    return a.method == b.method && weights_equal(a, b);
}

/* What the paper compares a family with. */
Family family_counterpart(Family family);

/* A family as the library takes it. It points into itself, so it must not be copied. */
typedef struct {
    sphbary_family family;
    Expression expression;
} Prepared;

const sphbary_family *family_prepare(Family family, Prepared *prepared);

/* Whether the family is defined on a valid shape. */
bool family_applies(Family family, const Shape *shape);

/* The first vertex that keeps it from being so, and "reflex" or "flat". */
size_t first_nonconvex_vertex(const Shape *shape, const char **fault);

/* Whether a theorem leaves room for a negative ψ. False too where the formula has poles. */
bool may_be_negative(const Shape *shape, Family family);
