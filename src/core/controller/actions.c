#include "actions.h"

#include "core/base/number.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/edit.h"
#include "core/views/figures.h"
#include "draft.h"
#include "player.h"
#include "task.h"

#include <stdio.h>
#include <string.h>

bool controller_set(Controller *controller, const char *setting, const char *text) {
    Camera shown = controller_shown_camera(controller);
    Camera before = controller->scene.camera;
    AUTO_TEXT refusal = {0};
    const Setting *entry = setting_named(setting);
    controller_dismiss(controller);
    if (!setting_change(entry, text, &controller->scene, &refusal)) {
        controller_say(controller, NOTE_WARNING, refusal.chars);
        return false;
    }
    if (!camera_equal(&before, &controller->scene.camera)) controller_fly(controller, shown);
    /* A control in a group says so in its own place. */
    if (entry->idle && !entry->group && !setting_has_effect(entry, &controller->scene))
        controller_say(controller, NOTE_PLAIN, entry->idle);
    return true;
}

void controller_select_vertex(Controller *controller, int vertex) {
    bool is_held = in_lesson(controller) &&
                   controller->scene.shape->count == lesson_step(controller)->scene.shape->count &&
                   step_holds_vertex(controller->player.lesson, lesson_step(controller));
    controller->player.selected = is_held ? vertex : -1;
    if (!is_held) controller->scene.vertex = vertex;
}

/* Changes one of the place's two angles to what was typed, or adds why not to `reason`. */
static bool read_angle(const char *text, PlaceAxis axis, Vertex *place, Text *reason) {
    bool is_latitude = axis == AXIS_LATITUDE;
    Number number;
    if (!number_read(text, &number))
        text_append(reason, "“%s” is not a number", shortened(text).text);
    else if (number.compass && (number.compass == 'N' || number.compass == 'S') != is_latitude)
        text_append(reason, "“%s” belongs in the other column", shortened(text).text);
    else if (!vertex_from_any_lonlat(is_latitude ? place->lon : number.value,
                                     is_latitude ? number.value : place->lat, place))
        text_append(reason, is_latitude ? "a latitude lies between −90 and 90"
                                        : "a longitude lies between −180 and 360");
    return !reason->chars;
}

static void refuse_vertex(Controller *controller, size_t index, const char *reason) {
    controller_say_why(controller, NOTE_WARNING, word("Vertex %zu was not changed", index + 1).text,
                       reason);
}

void controller_type_angle(Controller *controller, size_t vertex, PlaceAxis axis,
                           const char *text) {
    Vertex place = controller->scene.shape->vertices[vertex];
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    if (read_angle(text, axis, &place, &reason))
        scene_move_vertex(&controller->scene, vertex, place);
    else refuse_vertex(controller, vertex, reason.chars);
}

void controller_type_value(Controller *controller, size_t vertex, const char *text) {
    Number number;
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    if (!number_read(text, &number))
        text_append(&reason, "“%s” is not a number", shortened(text).text);
    else if (number.mark == ',' && number_may_be_grouped(text, ','))
        text_append(&reason,
                    "the comma in “%s” may be a decimal mark or set off thousands; write a point, "
                    "or no mark",
                    shortened(text).text);
    else if (fabs(number.value) <= LARGEST_VALUE)
        controller->scene.view->vertex_column->set(&controller->scene, vertex, number.value);
    else text_append(&reason, "the value is beyond ±%g", LARGEST_VALUE);
    if (reason.chars) refuse_vertex(controller, vertex, reason.chars);
}

void controller_type_probe(Controller *controller, PlaceAxis axis, const char *text) {
    Vertex place = probe_place(&controller->scene);
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    if (read_angle(text, axis, &place, &reason)) controller->scene.probe = place.at;
    else controller_say_why(controller, NOTE_WARNING, "x was not moved", reason.chars);
}

void controller_add_vertex(Controller *controller, size_t edge, Vec3 at) {
    if (scene_split_edge(&controller->scene, edge, at))
        controller_select_vertex(controller, (int)edge + 1);
    else
        controller_say(controller, NOTE_WARNING,
                       word("A polygon may have at most %d vertices.", SPHBARY_MAX_VERTICES).text);
}

/* Whether a square pane would have every vertex in sight, and the polygon not as a mere speck. */
static bool shows_whole_polygon(const Scene *scene) {
    Lens lens = lens_new(&scene->camera, (Box){0, 0, 300, 300});
    for (size_t i = 0; i < scene->shape->count; i++) {
        Vec3 at = shape_at(scene->shape, i);
        if (lens_facing(&lens, at) < 0 || !box_contains(lens.box, lens_project(&lens, at)))
            return false;
    }
    return lens.radius * sin(scene->shape->radius) > lens.box.width / 5;
}

void controller_show_figure(Controller *controller, int number) {
    if (draft_is_in_the_way(controller)) return;
    Camera from = controller_shown_camera(controller);
    if (!controller->author.open) lesson_leave(controller);
    scene_show_figure(&controller->scene, number);
    if (!scene_has(&controller->scene, IS_SPATIAL) && !shows_whole_polygon(&controller->scene))
        scene_fit(&controller->scene);
    controller_fly(controller, from);
}

void controller_go_to(Controller *controller, const Finding *finding) {
    Scene *scene = &controller->scene;
    Camera from = controller_shown_camera(controller);
    scene->view = VIEWS[0];
    scene->arrows = false;
    scene->family = finding->family;
    scene->other = family_counterpart(finding->family);
    scene->comparison = claim_columns(finding->claim) == 1 ? COMPARE_DIFFERENCE : COMPARE_OFF;
    scene->vertex = finding->vertex;
    scene->grid = (Grid){0};
    scene->probe = finding->worst.at;
    scene->has_probe = true;
    scene_fit(scene);
    if (scene->camera.zoom == 1)
        camera_face(&scene->camera, arc_point(scene->shape->centre, scene->probe, 0.1));
    controller_fly(controller, from);
}

void controller_take_scene(Controller *controller, const Scene *scene) {
    scene_assign(&controller->scene, scene);
    controller_drop_refusals(controller);
    controller->flight.flies = false;
}

void controller_open(Controller *controller, const Scene *scene) {
    controller_stop_playing(controller);
    controller_end_drag(controller);
    lesson_leave(controller);
    controller_take_scene(controller, scene);
    controller->tabs = (Tabs){0};
    controller_dismiss(controller);
}

/* Weights that need a convex polygon have poles on any other. On a coastline they would show only
 * noise. */
Word scene_adapt_to_polygon(Scene *scene) {
    if (is_vertex(scene->vertex)) scene->vertex = 0;
    scene_choose_defaults(scene);
    if (!scene->shape->polygon || family_applies(scene->family, scene->shape)) return (Word){""};
    scene->family.weights = scene->other.weights = FAMILIES[0].family.weights;
    if (family_equal(scene->other, scene->family)) scene->other = family_counterpart(scene->family);
    return word("this polygon is not strictly convex, so the weights are now %s",
                family_facts(scene->family)->weights_name);
}

void controller_offer_name(Controller *controller, const char *name) {
    Scene *scene = &controller->scene;
    if (preset_named(&controller->built_ins, scene->name) >= 0 ||
        strcmp(scene->name, DRAFT_NAME) == 0)
        (void)snprintf(scene->name, sizeof scene->name, "%s", name);
}
