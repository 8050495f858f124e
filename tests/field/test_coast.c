/* The sampler for long coasts, against the library's sum over all edges. */
#include "core/draw/composition.h"
#include "core/field/field.h"
#include "core/measure/samples.h"
#include "core/scene/edit.h"
#include "support/scenes.h"
#include "window/pool.h"

#define TOLERANCE 1e-5

typedef struct {
    double radius;
    size_t count;
    bool clockwise;
} Case;

/* From a pond to nearly a hemisphere, where the far shore is close to the antipode. */
static const Case CASES[] = {{1e-6, 700, false},
                             {0.3, 300, true},
                             {0.35, 6000, false},
                             {1.0, 1500, true},
                             {1.5, 900, false}};

static Shape *coast_of(Case it, Random *random) {
    Shape *jagged = random_coast(random, at_lonlat(40, 50), it.radius, it.count);
    g_autofree Vertex *vertices = g_new(Vertex, it.count);
    for (size_t i = 0; i < it.count; i++) {
        vertices[i] = jagged->vertices[it.clockwise ? it.count - 1 - i : i];
        vertices[i].value = 1000 + sin(0.37 * (double)i);
    }
    shape_release(jagged);
    return shape_new(vertices, it.count);
}

static Sampler sampler_of_kind(Shape *shape, int kind) {
    Family family = family_of(kind == 3 ? SPHBARY_CC : SPHBARY_NC, SPHBARY_MV);
    return kind == 2 ? sampler_interpolating(shape, family)
                     : sampler_new(shape, family, kind == 1 ? SHOW_SUM : 17);
}

/* Relative to what a picture would show: a small ψ itself, Σψ − 1, or the spread of the values. */
static void assert_like_library(const Sampler *sampler, Vec3 x, double got, double floor) {
    double wanted = sampler_exactly_at(sampler, x);
    double size = sampler->normalised ? fmax(1, fabs(wanted - 1000))
                  : sampler->vertex == SHOW_SUM
                      ? fmax(fabs(wanted - 1), pow(sampler->shape->radius, 2))
                      : fabs(wanted);
    if (isnan(wanted)) assert_true(isnan(got));
    else assert_near(got, wanted, TOLERANCE * size + floor);
}

static void points_have_the_librarys_values(void **state) {
    (void)state;
    Random random = {5};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        Shape *shape = coast_of(CASES[k], &random);
        for (int kind = 0; kind < 4; kind++) {
            AUTO(sampler_clear) Sampler sampler = sampler_of_kind(shape, kind);
            assert_true(sampler_uses_tree(&sampler));
            for (int trial = 0; trial < trials(150); trial++) {
                size_t edge = trial % 5 ? (size_t)random_between(&random, 0, (double)shape->count)
                                        : 16U + trial % 2;
                Vec3 shore = arc_point(shape_at(shape, edge), shape_at(shape, edge + 1),
                                       trial % 7 ? random_between(&random, 0, 1) : 0);
                /* On the outline, and from a hair's breadth to the whole way in or out. */
                double way = trial % 3
                                 ? pow(10, random_between(&random, -5, 0)) * (trial % 4 ? 1 : -0.3)
                                 : 0;
                Vec3 x = way == 0 ? shore : arc_point(shore, at_lonlat(40, 50), way);
                assert_like_library(&sampler, x, sampler_at(&sampler, x),
                                    1e-13 + (kind == 1 ? 0 : 1e-15 / shape->radius));
            }
        }
        shape_release(shape);
    }
}

