/* Drags, clicks, lessons and the table of commands. */
#include "core/controller/placeholders.h"
#include "user.h"

static void a_drag_is_one_step_to_undo_and_redo(void **state) {
    Controller *it = *state;
    const Shape *before = it->scene.shape;
    Point from = handle(it, 2);
    press(it, from, 1);
    for (int k = 1; k <= 4; k++) move(it, (Point){from.x + 5 * k, from.y});
    release(it);
    assert_near(point_distance(handle(it, 2), (Point){from.x + 20, from.y}), 0, 0.2);
    assert_int_equal(it->scene.vertex, 0);
    assert_int_equal(arrlen(it->history.snapshots), 2);
    key(it, "Ctrl+Z");
    assert_ptr_equal(it->scene.shape, before);
    key(it, "Ctrl+Y");
    assert_near(handle(it, 2).x, from.x + 20, 0.2);
}

static void escape_cancels_a_drag(void **state) {
    Controller *it = *state;
    const Point starts[] = {handle(it, 1), {300, 120}};
    for (size_t i = 0; i < COUNT(starts); i++) {
        press(it, starts[i], 1);
        move(it, (Point){450, 350});
        assert_false(scene_equal(&it->scene, &it->history.snapshots[0].scene));
        key(it, "Escape");
        move(it, (Point){400, 300});
        release(it);
        assert_true(scene_equal(&it->scene, &it->history.snapshots[0].scene));
        assert_int_equal(arrlen(it->history.snapshots), 1);
    }
}

static void clicks_select_pin_and_add(void **state) {
    Controller *it = *state;
    click(it, handle(it, 3), 1);
    assert_int_equal(it->scene.vertex, 3);
    click(it, (Point){5, 5}, 1);
    assert_false(it->scene.has_probe);
    Vec3 x = shape_inner_point(it->scene.shape);
    click(it, place_of(it, x), 1);
    assert_true(it->scene.has_probe);
    assert_near(vec3_dot(it->scene.probe, x), 1, 1e-12);
    AUTO_TEXT words = {0};
    status_write(it, status_hit(it, false), &words);
    assert_contains(words.chars, "x at ");
    assert_contains(words.chars, "ψ₄ = ");
    key(it, "Escape");
    assert_false(it->scene.has_probe);
    Point middle =
        place_of(it, arc_point(shape_at(it->scene.shape, 0), shape_at(it->scene.shape, 1), 0.5));
    click(it, middle, 1);
    assert_int_equal(it->scene.shape->count, 5);
    click(it, middle, 2);
    assert_int_equal(it->scene.shape->count, 6);
    assert_near(point_distance(handle(it, 1), middle), 0, 1e-6);
}

static void notches_merge_until_the_wheel_pauses(void **state) {
    Controller *it = *state;
    double zoom = it->scene.camera.zoom;
    move(it, (Point){450, 350});
    for (int k = 0; k < 6; k++) {
        pointer_wheel(it, 1);
        pass_time(it, k == 3 ? 1 : 0.1);
    }
    key(it, "Ctrl+Z");
    assert_near(it->scene.camera.zoom, zoom * pow(1.25, 4), 1e-9);
    key(it, "Ctrl+Z");
    assert_near(it->scene.camera.zoom, zoom, 0);
}

static void a_lesson_steps_and_gives_back_the_scene_and_its_history(void **state) {
    Controller *it = *state;
    key(it, "W");
    g_auto(Scene) own = {0};
    scene_assign(&own, &it->scene);
    key(it, "T");
    key(it, "Left");
    assert_int_equal(it->player.step, 0);
    for (int k = 0; k < 20; k++) key(it, "PageDown");
    assert_int_equal(it->player.step, it->player.lesson->count - 1);
    assert_true(scene_equal(own_scene(it), &own));
    key(it, "Escape");
    assert_true(!in_lesson(it) && scene_equal(&it->scene, &own));
    key(it, "Ctrl+Z");
    assert_int_equal(it->scene.family.weights, SPHBARY_MV);
}

static void placeholders_are_filled_and_other_braces_stay(void **state) {
    Controller *it = *state;
    it->scene.has_probe = true;
    it->scene.probe = shape_at(it->scene.shape, 1);
    settle(it);
    AUTO_TEXT text = {0};
    lesson_fill(&it->picture, "{{psi2}}{psi9} {psi0}{psi}{}{x} {sum", &text);
    assert_string_equal(text.chars, "{1.000}(none here) {psi0}{psi}{}{x} {sum");
}

