#include "io/autosave.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "io/polygon_file.h"
#include "io/scene_file.h"
#include "support/shell.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>

/* This file must open, whole, in every later release. */
static void version_one_opens_whole(void **state) {
    (void)state;
    g_autofree char *text = read_text(TEST_DATA "/scene-v1.json");
    g_auto(Scene) scene = scene_of_text(text);
    Scene expected = {"every \"setting\" <changed>",
                      .shape = scene.shape,
                      scene.cage,
                      .view = view_named("deformation"),
                      {SPHBARY_CF, .weights = SPHBARY_WC},
                      {SPHBARY_CC, .weights = SPHBARY_MV},
                      COMPARE_DIFFERENCE,
                      2,
                      STYLE_MAP,
                      {3, {{-0.02, 0}, {0.25, 0.25}, {0.5, 0.625}}},
                      17,
                      .map = MAP_GREY,
                      .camera = {12.5, -3.25, 40, 1.75, {0.125, -0.0625}, true},
                      false,
                      false,
                      false,
                      true,
                      true,
                      {0.96, 0, 0.28},
                      .study = scene_default().study};
    assert_true(scene_equal(&scene, &expected));
    assert_near(scene.shape->vertices[2].lat, 41.123456789012344, 0);
    assert_near(scene.shape->vertices[2].value, 1e30, 0);
    assert_near(scene.shape->vertices[1].at.z, 1e-5, 1e-14);
    assert_near(scene.cage->vertices[1].lon, 30, 0);
}

static void assert_same_polygon(const Shape *a, const Shape *b, double tolerance) {
    assert_int_equal(a->count, b->count);
    for (size_t i = 0; i < a->count; i++)
        assert_near(vec3_distance(shape_at(a, i), shape_at(b, i)), 0, tolerance);
}

static void what_is_saved_reads_back_exactly(void **state) {
    (void)state;
    g_autofree char *text = read_text(TEST_DATA "/scene-v1.json");
    g_auto(Scene) scene = scene_of_text(text);
    Random random = {6};
    for (int trial = 0; trial < 50; trial++) {
        Vec3 ring[3];
        random_ring(&random, random_direction(&random), 0.7, true, ring, 3);
        if (trial % 2) memcpy(ring, (Vec3[]){ring[1], ring[0]}, 2 * sizeof *ring);
        shape_release(scene.shape);
        scene.shape = shape_of(ring, 3);
        scene.probe = vertex_from_direction(random_direction(&random)).at;
        scene.comparison = trial % 5;
        scene.view = VIEWS[trial / 10];
        camera_turn(&scene.camera, (Box){0, 0, 99, 99}, (Point){50, 50}, (Point){trial, 41});
        char *saved[] = {scene_to_json(&scene), polygon_to_csv(scene.shape),
                         polygon_to_geojson(&scene)};
        for (size_t k = 0; k < COUNT(saved); k++) {
            g_auto(Scene) copy = scene_of_text(saved[k]);
            assert_same_polygon(scene.shape, copy.shape, k == 2 ? 1e-15 : 0);
            Scene settings = copy;
            settings.shape = scene.shape;
            settings.cage = scene.cage;
            if (k == 0) assert_true(scene_equal(&settings, &scene));
            g_free(saved[k]);
        }
    }
}

static void geojson_is_written_anticlockwise(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text("lon,lat\n0,0\n0,9\n9,0\n");
    g_autofree char *json = polygon_to_geojson(&scene);
    assert_contains(json, "[0, 0],\n  [9, 0],\n  [0, 9],\n  [0, 0]\n");
}

