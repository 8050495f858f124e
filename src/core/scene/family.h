/* The families of coordinates. All that the program needs to know of one stands in its entry. */
#pragma once

#include "coords/formula.h"
#include "shape.h"
#include "words.h"

typedef struct {
    sphbary_method method;
    sphbary_weights weights;
} Family;

typedef enum {
    NEVER_NEGATIVE,
    NEGATIVE_IF_CONCAVE,
    NEGATIVE_IF_WIDE /* only where a vertex is more than 90° away */
} Negativity;

/* Which angles make a vertex's weight. Those at x add up to an integral around the outline. */
typedef enum { ANGLES_AT_X, ANGLES_AT_VERTEX } Angles;

/* A method or a kind of weights, as a control offers it. */
typedef struct {
    const char *label, *tip;
} Offer;

typedef struct {
    Family family;
    const char *name, *key; /* "NC-MV", and "nc-mv" for files */
    const char *weights_name;
    Formula formula;
    bool projects;     /* it is undefined 90° or more from a vertex */
    bool needs_convex; /* its formula has poles on any other polygon */
    Negativity negativity;
    Angles angles;
    Offer method, weights;
    const char *remark, *telling_preset; /* for the status line, and where that shows; or null */
} FamilyFacts;

enum { FAMILY_COUNT = 6 };
extern const FamilyFacts FAMILIES[FAMILY_COUNT];

const FamilyFacts *family_facts(Family family);
static inline Word family_name(Family family) { return word("%s", family_facts(family)->name); }
static inline Word family_key(Family family) { return word("%s", family_facts(family)->key); }
static inline Family family_of(sphbary_method method, sphbary_weights weights) {
    return (Family){.method = method, .weights = weights};
}
static inline bool family_projects(Family family) { return family_facts(family)->projects; }

static inline bool family_equal(Family a, Family b) {
    return a.method == b.method && a.weights == b.weights;
}

static inline bool family_is_papers(Family family) { return family.weights <= SPHBARY_WC; }

/* What the paper compares a family with. */
static inline Family family_counterpart(Family family) {
    return (Family){family.method == SPHBARY_NC ? SPHBARY_CC : SPHBARY_NC, family.weights};
}

/* Whether the family is defined on a valid shape. */
bool family_suits(Family family, const Shape *shape);

/* The first vertex that keeps it from being so, and "reflex" or "flat". */
size_t first_unsuited_vertex(const Shape *shape, const char **fault);

/* Whether a theorem leaves room for a negative ψ. False too where the formula has poles. */
bool may_be_negative(const Shape *shape, Family family);
