#include "family.h"

#include "core/base/decimal.h"

#include <assert.h>
#include <string.h>

enum { LONGEST_NAMED_FUNCTION = 28 };

/* What the entries of one method, or of one kind of weights, have in common. */
#define NC                                                                                         \
    .method = {                                                                                    \
        "NC", "The paper’s new construction, from a polyhedron (1)",                               \
        "NC: the new spherical barycentric coordinates of Aitelhad’s paper, from a polyhedron.",   \
        "NC is Aitelhad’s new construction, from a polyhedron"}
#define CC                                                                                         \
    .method = {"CC", "The classical one, from the tangent plane (2)",                              \
               "CC: the classical coordinates, from the plane that touches the sphere.",           \
               "CC is the classical construction, from the tangent plane"}
#define CF                                                                                         \
    .method = {"CF", "Our reading of Floater’s, in spherical angles (3)",                          \
               "CF: Floater’s coordinates as we read them, from angles on the sphere.",            \
               "CF is Floater’s construction, read in spherical angles"}
#define EQUAL_WC .telling_preset = "wide"
#define MEAN_VALUE                                                                                 \
    .weights_name = "mean value", .cost = 1, .negativity = NEGATIVE_IF_CONCAVE,                    \
    .angles = ANGLES_AT_X,                                                                         \
    .weights = {"Mean value", "For any simple polygon (M)", NULL,                                  \
                "MV stands for mean value weights"}
#define WACHSPRESS                                                                                 \
    .weights_name = "Wachspress", .cost = 1, .angles = ANGLES_AT_VERTEX,                           \
    .weights = {"Wachspress", "For strictly convex polygons (W)", NULL,                            \
                "WC stands for Wachspress weights"}

#define HARMONIC                                                                                   \
    .weights_name = "discrete harmonic", .cost = 2, .negativity = NEGATIVE_ANYWHERE,               \
    .weights = {"Discrete harmonic",                                                               \
                "The third that the paper names; for strictly convex polygons", NULL,              \
                "DH stands for discrete harmonic weights"}
#define ENTROPY                                                                                    \
    .weights_name = "maximum entropy", .cost = 40,                                                 \
    .weights = {"Maximum entropy", "Our extension; positive on any simple polygon", NULL,          \
                "ME stands for maximum entropy weights"}
#define POWER                                                                                      \
    .weights_name = "power", .cost = 4, .negativity = NEGATIVE_ANYWHERE,                           \
    .weights = {"Any power", "Our extension; 0 is Wachspress, 1 mean value, 2 discrete harmonic",  \
                NULL, "p is the power of the three-point weights"}
#define FUNCTION                                                                                   \
    .weights_name = "three-point", .cost = 6, .negativity = NEGATIVE_ANYWHERE,                     \
    .weights = {"Your own formula",                                                                \
                "Our extension; any function c of the arc t from x to a vertex", NULL,             \
                "c is the function of the arc t that gives the three-point weights"}

