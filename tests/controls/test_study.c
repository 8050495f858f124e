/* The known function and the view Sweep, by hand. */
#include "core/controller/actions.h"
#include "core/measure/series.h"
#include "core/scene/settings.h"
#include "hand.h"

static void the_values_of_a_function_follow_a_drag_and_spare_the_typed_ones(void **state) {
    Controller *it = *state;
    choose(it, "View", "Interpolation");
    controller_type_value(it, 0, "7");
    type_in(it, "Function", "lat");
    drag(it, handle(it, 0), place_of(it, at_lonlat(0, -35)));
    assert_near(scene_value(&it->scene, 0), -35, 0.1);
    assert_int_equal(scene_version(&it->scene), 3);
    type_in(it, "Function", "");
    assert_near(scene_value(&it->scene, 0), 7, 0);
}

static const Series *plotted(const Controller *it) {
    return it->picture.variant->series(&it->picture);
}

static void a_sweep_fills_in_and_stays_while_the_scene_moves_along_it(void **state) {
    Controller *it = *state;
    double radius = it->scene.shape->radius;
    controller_set(it, "view", "sweep");
    Box box = it->picture.box;
    controller_show(it, box);
    assert_true(picture_is_unfinished(&it->picture));
    for (int frame = 0; frame < 200; frame++) controller_show(it, box);
    double steepest = plotted(it)->rows->y[0];
    assert_true(steepest > 100);
    for (int k = 0; k < 3; k++) {
        controller_set(it, "sweep-scale", (const char *[]){"0.03", "0.5", "0.1"}[k]);
        controller_show(it, box);
        assert_false(picture_is_unfinished(&it->picture));
        assert_near(plotted(it)->rows->y[0], steepest, 0);
    }
    assert_near(tan(it->scene.shape->radius) / tan(radius), 0.1, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_values_of_a_function_follow_a_drag_and_spare_the_typed_ones),
        TEST(a_sweep_fills_in_and_stays_while_the_scene_moves_along_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
