#include "scene.h"

#include "known_function.h"

#include <string.h>

Scene scene_default(void) {
    return (Scene){.view = VIEWS[0],
                   .family = family_of(SPHBARY_NC, SPHBARY_MV),
                   .other = family_of(SPHBARY_CC, SPHBARY_MV),
                   .bands = PAPER_BANDS,
                   .isolines = 10,
                   .camera = {.zoom = 1},
                   .graticule = true,
                   .labels = true,
                   .legend = true,
                   .study = {"scale=1:0.01", 13, 1, .gauge_count = 0}};
}

Scene scene_copy(const Scene *scene) {
    shape_retain(scene->shape);
    shape_retain(scene->cage);
    return *scene;
}

void scene_assign(Scene *to, const Scene *from) {
    Scene copy = scene_copy(from);
    scene_clear(to);
    *to = copy;
}

void scene_clear(Scene *scene) {
    shape_release(scene->shape);
    shape_release(scene->cage);
    scene->shape = scene->cage = NULL;
}

static bool study_equal(const Study *a, const Study *b) {
    return is_word(a->over, b->over) && a->steps == b->steps && a->scale == b->scale &&
           a->is_narrow == b->is_narrow && a->gauge_count == b->gauge_count &&
           memcmp(a->gauges, b->gauges, a->gauge_count * sizeof(Gauge)) == 0;
}

bool scene_equal_but_for_camera(const Scene *a, const Scene *b) {
    return a->document == b->document && a->shape == b->shape && a->cage == b->cage &&
           strcmp(a->name, b->name) == 0 && a->body == b->body && a->view == b->view &&
           family_equal(a->family, b->family) && family_equal(a->other, b->other) &&
           a->comparison == b->comparison && a->vertex == b->vertex && a->style == b->style &&
           bands_equal(&a->bands, &b->bands) && a->isolines == b->isolines && a->map == b->map &&
           a->levels == b->levels && a->range.low == b->range.low &&
           a->range.high == b->range.high && section_equal(&a->section, &b->section) &&
           a->graticule == b->graticule && a->labels == b->labels && a->legend == b->legend &&
           a->arrows == b->arrows && a->circle == b->circle && a->has_probe == b->has_probe &&
           vec3_equal(a->probe, b->probe) && grid_equal(&a->grid, &b->grid) &&
           a->theme == b->theme && colours_equal(&a->colours, &b->colours) &&
           strcmp(a->title, b->title) == 0 && a->titles == b->titles && a->names == b->names &&
           a->caption == b->caption && a->letters == b->letters &&
           real_size_equal(&a->real_size, &b->real_size) && is_word(a->function, b->function) &&
           a->interpolant == b->interpolant && study_equal(&a->study, &b->study);
}

bool scene_equal(const Scene *a, const Scene *b) {
    return scene_equal_but_for_camera(a, b) && camera_equal(&a->camera, &b->camera);
}

/* Whether they are none of the sets that the panel offers. */
static bool are_typed(const Bands *bands) {
    for (const ReadyBands *ready = READY_BANDS; ready->label; ready++) {
        Bands read;
        if (bands_read(ready->text, &read) && bands_equal(bands, &read)) return false;
    }
    return true;
}

/* Opening the deformation freezes the polygon as its own cage, which is no work. So no cage counts
 * as that. */
static const Shape *cage_of(const Scene *scene) { return scene->cage ? scene->cage : scene->shape; }

bool scene_has_unsaved_work(const Scene *scene, const Scene *saved) {
    return (family_has_function(scene->family) &&
            strcmp(scene->family.function, saved->family.function) != 0) ||
           (*scene->function && !is_word(scene->function, saved->function)) ||
           !shape_equal(scene->shape, saved->shape) ||
           !shape_equal(cage_of(scene), cage_of(saved)) ||
           (!bands_equal(&scene->bands, &saved->bands) && are_typed(&scene->bands)) ||
           (scene_has_range(scene) &&
            (scene->range.low != saved->range.low || scene->range.high != saved->range.high));
}

const View *view_named(const char *key) {
    const View *const *view = VIEWS;
    while (*view && !is_word(key, (*view)->key)) view++;
    return *view;
}

bool view_has_setting(const View *view, const char *setting) {
    for (const ViewRow *row = view->rows; row && row->label; row++)
        if (row->setting && is_word(row->setting, setting)) return true;
    return false;
}

bool scene_lists_families(const Scene *scene) {
    return scene->grid.family_count > 0 && scene_has(scene, TAKES_COMPARISON);
}

bool scene_lists_vertices(const Scene *scene) {
    return (scene->grid.vertex_count > 0 || scene->grid.all_vertices) &&
           scene_has(scene, TAKES_VERTICES);
}

