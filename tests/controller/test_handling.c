/* Drawing, moving and scaling a polygon, the section's arc, and the keyboard's moves. */
#include "user.h"

#include "core/scene/edit.h"

static const Point CORNERS[] = {{350, 400}, {550, 400}, {560, 250}, {400, 200}};

static void draw_corners(Controller *it) {
    key(it, "N");
    for (size_t i = 0; i < COUNT(CORNERS); i++) click(it, CORNERS[i], 1);
}

static void assert_at(Point place, Point expected) {
    assert_near(point_distance(place, expected), 0, 0.2);
}

static void a_draft_closes_in_three_ways_as_one_step(void **state) {
    Controller *it = *state;
    const Shape *before = it->scene.shape;
    for (int way = 0; way < 3; way++) {
        draw_corners(it);
        assert_ptr_equal(it->scene.shape, before);
        if (way == 0) click(it, (Point){353, 402}, 1);
        if (way == 1) key(it, "Return");
        if (way == 2) click(it, CORNERS[3], 2);
        assert_false(drafting(it));
        assert_int_equal(it->scene.shape->count, 4);
        for (size_t i = 0; i < 4; i++) assert_at(handle(it, i), CORNERS[i]);
        assert_int_equal(arrlen(it->history.snapshots), 2);
        key(it, "Ctrl+Z");
        assert_ptr_equal(it->scene.shape, before);
    }
}

static void a_draft_can_be_mended_or_cancelled(void **state) {
    Controller *it = *state;
    draw_corners(it);
    click(it, (Point){2, 40}, 1);
    assert_int_equal(arrlen(it->draft.corners), 4);
    click(it, (Point){640, 330}, 1);
    key(it, "Return");
    assert_true(drafting(it));
    assert_contains(it->message.text.chars, "crosses itself");
    key(it, "Backspace");
    key(it, "Ctrl+Z");
    key(it, "Delete");
    key(it, "Return");
    assert_contains(it->message.text.chars, "at least three");
    key(it, "Escape");
    key(it, "Escape");
    assert_false(drafting(it));
    assert_int_equal(arrlen(it->history.snapshots), 1);
    draw_corners(it);
    key(it, "T");
    size_t count = arrlenu(it->draft.corners);
    key(it, "Escape"); /* dismisses the message that says why not */
    key(it, "Escape");
    assert_true(count > 0 && !drafting(it) && !in_lesson(it));
    key(it, "Ctrl+Z");
    assert_int_equal(arrlen(it->draft.corners), count);
}

static void the_keyboard_alone_draws_a_polygon(void **state) {
    Controller *it = *state;
    const char *const keys[] = {"N",     "Up", "Space", "Right", "Right",
                                "Space", "Up", "Up",    "Space", "Return"};
    for (size_t i = 0; i < COUNT(keys); i++) key(it, keys[i]);
    Point middle = box_centre(it->picture.panes->lens.box);
    assert_int_equal(it->scene.shape->count, 3);
    assert_at(handle(it, 2), (Point){middle.x + 24, middle.y - 24});
}

static void a_carried_polygon_keeps_its_lengths_and_its_point(void **state) {
    Controller *it = *state;
    command_run(command_named("pin"), it);
    settle(it);
    const Scene *before = &it->history.snapshots[1].scene;
    Point edge =
        place_of(it, arc_point(shape_at(before->shape, 0), shape_at(before->shape, 1), 0.5));
    Point to = {edge.x - 90, edge.y - 40};
    drag(it, edge, to);
    const Shape *shape = it->scene.shape;
    assert_at(place_of(it, arc_point(shape_at(shape, 0), shape_at(shape, 1), 0.5)), to);
    for (size_t i = 0; i < shape->count; i++) {
        assert_near(vec3_dot(shape_at(shape, i), shape_at(shape, i + 2)),
                    vec3_dot(shape_at(before->shape, i), shape_at(before->shape, i + 2)), 1e-14);
        assert_near(vec3_dot(shape_at(shape, i), it->scene.probe),
                    vec3_dot(shape_at(before->shape, i), before->probe), 1e-14);
    }
    assert_true(camera_equal(&it->scene.camera, &before->camera));
    assert_int_equal(arrlen(it->history.snapshots), 3);
    it->held.shift = true;
    press(it, (Point){450, 500}, 1);
    move(it, (Point){480, 450});
    assert_ptr_not_equal(it->scene.shape, shape);
    move(it, (Point){450, 500});
    release(it);
    assert_ptr_equal(it->scene.shape, shape);
}

/* About the north pole, the gnomonic distance of a point is the cotangent of its latitude. */
static void scaling_is_gnomonic_about_the_centre(void **state) {
    Controller *it = *state;
    Vertex ring[4];
    for (int i = 0; i < 4; i++) ring[i] = vertex_from_lonlat(80 * i - 120, 45);
    scene_set_shape(&it->scene, shape_new(ring, 4), "cap");
    settle(it);
    key(it, ">");
    for (int i = 0; i < 4; i++) {
        assert_near(it->scene.shape->vertices[i].lon, 80 * i - 120, 1e-6);
        assert_near(it->scene.shape->vertices[i].lat, 38.659808254090095, 1e-6); /* arccot 1.25 */
    }
    for (int k = 0; k < 60; k++) key(it, ">");
    assert_contains(it->message.text.chars, "no larger");
    assert_true(shape_is_convex(it->scene.shape));
}

