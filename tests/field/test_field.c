/* The window's field against the library, on every instruction set that this machine has. */
#include "core/field/field.h"
#include "core/measure/survey.h"
#include "io/scene_file.h"
#include "support/scenes.h"
#include "window/pool.h"

static const Box BOX = {7, 5, 203, 161};

static void check_pixel(const Field *field, const Lens *lens, int column, int row, int vertex,
                        int *compared) {
    const Sampler *sampler = &field->pixels.sampler;
    Vec3 x;
    bool visible = lens_unproject(lens, (Point){column + 0.5, row + 0.5}, &x);
    bool covered = column >= field->left && column < field->left + field->width &&
                   row >= field->top && row < field->top + field->height;
    float value = covered ? *field_pixel(field, column, row) : FIELD_OUTSIDE;
    double expected = visible ? library_psi(sampler->shape, sampler->family, vertex, x) : NAN;
    if (value <= FIELD_LARGEST && !isnan(expected)) {
        assert_near(value, expected, 1e-4 * fmax(1, fabs(expected)));
        ++*compared;
        return;
    }
    bool inside = visible && shape_contains(sampler->shape, x);
    if (value == (!inside ? FIELD_OUTSIDE : isnan(expected) ? FIELD_UNDEFINED : 0)) return;
    /* They may disagree only under the outline, the horizon, or the edge of CC's domain. */
    double cosine;
    size_t edge;
    farthest_vertex(sampler->shape, x, &cosine);
    Point place = {column + 0.5, row + 0.5};
    double gap =
        fmin(point_distance(lens_project(lens, shape_nearest(sampler->shape, x, &edge)), place),
             lens->radius - point_distance(place, lens->centre));
    if (!(gap < 0.1 || fabs(cosine) < 1e-6))
        fail_msg("pixel %d, %d holds %g, not %g", column, row, (double)value, expected);
}

static int check_field(Workers *workers, Shape *shape, const Camera *camera, int vertex,
                       double budget) {
    Lens lens = lens_new(camera, BOX);
    int compared = 0;
    for (int k = 0; k < FAMILY_COUNT * ((int)isa_best() + 1); k++) {
        Family family = family_number(k / ((int)isa_best() + 1));
        if (!family_applies(family, shape) || (!family_is_papers(family) && shape->count > 100))
            continue;
        shape->polygon->isa = (Isa)(k % ((int)isa_best() + 1));
        Sampler sampler = sampler_new(shape, family, vertex);
        Field field = {0};
        assert_true(field_update(&field, workers, &sampler, &lens, (Scaling){0, 1}, budget));
        assert_false(field_update(&field, workers, &sampler, &lens, (Scaling){0, 1}, budget));
        while (!field_is_exact(&field)) field_refine(&field, workers, budget);
        for (int row = 5; row < 166; row += 2)
            for (int column = 7 + row % 3; column < 210; column += 3)
                check_pixel(&field, &lens, column, row, vertex, &compared);
        field_clear(&field);
        sampler_clear(&sampler);
    }
    return compared;
}

static void presets_from_every_side(void **workers) {
    for (int i = 0; preset_name(i); i++) {
        g_auto(Scene) scene = preset_scene(preset_name(i));
        assert_true(check_field(*workers, scene.shape, &scene.camera, 0, INFINITY) > 1000);
        Camera aside = {scene.camera.lon + 62, 35, 25, 1.4, {-0.2, -0.1}, i % 2};
        assert_true(check_field(*workers, scene.shape, &aside, i % 3 - 1, INFINITY) > 100);
    }
}

/* Central differences of the values, which share no formula with the gradients. */
static double slope_of(const Shape *shape, Family family, Vec3 x) {
    Tangents axes = tangents_at(x);
    double rises[2] = {0, 0};
    for (int k = 0; k < 4; k++)
        rises[k / 2] += (k % 2 ? 1 : -1) *
                        library_psi(shape, family, 1,
                                    step_from(x, axes, 1e-6, PI * (k % 2 + (k < 2 ? 0 : 0.5))));
    return hypot(rises[0], rises[1]) / 2e-6;
}

