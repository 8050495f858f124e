/* The families of coordinates: a method (NC, CC or CF) with a kind of weights. A family's entry
 * here has its names, and what the program needs to draw it. What the library needs too, such as
 * its formula, stands in coords/formula.h. */
#pragma once

#include "coords/formula.h"
#include "core/base/expression.h"
#include "shape.h"

typedef struct {
    sphbary_method method;
    sphbary_weights weights;
    /* The parameters of SPHBARY_POWER and SPHBARY_FUNCTION. Other weights ignore them, but keep
     * them for when the user switches back. */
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
    const char *sentence;  /* of a method: what it is, for someone who has not read the paper */
    const char *spelt_out; /* for a caption: what its part of a family's name stands for; or null */
} Offer;

typedef struct {
    Family family;          /* with the power and the function that it starts with */
    const char *name, *key; /* "NC-MV", and "nc-mv" for files; a parameter follows */
    const char *weights_name;
    Negativity negativity;
    Angles angles;
    double cost; /* the time for one weight, about; that of mean value is 1 */
    Offer method, weights;
    /* If it equals another family: a preset on which their domains differ. Otherwise null. */
    const char *telling_preset;
} FamilyFacts;

/* In the order in which they are offered. The first is the default. */
enum { FAMILY_COUNT = 13 };
extern const FamilyFacts FAMILIES[FAMILY_COUNT];

/* If the method has no such weights, as with CF-ME, this is the entry of NC with those weights. */
const FamilyFacts *family_facts(Family family);

/* The families that the paper compares: each method with mean value and with Wachspress weights. */
enum { PAPER_FAMILIES = 6 };
Family paper_family(int index);

/* "NC-p=0.5", with a long formula cut short; and "nc-p=0.5", which reads back. */
Word family_name(Family family);
Word family_key(Family family);

/* "mv" or "p=0.5"; and the same without its parameter, "p=". The family need not exist. */
Word weights_key(Family family);
const char *weights_prefix(Family family);

static inline Formula family_formula(Family family) {
    return formula_of(family.method, family.weights);
}

/* Not every method has all weights. A function c has no method, and counts as NC. */
static inline bool family_exists(Family family) { return family_formula(family) != FORMULA_NONE; }

static inline bool family_projects(Family family) {
    return formula_projects(family_formula(family));
}
static inline bool family_is_papers(Family family) {
    return formula_is_papers(family_formula(family));
}
static inline bool family_needs_convex(Family family) {
    return weights_facts(family.weights)->needs_convex;
}
static inline bool family_on_polyhedron(Family family) {
    return family.method == SPHBARY_NC && weights_facts(family.weights)->on_polyhedron;
}
static inline bool family_has_power(Family family) { return family.weights == SPHBARY_POWER; }
static inline bool family_has_function(Family family) { return family.weights == SPHBARY_FUNCTION; }

/* With the default power and function. */
Family family_of(sphbary_method method, sphbary_weights weights);

/* The family with the weights of `source`; it is NC if its method does not have them. */
Family family_with_weights(Family family, Family source);

/* The family with another method; it has the default weights if that method does not have its
 * own. */
Family family_with_method(Family family, sphbary_method method);

bool weights_equal(Family a, Family b);

static inline bool family_equal(Family a, Family b) {
    return a.method == b.method && weights_equal(a, b);
}

/* The family to compare it with by default: CC for NC, and otherwise NC. */
Family family_counterpart(Family family);

/* A family as the library takes it. It points into itself, so it must not be copied. */
typedef struct {
    sphbary_family family;
    Expression expression;
} Prepared;

const sphbary_family *family_prepare(Family family, Prepared *prepared);

/* Whether the family is defined on a valid shape. */
bool family_applies(Family family, const Shape *shape);

/* The first vertex at which a valid shape is not strictly convex. `fault` becomes "reflex" or
 * "flat". */
size_t first_nonconvex_vertex(const Shape *shape, const char **fault);

/* False if a theorem says that no ψ is negative on this shape, so that no search is needed. Also
 * false where the formula has poles. */
bool may_be_negative(const Shape *shape, Family family);
