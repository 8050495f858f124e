#include "family.h"

#define NC .method = {"NC", "The paper’s new construction, from a polyhedron (1)"}
#define CC .method = {"CC", "The classical one, from the tangent plane (2)"}
#define CF .method = {"CF", "Our reading of Floater’s, in spherical angles (3)"}
#define TWINS .remark = "CF-WC equals CC-WC wherever CC is defined.", .telling_preset = "wide"
#define MEAN_VALUE                                                                                 \
    .weights_name = "mean value", .negativity = NEGATIVE_IF_CONCAVE, .angles = ANGLES_AT_X,        \
    .weights = {"Mean value", "For any simple polygon (M)"}
#define WACHSPRESS                                                                                 \
    .weights_name = "Wachspress", .needs_convex = true, .angles = ANGLES_AT_VERTEX,                \
    .weights = {"Wachspress", "For strictly convex polygons (W)"}

// clang-format off
const FamilyFacts FAMILIES[FAMILY_COUNT] = {
    {{SPHBARY_NC, SPHBARY_MV}, "NC-MV", "nc-mv", NC, MEAN_VALUE, .formula = FORMULA_MEAN_VALUE},
    {{SPHBARY_CC, SPHBARY_MV}, "CC-MV", "cc-mv", CC, MEAN_VALUE, .formula = FORMULA_CC_MEAN_VALUE,
     .projects = true},
    {{SPHBARY_CF, SPHBARY_MV}, "CF-MV", "cf-mv", CF, MEAN_VALUE, .formula = FORMULA_MEAN_VALUE},
    {{SPHBARY_NC, SPHBARY_WC}, "NC-WC", "nc-wc", NC, WACHSPRESS, .formula = FORMULA_NC_WACHSPRESS,
     .negativity = NEGATIVE_IF_WIDE},
    {{SPHBARY_CC, SPHBARY_WC}, "CC-WC", "cc-wc", CC, WACHSPRESS, .formula = FORMULA_CC_WACHSPRESS,
     .projects = true, TWINS},
    {{SPHBARY_CF, SPHBARY_WC}, "CF-WC", "cf-wc", CF, WACHSPRESS, .formula = FORMULA_CF_WACHSPRESS,
     TWINS},
};
// clang-format on

const FamilyFacts *family_facts(Family family) {
    const FamilyFacts *facts = FAMILIES;
    while (facts < FAMILIES + FAMILY_COUNT - 1 && !family_equal(facts->family, family)) facts++;
    return facts;
}

bool family_suits(Family family, const Shape *shape) {
    return !family_facts(family)->needs_convex || shape_is_convex(shape);
}

size_t first_unsuited_vertex(const Shape *shape, const char **fault) {
    size_t vertex = 0;
    while (vertex + 1 < shape->count && sphbary_polygon_turn(shape->polygon, vertex) > 0) vertex++;
    *fault = sphbary_polygon_turn(shape->polygon, vertex) < 0 ? "reflex" : "flat";
    return vertex;
}

bool may_be_negative(const Shape *shape, Family family) {
    Negativity negativity = family_facts(family)->negativity;
    return family_suits(family, shape) &&
           (negativity == NEGATIVE_IF_CONCAVE
                ? !shape_is_convex(shape)
                : negativity == NEGATIVE_IF_WIDE && shape->radius > PI / 4);
}