static void steepness_in_every_family(void **workers) {
    g_auto(Scene) scene = preset_scene("wide");
    Lens lens = lens_new(&scene.camera, BOX);
    for (int k = 0; k < FAMILY_COUNT * ((int)isa_best() + 1); k++) {
        scene.shape->polygon->isa = (Isa)(k / FAMILY_COUNT);
        AUTO(sampler_clear)
        Sampler sampler = sampler_new(scene.shape, family_number(k % FAMILY_COUNT), 1);
        sampler.measure = MEASURE_STEEPNESS;
        AUTO(field_clear) Field field = {0};
        field_update(&field, *workers, &sampler, &lens, (Scaling){0, 1}, INFINITY);
        int compared = 0;
        for (size_t i = 0; i < arrlenu(field.spans); i += 3) {
            Span span = field.spans[i];
            for (int column = span.first + 1; column + 1 < span.end; column += 3) {
                Vec3 x;
                lens_unproject(&lens, (Point){column + 0.5, span.row + 0.5}, &x);
                double expected = slope_of(scene.shape, sampler.family, x);
                if (isnan(expected)) continue;
                assert_near(*field_pixel(&field, column, span.row), expected,
                            1e-5 * fmax(1, expected));
                compared++;
            }
        }
        assert_true(compared > 50);
    }
}

static void random_polygons_from_a_metre_to_nearly_a_hemisphere(void **workers) {
    static const double RADII[] = {1.6e-7, 1e-3, 0.08, 0.2, 0.7, 1.4, 1.55};
    Random random = {8};
    for (int trial = 0; trial < 21; trial++) {
        Vec3 ring[9];
        random_ring(&random, random_direction(&random), RADII[trial % 7], trial % 3, ring,
                    4 + trial % 5);
        Shape *shape = shape_of(ring, 4 + trial % 5);
        Camera camera = {.perspective = trial % 2};
        camera_fit(&camera, shape->centre, shape->radius);
        assert_true(check_field(*workers, shape, &camera, trial % 4, INFINITY) > 300);
        shape_release(shape);
    }
}

static void zoomed_in_on_a_vertex(void **workers) {
    g_auto(Scene) scene = preset_scene("paper");
    for (int power = 1; power <= 7; power++) {
        /* The vertex lies exactly on a pixel's centre, where the bare formula is 0/0. */
        Camera camera = {2, -24, 0, pow(10, power), {0, 0}, false};
        assert_true(check_field(*workers, scene.shape, &camera, 0, INFINITY) > 5000);
    }
}

static void a_coarse_field_is_near_and_ends_exact(void **workers) {
    g_auto(Scene) scene = preset_scene("paper");
    Lens lens = lens_new(&scene.camera, BOX);
    Sampler sampler = sampler_new(scene.shape, scene.family, 0);
    Field field = {0};
    field_update(&field, *workers, &sampler, &lens, (Scaling){0, 1}, 4e-6);
    assert_false(field_is_exact(&field));
    Vec3 x;
    lens_unproject(&lens, (Point){109.5, 82.5}, &x);
    assert_near(*field_pixel(&field, 109, 82), library_psi(scene.shape, scene.family, 0, x), 0.01);
    field_clear(&field);
    sampler_clear(&sampler);
    assert_true(check_field(*workers, scene.shape, &scene.camera, 0, 4e-6) > 1000);
}

static bool is_roused;

static void note_rousing(G_GNUC_UNUSED Workers *workers) { is_roused = true; }

static void run_here(G_GNUC_UNUSED Workers *workers, int count, Work *work, void *context) {
    is_roused = false;
    for (int item = 0; item < count; item++) work(context, item);
}

static void a_field_that_cannot_be_estimated_is_blank_and_ends_exact(void **workers) {
    g_auto(Scene) scene = preset_scene("paper");
    Lens lens = lens_new(&scene.camera, BOX);
    Sampler sampler = sampler_new(scene.shape, scene.family, 0);
    Workers here = {run_here, note_rousing, ((Workers *)*workers)->seconds};
    Field field = {0};
    field_update(&field, &here, &sampler, &lens, (Scaling){0, 1}, 1e-9);
    assert_false(is_roused);
    assert_true(field.width > 0);
    for (int i = 0; i < field.width * field.height; i++)
        assert_true(field.values[i] == FIELD_OUTSIDE);
    field_clear(&field);
    sampler_clear(&sampler);
    assert_true(check_field(&here, scene.shape, &scene.camera, 0, 1e-9) > 1000);
}

static int start(void **workers) { return !(*workers = workers_new(3)); }

static int stop(void **workers) {
    workers_free(*workers);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presets_from_every_side),
        cmocka_unit_test(steepness_in_every_family),
        cmocka_unit_test(random_polygons_from_a_metre_to_nearly_a_hemisphere),
        cmocka_unit_test(zoomed_in_on_a_vertex),
        cmocka_unit_test(a_field_that_cannot_be_estimated_is_blank_and_ends_exact),
        cmocka_unit_test(a_coarse_field_is_near_and_ends_exact),
    };
    return cmocka_run_group_tests(tests, start, stop);
}
