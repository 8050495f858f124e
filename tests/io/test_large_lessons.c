/* Lessons on large polygons: what is written stays small enough to be read. */
#include "core/scene/edit.h"
#include "io/autosave.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "io/lines.h"
#include "io/scene_file.h"
#include "support/scenes.h"
#include "support/shell.h"

#include <string.h>

static Scene ring_scene(int count) {
    Scene scene = scene_default();
    AUTO_FREE Vertex *ring = NEW(Vertex, count);
    for (int i = 0; i < count; i++) ring[i] = vertex_from_lonlat(-180 + 360.0 * i / count, 60);
    ring[1].name = "Second";
    scene_set_shape(&scene, shape_new(ring, count), "ring");
    return scene;
}

static Lesson *read_text_of(const char *json, GError **error) {
    return lesson_from_bytes(json, strlen(json), error);
}

/* Three steps on one polygon, of which the last is deformed; and one that plays to that
 * deformation. */
static Lesson *lesson_on(int count) {
    g_auto(Scene) scene = ring_scene(count);
    Lesson *lesson = lesson_of_scene(&scene);
    lesson_insert(lesson, 1, &scene);
    lesson_insert(lesson, 2, &scene);
    scene_freeze_cage(&scene);
    scene_move_vertex(&scene, 0, vertex_from_lonlat(-180, 59));
    lesson_insert(lesson, 3, &scene);
    assert_null(step_set_end(&lesson->steps[1], &scene));
    return lesson;
}

static void steps_that_share_a_large_polygon_store_it_once(void **state) {
    (void)state;
    g_autoptr(Lesson) lesson = lesson_on(3000);
    g_autofree char *json = lesson_to_json(lesson);
    g_autofree char *one = scene_to_json(&lesson->steps->scene);
    assert_contains(json, "\"version\": 3");
    assert_true((double)strlen(json) < 2.1 * (double)strlen(one));
    g_autoptr(Lesson) read = read_text_of(json, NULL);
    assert_non_null(read);
    for (int i = 0; i < lesson->count; i++) {
        g_autofree char *written = scene_to_json(&lesson->steps[i].scene);
        g_autofree char *again = scene_to_json(&read->steps[i].scene);
        assert_string_equal(again, written);
    }
    assert_ptr_equal(read->steps[0].scene.shape, read->steps[3].scene.cage);
    assert_ptr_equal(read->steps[1].end.shape, read->steps[3].scene.shape);
    assert_near(read->steps[1].end.shape->vertices[0].lat, 59, 0);
}

static void a_small_polygon_is_repeated_so_that_older_releases_open_it(void **state) {
    (void)state;
    g_autoptr(Lesson) lesson = lesson_on(6);
    g_autofree char *json = lesson_to_json(lesson);
    assert_contains(json, "\"version\": 2");
    assert_null(strstr(json, "polygons"));
}

static void a_bad_polygon_or_number_names_its_place(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"2", "[[{\"lon\":0,\"lat\":0},{\"lon\":9,\"lat\":0},{\"lon\":0,\"lat\":9}]]",
         "step 1: \"vertices\" must be a list, or a polygon's number from 1 to 1"},
        {"1", "[[1, 2, 3]]", "polygon 1, vertex 1: "},
        {"1", "[[]]", "polygon 1 must list 3"},
        {"1", "7", "\"polygons\" must be a list"},
        {"1", "[]", "step 1: \"vertices\" must list"}};
    for (size_t k = 0; k < COUNT_OF(CASES); k++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *json = g_strdup_printf(
            "{\"format\":\"sphbary-tour\",\"version\":3,\"steps\":[{\"title\":\"\",\"text\":\"\","
            "\"scene\":{\"vertices\":%s}}],\"polygons\":%s}",
            CASES[k][0], CASES[k][1]);
        assert_null(read_text_of(json, &error));
        assert_contains(error->message, CASES[k][2]);
    }
}

static void an_autosave_that_could_not_be_opened_leaves_the_last_one(void **state) {
    (void)state;
    Autosave autosave = {0};
    g_autoptr(GError) error = NULL;
    g_autofree char *huge = g_strnfill(LARGEST_FILE + 1, ' ');
    assert_true(autosave_write(&autosave, "{}", &(Origin){0}, NULL));
    assert_false(autosave_write(&autosave, huge, &(Origin){0}, &error));
    assert_contains(error->message, "limit of 64 MiB");
    assert_true(autosave.is_behind);
    g_autofree char *kept = read_text(autosave.path);
    assert_string_equal(kept, "{}");
    autosave_close(&autosave);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_that_share_a_large_polygon_store_it_once),
        cmocka_unit_test(a_small_polygon_is_repeated_so_that_older_releases_open_it),
        cmocka_unit_test(a_bad_polygon_or_number_names_its_place),
        cmocka_unit_test_setup_teardown(an_autosave_that_could_not_be_opened_leaves_the_last_one,
                                        enter_scratch, leave_scratch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
