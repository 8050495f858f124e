/* A user and a front end, with no display and a clock that the test turns. */
#pragma once

#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/draft.h"
#include "core/controller/pointer.h"
#include "core/controller/status.h"
#include "core/controls/controls.h"
#include "io/lesson_file.h"
#include "io/scene_file.h"
#include "support/scenes.h"

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

/* What a front end does after each input. */
static inline void settle(Controller *it) {
    if (it->request == REQUEST_OPEN_DRAFT || it->request == REQUEST_OPEN_PRESET) {
        controller_open(it, &it->to_open);
        controller_take_request(it);
    }
    controls_follow(it);
    controller_show(it, (Box){0, 0, 900, 700});
}

static inline void pass_time(Controller *it, double seconds) {
    controller_tick(it, it->now + seconds);
    settle(it);
}

static inline int set_up(void **state) {
    g_auto(Scene) scene = preset_scene("paper");
    BuiltIns built_ins = built_ins_load();
    /* The key T starts a lesson that stays as it is when the built-in ones are reworded. */
    built_ins.usual_lesson = (int)arrlen(built_ins.lessons);
    arrput(built_ins.lessons,
           ((BuiltInLesson){word("old"), lesson_load(TEST_DATA "/tour-v1.json", NULL)}));
    *state = controller_new(&scene, built_ins);
    settle(*state);
    return 0;
}

static inline int tear_down(void **state) {
    controller_free(*state);
    return 0;
}

static inline void key(Controller *it, const char *name) {
    const Command *command = command_of_key(name, it);
    if (command) command_run(command, it);
    settle(it);
}

static inline void move(Controller *it, Point to) {
    pointer_move(it, to);
    pointer_follow(it);
    settle(it);
}

static inline void press(Controller *it, Point at, int clicks) {
    move(it, at);
    pointer_press(it, clicks);
    settle(it);
}

static inline void release(Controller *it) {
    pointer_release(it);
    settle(it);
}

static inline void click(Controller *it, Point at, int clicks) {
    press(it, at, clicks);
    release(it);
}

static inline Point place_of(const Controller *it, Vec3 x) {
    return lens_project(&it->picture.panes->lens, x);
}
static inline Point handle(const Controller *it, size_t i) {
    return place_of(it, shape_at(it->scene.shape, i));
}

static inline void drag(Controller *it, Point from, Point to) {
    press(it, from, 1);
    move(it, point_lerp(from, to, 0.5));
    move(it, to);
    release(it);
}
