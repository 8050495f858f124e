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
    assert_int_equal(
        sphbary_eval(shape->polygon, family.method, family.weights, XYZ(&x), psi, NULL),
        SPHBARY_OK);
    double sum = 0;
    for (size_t i = 0; i < shape->count; i++) sum += psi[i];
    return vertex == SHOW_SUM ? sum : psi[vertex];
}
