/* The further families, gradients, sections and folds, as a user meets them. */
#include "core/draw/composition.h"
#include "core/measure/survey.h"
#include "io/scene_file.h"
#include "support/json.h"
#include "support/shell.h"

#include <string.h>

#define OCTANT "printf 'x,y,z\\n1,0,0\\n0,1,0\\n0,0,1\\n' > octant.csv; "

static double cell_of(const char *table, int row, int column) {
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    g_auto(GStrv) cells = g_strsplit(lines[row], ",", -1);
    return *cells[column] ? g_ascii_strtod(cells[column], NULL) : NAN;
}

static double number_after(const char *text, const char *words) {
    assert_contains(text, words);
    return g_ascii_strtod(strstr(text, words) + strlen(words), NULL);
}

static void eval_gives_the_reference_values(void **state) {
    (void)state;
    static const char *const OPTIONS[][2] = {{"nc-dh", "--weights dh"},
                                             {"cc-me", "--method cc --weights ME"},
                                             {"nc-p=-1", "--weights p=-1"},
                                             {"c=sin(t/2)^2", "--weights 'c = sin(t/2)^2'"}};
    g_autoptr(json_t) cases = json_load_file(TEST_DATA "/families.json", 0, NULL);
    const json_t *point = json_array_get(json_object_get(json_array_get(cases, 0), "points"), 0);
    double x[3];
    json_unpack(json_object_get(point, "xyz"), "[FFF]", &x[0], &x[1], &x[2]);
    for (size_t k = 0; k < COUNT(OPTIONS); k++) {
        g_autofree char *out = shell_output(
            "printf 'x,y,z\\n%.17g,%.17g,%.17g\\n' | sphbary eval --preset paper - --gradient %s",
            x[0], x[1], x[2], OPTIONS[k][1]);
        assert_contains(out, "psi_5,grad_1_x,grad_1_y,grad_1_z,grad_2_x,");
        const json_t *psi = json_object_get(json_object_get(point, "psi"), OPTIONS[k][0]);
        const json_t *gradients =
            json_object_get(json_object_get(point, "gradient"), OPTIONS[k][0]);
        for (int i = 0; i < 15; i++) {
            assert_near(cell_of(out, 1, 4 + i / 3), json_number_value(json_array_get(psi, i / 3)),
                        1e-12);
            assert_near(cell_of(out, 1, 9 + i),
                        json_number_value(json_array_get(json_array_get(gradients, i / 3), i % 3)),
                        1e-9);
        }
    }
}

/* On the octant ψ₁ is x, and normalised it is x / (x + y + z). */
static void gradients_follow_normalisation_and_are_empty_unless_inside(void **state) {
    (void)state;
    g_autofree char *out = shell_output(OCTANT "printf 'x,y,z\\n2,3,6\\n1,1,0\\n-1,1,1\\n' | "
                                               "sphbary eval octant.csv - --gradient --normalize");
    const double expected[] = {9, -2, -2};
    for (int k = 0; k < 3; k++) assert_near(cell_of(out, 1, 7 + k), expected[k] * 7 / 121, 1e-14);
    assert_contains(out, "boundary,0.5,0.5,0,,,,,,,,,\n-1,1,1,outside,,,,,,,,,,,,\n");
}

static void what_does_not_exist_is_refused_with_its_reason(void **state) {
    (void)state;
    assert_refused("sphbary eval - --method cf --weights dh", 2, "only for mv and wc");
    assert_refused("sphbary render --compare cf-p=3 -o a.png", 2, "only for mv and wc");
    assert_refused("sphbary render --weights me --compare cf -o a.png", 2, "only for mv and wc");
    assert_refused("sphbary eval - --method nc --weights c=t", 2, "has no method");
    assert_refused("sphbary render --compare nc-c=t -o a.png", 2, "has no method");
    assert_refused("sphbary eval - --weights p=4.5", 2, "from -4 to 4");
    assert_refused("sphbary eval - --weights 'c=t*(1+'", 2, "at character 6");
    assert_refused("sphbary check --families nc-dh,xx", 2, "family 2");
    assert_refused("echo 0,0 | sphbary eval --preset star - --columns lon,lat --weights dh", 1,
                   "strictly convex");
    assert_refused("sphbary render -o a.csv", 2, "--view section");
    assert_refused("sphbary render --view section --section 1,2:1,2 -o a.csv", 2,
                   "LON,LAT:LON,LAT");
}

