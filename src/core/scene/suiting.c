#include "suiting.h"

static void choose(Scene *scene, bool for_many) {
    if (scene->suited & SUIT_STYLE) scene->style = for_many ? STYLE_MAP : STYLE_BANDS;
    if (scene->suited & SUIT_LEVELS) scene->levels = for_many ? LEVELS_LOG : LEVELS_EVEN;
    if (scene->suited & SUIT_MAP) scene->map = for_many ? MAP_DIVERGING : MAP_PERCEPTUAL;
}

void scene_unsuit_scale(Scene *scene) {
    choose(scene, false);
    scene->suited = 0;
}

void scene_suit_view(Scene *scene) { choose(scene, scene->view->traits & TAKES_VERTEX); }

void scene_suit_scale(Scene *scene) {
    scene_unsuit_scale(scene);
    if (scene->shape->count <= MANY_VERTICES) return;
    if (scene->style == STYLE_BANDS && bands_equal(&scene->bands, &PAPER_BANDS))
        scene->suited |= SUIT_STYLE;
    if (scene->levels == LEVELS_EVEN && !scene_has_range(scene)) scene->suited |= SUIT_LEVELS;
    scene->suited &= ~scene->pinned;
    /* The diverging map is for the two signs of a logarithmic scale. */
    if (scene->map == MAP_PERCEPTUAL &&
        (scene->suited & SUIT_LEVELS || scene->levels == LEVELS_LOG))
        scene->suited |= SUIT_MAP & ~scene->pinned;
    scene_suit_view(scene);
}
