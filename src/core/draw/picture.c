#include "picture.h"

#include "layout.h"
#include "scale.h"

#include <stdarg.h>
#include <stdio.h>

enum { LONG_COAST = 200 }; /* vertices */

Pane *picture_add_pane(Picture *picture, Family family, Word title) {
    Pane *pane = &picture->panes[picture->pane_count++];
    bool glass = picture->form->traits & IS_SPATIAL;
    *pane = (Pane){.title = title,
                   .family = family,
                   .vertex = picture->scene.vertex,
                   .glass = glass,
                   .tinted = !glass};
    return pane;
}

Pane *picture_add_cell(Picture *picture, Cell cell, Word quantity) {
    Pane *pane = picture_add_pane(picture, cell.family,
                                  word("%s, %s", quantity.text, family_name(cell.family).text));
    pane->vertex = cell.vertex;
    pane->quantity = pane->heads[1] = quantity;
    return pane;
}

/* Whether the families run through the same methods for each of several weights. */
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

/* A grid of families and vertices, or of methods and weights, has heads in place of titles. */
static void head_grid(Picture *picture) {
    Family families[MOST_FAMILIES];
    int across = scene_families(&picture->scene, families);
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

const Surveyed *picture_lowest(const Picture *picture) {
    const Surveyed *lowest = picture->surveyed;
    for (const Surveyed *each = lowest; each < picture->surveyed + picture->survey_count; each++)
        if (each->survey.low.value < lowest->survey.low.value || isnan(lowest->survey.low.value))
            lowest = each;
    return lowest;
}

const Surveyed *picture_least_sum(const Picture *picture) {
    const Surveyed *least = picture->surveyed;
    for (const Surveyed *each = least; each < picture->surveyed + picture->survey_count; each++)
        if (each->least_sum.value < least->least_sum.value) least = each;
    return least;
}

void note_add(Picture *picture, NoteKind kind, const char *format, ...) {
    if (picture->note_count == MOST_NOTES) return;
    Note *note = &picture->notes[picture->note_count++];
    note->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note->text, sizeof note->text, format, arguments);
    va_end(arguments);
}

static void clear_panes(Picture *picture) {
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++)
        for (int k = 0; k < pane->layer_count; k++) sampler_clear(&pane->layers[k]);
    picture->pane_count = picture->note_count = picture->sure_notes = picture->survey_count = 0;
    picture->has_negative = picture->has_undefined = picture->compares = picture->identical =
        picture->bands_miss = false;
}

static void clear_cache(Picture *picture) {
    if (picture->cache) picture->form->free_cache(picture->cache);
    picture->cache = NULL;
}

Ledger *picture_ledger(Picture *picture) {
    return picture->allowance > 0 && picture->scene.shape->count >= LONG_COAST ? &picture->ledger
                                                                               : NULL;
}

bool minimum_is_due(Picture *picture, Minimum *minimum, Family family) {
    if (minimum->standing.sure && minimum->shape == picture->scene.shape &&
        family_equal(minimum->family, family))
        return false;
    shape_release(minimum->shape);
    minimum->shape = shape_retain(picture->scene.shape);
    minimum->family = family;
    minimum->standing = picture_standing(picture);
    return true;
}

static void confirm(const Picture *picture, Standing *standing) {
    standing->sure |= standing->composition == picture->compositions;
}

static void compose(Picture *picture, bool at_rest) {
    clear_panes(picture);
    if (picture->form != scene_form(&picture->scene)) clear_cache(picture);
    picture->form = scene_form(&picture->scene);
    picture->compositions++;
    ledger_rewind(&picture->ledger, picture->allowance, at_rest);
    picture->form->compose(picture);
    head_grid(picture);
    if (picture_is_unfinished(picture)) {
        picture->note_count = picture->sure_notes;
        note_add(picture, NOTE_PLAIN, "Still searching for the extremes, so the scale may change…");
        return;
    }
    confirm(picture, &picture->other_vertex.standing);
    for (int k = 0; k < SURVEY_COUNT; k++) {
        confirm(picture, &picture->surveyed[k].standing);
        confirm(picture, &picture->surveyed[k].sum.standing);
    }
    ledger_clear(&picture->ledger);
}

void picture_update(Picture *picture, const Scene *scene, Box box, bool steady) {
    bool same_content = scene_equal_but_for_camera(&picture->scene, scene);
    bool at_rest = same_content && camera_equal(&picture->scene.camera, &scene->camera);
    scene_assign(&picture->scene, scene);
    picture->box = box;
    if (!same_content) arrfree(picture->ledger.values);
    if (!same_content || picture_is_unfinished(picture)) compose(picture, at_rest);
    layout_in_box(picture, steady);
    scale_follow_view(picture);
}

void picture_clear(Picture *picture) {
    clear_panes(picture);
    clear_cache(picture);
    for (Surveyed *each = picture->surveyed; each < picture->surveyed + SURVEY_COUNT; each++) {
        sampler_clear(&each->sampler);
        shape_release(each->sum.shape);
        each->sum = (Minimum){0};
    }
    shape_release(picture->other_vertex.shape);
    picture->other_vertex = (Minimum){0};
    ledger_clear(&picture->ledger);
    scene_clear(&picture->scene);
}
