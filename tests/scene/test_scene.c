#include "core/controller/history.h"
#include "core/scene/edit.h"
#include "support/scenes.h"

static const Box BOX = {10, 30, 900, 640};

static void the_default_camera_is_the_plain_orthographic_map(void **state) {
    (void)state;
    Lens lens = lens_new(&(Camera){.zoom = 1}, BOX);
    Point p = lens_project(&lens, at_lonlat(30, 60));
    assert_near(p.x, 460 + lens.radius * 0.25, 1e-9);
    assert_near(p.y, 350 - lens.radius * sqrt(0.75), 1e-9);
}

static void turning_and_zooming_hold_the_point_under_the_pointer(void **state) {
    (void)state;
    Random random = {3};
    Camera camera = {20, 89, 0, 1, {0, 0}, false};
    for (int step = 0; step < 180; step++) {
        Point from = {random_between(&random, 360, 560), random_between(&random, 250, 450)};
        Point to = step % 2 ? from : (Point){from.x + 31, from.y - 17};
        camera.perspective = step % 3 == 0;
        Lens before = lens_new(&camera, BOX);
        Vec3 held;
        assert_true(lens_unproject(&before, from, &held));
        if (step % 2) camera_zoom(&camera, BOX, from, 1.2);
        else camera_turn(&camera, BOX, from, to);
        Lens after = lens_new(&camera, BOX);
        assert_near(point_distance(lens_project(&after, held), to), 0, 1e-3);
    }
    assert_true(camera.zoom > 1e7);
    for (int step = 0; step < 100; step++) camera_zoom(&camera, BOX, (Point){20, 40}, 1 / 1.2);
    assert_near(hypot(camera.pan.x, camera.pan.y), 0, 1e-12);
}

static void a_fitted_polygon_fills_the_view(void **state) {
    (void)state;
    for (int k = 0; k < 14; k++) {
        double radius = pow(10, -0.5 * k - 0.5);
        Camera camera = {.perspective = k % 2};
        camera_fit(&camera, at_lonlat(-170, 70), radius);
        Lens lens = lens_new(&camera, BOX);
        double reach = point_distance(lens_project(&lens, at_polar(at_lonlat(-170, 70), radius, k)),
                                      box_centre(BOX));
        assert_near(reach, 265, 30);
    }
}

static void edits_keep_the_selection_the_values_and_the_cage(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text("lon,lat,value\n0,0,2\n20,0,4\n20,20,6\n0,20,8\n");
    scene.vertex = 2;
    scene_freeze_cage(&scene);
    assert_true(scene_split_edge(&scene, 0, at_lonlat(10, 0)));
    assert_int_equal(scene.vertex, 3);
    assert_int_equal(scene.cage->count, 5);
    assert_near(scene.shape->vertices[1].value, 3, 1e-14);
    assert_near(scene.shape->vertices[1].lon, 10, 1e-13);
    scene_move_vertex(&scene, 1, vertex_from_lonlat(10, 30));
    assert_int_equal(scene.shape->status, SPHBARY_EDGES_CROSS);
    assert_near(scene.shape->vertices[1].value, 3, 1e-14);
    assert_true(scene_remove_vertex(&scene, 1) && scene_remove_vertex(&scene, 0));
    assert_int_equal(scene.vertex, 1);
    assert_false(scene_remove_vertex(&scene, 0));
}

static void only_a_moved_vertex_is_a_deformation(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text("lon,lat\n0,0\n20,0\n20,20\n0,20\n");
    scene_freeze_cage(&scene);
    assert_true(scene_remove_vertex(&scene, 3) && scene_split_edge(&scene, 0, at_lonlat(10, 0)));
    scene_set_value(&scene, 2, 7);
    assert_false(scene_is_deformed(&scene));
    scene_move_vertex(&scene, 2, vertex_from_lonlat(25, 0));
    assert_true(scene_is_deformed(&scene));
    scene_return_to_cage(&scene);
    assert_false(scene_is_deformed(&scene));
    assert_near(scene.shape->vertices[2].value, 7, 0);
}

static void history_merges_a_gesture_and_forgets_the_oldest(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    History history = {0};
    for (int step = 1; step <= 300; step++) {
        scene.camera.zoom = step;
        history_record(&history, (Snapshot){.scene = scene}, step > 290 ? 7 : 0);
        history_record(&history, (Snapshot){.scene = scene}, 0);
    }
    history_step(&history, -1, &scene);
    assert_near(scene.camera.zoom, 290, 0);
    while (history_can_step(&history, -1)) history_step(&history, -1, &scene);
    assert_near(scene.camera.zoom, 291 - HISTORY_STEPS, 0);
    scene.vertex = 3;
    history_record(&history, (Snapshot){.scene = scene}, 0);
    assert_false(history_can_step(&history, 1));
    history_clear(&history);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_default_camera_is_the_plain_orthographic_map),
        cmocka_unit_test(turning_and_zooming_hold_the_point_under_the_pointer),
        cmocka_unit_test(a_fitted_polygon_fills_the_view),
        cmocka_unit_test(edits_keep_the_selection_the_values_and_the_cage),
        cmocka_unit_test(only_a_moved_vertex_is_a_deformation),
        cmocka_unit_test(history_merges_a_gesture_and_forgets_the_oldest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
