#include "automatic_defaults.h"

static void choose(Scene *scene, bool for_many) {
    if (scene->automatic & AUTOMATIC_STYLE) scene->style = for_many ? STYLE_MAP : STYLE_BANDS;
    if (scene->automatic & AUTOMATIC_LEVELS) scene->levels = for_many ? LEVELS_LOG : LEVELS_EVEN;
    if (scene->automatic & AUTOMATIC_MAP) scene->map = for_many ? MAP_DIVERGING : MAP_PERCEPTUAL;
}

void scene_drop_defaults(Scene *scene) {
    choose(scene, false);
    scene->automatic = 0;
}

void scene_update_defaults(Scene *scene) { choose(scene, scene->view->traits & TAKES_VERTEX); }

void scene_choose_defaults(Scene *scene) {
    scene_drop_defaults(scene);
    if (scene->shape->count <= MANY_VERTICES) return;
    if (scene->style == STYLE_BANDS && bands_equal(&scene->bands, &PAPER_BANDS))
        scene->automatic |= AUTOMATIC_STYLE;
    if (scene->levels == LEVELS_EVEN && !scene_has_range(scene))
        scene->automatic |= AUTOMATIC_LEVELS;
    scene->automatic &= ~scene->pinned;
    /* The diverging map is for the two signs of a logarithmic scale. */
    if (scene->map == MAP_PERCEPTUAL &&
        (scene->automatic & AUTOMATIC_LEVELS || scene->levels == LEVELS_LOG))
        scene->automatic |= AUTOMATIC_MAP & ~scene->pinned;
    scene_update_defaults(scene);
}

void scene_inherit_defaults(Scene *scene, const Scene *usual) {
    Scene chosen = *scene;
    chosen.automatic = usual->automatic;
    scene_update_defaults(&chosen);
    scene->automatic = usual->automatic & ((chosen.style == scene->style) * AUTOMATIC_STYLE |
                                           (chosen.levels == scene->levels) * AUTOMATIC_LEVELS |
                                           (chosen.map == scene->map) * AUTOMATIC_MAP);
}
