#include "composition.h"

#include "layout.h"
#include "scale.h"
#include "tex.h"

/* If the panes' families go through the same methods for each of several weights, as the paper's
 * six do, returns how many methods that is. Otherwise 0. */
static int methods_per_weights(const Picture *picture) {
    const Pane *panes = picture->panes;
    int run = 1;
    while (run < picture->pane_count && weights_equal(panes[run].family, panes->family)) run++;
    for (int k = 0; k < picture->pane_count; k++)
        if (panes[k].family.method != panes[k % run].family.method ||
            !weights_equal(panes[k].family, panes[k - k % run].family))
            return 0;
    return run > 1 && run < picture->pane_count && picture->pane_count % run == 0 ? run : 0;
}

/* A grid that forms a table, of vertices by families or of weights by methods, gets headings for
 * its rows and columns in place of a title on each pane. */
static void head_grid(Picture *picture) {
    int across = scene_family_count(&picture->scene);
    bool by_vertex = across > 1 && picture->pane_count > across;
    picture->run_length = !scene_is_grid(&picture->scene) ? 0
                          : by_vertex                     ? across
                                                          : methods_per_weights(picture);
    for (Pane *pane = picture->panes;
         picture->run_length && pane < picture->panes + picture->pane_count; pane++) {
        const FamilyFacts *facts = family_facts(pane->family);
        pane->heads[0] = by_vertex ? family_name(pane->family) : word("%s", facts->method.label);
        if (!by_vertex)
            pane->heads[1] = family_has_power(pane->family) ? weights_key(pane->family)
                                                            : word("%s", facts->weights.label);
    }
}

static void note_formulas(Picture *picture) {
    const Scene *scene = &picture->scene;
    Word fault = tex_fault(scene_shows_titles(scene) ? scene->title : "");
    if (*fault.text) note_add(picture, NOTE_WARNING, "In the title, %s.", fault.text);
    for (size_t i = 0;
         scene->shape->has_names && scene_shows_names(scene) && i < scene->shape->count; i++) {
        fault = tex_fault(scene->shape->vertices[i].name ? scene->shape->vertices[i].name : "");
        if (!*fault.text) continue;
        note_add(picture, NOTE_WARNING, "In the name of vertex %zu, %s.", i + 1, fault.text);
        return;
    }
}

static void clear_panes(Picture *picture) {
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++)
        for (int k = 0; k < pane->layer_count; k++) sampler_clear(&pane->layers[k]);
    picture->pane_count = picture->note_count = picture->unsearched_notes = 0;
    picture->has_undefined = picture->bands_miss = false;
}

static void clear_cache(Picture *picture) {
    if (picture->cache) picture->variant->free_cache(picture->cache);
    picture->cache = NULL;
}

static void compose(Picture *picture, bool same_content, bool at_rest) {
    clear_panes(picture);
    if (picture->variant != scene_variant(&picture->scene)) clear_cache(picture);
    picture->variant = scene_variant(&picture->scene);
    search_cache_begin(&picture->searches, same_content, at_rest);
    picture->variant->compose(picture);
    search_cache_end(&picture->searches);
    head_grid(picture);
    note_formulas(picture);
    if (!picture_is_unfinished(picture)) return;
    picture->note_count = picture->unsearched_notes;
    note_add(picture, NOTE_PLAIN, "%s",
             picture->variant->series
                 ? "Still measuring…"
                 : "Still searching for the extremes, so the scale may change…");
}

void picture_update(Picture *picture, const Scene *scene, Box box, bool steady) {
    bool same_content = scene_equal_but_for_camera(&picture->scene, scene);
    bool at_rest = same_content && camera_equal(&picture->scene.camera, &scene->camera);
    scene_assign(&picture->scene, scene);
    picture->box = box;
    if (!same_content || picture_is_unfinished(picture)) compose(picture, same_content, at_rest);
    layout_in_box(picture, steady);
    scale_follow_view(picture);
}

void picture_clear(Picture *picture) {
    clear_panes(picture);
    clear_cache(picture);
    search_cache_clear(&picture->searches);
    scene_clear(&picture->scene);
}