static void fields_have_the_librarys_values(void **state) {
    (void)state;
    Random random = {6};
    Workers *workers = workers_new(2);
    for (size_t k = 0; k < COUNT(CASES); k++) {
        Shape *shape = coast_of(CASES[k], &random);
        for (int kind = 0; kind < 4; kind++) {
            AUTO(sampler_clear) Sampler sampler = sampler_of_kind(shape, kind);
            Camera camera = {.zoom = 1, .perspective = kind == 2};
            camera_fit(&camera, shape->centre, shape->radius);
            /* The large ones run over the horizon. */
            if (shape->radius > 0.5) camera_face(&camera, at_lonlat(75, 20));
            Lens lens = lens_new(&camera, (Box){0, 0, 260, 260});
            Scaling scaling = {kind == 2 ? 1000 : kind == 1, 1};
            AUTO(field_clear) Field field = {0};
            field_update(&field, workers, &sampler, &lens, scaling, INFINITY);
            assert_true(arrlenu(field.spans) > 100);
            for (int trial = 0; trial < trials(200); trial++) {
                Span span =
                    field.spans[(size_t)random_between(&random, 0, (double)arrlenu(field.spans))];
                int column =
                    trial % 3 ? (int)random_between(&random, span.first, span.end) : span.first;
                Vec3 x;
                lens_unproject(&lens, (Point){column + 0.5, span.row + 0.5}, &x);
                float value = *field_pixel(&field, column, span.row);
                if (shape_contains(shape, x))
                    assert_like_library(&sampler, x,
                                        value == FIELD_UNDEFINED ? NAN : scaling.origin + value,
                                        1e-13 + (kind == 1 ? 0 : 1e-15 / shape->radius));
            }
        }
        shape_release(shape);
    }
    workers_free(workers);
}

static void wachspress_has_the_librarys_values(void **state) {
    (void)state;
    enum { CORNERS = 303 };
    Random random = {7};
    Vec3 ring[CORNERS];
    for (int i = 0; i < CORNERS; i++)
        ring[i] = step_from(at_lonlat(9, 9), tangents_at(at_lonlat(9, 9)), 1.2,
                            2 * PI * (i + 0.3 * sin(i)) / CORNERS);
    Shape *shape = shape_of(ring, CORNERS);
    for (int trial = 0; trial < trials(120); trial++) {
        Family family = family_of(trial % 3, SPHBARY_WC);
        AUTO(sampler_clear)
        Sampler sampler =
            sampler_new(shape, family, trial % 4 ? (trial % 2) * (CORNERS - 1) : SHOW_SUM);
        Vec3 x = random_inner_point(&random, at_lonlat(9, 9), ring, CORNERS);
        double wanted = library_psi(shape, family, sampler.vertex, x);
        assert_non_null(sampler_for_coast(&sampler));
        if (isnan(wanted)) assert_true(isnan(sampler_at(&sampler, x)));
        else assert_near(sampler_at(&sampler, x), wanted, 1e-9);
    }
    shape_release(shape);
}

static void a_survey_over_many_frames_finds_the_same(void **state) {
    (void)state;
    Random random = {8};
    g_auto(Scene) scene = scene_of_text("{\"format\":\"sphbary-scene\",\"version\":2,\"preset\":"
                                        "\"paper\",\"compare\":\"cf\",\"style\":\"map\"}");
    AUTO_FREE Picture *pictures = NEW(Picture, 2);
    pictures[1].searches.budget = 1e6;
    for (int round = 0; round < 3; round++) {
        scene_set_shape(&scene, coast_of((Case){0.4, 300, false}, &random), "");
        scene.view = view_named(round == 1 ? "interpolation" : "contours");
        int updates = 0;
        for (int k = 0; k < 2; k++) {
            do {
                picture_update(&pictures[k], &scene, (Box){0, 0, 900, 700}, true);
                updates++;
                if (picture_is_unfinished(&pictures[k]))
                    assert_contains(pictures[k].notes[pictures[k].note_count - 1].text,
                                    "Still searching");
            } while (picture_is_unfinished(&pictures[k]));
        }
        assert_true(updates > 5);
        assert_int_equal(pictures[1].note_count, pictures->note_count);
        for (int k = 0; k < pictures->note_count; k++)
            assert_string_equal(pictures[1].notes[k].text, pictures->notes[k].text);
        for (int k = 0; k < 2; k++)
            assert_near(picture_survey(&pictures[1], k)->low.value,
                        picture_survey(pictures, k)->low.value, 1e-13);
    }
    for (int k = 0; k < 2; k++) picture_clear(&pictures[k]);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(points_have_the_librarys_values),
                                       cmocka_unit_test(fields_have_the_librarys_values),
                                       cmocka_unit_test(wachspress_has_the_librarys_values),
                                       cmocka_unit_test(a_survey_over_many_frames_finds_the_same)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
