#include "consequences.h"

#include "automatic_defaults.h"
#include "edit.h"
#include "family_text.h"
#include "sweep.h"

/* Defines one, which need not use all of its parameters. */
#define FOLLOW(setting)                                                                            \
    bool follow_##setting(Scene *scene, MAYBE_UNUSED const Scene *before, MAYBE_UNUSED Text *reason)

/* For a change that may bring another variant of the view. A picture of things in space is seen
 * from the side, and any other from above, so the camera may have to move. */
FOLLOW(variant) {
    scene_update_defaults(scene);
    scene_complete(scene);
    if (scene_has(before, IS_SPATIAL) || scene_has(scene, IS_SPATIAL)) scene_fit(scene);
    return true;
}

/* If no vertex has left the cage, the cage is dropped. The next deformation then starts from the
 * polygon as it is by that time. */
FOLLOW(view) {
    if (scene->view == before->view) return true;
    if (!scene_is_deformed(scene)) scene_drop_cage(scene);
    scene->arrows = false;
    return follow_variant(scene, before, reason);
}

/* Adjusts the second family of a comparison after the first has changed from `was`. If they had the
 * same weights, it gets the new weights too. If that makes the two equal, it takes another
 * method. */
static void keep_other_apart(Scene *scene, Family was) {
    Family family = scene->family;
    if (weights_equal(scene->other, was) && !family_has_function(family))
        scene->other = family_with_weights(scene->other, family);
    if (family_equal(scene->other, family)) scene->other = family_with_method(family, was.method);
    if (family_equal(scene->other, family)) scene->other = family_counterpart(family);
}

/* A view that shows no family gives way to one that does. */
static bool follow_family(Scene *scene, const Scene *before, Text *reason) {
    keep_other_apart(scene, before->family);
    scene->grid.family_count = 0;
    if (scene->view->with_family) {
        scene->view = scene->view->with_family;
        return follow_variant(scene, before, reason);
    }
    if (scene_variant(scene) != scene_variant(before)) scene_fit(scene);
    return true;
}

FOLLOW(method) {
    return family_check(scene->family, reason) && follow_family(scene, before, reason);
}

/* A method that lacks these weights gives way to one that has them. */
FOLLOW(weights) {
    scene->family = family_with_weights(scene->family, scene->family);
    return follow_family(scene, before, reason);
}

bool grid_fits(const Scene *scene, Text *reason) {
    const Grid *grid = &scene->grid;
    size_t down = grid->all_vertices ? scene->shape->count : (size_t)grid->vertex_count;
    size_t count = scene_family_count(scene) * down;
    if (!scene_lists_vertices(scene) || count <= MOST_PANES) return true;
    return REFUSE(reason, "that makes %zu panels, and a grid may have at most %d", count,
                  MOST_PANES);
}

FOLLOW(vertex) { return grid_fits(scene, reason); }

/* A comparison and a grid of families each end the other. */
FOLLOW(comparison) {
    scene->grid.family_count = 0;
    return true;
}

FOLLOW(families) {
    scene->comparison = COMPARE_OFF;
    return grid_fits(scene, reason);
}

/* What a user has chosen is no longer an automatic default, and so stays with the next polygon. */
FOLLOW(style) {
    scene->automatic &= ~AUTOMATIC_STYLE;
    return true;
}

FOLLOW(colour_map) {
    scene->automatic &= ~AUTOMATIC_MAP;
    return true;
}

void levels_prevail(Scene *scene) {
    if (scene->levels == LEVELS_AUTO || scene->levels == LEVELS_LISTED) scene->range = (Band){0, 0};
}

FOLLOW(levels) {
    scene->automatic &= ~(AUTOMATIC_STYLE | AUTOMATIC_LEVELS);
    levels_prevail(scene);
    return true;
}

FOLLOW(range) {
    if (!scene_has_range(scene)) return true;
    if (scene->levels != LEVELS_LOG) scene->levels = LEVELS_EVEN;
    scene->automatic = 0;
    return true;
}

/* "labels" switches both the titles and the names, so it resets their own two switches. */
FOLLOW(labels) {
    scene->titles = scene->names = AS_USUAL;
    return true;
}

FOLLOW(sweep_scale) {
    return scene_scale_in_view(scene, before, scene->study.scale / before->study.scale) ||
           REFUSE(reason, "the polygon cannot be scaled that far");
}
