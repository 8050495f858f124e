#include "scenes.h"

#include "io/scene_file.h"

#include <string.h>

Scene preset_scene(const char *name) {
    Scene scene = {0};
    assert_true(preset_load(name, &scene, NULL));
    return scene;
}

Shape *shape_of(const Vec3 *ring, size_t count) {
    g_autofree Vertex *vertices = g_new(Vertex, count);
    for (size_t i = 0; i < count; i++) vertices[i] = vertex_from_direction(ring[i]);
    Shape *shape = shape_new(vertices, count);
    assert_int_equal(shape->status, SPHBARY_OK);
    return shape;
}

Shape *random_coast(Random *random, Vec3 centre, double radius, size_t count) {
    g_autofree Vec3 *ring = g_new(Vec3, count);
    double roughness = random_between(random, 0.5, 8);
    double drift = 0;
    for (size_t i = 0; i < count; i++) {
        double angle = 2 * PI * ((double)i + random_between(random, 0, 0.9)) / (double)count;
        drift = CLAMP(0.98 * drift + random_between(random, -roughness, roughness) / (double)count,
                      -0.2, 0.2);
        double fjord = random_between(random, 0, 1) < 0.02 ? fmin(0.3, 30.0 / (double)count) : 0;
        ring[i] = at_polar(centre, radius * (0.7 + 0.1 * sin(3 * angle) + drift - fjord), angle);
    }
    return shape_of(ring, count);
}

int trials(int usual) {
    const char *effort = g_getenv("SPHBARY_TEST_EFFORT");
    return usual * (effort ? (int)g_ascii_strtoll(effort, NULL, 10) : 1);
}

Scene scene_of_text(const char *text) {
    Scene scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    if (!load_bytes(text, strlen(text), "test", &(LoadOptions){0}, &scene, &report, &error))
        fail_msg("%s", error->message);
    return scene;
}

double library_psi(const Shape *shape, Family family, int vertex, Vec3 x) {
    g_autofree double *psi = g_new(double, shape->count);
    assert_int_equal(sphbary_eval_family(shape->polygon, family_prepare(family, &(Prepared){0}),
                                         XYZ(&x), 1, psi, NULL),
                     SPHBARY_OK);
    double sum = 0;
    for (size_t i = 0; i < shape->count; i++) sum += psi[i];
    return vertex == SHOW_SUM ? sum : psi[vertex];
}
