#include "actions.h"

#include "core/scene/automatic_defaults.h"
#include "core/scene/edit.h"
#include "core/scene/family_text.h"
#include "core/views/figures.h"
#include "player.h"

void controller_fit(Controller *controller) {
    Camera from = controller_shown_camera(controller);
    scene_fit(&controller->scene);
    controller_fly(controller, from);
}

void controller_set_family(Controller *controller, Family family) {
    Scene *scene = &controller->scene;
    const View *variant = scene_variant(scene);
    /* Two families with the same weights go on sharing them, and never become one. */
    if (weights_equal(scene->other, scene->family) && !family_has_function(family))
        scene->other = family_with_weights(scene->other, family);
    if (family_equal(scene->other, family))
        scene->other = family_with_method(family, scene->family.method);
    if (family_equal(scene->other, family)) scene->other = family_counterpart(family);
    scene->family = family;
    scene->grid.family_count = 0;
    if (scene->view->with_family)
        controller_set_view(controller, scene->view->with_family, scene->arrows);
    else if (scene_variant(scene) != variant) controller_fit(controller);
}

void controller_set_method(Controller *controller, sphbary_method method) {
    Family family = controller->scene.family;
    family.method = method;
    AUTO_TEXT reason = {0};
    if (family_check(family, &reason)) controller_set_family(controller, family);
    else controller_say_why(controller, NOTE_PLAIN, "Not available", reason.chars);
}

void controller_set_weights(Controller *controller, sphbary_weights weights) {
    Family family = controller->scene.family;
    family.weights = weights;
    controller_set_family(controller, family_with_weights(family, family));
}

void controller_set_function(Controller *controller, const char *text) {
    Family family = controller->scene.family;
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    if (function_read(text, &family, &reason))
        controller_set_family(controller, family_with_weights(family, family));
    else
        controller_say_why(controller, NOTE_WARNING, "The picture keeps the last formula",
                           reason.chars);
}

void controller_set_view(Controller *controller, const View *view, bool arrows) {
    Scene *scene = &controller->scene;
    bool was_spatial = scene_has(scene, IS_SPATIAL);
    if (view->traits & NEEDS_CAGE && scene->view != view) scene_freeze_cage(scene);
    scene->view = view;
    scene->arrows = arrows;
    scene_update_defaults(scene);
    scene_complete(scene);
    if (was_spatial || scene_has(scene, IS_SPATIAL)) controller_fit(controller);
}

void controller_add_vertex(Controller *controller, size_t edge, Vec3 at) {
    if (!scene_split_edge(&controller->scene, edge, at))
        controller_say(controller, NOTE_WARNING,
                       word("A polygon may have at most %d vertices.", SPHBARY_MAX_VERTICES).text);
}

void controller_show_figure(Controller *controller, int number) {
    Camera from = controller_shown_camera(controller);
    scene_show_figure(&controller->scene, number);
    controller_fly(controller, from);
}

void controller_go_to(Controller *controller, const Finding *finding) {
    Scene *scene = &controller->scene;
    Camera from = controller_shown_camera(controller);
    scene->view = VIEWS[0];
    scene->arrows = false;
    scene->family = finding->family;
    scene->other = family_counterpart(finding->family);
    scene->comparison = finding->claim >= CLAIM_MV_COINCIDE ? COMPARE_DIFFERENCE : COMPARE_OFF;
    scene->vertex = finding->vertex;
    scene->grid = (Grid){0};
    scene->probe = finding->worst.at;
    scene->has_probe = true;
    scene_fit(scene);
    if (scene->camera.zoom == 1)
        camera_face(&scene->camera, arc_point(scene->shape->centre, scene->probe, 0.1));
    controller_fly(controller, from);
}

void controller_open(Controller *controller, const Scene *scene) {
    controller_stop_playing(controller);
    controller_end_drag(controller);
    lesson_leave(controller);
    scene_assign(&controller->scene, scene);
    controller->flight.flies = false;
    controller_dismiss(controller);
}

void scene_take_preset(Scene *scene, const Scene *preset) {
    scene_set_shape(scene, shape_retain(preset->shape), preset->name);
    bool perspective = scene->camera.perspective;
    if (!scene_has(scene, IS_SPATIAL)) scene->camera = preset->camera;
    scene->camera.perspective = perspective;
}

/* A formula with poles is noise on a coastline, and no way to meet a new polygon. */
bool scene_adapt_to_polygon(Scene *scene) {
    if (scene->vertex != SHOW_SUM) scene->vertex = 0;
    if (!scene->shape->polygon || family_applies(scene->family, scene->shape)) return false;
    scene->family.weights = scene->other.weights = FAMILIES[0].family.weights;
    if (family_equal(scene->other, scene->family)) scene->other = family_counterpart(scene->family);
    return true;
}

void scene_compare_with(Scene *scene, const Family *other) {
    scene->grid.family_count = 0;
    if (other) scene->other = *other;
    if (!other || scene->comparison == COMPARE_OFF)
        scene->comparison = other ? COMPARE_SIDE : COMPARE_OFF;
}

void scene_set_style(Scene *scene, Style style) {
    scene->style = style;
    scene->automatic &= ~AUTOMATIC_STYLE;
}

void scene_set_labels(Scene *scene, bool shown) {
    scene->labels = shown;
    scene->titles = scene->names = AS_USUAL;
}

void controller_set(Controller *controller, const Setting *setting, const char *text) {
    const char *texts[SETTING_COUNT] = {0};
    texts[setting - SETTINGS] = text;
    AUTO(scene_clear) Scene trial = {0};
    AUTO_TEXT detail = {0};
    AUTO_TEXT reason = {0};
    scene_assign(&trial, &controller->scene);
    controller_dismiss(controller);
    if (!settings_apply(&trial, texts, &detail)) {
        /* A range and levels that follow the view exclude each other. The newer one wins. */
        if (trial.levels == LEVELS_AUTO && scene_has_range(&trial)) {
            if (scene_has_range(&controller->scene)) trial.range = (Band){0, 0};
            else trial.levels = LEVELS_EVEN;
        }
        scene_assign(&controller->scene, &trial);
        return;
    }
    setting_explain(setting, &trial, shortened(text).text, detail.chars, &reason);
    controller_say_why(controller, NOTE_WARNING, "Not used", reason.chars);
}
