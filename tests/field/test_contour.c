#include "core/measure/survey.h"
#include "core/trace/cage.h"
#include "core/trace/contour.h"
#include "io/scene_file.h"
#include "support/scenes.h"

/* By the even-odd rule, in the gnomonic image where the rings' edges are straight. */
static bool rings_hold(const Curve *rings, Vec3 pole, Vec3 x) {
    Tangents axes = tangents_at(pole);
    bool inside = false;
    for (size_t r = 0; r < arrlenu(rings); r++) {
        const Vec3 *ring = rings[r];
        for (size_t i = 0; i < arrlenu(ring); i++) {
            Point ends[2];
            for (size_t k = 0; k < 2; k++) {
                Vec3 v = ring[(i + k) % arrlenu(ring)];
                Vec3 offset = vec3_sub(vec3_scale(v, 1 / vec3_dot(v, pole)),
                                       vec3_scale(x, 1 / vec3_dot(x, pole)));
                ends[k] = (Point){vec3_dot(offset, axes.u), vec3_dot(offset, axes.v)};
            }
            if ((ends[0].y > 0) != (ends[1].y > 0))
                inside ^= point_lerp(ends[0], ends[1], ends[0].y / (ends[0].y - ends[1].y)).x > 0;
        }
    }
    return inside;
}

static void check_level(const RefinedMesh *refined, int vertex, double level) {
    const Shape *shape = refined->sampler->shape;
    Family family = refined->sampler->family;
    Contour contour = contour_trace(refined, level);
    for (size_t k = 0; k < arrlenu(contour.lines); k++) {
        const Vec3 *line = contour.lines[k];
        for (size_t i = 0; i < arrlenu(line); i++)
            assert_near(library_psi(shape, family, vertex, line[i]), level, 1e-7);
    }
    Random random = {11};
    for (int k = 0; k < 300; k++) {
        Vec3 x = at_polar(shape->centre, shape->radius * sqrt(random_between(&random, 0, 1)),
                          random_between(&random, 0, 7));
        double psi = library_psi(shape, family, vertex, x);
        if (!(fabs(psi - level) < 5e-4))
            assert_int_equal(rings_hold(contour.rings, shape->centre, x), psi >= level);
    }
    contour_clear(&contour);
}

static void check_shape(Shape *shape, Family family, int vertex) {
    const double levels[] = {-0.02, 0.09, 0.36, 1.05, 1.2};
    Sampler sampler = sampler_new(shape, family, vertex);
    RefinedMesh refined =
        refined_mesh_new(&sampler, detail_for_shape(shape), levels, COUNT(levels));
    double area = 0;
    for (int edge = 0; edge < mesh_edge_count(&refined.mesh); edge += 3)
        area += fabs(triangle_area(mesh_origin(&refined.mesh, edge)->at,
                                   mesh_origin(&refined.mesh, edge + 1)->at,
                                   mesh_origin(&refined.mesh, edge + 2)->at));
    assert_near(area / fabs(sphbary_polygon_area(shape->polygon)), 1, 1e-7);
    for (size_t k = 0; k < COUNT(levels); k++) check_level(&refined, vertex, levels[k]);
    refined_mesh_clear(&refined);
    sampler_clear(&sampler);
}

static void regions_hold_exactly_the_points_above_their_level(void **state) {
    (void)state;
    for (int i = 0; preset_name(i); i++) {
        g_auto(Scene) scene = preset_scene(preset_name(i));
        for (int k = 0; k < (shape_is_convex(scene.shape) ? 6 : 3); k++)
            check_shape(scene.shape, family_number(k), k % 3 == 2 ? SHOW_SUM : k % 2);
    }
    Random random = {4};
    for (int trial = 0; trial < 8; trial++) {
        Vec3 ring[60];
        random_ring(&random, random_direction(&random), trial % 2 ? 1.3 : 2e-7, false, ring, 60);
        Shape *shape = shape_of(ring, 60);
        check_shape(shape, family_number(trial / 2 % 2), trial);
        shape_release(shape);
    }
}

static size_t count_lines(const Sampler *sampler, double level, bool closed) {
    RefinedMesh refined = refined_mesh_new(sampler, detail_for_shape(sampler->shape), &level, 1);
    Contour contour = contour_trace(&refined, level);
    size_t count = arrlenu(contour.lines);
    for (size_t k = 0; k < count; k++) {
        const Vec3 *line = contour.lines[k];
        Vec3 first = line[0];
        Vec3 last = line[arrlenu(line) - 1];
        assert_int_equal(vec3_equal(first, last), closed);
        if (!closed)
            assert_near(shape_boundary_distance(sampler->shape, first) +
                            shape_boundary_distance(sampler->shape, last),
                        0, 1e-14);
        /* By symmetry, a line beside the saddle stays in one quadrant's half. */
        if (!closed)
            assert_true(first.y * last.y > 0 && first.z * last.z > 0 &&
                        (first.y * first.z > 0) == (level > 0));
    }
    contour_clear(&contour);
    refined_mesh_clear(&refined);
    return count;
}

