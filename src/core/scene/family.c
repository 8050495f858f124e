#include "family.h"

#include "core/base/decimal.h"

#include <string.h>

enum { LONGEST_NAMED_FUNCTION = 28 };

#define NC .method = {"NC", "The paper’s new construction, from a polyhedron (1)"}
#define CC .method = {"CC", "The classical one, from the tangent plane (2)"}
#define CF .method = {"CF", "Our reading of Floater’s, in spherical angles (3)"}
#define TWINS .remark = "CF-WC equals CC-WC wherever CC is defined.", .telling_preset = "wide"
#define MEAN_VALUE                                                                                 \
    .weights_name = "mean value", .cost = 1, .negativity = NEGATIVE_IF_CONCAVE,                    \
    .angles = ANGLES_AT_X, .weights = {"Mean value", "For any simple polygon (M)"}
#define WACHSPRESS                                                                                 \
    .weights_name = "Wachspress", .cost = 1, .needs_convex = true, .angles = ANGLES_AT_VERTEX,     \
    .weights = {"Wachspress", "For strictly convex polygons (W)"}

#define HARMONIC                                                                                   \
    .weights_name = "discrete harmonic", .cost = 2, .needs_convex = true,                          \
    .negativity = NEGATIVE_ANYWHERE,                                                               \
    .weights = {"Discrete harmonic",                                                               \
                "The third that the paper names; for strictly convex polygons"}
#define ENTROPY                                                                                    \
    .weights_name = "maximum entropy", .cost = 40,                                                 \
    .weights = {"Maximum entropy", "Our extension; positive on any simple polygon"}
#define POWER                                                                                      \
    .weights_name = "power", .cost = 4, .needs_convex = true, .negativity = NEGATIVE_ANYWHERE,     \
    .weights = {"Any power", "Our extension; 0 is Wachspress, 1 mean value, 2 discrete harmonic"}
#define FUNCTION                                                                                   \
    .weights_name = "three-point", .cost = 6, .needs_convex = true,                                \
    .negativity = NEGATIVE_ANYWHERE,                                                               \
    .weights = {"Your own formula",                                                                \
                "Our extension; any function c of the arc t from x to a vertex"}

#define OF(method, weights)                                                                        \
    { SPHBARY_##method, SPHBARY_##weights, 0.5, "t*sin(t)" }

// clang-format off
const FamilyFacts FAMILIES[FAMILY_COUNT] = {
    {OF(NC, MV), "NC-MV", "nc-mv", NC, MEAN_VALUE, .formula = FORMULA_MEAN_VALUE,
     .on_polyhedron = true},
    {OF(CC, MV), "CC-MV", "cc-mv", CC, MEAN_VALUE, .formula = FORMULA_CC_MEAN_VALUE,
     .projects = true},
    {OF(CF, MV), "CF-MV", "cf-mv", CF, MEAN_VALUE, .formula = FORMULA_MEAN_VALUE},
    {OF(NC, WC), "NC-WC", "nc-wc", NC, WACHSPRESS, .formula = FORMULA_NC_WACHSPRESS,
     .negativity = NEGATIVE_IF_WIDE, .on_polyhedron = true},
    {OF(CC, WC), "CC-WC", "cc-wc", CC, WACHSPRESS, .formula = FORMULA_CC_WACHSPRESS,
     .projects = true, TWINS},
    {OF(CF, WC), "CF-WC", "cf-wc", CF, WACHSPRESS, .formula = FORMULA_CF_WACHSPRESS,
     TWINS},
    {OF(NC, DH), "NC-DH", "nc-dh", NC, HARMONIC, .formula = FORMULA_NC_HARMONIC,
     .on_polyhedron = true},
    {OF(CC, DH), "CC-DH", "cc-dh", CC, HARMONIC, .formula = FORMULA_CC_HARMONIC, .projects = true},
    {OF(NC, ME), "NC-ME", "nc-me", NC, ENTROPY, .formula = FORMULA_NC_ENTROPY},
    {OF(CC, ME), "CC-ME", "cc-me", CC, ENTROPY, .formula = FORMULA_CC_ENTROPY, .projects = true},
    {OF(NC, POWER), "NC-p=", "nc-p=", NC, POWER, .formula = FORMULA_NC_POWER},
    {OF(CC, POWER), "CC-p=", "cc-p=", CC, POWER, .formula = FORMULA_CC_POWER, .projects = true},
    {OF(NC, FUNCTION), "c=", "c=", FUNCTION, .formula = FORMULA_FUNCTION},
};
// clang-format on

const FamilyFacts *family_facts(Family family) {
    const FamilyFacts *facts = FAMILIES;
    while (facts < FAMILIES + FAMILY_COUNT - 1 &&
           (facts->family.method != family.method || facts->family.weights != family.weights))
        facts++;
    return facts;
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

Word family_key(Family family) {
    return word("%s%s", family_facts(family)->key,
                family_has_power(family)      ? decimal(family.power).text
                : family_has_function(family) ? family.function
                                              : "");
}

Word weights_key(Family family) {
    return word("%s", family_key(family).text + (family_has_function(family) ? 0 : strlen("nc-")));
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
    return !family_facts(family)->needs_convex || shape_is_convex(shape);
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