static void flights_land_and_good_news_expires(void **state) {
    Controller *it = *state;
    controller_set(it, "view", "construction");
    pass_time(it, 0.2);
    assert_false(camera_equal(&it->picture.scene.camera, &it->scene.camera));
    pass_time(it, 0.4);
    assert_true(camera_equal(&it->picture.scene.camera, &it->scene.camera));
    for (int k = 0; k < 3; k++) key(it, "Delete");
    assert_contains(it->message.text.chars, "at least three");
    controller_tick(it, controller_due(it));
    assert_null(it->message.text.chars);
    assert_true(isinf(controller_due(it)));
}

/* Of the commands that have a button in the panel. */
static void assert_disabled(Controller *it, const char *names) {
    settle(it);
    AUTO_TEXT found = {0};
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++)
        if (!command_enabled(command, it) && command->tip &&
            !(command->flags & (IN_DRAFT | IN_MAKING)))
            text_append(&found, "%s%s", found.chars ? " " : "", command->name);
    assert_string_equal(found.chars, names);
}

static void each_command_is_enabled_when_it_can_act(void **state) {
    Controller *it = *state;
    assert_disabled(it, "read-again undo redo clear-values put-back freeze unpin next-step play "
                        "previous-step reset-step reset-all save-work");
    it->front_end.can_read_again = true;
    command_run(command_named("pin"), it);
    it->scene.vertex = SHOW_SUM;
    assert_disabled(it, "redo remove-vertex clear-values put-back freeze next-step play "
                        "previous-step reset-step reset-all save-work");
    key(it, "Ctrl+Z");
    assert_disabled(it, "undo clear-values put-back freeze unpin next-step play previous-step "
                        "reset-step reset-all save-work");
    controller_set(it, "view", "deformation");
    pass_time(it, 1);
    press(it, handle(it, 0), 1);
    move(it, place_of(it, it->scene.shape->centre));
    release(it);
    assert_disabled(
        it,
        "redo clear-values pin unpin next-step play previous-step reset-step reset-all save-work");
    key(it, "T");
    assert_false(command_enabled(command_named("read-again"), it));
    assert_true(command_enabled(command_named("next-step"), it));
    key(it, "Right");
    assert_true(command_enabled(command_named("previous-step"), it));
}

static void names_and_keys_are_unique_and_requests_are_handed_over(void **state) {
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (command->name) assert_ptr_equal(command_named(command->name), command);
        g_auto(GStrv) keys = g_strsplit(command->keys ? command->keys : "", " ", 0);
        Controller in_mode = {.draft.open = command->flags & IN_DRAFT,
                              .player.step = command->flags & IN_LESSON ? 0 : -1,
                              .author.open = command->flags & IN_MAKING};
        for (char **name = keys; *name; name++)
            assert_ptr_equal(command_of_key(*name, &in_mode), command);
    }
    key(*state, "Ctrl+Shift+S");
    assert_int_equal(controller_take_request(*state), REQUEST_SAVE_AS);
    assert_int_equal(controller_take_request(*state), REQUEST_NONE);
}

static size_t pick(Random *random, size_t count) {
    return (size_t)random_between(random, 0, (double)count);
}

static void any_input_leaves_a_scene_that_saves(void **state) {
    Controller *it = *state;
    Random random = {12};
    size_t views = 0;
    while (VIEWS[views]) views++;
    for (int act = 0; act < trials(1500); act++) {
        const Command *command = &COMMANDS[pick(&random, COMMAND_COUNT)];
        move(it, pick(&random, 2) ? handle(it, pick(&random, it->scene.shape->count))
                                  : (Point){random_between(&random, -20, 920),
                                            random_between(&random, -20, 720)});
        size_t choice = pick(&random, 12);
        it->held = (Modifiers){pick(&random, 5) == 0, pick(&random, 5) == 0};
        if (choice < 2) pointer_press(it, 1 + (int)choice);
        else if (choice < 5) pointer_release(it);
        else if (choice == 5) pointer_wheel(it, random_between(&random, -20, 20));
        else if (choice == 6) controller_set(it, "view", VIEWS[pick(&random, views)]->key);
        else if (command->name) command_run(command, it);
        pass_time(it, random_between(&random, 0, 0.4));
        AUTO_TEXT words = {0};
        status_write(it, status_hit(it, false), &words);
        g_autofree char *text = scene_to_json(&it->scene);
        g_auto(Scene) copy = scene_of_text(text);
        assert_int_equal(copy.shape->count, it->scene.shape->count);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_drag_is_one_step_to_undo_and_redo),
        TEST(escape_cancels_a_drag),
        TEST(clicks_select_pin_and_add),
        TEST(notches_merge_until_the_wheel_pauses),
        TEST(a_lesson_steps_and_gives_back_the_scene_and_its_history),
        TEST(placeholders_are_filled_and_other_braces_stay),
        TEST(flights_land_and_good_news_expires),
        TEST(each_command_is_enabled_when_it_can_act),
        TEST(names_and_keys_are_unique_and_requests_are_handed_over),
        TEST(any_input_leaves_a_scene_that_saves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