#define OF(method, weights)                                                                        \
    { SPHBARY_##method, SPHBARY_##weights, 0.5, "t*sin(t)" }

const FamilyFacts FAMILIES[FAMILY_COUNT] = {
    {OF(NC, MV), "NC-MV", "nc-mv", NC, MEAN_VALUE},
    {OF(CC, MV), "CC-MV", "cc-mv", CC, MEAN_VALUE},
    {OF(CF, MV), "CF-MV", "cf-mv", CF, MEAN_VALUE},
    {OF(NC, WC), "NC-WC", "nc-wc", NC, WACHSPRESS, .negativity = NEGATIVE_IF_WIDE},
    {OF(CC, WC), "CC-WC", "cc-wc", CC, WACHSPRESS, EQUAL_WC},
    {OF(CF, WC), "CF-WC", "cf-wc", CF, WACHSPRESS, EQUAL_WC},
    {OF(NC, DH), "NC-DH", "nc-dh", NC, HARMONIC},
    {OF(CC, DH), "CC-DH", "cc-dh", CC, HARMONIC},
    {OF(NC, ME), "NC-ME", "nc-me", NC, ENTROPY},
    {OF(CC, ME), "CC-ME", "cc-me", CC, ENTROPY},
    {OF(NC, POWER), "NC-p=", "nc-p=", NC, POWER},
    {OF(CC, POWER), "CC-p=", "cc-p=", CC, POWER},
    {OF(NC, FUNCTION), "c=", "c=", FUNCTION},
};

const FamilyFacts *family_facts(Family family) {
    if (!family_exists(family)) family.method = SPHBARY_NC;
    assert(family_exists(family));
    const FamilyFacts *facts = FAMILIES;
    while (facts->family.method != family.method || facts->family.weights != family.weights)
        facts++;
    return facts;
}

Family paper_family(int index) {
    assert(index >= 0 && index < PAPER_FAMILIES);
    const FamilyFacts *facts = FAMILIES;
    while (!family_is_papers(facts->family) || index-- > 0) facts++;
    return facts->family;
}

Word family_name(Family family) {
    const char *name = family_facts(family)->name;
    if (family_has_power(family)) return word("%s%s", name, rounded(family.power, 15).text);
    if (!family_has_function(family)) return word("%s", name);
    Word text = word("%s", name);
    for (const char *at = family.function; *at; at++) {
        if (at - family.function == LONGEST_NAMED_FUNCTION) return word("%s…", text.text);
        text = *at == '-' ? word("%s−", text.text) : word("%s%c", text.text, *at);
    }
    return text;
}

static Word with_parameter(const char *prefix, Family family) {
    return word("%s%s", prefix,
                family_has_power(family)      ? decimal(family.power).text
                : family_has_function(family) ? family.function
                                              : "");
}

Word family_key(Family family) { return with_parameter(family_facts(family)->key, family); }
Word weights_key(Family family) { return with_parameter(weights_prefix(family), family); }

const char *weights_prefix(Family family) {
    const char *key = family_facts(family)->key;
    return strchr(key, '-') ? strchr(key, '-') + 1 : key;
}

Family family_of(sphbary_method method, sphbary_weights weights) {
    Family family = FAMILIES->family;
    family.method = method;
    family.weights = weights;
    return family;
}

Family family_with_weights(Family family, Family source) {
    source.method = family.method;
    if (!family_exists(source)) source.method = SPHBARY_NC;
    return source;
}

Family family_with_method(Family family, sphbary_method method) {
    family.method = method;
    if (!family_exists(family)) family.weights = FAMILIES->family.weights;
    return family;
}

bool weights_equal(Family a, Family b) {
    return a.weights == b.weights && (!family_has_power(a) || a.power == b.power) &&
           (!family_has_function(a) || strcmp(a.function, b.function) == 0);
}

Family family_counterpart(Family family) {
    if (family_has_function(family)) return FAMILIES->family;
    return family_with_method(family, family.method == SPHBARY_NC ? SPHBARY_CC : SPHBARY_NC);
}

const sphbary_family *family_prepare(Family family, Prepared *prepared) {
    ExpressionFault fault;
    prepared->family = (sphbary_family){family.method, family.weights, family.power,
                                        expression_values, &prepared->expression};
    if (family_has_function(family) &&
        !expression_parse(family.function, &prepared->expression, &fault))
        prepared->expression.count = 0;
    return &prepared->family;
}

bool family_applies(Family family, const Shape *shape) {
    return !family_needs_convex(family) || shape_is_convex(shape);
}

size_t first_nonconvex_vertex(const Shape *shape, const char **fault) {
    size_t vertex = 0;
    while (vertex + 1 < shape->count && sphbary_polygon_turn(shape->polygon, vertex) > 0) vertex++;
    *fault = sphbary_polygon_turn(shape->polygon, vertex) < 0 ? "reflex" : "flat";
    return vertex;
}

bool may_be_negative(const Shape *shape, Family family) {
    Negativity negativity = family_facts(family)->negativity;
    return family_applies(family, shape) &&
           (negativity == NEGATIVE_IF_CONCAVE
                ? !shape_is_convex(shape)
                : negativity == NEGATIVE_ANYWHERE ||
                      (negativity == NEGATIVE_IF_WIDE && shape->radius > PI / 4));
}
