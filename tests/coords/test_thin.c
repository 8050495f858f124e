/* Maximum entropy on thin polygons, where its Newton iteration is badly conditioned. */
#include "coords/polygon.h"
#include "reference.h"

enum { MOST_TEETH = 20, MOST_VERTICES = 4 * MOST_TEETH, POINTS = 19 };

/* thin.json has NC-ME on strips, from the definition in 80-digit arithmetic. */
static void strips_match_the_reference_on_every_instruction_set(void **state) {
    (void)state;
    json_t *strips = json_load_file(TEST_DATA "/thin.json", 0, NULL);
    assert_int_equal(json_array_size(strips), 3);
    for (size_t c = 0; c < json_array_size(strips); c++) {
        const json_t *strip = json_array_get(strips, c);
        const json_t *points = json_object_get(strip, "points");
        sphbary_polygon *polygon = polygon_of_case(strip);
        assert_int_equal(json_array_size(points), 20);
        for (int isa = ISA_BASELINE; isa <= (int)isa_best(); isa++) {
            polygon->isa = isa;
            for (size_t k = 0; k < json_array_size(points); k++) {
                const json_t *point = json_array_get(points, k);
                double x[3];
                double psi[MOST] = {0};
                read_numbers(json_object_get(point, "xyz"), x);
                sphbary_eval(polygon, SPHBARY_NC, SPHBARY_ME, x, psi, NULL);
                assert_row(json_object_get(point, "nc-me"), psi,
                           json_number_value(json_object_get(strip, "tolerance")));
            }
        }
        sphbary_polygon_destroy(polygon);
    }
    json_decref(strips);
}

/* A polygon drawn in a tangent plane, where its edges are straight, with points inside it. */
typedef struct {
    Vec3 origin, along, across;
    double width;
    size_t size;
    Vec3 ring[MOST_VERTICES], points[POINTS];
} Thin;

static Thin placed_anywhere(Random *random, double width) {
    Vec3 origin = random_direction(random);
    Vec3 along = vec3_unit(vec3_cross(origin, random_direction(random)));
    Vec3 across = vec3_cross(origin, along);
    double length = random_between(random, 0.2, 0.8);
    return (Thin){origin, vec3_scale(along, length),
                  vec3_scale(across, copysign(length, random_between(random, -1, 1))), width,
                  .size = 0};
}

static Vec3 at(const Thin *thin, double along, double across) {
    return vec3_unit(
        vec3_add_scaled(vec3_add_scaled(thin->origin, thin->along, along), thin->across, across));
}

static void add_vertex(Thin *thin, double along, double across) {
    thin->ring[thin->size++] = at(thin, along, across);
}

/* From 0 to 1, and often close to either end. */
static double random_share(Random *random, double closest) {
    double near = pow(closest, random_between(random, 0, 1)) / 2;
    double kind = random_between(random, 0, 4);
    return kind < 1 ? near : kind < 2 ? 1 - near : random_between(random, 0.01, 0.99);
}

/* Its two shores are jagged, and each has `shore` vertices. */
static Thin random_strip(Random *random, double width, int shore) {
    Thin thin = placed_anywhere(random, width);
    for (int side = -1; side <= 1; side += 2)
        for (int k = 0; k < shore; k++) {
            double shift = k > 0 && k < shore - 1 ? random_between(random, -0.4, 0.4) : 0;
            add_vertex(&thin, side * (0.5 - (k + shift) / (shore - 1)),
                       side * width * random_between(random, 0.5, 1));
        }
    for (int k = 0; k < POINTS; k++)
        thin.points[k] = at(&thin, random_share(random, width) - 0.5,
                            (random_share(random, 1e-3) - 0.5) * width);
    return thin;
}

static Thin random_needle(Random *random, double width) {
    Thin thin = placed_anywhere(random, width);
    add_vertex(&thin, 0, 0);
    add_vertex(&thin, 1, 0);
    add_vertex(&thin, random_between(random, -0.2, 1), width);
    for (int k = 0; k < POINTS; k++)
        thin.points[k] =
            arc_point(arc_point(thin.ring[0], thin.ring[1], random_share(random, 1e-2)),
                      thin.ring[2], random_share(random, 1e-2));
    return thin;
}

