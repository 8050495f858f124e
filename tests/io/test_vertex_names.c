#include "core/scene/edit.h"
#include "io/polygon_file.h"
#include "io/scene_file.h"
#include "support/scenes.h"

#include <string.h>

#define TOWNS "Name,lon,lat\nBern,7.4,46.9\n,11.6,48.1\nWien,16.4,48.2\nRoma,12.5,41.9\n"

static void assert_names(const Scene *scene, const char *expected) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (size_t i = 0; i < scene->shape->count; i++) {
        const char *name = scene->shape->vertices[i].name;
        g_string_append_printf(names, "%s|", name ? name : "");
    }
    assert_string_equal(names->str, expected);
}

static void names_follow_their_vertices_through_edits(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text(TOWNS "Bern,7.4,46.9\n");
    assert_names(&scene, "Bern||Wien|Roma|");
    scene_freeze_cage(&scene);
    scene_move_vertex(&scene, 0, vertex_from_lonlat(7, 46));
    scene_set_value(&scene, 2, 5);
    scene_split_edge(&scene, 2,
                     vec3_unit(vec3_add(shape_at(scene.shape, 2), shape_at(scene.shape, 3))));
    scene_remove_vertex(&scene, 1);
    g_auto(Scene) base = {0};
    scene_assign(&base, &scene);
    assert_true(scene_scale(&scene, &base, 1.5));
    assert_names(&scene, "Bern|Wien||Roma|");

    g_autofree char *json = scene_to_json(&scene);
    assert_non_null(strstr(json, "\"version\": 2"));
    g_auto(Scene) saved = scene_of_text(json);
    scene_return_to_cage(&saved);
    assert_names(&saved, "Bern|Wien||Roma|");
}

static void a_lost_name_is_unsaved_work(void **state) {
    (void)state;
    g_auto(Scene) named = scene_of_text("lon,lat,name\n0,0,A\n9,0,B\n0,9,C\n");
    g_auto(Scene) plain = scene_of_text("lon,lat\n0,0\n9,0\n0,9\n");
    assert_true(scene_has_unsaved_work(&plain, &named));
}

static void a_column_that_names_rings_names_no_vertex(void **state) {
    (void)state;
    static const char *const TABLES[] = {
        "name,lon,lat\nPlot,0,0\nPlot,9,0\nPlot,0,9\n",
        "name,lon,lat\nA,0,0\nA,5,-1\nA,9,0\nB,9,9\nB,5,10\nB,0,9\n",
        "country name,lon,lat\nA,0,0\nB,9,0\nC,0,9\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        g_auto(Scene) scene = scene_of_text(TABLES[i]);
        assert_false(scene.shape->has_names);
        g_autofree char *json = scene_to_json(&scene);
        assert_non_null(strstr(json, "\"version\": 1"));
    }
}

/* As R's write.table writes it, with no heading over the row names. */
static void names_are_found_after_row_names(void **state) {
    (void)state;
    g_auto(Scene) scene = scene_of_text("\"name\" \"lon\" \"lat\"\n\"1\" \"A\" 0 0\n"
                                        "\"2\" \"B\" 9 0\n\"3\" \"C\" 0 9\n");
    assert_names(&scene, "A|B|C|");
}

static void csv_keeps_any_name_and_holds_no_formula(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"=1+1", "\"'=1+1\""},   {"'@a", "\"''@a\""},    {"'s-Gravenhage", "\"'s-Gravenhage\""},
        {"Total", "\"'Total\""}, {"# é;|", "\"# é;|\""}, {"a, \"b\"", "\"a, \"\"b\"\"\""},
        {"S", "\"S\""},          {"-5", "\"'-5\""},      {"NA", "\"NA\""}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++)
        for (size_t place = 0; place < 2; place++) {
            Vertex ring[] = {vertex_from_lonlat(1, 0), vertex_from_lonlat(9, 0),
                             vertex_from_lonlat(0, 9)};
            ring[place].name = CASES[i][0];
            Shape *shape = shape_new(ring, 3);
            g_autofree char *csv = polygon_to_csv(shape);
            shape_release(shape);
            assert_non_null(strstr(csv, CASES[i][1]));
            g_auto(Scene) scene = scene_of_text(csv);
            g_autofree char *names = g_strdup_printf(place ? "|%s||" : "%s|||", CASES[i][0]);
            assert_names(&scene, names);
        }
}

static void a_long_name_is_cut_between_characters(void **state) {
    (void)state;
    g_autofree char *most = g_strnfill(64, 'a');
    g_autofree char *table =
        g_strdup_printf("lon,lat,name\n0,0,%s\n9,0,%.60séééé\n0,9,\"two\nlines\"\n", most, most);
    g_autofree char *expected = g_strdup_printf("%s|%.60s…|two lines|", most, most);
    g_auto(Scene) scene = scene_of_text(table);
    assert_names(&scene, expected);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_follow_their_vertices_through_edits),
        cmocka_unit_test(a_lost_name_is_unsaved_work),
        cmocka_unit_test(a_column_that_names_rings_names_no_vertex),
        cmocka_unit_test(names_are_found_after_row_names),
        cmocka_unit_test(csv_keeps_any_name_and_holds_no_formula),
        cmocka_unit_test(a_long_name_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
