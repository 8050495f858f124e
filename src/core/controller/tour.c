#include "tour.h"

#include "core/scene/motion.h"
#include "lesson_edit.h"

static void show_step(Controller *controller, int step) {
    Camera from = controller_shown_camera(controller);
    controller_end_drag(controller);
    controller->tour.step = step;
    controller->tour.playing = controller->tour.played = false;
    scene_assign(&controller->scene, &tour_step(controller)->scene);
    controller->scene.document = controller->tour.own_scene.document;
    history_clear(controller->history);
    history_record(controller->history, &controller->scene, 0);
    controller->tour.turns++;
    controller_fly(controller, from);
}

static void begin(Controller *controller, Lesson *lesson, bool is_own) {
    Tour *tour = &controller->tour;
    tour_leave(controller);
    controller_stop_playing(controller);
    lesson_free(tour->lesson);
    tour->lesson = lesson;
    tour->is_own = is_own;
    controller_end_drag(controller);
    scene_assign(&tour->own_scene, &controller->scene);
    tour->own_history = controller->history;
    controller->history = NEW(History, 1);
    show_step(controller, 0);
}

void tour_start(Controller *controller) {
    const Lesson *own = controller->author.lesson;
    const Lesson *lesson = own ? own : controller->tour.usual;
    if (lesson) begin(controller, lesson_copy(lesson), own != NULL);
}

void tour_go(Controller *controller, int step) {
    if (touring(controller) && step >= 0 && step < controller->tour.lesson->count)
        show_step(controller, step);
}

void tour_play(Controller *controller) {
    if (!touring(controller) || !step_plays(tour_step(controller))) return;
    const LessonStep *step = tour_step(controller);
    controller_end_drag(controller);
    if (motion_fault(&controller->scene, &step->end)) {
        scene_assign(&controller->scene, &step->scene);
        controller->scene.document = controller->tour.own_scene.document;
    }
    controller_start_playing(controller);
}

void tour_leave(Controller *controller) {
    if (!touring(controller)) return;
    Camera from = controller_shown_camera(controller);
    controller_end_drag(controller);
    history_clear(controller->history);
    free(controller->history);
    controller->history = controller->tour.own_history;
    scene_assign(&controller->scene, &controller->tour.own_scene);
    scene_clear(&controller->tour.own_scene);
    controller->tour.own_history = NULL;
    controller->tour.step = -1;
    controller->tour.playing = false;
    controller_fly(controller, from);
}

void tour_open(Controller *controller, Lesson *lesson) {
    controller_dismiss(controller);
    begin(controller, lesson, false);
}
