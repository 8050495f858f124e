/* Extremes and domains, against brute force and against closed forms. */
#include "core/measure/survey.h"
#include "support/scenes.h"

static const Family NC_MV = {.method = SPHBARY_NC, .weights = SPHBARY_MV};

typedef struct {
    const Shape *shape;
    int vertex; /* or −1 for the least of all */
    int sign;
} Hunt;

/* The best of the points, as sign × ψ. */
static Extreme best_of(Hunt hunt, const Vec3 *points, size_t count) {
    size_t n = hunt.shape->count;
    g_autofree double *psi = g_new(double, 8 * n);
    Extreme best = {-INFINITY, points[0]};
    for (size_t first = 0; first < count; first += 8) {
        size_t block = MIN(8, count - first);
        sphbary_eval_batch(hunt.shape->polygon, SPHBARY_NC, SPHBARY_MV, XYZ(points + first), block,
                           psi, NULL);
        for (size_t k = MAX(0, hunt.vertex); k < block * n; k += hunt.vertex < 0 ? 1 : n)
            if (hunt.sign * psi[k] > best.value)
                best = (Extreme){hunt.sign * psi[k], points[first + k / n]};
    }
    return best;
}

static double zoom_in(Hunt hunt, Extreme best, double reach) {
    for (int pass = 0; pass < 14; pass++) {
        Vec3 points[48];
        for (int k = 0; k < 48; k++)
            points[k] =
                at_polar(best.at, reach * pow(0.7, pass) * sqrt((k + 1) / 48.0), 2.4 * k + pass);
        Extreme next = best_of(hunt, points, COUNT(points));
        if (next.value > best.value) best = next;
    }
    return best.value;
}

/* Circles around the vertex, 12% apart, and then a closer look at the best of them. */
static double dense_search(Hunt hunt, size_t around, int spokes) {
    Vec3 centre = shape_at(hunt.shape, around);
    double nearest = vec3_distance(centre, shape_at(hunt.shape, around + 1)) / 50;
    g_autofree Vec3 *points = g_new(Vec3, spokes);
    double best = 0;
    for (int ring = 0; nearest * pow(1.12, ring) < 2 * hunt.shape->radius; ring++) {
        double radius = nearest * pow(1.12, ring);
        for (int k = 0; k < spokes; k++)
            points[k] = at_polar(centre, radius, 2 * PI * (k + 0.37 * ring) / spokes);
        Extreme found = best_of(hunt, points, spokes);
        if (found.value > 0.97 * best && found.value < 1.001 * best) continue;
        best = fmax(best, found.value > 0.8 * best ? zoom_in(hunt, found, radius / 8) : 0);
    }
    return hunt.sign * best;
}

/* Nearer to 0 than the mark for negative values, nothing is reported. */
static void assert_reaches(double found, double dense) {
    if (!(fabs(dense) < 1e-6 || found / dense >= 0.98))
        fail_msg("found %g, and brute force %g", found, dense);
}

static void extremes_on_coasts_are_within_two_per_cent(void **state) {
    (void)state;
    static const size_t SIZES[] = {100, 100, 100, 100, 300, 300, 1000, 1000, 3000, 10000};
    Random random = {21};
    int negative = 0;
    for (int trial = 0; trial < trials(COUNT(SIZES)); trial++) {
        size_t count = SIZES[trial % COUNT(SIZES)];
        Shape *shape =
            random_coast(&random, random_direction(&random), trial % 3 ? 0.5 : 1e-3, count);
        int vertex = (int)random_between(&random, 0, (double)count);
        while (trial % 4 && sphbary_polygon_turn(shape->polygon, vertex) > 0)
            vertex = (vertex + 1) % (int)count;
        Sampler sampler = sampler_new(shape, NC_MV, vertex);
        Survey survey = survey_of(&sampler);
        assert_near(library_psi(shape, NC_MV, vertex, survey.low.at), survey.low.value, 1e-12);
        assert_reaches(survey.low.value, dense_search((Hunt){shape, vertex, -1}, vertex, 64));
        if (count <= 1000)
            assert_reaches(survey.high.value, dense_search((Hunt){shape, vertex, 1}, vertex, 64));
        negative += survey.low.value < -1e-3;
        sampler_clear(&sampler);
        shape_release(shape);
    }
    assert_true(negative >= 5);
}

