#include "scene.h"

#include <string.h>

const Bands PAPER_BANDS = {
    6, {{0.09, 0.10}, {0.11, 0.12}, {0.17, 0.18}, {0.23, 0.24}, {0.29, 0.30}, {0.35, 0.36}}};

Scene scene_default(void) {
    return (Scene){.other = {SPHBARY_CC, SPHBARY_MV},
                   .bands = PAPER_BANDS,
                   .isolines = 10,
                   .camera = {.zoom = 1},
                   .graticule = true,
                   .labels = true,
                   .legend = true};
}

void scene_assign(Scene *to, const Scene *from) {
    Scene copy = *from;
    shape_retain(copy.shape);
    shape_retain(copy.cage);
    scene_clear(to);
    *to = copy;
}

void scene_clear(Scene *scene) {
    shape_release(scene->shape);
    shape_release(scene->cage);
    scene->shape = scene->cage = NULL;
}

bool bands_equal(const Bands *a, const Bands *b) {
    bool equal = a->count == b->count;
    for (int i = 0; equal && i < a->count; i++)
        equal = a->at[i].low == b->at[i].low && a->at[i].high == b->at[i].high;
    return equal;
}

bool scene_equal_but_for_camera(const Scene *a, const Scene *b) {
    return a->document == b->document && a->shape == b->shape && a->cage == b->cage &&
           strcmp(a->name, b->name) == 0 && a->view == b->view &&
           family_equal(a->family, b->family) && family_equal(a->other, b->other) &&
           a->comparison == b->comparison && a->vertex == b->vertex && a->style == b->style &&
           bands_equal(&a->bands, &b->bands) && a->isolines == b->isolines && a->map == b->map &&
           a->graticule == b->graticule && a->labels == b->labels && a->legend == b->legend &&
           a->arrows == b->arrows && a->has_probe == b->has_probe && vec3_equal(a->probe, b->probe);
}

bool scene_equal(const Scene *a, const Scene *b) {
    return scene_equal_but_for_camera(a, b) && camera_equal(&a->camera, &b->camera);
}

const char *family_name(Family family) {
    static const char *const NAMES[3][2] = {
        {"NC-MV", "NC-WC"}, {"CC-MV", "CC-WC"}, {"CF-MV", "CF-WC"}};
    return NAMES[family.method][family.weights];
}

const char *family_key(Family family) {
    static const char *const KEYS[3][2] = {
        {"nc-mv", "nc-wc"}, {"cc-mv", "cc-wc"}, {"cf-mv", "cf-wc"}};
    return KEYS[family.method][family.weights];
}

Comparison scene_comparison(const Scene *scene) {
    if (scene->comparison == COMPARE_OFF || scene->view == VIEW_CONSTRUCTION ||
        scene->view == VIEW_POLYHEDRON)
        return COMPARE_OFF;
    return scene->view == VIEW_CONTOURS && !scene->arrows ? scene->comparison : COMPARE_SIDE;
}

bool scene_has_style(const Scene *scene) {
    return scene->view == VIEW_CONTOURS && !scene->arrows &&
           scene->comparison != COMPARE_DIFFERENCE;
}

bool scene_shows_bands(const Scene *scene) {
    return scene_has_style(scene) && scene->style == STYLE_BANDS;
}

bool scene_shows_map(const Scene *scene) {
    if (scene->view == VIEW_INTERPOLATION) return scene->shape->has_values;
    return scene_has_style(scene) && scene->style == STYLE_MAP &&
           scene->comparison != COMPARE_OVERLAY;
}

bool scene_is_deformed(const Scene *scene) {
    for (size_t i = 0; scene->cage && i < scene->cage->count; i++)
        if (!vec3_equal(shape_at(scene->cage, i), shape_at(scene->shape, i))) return true;
    return false;
}

bool scene_is_spatial(const Scene *scene) {
    return scene->view == VIEW_POLYHEDRON || (scene->view == VIEW_CONTOURS && scene->arrows) ||
           (scene->view == VIEW_CONSTRUCTION && scene->family.method != SPHBARY_CF);
}
