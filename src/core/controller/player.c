#include "player.h"

#include "core/scene/motion.h"

static void show_step(Controller *controller, int step) {
    Camera from = controller_shown_camera(controller);
    controller_end_drag(controller);
    controller_drop_refusals(controller);
    if (!controller->message.lasts) controller_dismiss(controller);
    controller->player.step = step;
    controller->player.playing = controller->player.played = false;
    scene_assign(&controller->scene, &lesson_step(controller)->scene);
    controller->scene.document = controller->player.own_scene.document;
    history_clear(&controller->history);
    controller_record_scene(controller);
    controller->player.turns++;
    controller_fly(controller, from);
}

static void begin(Controller *controller, Lesson *lesson, int built_in, bool is_own) {
    Player *player = &controller->player;
    lesson_leave(controller);
    controller_stop_playing(controller);
    lesson_free(player->lesson);
    player->lesson = lesson;
    player->built_in = built_in;
    player->is_own = is_own;
    controller_end_drag(controller);
    scene_assign(&player->own_scene, &controller->scene);
    player->own_history = controller->history;
    controller->history = (History){0};
    show_step(controller, 0);
}

void lesson_start(Controller *controller) {
    const Lesson *own = controller->author.lesson;
    if (own) begin(controller, lesson_copy(own), -1, true);
    else lesson_open(controller, controller->built_ins.usual_lesson);
}

void lesson_go(Controller *controller, int step) {
    if (in_lesson(controller) && step >= 0 && step < controller->player.lesson->count)
        show_step(controller, step);
}

void lesson_play(Controller *controller) {
    if (!in_lesson(controller) || !step_plays(lesson_step(controller))) return;
    const LessonStep *step = lesson_step(controller);
    controller_end_drag(controller);
    if (motion_fault(&controller->scene, &step->end)) {
        scene_assign(&controller->scene, &step->scene);
        controller->scene.document = controller->player.own_scene.document;
    }
    controller_start_playing(controller);
}

void lesson_leave(Controller *controller) {
    if (!in_lesson(controller)) return;
    Camera from = controller_shown_camera(controller);
    controller_end_drag(controller);
    controller_drop_refusals(controller);
    if (!controller->message.lasts) controller_dismiss(controller);
    history_clear(&controller->history);
    controller->history = controller->player.own_history;
    scene_assign(&controller->scene, &controller->player.own_scene);
    scene_clear(&controller->player.own_scene);
    controller->player.own_history = (History){0};
    controller->player.step = -1;
    controller->player.playing = false;
    controller_fly(controller, from);
}

void lesson_open(Controller *controller, int built_in) {
    controller_dismiss(controller);
    begin(controller, lesson_copy(controller->built_ins.lessons[built_in].lesson), built_in, false);
}
