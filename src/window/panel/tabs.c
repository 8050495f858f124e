#include "tabs.h"

void tabs_follow(Tabs *tabs, const Scene *scene) {
    bool placed = !tabs->has_probe || !vec3_equal(tabs->probe, scene->probe);
    bool shows = tabs->shows_point;
    if (!tabs->shape || tabs->view != scene->view) shows = !scene_has(scene, TAKES_VALUES);
    /* A point that comes with a change of the polygon must not take away the table being edited. */
    else if (placed && tabs->shape == scene->shape) shows = true;
    *tabs = (Tabs){shows && scene->has_probe && scene_has(scene, TAKES_PROBE), scene->shape,
                   scene->view, scene->has_probe, scene->probe};
}
