#include "figures.h"

#include "core/scene/edit.h"

void scene_show_figure(Scene *scene, int number) {
    bool was_spatial = scene_has(scene, IS_SPATIAL);
    sphbary_weights weights = number <= 2 ? SPHBARY_MV : SPHBARY_WC;
    scene->view = view_named(number == 1 ? "polyhedron" : "contours");
    scene->family = family_of(SPHBARY_NC, weights);
    scene->other = family_of(number == 4 ? SPHBARY_CF : SPHBARY_CC, weights);
    scene->comparison = number == 1 ? COMPARE_OFF : COMPARE_ALL;
    scene->vertex = 0;
    scene->grid = (Grid){0};
    scene->style = STYLE_BANDS;
    scene->bands = PAPER_BANDS;
    scene->arrows = false;
    if (number > 1) scene->has_probe = false;
    scene_complete(scene);
    if (number == 1 || was_spatial) scene_fit(scene);
}