bool scene_is_grid(const Scene *scene) {
    return scene_lists_families(scene) || scene_lists_vertices(scene);
}

Comparison scene_comparison(const Scene *scene) {
    if (scene->comparison == COMPARE_OFF || scene_is_grid(scene) ||
        !scene_has(scene, TAKES_COMPARISON))
        return COMPARE_OFF;
    bool has_layout = scene_has(scene, TAKES_LAYOUT) || (scene_has(scene, TAKES_DIFFERENCE) &&
                                                         scene->comparison == COMPARE_DIFFERENCE);
    return has_layout ? scene->comparison : COMPARE_SIDE;
}

int scene_family_count(const Scene *scene) {
    if (scene_lists_families(scene)) return scene->grid.family_count;
    return 1 + (scene->comparison != COMPARE_OFF && scene_has(scene, TAKES_COMPARISON));
}

Family scene_family(const Scene *scene, int index) {
    if (scene_lists_families(scene)) return scene->grid.families[index];
    return index == 0 ? scene->family : scene->other;
}

int scene_vertices(const Scene *scene, int vertices[MOST_PANES]) {
    const Grid *grid = &scene->grid;
    vertices[0] = scene->vertex;
    if (!scene_lists_vertices(scene)) return 1;
    int most = MOST_PANES / scene_family_count(scene);
    int count = MIN(most, grid->all_vertices ? (int)scene->shape->count : grid->vertex_count);
    for (int k = 0; k < count; k++) vertices[k] = grid->all_vertices ? k : grid->vertices[k];
    return count;
}

int scene_cells(const Scene *scene, Cell cells[MOST_PANES]) {
    int vertices[MOST_PANES];
    int across = scene_family_count(scene);
    int count = across * scene_vertices(scene, vertices);
    for (int k = 0; k < count; k++)
        cells[k] = (Cell){scene_family(scene, k % across), vertices[k / across]};
    return count;
}

bool scene_has_style(const Scene *scene) {
    return scene_has(scene, TAKES_STYLE) && scene_comparison(scene) != COMPARE_DIFFERENCE;
}

bool scene_shows_bands(const Scene *scene) {
    return scene_has_style(scene) && scene->style == STYLE_BANDS;
}

bool scene_shows_map(const Scene *scene) {
    if (scene_has(scene, TAKES_MAP)) return true;
    return scene_has_style(scene) && scene->style == STYLE_MAP &&
           scene_comparison(scene) != COMPARE_OVERLAY;
}

bool scene_has_scale(const Scene *scene) {
    return scene_has(scene, TAKES_MAP | TAKES_STYLE) && !scene_shows_bands(scene);
}

bool scene_lists_levels(const Scene *scene) {
    return scene->levels == LEVELS_LISTED && scene_has_scale(scene) &&
           bands_borders(&scene->bands).count < MAX_BANDS;
}

bool scene_is_deformed(const Scene *scene) {
    for (size_t i = 0; scene->cage && i < scene->cage->count; i++)
        if (!vec3_equal(shape_at(scene->cage, i), shape_at(scene->shape, i))) return true;
    return false;
}

static void write_values(const Scene *scene, size_t first, size_t count, double *values) {
    Expression function;
    bool is_known =
        *scene->function && known_function_parse(scene->function, &function, &(ExpressionFault){0});
    for (size_t i = 0; i < count; i++) {
        const Vertex *vertex = &scene->shape->vertices[first + i];
        values[i] = is_known ? known_function_at(&function, vertex->at) : vertex->value;
    }
}

double *scene_values(const Scene *scene) {
    double *values = NEW(double, scene->shape->count);
    write_values(scene, 0, scene->shape->count, values);
    return values;
}

double scene_value(const Scene *scene, size_t vertex) {
    double value;
    write_values(scene, vertex, 1, &value);
    return value;
}

double scene_interpolate(const Scene *scene, const double *values, const double *psi) {
    if (!*scene->function && scene->interpolant == INTERPOLANT_NORMALIZED)
        return shape_interpolate(scene->shape, psi);
    double value = 0;
    double sum = 0;
    for (size_t i = 0; i < scene->shape->count; i++) {
        value += psi[i] * values[i];
        sum += psi[i];
    }
    return scene->interpolant == INTERPOLANT_PLAIN ? value : value / sum;
}

Word quantity_name(int vertex) {
    return is_vertex(vertex) ? symbol("ψ", vertex) : word(vertex == SHOW_SUM ? "Σψ" : "min ψᵢ");
}

/* x is kept as a direction, from which 10° would come back as 9.999999999999998. */
Vertex probe_place(const Scene *scene) {
    Vertex x = vertex_from_direction(scene->probe);
    return vertex_from_lonlat(round(x.lon * 1e12) / 1e12 + 0.0, round(x.lat * 1e12) / 1e12 + 0.0);
}