static void check_tests_the_families_listed(void **state) {
    (void)state;
    g_autofree char *out =
        shell_output("sphbary check --json --families 'nc-dh,nc-me,c=sqrt(1-t)'");
    g_autoptr(json_t) rows = json_loads(out, 0, NULL);
    assert_int_equal(json_array_size(rows), 18);
    /* The least value of NC-DH on this preset is known to be about −0.06. */
    assert_near(
        number_after(
            out, "\"non-negative\", \"family\": \"nc-dh\", \"verdict\": \"fails\", \"worst\": "),
        -0.06, 0.006);
    for (int claim = 0; claim < 6; claim++) {
        assert_string_equal(json_text(json_array_get(rows, 3 * claim + 1), "verdict"), "holds");
        assert_string_equal(json_text(json_array_get(rows, 3 * claim + 1), "paper"), "silent");
    }
    assert_string_equal(json_text(json_array_get(rows, 17), "verdict"), "fails");
}

/* With c finite up to 90°, it is undefined where CC is, whose share is computed exactly. */
static void the_share_without_a_value_is_estimated_well(void **state) {
    (void)state;
    g_autofree char *out =
        shell_output("sphbary check --preset wide --json --families 'cc-mv,c=1+sqrt(cos(t))'");
    g_autoptr(json_t) rows = json_loads(out, 0, NULL);
    assert_near(json_number_value(json_object_get(json_array_get(rows, 11), "worst")),
                json_number_value(json_object_get(json_array_get(rows, 10), "worst")), 0.005);
    g_auto(Result) result =
        shell("sphbary render --preset wide --weights 'c=1+sqrt(cos(t))' -o a.geojson");
    assert_contains(result.err, "no finite value on about");
    g_autofree char *lines = read_text("a.geojson");
    assert_contains(lines, "\"method\":null,\"weights\":\"c=1+sqrt(cos(t))\"");
}

/* Along an edge of length L, ψ is sin(L − s) / sin L in every family. */
static void a_section_is_a_table_of_true_values(void **state) {
    (void)state;
    g_autofree char *edge =
        shell_output(OCTANT "sphbary render octant.csv --view section --section edge=1 --compare "
                            "nc-p=3 -o s.csv; cat s.csv");
    assert_true(g_str_has_prefix(edge, "arc,lon,lat,nc-mv,nc-p=3\n0,0,0,1,1\n"));
    for (int row = 1; row <= 201; row += 20)
        for (int column = 3; column < 5; column++)
            assert_near(cell_of(edge, row, column), cos(cell_of(edge, row, 0) * DEGREE), 1e-14);
    g_autofree char *arc = shell_output(
        "sphbary render octant.csv --view section --section 30,-20:30,60 -o s.csv; cat s.csv");
    assert_true(isnan(cell_of(arc, 40, 3)));
    assert_near(cell_of(arc, 150, 3), cos(30 * DEGREE) * cos((cell_of(arc, 150, 0) - 20) * DEGREE),
                1e-14);
}

static const Survey *steepness_of(Picture *picture, const char *weights, double bulge) {
    g_autofree char *text = g_strdup_printf(
        "{\"format\":\"sphbary-scene\",\"version\":2,\"view\":\"gradient\",\"weights\":\"%s\","
        "\"vertices\":[{\"lon\":0,\"lat\":%.9f},{\"lon\":1,\"lat\":0},{\"lon\":1,\"lat\":2},{"
        "\"lon\":-1,\"lat\":2},{\"lon\":-1,\"lat\":0}]}",
        weights, -bulge);
    g_auto(Scene) scene = scene_of_text(text);
    picture_update(picture, &scene, (Box){0, 0, 500, 500}, false);
    return picture_survey(picture, OF_FIRST);
}

/* Under a corner of height h, Wachspress's ψ falls by a half or more within h. */
static void a_flat_corner_makes_only_wachspress_steep(void **state) {
    (void)state;
    AUTO(picture_clear) Picture picture = {0};
    for (int digits = 2; digits <= 4; digits++) {
        double bulge = pow(10, -digits);
        double slope = steepness_of(&picture, "wc", bulge)->high.value * DEGREE;
        assert_true(slope * bulge > 0.45 && slope * bulge < 1.1);
        assert_true(steepness_of(&picture, "mv", bulge)->high.value * DEGREE < 2.5);
    }
}