static void a_failed_write_leaves_the_old_file_whole(void **state) {
    (void)state;
    write_text("scene.json", "old");
    shell_ok("ln -s scene.json link.json && chmod 640 scene.json");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    g_autoptr(GError) error = NULL;
    bool written = file_write("link.json", "far too long", 12, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(written);
    assert_contains(error->message, "link.json: cannot be written");
    g_autofree char *before = shell_output("ls -A; cat scene.json");
    assert_string_equal(before, "link.json\nscene.json\nold");
    assert_true(file_write("link.json", "new", 3, NULL));
    g_autofree char *after =
        shell_output("stat -c %%a scene.json; readlink link.json; cat scene.json");
    assert_string_equal(after, "640\nscene.json\nnew");
}

static void an_autosave_is_offered_only_once_its_window_is_gone(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("star");
    Autosave first = {0};
    Autosave second = {0};
    const Origin origin = {"/a b/\xff\n%41.json", digest_of("abc", 3), "/c#d.csv"};
    g_autofree char *json = scene_to_json(&scene);
    assert_true(autosave_write(&first, json, &origin, NULL));
    assert_true(autosave_write(&second, json, &origin, NULL));
    assert_null(autosave_find_abandoned());
    g_autofree char *path = g_strdup(second.path);
    autosave_close(&second);
    g_autofree char *found = autosave_find_abandoned();
    assert_string_equal(found, path);
    g_auto(Origin) kept = autosave_origin(found);
    assert_string_equal(kept.path, origin.path);
    assert_string_equal(kept.source, origin.source);
    /* The first example of SHA-256 in FIPS 180-2. */
    assert_string_equal(kept.digest.text,
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    autosave_discard(found);
    autosave_drop(&first);
    autosave_close(&first);
    shell_ok("rmdir state/sphbary");
    assert_null(autosave_find_abandoned());
}

static void a_bad_lesson_names_its_step(void **state) {
    (void)state;
    static const char LESSON[] =
        "{\"format\":\"sphbary-tour\",\"version\":1,\"steps\":[{\"title\":\"a\",\"text\":\"b\","
        "\"scene\":{\"preset\":\"wide\"}},"
        "{\"title\":\"a\",\"text\":\"b\",\"scene\":{\"preset\":\"wide\",\"vertex\":9}}]}";
    g_autoptr(GError) error = NULL;
    assert_null(lesson_from_bytes(LESSON, strlen(LESSON), &error));
    assert_contains(error->message, "step 2: vertex must be from 1 to 5");
}

static void a_file_of_64_mib_is_the_largest_that_is_read(void **state) {
    (void)state;
    shell_ok("truncate -s 67108864 largest && truncate -s 67108865 larger");
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) bytes = file_read("largest", NULL);
    assert_non_null(bytes);
    assert_null(file_read("larger", &error));
    assert_string_equal(error->message, "larger: it is larger than the limit of 64 MiB");
}

static void overwriting_keeps_the_mode_and_the_owner(void **state) {
    (void)state;
    mode_t usual = umask(022);
    assert_true(file_write("shared", "old", 3, NULL));
    shell_ok("[ $(stat -c %%a shared) = 644 ] && chmod 664 shared");
    /* Root can give the file to anyone, and others to the last of their groups. */
    shell_ok("chown 12:34 shared || chgrp $(id -G | grep -o '[0-9]*$') shared");
    g_autofree char *expected = shell_output("stat -c '664 %%u:%%g' shared; printf new");
    assert_true(file_write("shared", "new", 3, NULL));
    umask(usual);
    g_autofree char *found = shell_output("stat -c '%%a %%u:%%g' shared; cat shared");
    assert_string_equal(found, expected);
}

static void the_longest_legal_name_is_written(void **state) {
    (void)state;
    g_autofree char *name = g_strnfill(256, 'n');
    assert_false(file_write(name, "a", 1, NULL));
    assert_true(file_write(name + 1, "a", 1, NULL) && file_write(name + 1, "b", 1, NULL));
    g_autofree char *text = read_text(name + 1);
    assert_string_equal(text, "b");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_one_opens_whole),
        cmocka_unit_test(what_is_saved_reads_back_exactly),
        cmocka_unit_test(a_failed_write_leaves_the_old_file_whole),
        cmocka_unit_test(an_autosave_is_offered_only_once_its_window_is_gone),
        cmocka_unit_test(geojson_is_written_anticlockwise),
        cmocka_unit_test(a_bad_lesson_names_its_step),
        cmocka_unit_test(a_file_of_64_mib_is_the_largest_that_is_read),
        cmocka_unit_test(overwriting_keeps_the_mode_and_the_owner),
        cmocka_unit_test(the_longest_legal_name_is_written),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