static void loops_close_and_saddles_part_the_right_way(void **state) {
    (void)state;
    g_auto(Scene) scene =
        scene_of_text("lon,lat,value\n30,30,1\n-30,30,-1\n-30,-30,1\n30,-30,-1\n");
    Sampler saddle = sampler_interpolating(scene.shape, scene.family);
    Sampler sum = sampler_new(scene.shape, scene.family, SHOW_SUM);
    assert_int_equal(count_lines(&saddle, 1e-6, false), 2);
    assert_int_equal(count_lines(&saddle, -1e-6, false), 2);
    /* At the centre, Σψ = 1 / cos²30° = 4/3, which is its peak. */
    assert_int_equal(count_lines(&sum, 4.0 / 3 - 1e-5, true), 1);
    assert_int_equal(count_lines(&sum, 4.0 / 3 + 1e-5, true), 0);
    sampler_clear(&saddle);
    sampler_clear(&sum);
}

static void check_seeded(Shape *shape, int vertex) {
    Sampler sampler = sampler_new(shape, family_of(SPHBARY_NC, SPHBARY_MV), vertex);
    Survey survey = survey_of(&sampler);
    const double levels[] = {0.999 * survey.low.value, 0.5 * survey.low.value, 0.1, 0.9};
    assert_true(survey.low.value < -1e-4);
    RefinedMesh refined = refined_mesh_new(
        &sampler, survey_seeded(&survey, detail_for_shape(shape)), levels, COUNT(levels));
    for (size_t k = 0; k < COUNT(levels); k++) {
        Contour contour = contour_trace(&refined, levels[k]);
        assert_true(arrlenu(contour.lines) > 0);
        const Vec3 *line = contour.lines[0];
        assert_true(arrlenu(line) > 8);
        for (size_t i = 0; i < arrlenu(line); i++)
            assert_near(library_psi(shape, sampler.family, vertex, line[i]), levels[k], 1e-7);
        contour_clear(&contour);
    }
    refined_mesh_clear(&refined);
    sampler_clear(&sampler);
}

static void every_level_between_the_extremes_of_a_coast_has_a_line(void **state) {
    (void)state;
    Random random = {12};
    for (int trial = 0; trial < trials(3); trial++) {
        Shape *shape =
            random_coast(&random, random_direction(&random), 0.4, trial % 3 ? 300 : 2000);
        size_t vertex;
        least_coordinate(shape, family_number(0), false, &vertex, NULL);
        check_seeded(shape, (int)vertex);
        shape_release(shape);
    }
}

static Vec3 turned(Vec3 v, double angle) {
    return (Vec3){v.x * cos(angle) - v.z * sin(angle), v.y, v.x * sin(angle) + v.z * cos(angle)};
}

static void check_rigid(const Shape *cage, Family family, double angle) {
    Vec3 ring[16];
    for (size_t i = 0; i < cage->count; i++) ring[i] = turned(shape_at(cage, i), angle);
    Shape *moved = shape_of(ring, cage->count);
    AUTO(curves_clear) Curve *pattern = cage_checkers(cage, family.method == SPHBARY_CC);
    assert_true(arrlenu(pattern) > 3);
    for (size_t r = 0; r < arrlenu(pattern); r++) {
        const Vec3 *before = pattern[r];
        g_autofree Vec3 *after = g_memdup2(before, arrlenu(before) * sizeof *before);
        cage_move(cage, moved, family, after, arrlenu(before));
        for (size_t i = 0; i < arrlenu(before); i++)
            assert_near(vec3_distance(after[i], turned(before[i], angle)), 0, 1e-12);
    }
    shape_release(moved);
}

static void an_unmoved_cage_changes_nothing_and_a_rotated_one_rotates(void **state) {
    (void)state;
    for (int i = 0; preset_name(i); i++) {
        g_auto(Scene) scene = preset_scene(preset_name(i));
        for (int k = 0; k < (shape_is_convex(scene.shape) ? 12 : 6); k++)
            check_rigid(scene.shape, family_number(k / 2), k % 2 * 2.1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regions_hold_exactly_the_points_above_their_level),
        cmocka_unit_test(loops_close_and_saddles_part_the_right_way),
        cmocka_unit_test(every_level_between_the_extremes_of_a_coast_has_a_line),
        cmocka_unit_test(an_unmoved_cage_changes_nothing_and_a_rotated_one_rotates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