/* On the octant |∇ψ₁| is √(1 − x²). */
static void contours_of_the_gradient_lie_on_their_levels(void **state) {
    (void)state;
    shell_ok(OCTANT
             "sphbary render octant.csv --view gradient --weights me --levels 0.6 -o g.geojson");
    g_autoptr(json_t) root = json_load_file("g.geojson", 0, NULL);
    const json_t *points = json_object_get(
        json_object_get(json_array_get(json_object_get(root, "features"), 0), "geometry"),
        "coordinates");
    assert_true(json_array_size(points) > 10);
    for (size_t k = 0; k < json_array_size(points); k++) {
        double lon = NAN;
        double lat = NAN;
        json_unpack(json_array_get(points, k), "[FF]", &lon, &lat);
        assert_near(at_lonlat(lon, lat).x, 0.8, 1e-6);
    }
}

static double folded_share(Scene *scene, Vertex first) {
    Shape *moved = shape_spliced(scene->cage, 0, 1, &first, 1);
    shape_release(scene->shape);
    scene->shape = moved;
    Contour fold = fold_find(scene, scene->family);
    double area = 0;
    for (size_t k = 0; k < arrlenu(fold.rings); k++)
        for (size_t i = 1; i + 1 < arrlenu(fold.rings[k]); i++)
            area += triangle_area(fold.rings[k][0], fold.rings[k][i], fold.rings[k][i + 1]);
    contour_clear(&fold);
    return area / fabs(sphbary_polygon_area(scene->cage->polygon));
}

/* Wachspress maps between convex polygons are one-to-one; a reflex corner must fold a smooth map.
 */
static void a_fold_is_found_where_there_must_be_one(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    scene.cage = shape_retain(scene.shape);
    scene.family = family_of(SPHBARY_CF, SPHBARY_WC);
    assert_near(folded_share(&scene, vertex_from_lonlat(10, -35)), 0, 0);
    assert_true(folded_share(&scene, vertex_from_lonlat(2, -10)) > 0.001);
    g_auto(Scene) triangle = scene_of_text("lon,lat\n0,20\n-20,0\n20,0\n");
    triangle.cage = shape_retain(triangle.shape);
    assert_near(folded_share(&triangle, vertex_from_lonlat(0, -10)), 1, 1e-6);
}

static void only_scenes_that_need_it_are_version_2(void **state) {
    (void)state;
    static const char *const OPTIONS[] = {"\"weights\":\"wc\"",       "\"weights\":\"c=t^2\"",
                                          "\"compare\":\"cc-p=0.1\"", "\"view\":\"gradient\"",
                                          "\"section\":\"edge=2\"",   "\"section\":\"1.5,2:3,4\"",
                                          "\"levels\":\"log\"",       "\"range\":\"0:1\""};
    for (size_t k = 0; k < COUNT(OPTIONS); k++) {
        g_autofree char *text = g_strdup_printf(
            "{\"format\":\"sphbary-scene\",\"version\":2,\"preset\":\"paper\",%s}", OPTIONS[k]);
        g_auto(Scene) scene = scene_of_text(text);
        g_autofree char *saved = scene_to_json(&scene);
        assert_contains(saved, k ? "\"version\": 2" : "\"version\": 1");
        g_auto(Scene) again = scene_of_text(saved);
        Scene same_shape = again;
        same_shape.shape = scene.shape;
        assert_true(scene_equal(&scene, &same_shape));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eval_gives_the_reference_values),
        cmocka_unit_test(gradients_follow_normalisation_and_are_empty_unless_inside),
        cmocka_unit_test(what_does_not_exist_is_refused_with_its_reason),
        cmocka_unit_test(check_tests_the_families_listed),
        cmocka_unit_test(the_share_without_a_value_is_estimated_well),
        cmocka_unit_test(a_section_is_a_table_of_true_values),
        cmocka_unit_test(a_flat_corner_makes_only_wachspress_steep),
        cmocka_unit_test(contours_of_the_gradient_lie_on_their_levels),
        cmocka_unit_test(a_fold_is_found_where_there_must_be_one),
        cmocka_unit_test(only_scenes_that_need_it_are_version_2),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