/* The teeth and the spine are `width` wide, and the teeth are `pitch` apart. */
static Thin random_comb(Random *random, double width, int teeth, double pitch) {
    Thin thin = placed_anywhere(random, width);
    double lengths[MOST_TEETH];
    for (int k = 0; k < teeth; k++) {
        lengths[k] = random_between(random, 0.5, 1);
        add_vertex(&thin, k > 0 ? width : 0, k * pitch);
        add_vertex(&thin, lengths[k], k * pitch);
        add_vertex(&thin, lengths[k] * random_between(random, 1, 1.1), k * pitch + width);
        add_vertex(&thin, k < teeth - 1 ? width : 0, k * pitch + width);
    }
    for (int k = 0; k < POINTS; k++) {
        int tooth = k % teeth;
        double along = random_share(random, width);
        double across = random_share(random, 1e-3) * width;
        thin.points[k] = k % 4 ? at(&thin, along * lengths[tooth], tooth * pitch + across)
                               : at(&thin, across, across + along * (teeth - 1) * pitch);
    }
    return thin;
}

static Thin random_thin(Random *random, int trial) {
    double width = pow(10, -2 - trial / 5 % 6);
    /* One in seven has more vertices than the solver keeps. */
    int parts = trial % 7 ? (int)random_between(random, 2, 6) : MOST_TEETH;
    switch (trial % 5) {
    case 0: return random_strip(random, width, 2);
    case 1: return random_strip(random, width, 2 * parts - 1);
    case 2: return random_needle(random, width);
    case 3: return random_comb(random, width, parts, 2 * width);
    default: return random_comb(random, width, parts, 0.6 / parts);
    }
}

/* Σψᵢvᵢ = x with no negative ψ, and its derivative Σ vᵢ∇ψᵢᵀ = I − xxᵀ. */
static void assert_identities(const Thin *thin, Vec3 x, const double *psi, const Vec3 *gradients) {
    Vec3 sum = {0, 0, 0};
    double steepest = 0;
    for (size_t i = 0; i < thin->size; i++) {
        assert_true(psi[i] >= 0);
        sum = vec3_add_scaled(sum, thin->ring[i], psi[i]);
        steepest = fmax(steepest, vec3_length(gradients[i]));
    }
    assert_near(vec3_distance(sum, x), 0, 1e-13);
    const Vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (size_t k = 0; k < COUNT(axes); k++) {
        Vec3 rate = {0, 0, 0};
        for (size_t i = 0; i < thin->size; i++)
            rate = vec3_add_scaled(rate, thin->ring[i], vec3_dot(gradients[i], axes[k]));
        assert_near(vec3_distance(rate, vec3_add_scaled(axes[k], x, -vec3_dot(x, axes[k]))), 0,
                    fmin(1e-3, 1e-10 * fmax(steepest, 1 / thin->width)));
    }
}

static void assert_solved(const Thin *thin, const sphbary_polygon *polygon, sphbary_method method) {
    const sphbary_family family = {.method = method, .weights = SPHBARY_ME};
    static double psi[POINTS * MOST_VERTICES];
    static Vec3 gradients[POINTS * MOST_VERTICES];
    sphbary_location locations[POINTS];
    assert_int_equal(sphbary_eval_gradient(polygon, &family, XYZ(thin->points), POINTS, psi,
                                           XYZ(gradients), locations),
                     SPHBARY_OK);
    for (size_t k = 0; k < POINTS; k++) {
        assert_int_equal(locations[k], SPHBARY_INSIDE);
        assert_identities(thin, thin->points[k], &psi[k * thin->size], &gradients[k * thin->size]);
        double alone[MOST_VERTICES];
        sphbary_eval(polygon, method, SPHBARY_ME, XYZ(&thin->points[k]), alone, NULL);
        /* A compiler may fuse different products in the code with gradients and without. */
        for (size_t i = 0; i < thin->size; i++)
            assert_near(alone[i], psi[k * thin->size + i], 1e-14);
    }
}

static void strips_and_combs_are_solved_in_any_orientation(void **state) {
    (void)state;
    Random random = {21};
    for (int trial = 0; trial < 210; trial++) {
        Thin thin = random_thin(&random, trial);
        sphbary_polygon *polygon = polygon_of(thin.ring, thin.size);
        for (int isa = ISA_BASELINE; isa <= (int)isa_best(); isa++) {
            polygon->isa = isa;
            assert_solved(&thin, polygon, SPHBARY_NC);
            assert_solved(&thin, polygon, SPHBARY_CC);
        }
        sphbary_polygon_destroy(polygon);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(strips_match_the_reference_on_every_instruction_set),
        cmocka_unit_test(strips_and_combs_are_solved_in_any_orientation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