static void the_least_of_all_coordinates_is_found(void **state) {
    (void)state;
    Random random = {22};
    for (int trial = 0; trial < trials(2); trial++) {
        Shape *shape = random_coast(&random, random_direction(&random), 0.6, trial % 2 ? 450 : 100);
        Hunt hunt = {shape, -1, -1};
        double dense = 0;
        for (size_t i = 0; i < shape->count; i++) {
            Vec3 points[96];
            double length = vec3_distance(shape_at(shape, i), shape_at(shape, i + 1));
            for (int k = 0; k < 96; k++)
                points[k] = at_polar(shape_at(shape, i), length * pow(1.05, k - 70), 2.4 * k);
            Extreme found = best_of(hunt, points, COUNT(points));
            if (found.value > 0.7 * dense) dense = fmax(dense, zoom_in(hunt, found, length / 4));
        }
        size_t vertex;
        Extreme least = least_coordinate(shape, NC_MV, true, &vertex, NULL);
        assert_true(dense > 1e-3);
        assert_reaches(least.value, -dense);
        assert_near(library_psi(shape, NC_MV, (int)vertex, least.at), least.value, 1e-12);
        shape_release(shape);
    }
}

/* By Girard's theorem, from the distance between its centre and a corner. */
static double regular_area(int sides, double radius) {
    return sides * 2 * atan(1 / (tan(PI / sides) * cos(radius))) - (sides - 2) * PI;
}

static void a_small_domain_of_cc_is_found_and_measured(void **state) {
    (void)state;
    g_auto(Scene) scene =
        scene_of_text("lon,lat\n0,2\n45,2\n90,2\n135,2\n180,2\n225,2\n270,2\n315,2\n");
    Sampler sampler = sampler_new(scene.shape, family_of(SPHBARY_CC, SPHBARY_WC), 0);
    Survey survey = survey_of(&sampler);
    /* The domain is the polar octagon, whose sides are 2° from the pole. */
    double defined = regular_area(8, atan(tan(2 * DEGREE) / cos(PI / 8)));
    assert_near(1 - survey.undefined_share, defined / regular_area(8, 88 * DEGREE), 1e-12);
    /* At the pole each ψ is 1 / (8 sin 2°). */
    assert_true(survey.low.value < 1 / (8 * sin(2 * DEGREE)) &&
                survey.high.value > 1 / (8 * sin(2 * DEGREE)));
    assert_true(survey.low.at.z > cos(3 * DEGREE) && survey.high.at.z > cos(3 * DEGREE));
    sampler_clear(&sampler);
}

static void the_undefined_share_is_that_of_random_points(void **state) {
    (void)state;
    Random random = {23};
    for (int trial = 0; trial < 8; trial++) {
        Vec3 ring[12];
        random_ring(&random, random_direction(&random), 1.1 + 0.05 * trial, trial % 2, ring, 12);
        Shape *shape = shape_of(ring, 12);
        double counts[2] = {0, 0};
        while (counts[0] + counts[1] < 10000) {
            Vec3 x = random_direction(&random);
            if (shape_contains(shape, x))
                counts[isnan(library_psi(shape, family_of(SPHBARY_CC, SPHBARY_MV), 0, x)) != 0]++;
        }
        AUTO(domain_clear) Domain domain = domain_of(shape, true);
        assert_near(domain.undefined_share, counts[1] / 10000, 0.02);
        shape_release(shape);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extremes_on_coasts_are_within_two_per_cent),
        cmocka_unit_test(the_least_of_all_coordinates_is_found),
        cmocka_unit_test(a_small_domain_of_cc_is_found_and_measured),
        cmocka_unit_test(the_undefined_share_is_that_of_random_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