static void shrinking_far_and_growing_again_loses_nothing(void **state) {
    Controller *it = *state;
    const Shape *before = it->scene.shape;
    move(it, (Point){450, 350});
    it->held.shift = true;
    for (int k = 0; k < 70; k++) {
        pointer_wheel(it, -1);
        pass_time(it, 0.05);
    }
    assert_near(it->scene.shape->radius / tan(before->radius), pow(0.8, 70), 1e-13);
    assert_true(point_distance(handle(it, 0), handle(it, 2)) > 80);
    assert_int_equal(arrlen(it->history.snapshots), 2);
    pass_time(it, 5);
    for (int k = 0; k < 70; k++) key(it, ">");
    assert_ptr_equal(it->scene.shape, before);
    assert_near(it->scene.camera.zoom, 1, 1e-9);

    it->held = (Modifiers){.control = true};
    Point centre = place_of(it, before->centre);
    press(it, (Point){centre.x + 200, centre.y}, 1);
    move(it, (Point){centre.x + 50, centre.y});
    assert_near(tan(it->scene.shape->radius), tan(before->radius) / 4, 1e-9);
    move(it, centre);
    move(it, (Point){centre.x + 200, centre.y});
    assert_ptr_equal(it->scene.shape, before);
}

static void arrows_turn_and_nudge_but_step_in_a_lesson(void **state) {
    Controller *it = *state;
    Point from = handle(it, 0);
    for (int k = 0; k < 4; k++) key(it, k < 3 ? "Shift+Right" : "Shift+Up");
    assert_at(handle(it, 0), (Point){from.x + 9, from.y - 3});
    assert_int_equal(arrlen(it->history.snapshots), 2);
    from = place_of(it, it->scene.shape->centre);
    key(it, "Ctrl+Down");
    assert_at(place_of(it, it->scene.shape->centre), (Point){from.x, from.y + 12});
    command_run(command_named("pin"), it);
    from = place_of(it, it->scene.probe);
    key(it, "Ctrl+Shift+Left");
    assert_at(place_of(it, it->scene.probe), (Point){from.x - 3, from.y});
    Lens lens = it->picture.panes->lens;
    key(it, "Right");
    assert_at(place_of(it, lens.front), (Point){lens.centre.x + 24, lens.centre.y});
    key(it, "T");
    for (int k = 0; k < 30; k++) key(it, "Right");
    assert_true(
        camera_equal(&it->scene.camera, &it->player.lesson->steps[it->player.step].scene.camera));
    assert_int_equal(it->player.step, it->player.lesson->count - 1);
}

static const char *hint_at(Controller *it, Point place) {
    move(it, place);
    return status_hint(it, status_hit(it, false), true);
}

static void a_section_is_drawn_dragged_and_picked(void **state) {
    Controller *it = *state;
    const Section *section = &it->scene.section;
    const Shape *shape = it->scene.shape;
    controller_set(it, "view", "section");
    settle(it);
    Point ends[] = {place_of(it, vertex_from_lonlat(-15, 0).at),
                    place_of(it, vertex_from_lonlat(20, 10).at),
                    place_of(it, vertex_from_lonlat(-15, 15).at)};
    assert_contains(hint_at(it, ends[0]), "draw a section");
    drag(it, ends[0], ends[1]);
    assert_int_equal(section->kind, SECTION_ARC);
    assert_at(place_of(it, section->ends[0].at), ends[0]);
    assert_contains(hint_at(it, ends[0]), "this end");
    drag(it, ends[0], ends[2]);
    assert_at(place_of(it, section->ends[0].at), ends[2]);
    assert_at(place_of(it, section->ends[1].at), ends[1]);

    Point edge = place_of(it, arc_point(shape_at(shape, 2), shape_at(shape, 3), 0.5));
    assert_contains(hint_at(it, edge), "along this edge");
    click(it, edge, 1);
    assert_true(section->kind == SECTION_EDGE && section->edge == 2);
    click(it, handle(it, 3), 1);
    assert_int_equal(it->scene.vertex, 3);
    drag(it, handle(it, 3), ends[0]);
    assert_at(place_of(it, section->ends[0].at), handle(it, 2));
    assert_at(place_of(it, section->ends[1].at), ends[0]);

    Scene before = it->scene;
    drag(it, place_of(it, vertex_from_lonlat(0, -50).at),
         place_of(it, vertex_from_lonlat(15, -45).at));
    assert_true(section_equal(section, &before.section) && it->scene.shape == shape);
    assert_false(camera_equal(&it->scene.camera, &before.camera));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_draft_closes_in_three_ways_as_one_step),
        TEST(a_draft_can_be_mended_or_cancelled),
        TEST(the_keyboard_alone_draws_a_polygon),
        TEST(a_carried_polygon_keeps_its_lengths_and_its_point),
        TEST(scaling_is_gnomonic_about_the_centre),
        TEST(shrinking_far_and_growing_again_loses_nothing),
        TEST(arrows_turn_and_nudge_but_step_in_a_lesson),
        TEST(a_section_is_drawn_dragged_and_picked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
