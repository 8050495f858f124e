/* Maximum entropy in the field of a thin strip, seen from close enough to show its width. */
#include "core/field/field.h"
#include "support/scenes.h"
#include "window/pool.h"

static const Family NC_ME = {.method = SPHBARY_NC, .weights = SPHBARY_ME};

static Shape *strip_through(Vec3 centre, double width, double bearing) {
    const Vec3 ring[] = {
        at_polar(centre, 0.3, bearing - width), at_polar(centre, 0.3, bearing + 2 * width),
        at_polar(centre, 0.4, bearing + PI - width), at_polar(centre, 0.4, bearing + PI + width)};
    return shape_of(ring, COUNT(ring));
}

static double from_library(const Sampler *sampler, Vec3 x) {
    const sphbary_family family = {.method = SPHBARY_NC, .weights = SPHBARY_ME};
    double psi[4];
    Vec3 gradients[4];
    sphbary_eval_gradient(sampler->shape->polygon, &family, XYZ(&x), 1, psi, XYZ(gradients), NULL);
    return sampler->measure == MEASURE_STEEPNESS ? vec3_length(gradients[0]) : psi[0];
}

static void assert_whole(Workers *workers, const Sampler *sampler, const Lens *lens) {
    AUTO(field_clear) Field field = {0};
    field_update(&field, workers, sampler, lens, (Scaling){0, 1}, INFINITY);
    int compared = 0;
    for (size_t i = 0; i < arrlenu(field.spans); i++) {
        Span span = field.spans[i];
        for (int column = span.first + 1; column + 1 < span.end; column++) {
            Vec3 x;
            lens_unproject(lens, (Point){column + 0.5, span.row + 0.5}, &x);
            double expected = from_library(sampler, x);
            assert_near(*field_pixel(&field, column, span.row), expected, 1e-4 * fmax(1, expected));
            assert_near(sampler_at(sampler, x), expected, 1e-2 * fmax(1, expected));
            compared++;
        }
    }
    assert_true(compared > 100);
}

static void every_pixel_has_its_value_and_its_steepness(void **state) {
    (void)state;
    Workers *workers = workers_new(1);
    Random random = {3};
    for (int power = 3; power <= 7; power++) {
        double width = pow(10, -power);
        Vec3 centre = random_direction(&random);
        Shape *shape = strip_through(centre, width, random_between(&random, 0, PI));
        Camera camera = {0};
        camera_fit(&camera, centre, width);
        Lens lens = lens_new(&camera, (Box){0, 0, 40, 40});
        for (int isa = ISA_BASELINE; isa <= (int)isa_best(); isa++) {
            shape->polygon->isa = (Isa)isa;
            AUTO(sampler_clear) Sampler value = sampler_new(shape, NC_ME, 0);
            AUTO(sampler_clear) Sampler steepness = sampler_steepness(shape, NC_ME, 0);
            assert_whole(workers, &value, &lens);
            assert_whole(workers, &steepness, &lens);
        }
        shape_release(shape);
    }
    workers_free(workers);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pixel_has_its_value_and_its_steepness),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
