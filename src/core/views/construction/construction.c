#include "construction.h"

static const View *variant(const Scene *scene) {
    static const View *const VARIANTS[] = {[SPHBARY_NC] = &BIPYRAMID_VARIANT,
                                           [SPHBARY_CC] = &TANGENT_PLANE_VARIANT,
                                           [SPHBARY_CF] = &ANGLES_VARIANT};
    if (scene->family.method == SPHBARY_NC && !family_facts(scene->family)->on_polyhedron)
        return &ORTHOGRAPHIC_VARIANT;
    return VARIANTS[scene->family.method];
}

const View CONSTRUCTION_VIEW = {"construction", "Construction", "How the method gets its numbers",
                                CONSTRUCTION_TRAITS, .variant = variant};
