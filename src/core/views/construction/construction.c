#include "construction.h"

static const View *form(const Scene *scene) {
    static const View *const FORMS[] = {[SPHBARY_NC] = &BIPYRAMID_FORM,
                                        [SPHBARY_CC] = &TANGENT_PLANE_FORM,
                                        [SPHBARY_CF] = &ANGLES_FORM};
    if (scene->family.method == SPHBARY_NC && !family_facts(scene->family)->on_polyhedron)
        return &ORTHOGRAPHIC_FORM;
    return FORMS[scene->family.method];
}

const View CONSTRUCTION_VIEW = {"construction", "Construction", "How the method gets its numbers",
                                CONSTRUCTION_TRAITS, .form = form};
