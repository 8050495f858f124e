/* How steep a coordinate is: the length of its gradient, per radian. */
#include "core/draw/legend.h"
#include "core/draw/sheet.h"
#include "quantity.h"
#include "remarks.h"

static Sampler steepness(const Scene *scene, Family family) {
    return sampler_steepness(scene->shape, family, scene->vertex);
}

static Word name_of(const Scene *scene) { return word("|∇%s|", quantity_name(scene->vertex).text); }

static void note_largest(Picture *picture, const Pane *pane) {
    Extreme largest = pane->surveys->high;
    if (isnan(largest.value) || sampler_has_poles(pane->layers)) return;
    note_add(picture, NOTE_PLAIN, "%s reaches about %s per radian, at %s (⊕).",
             family_name(pane->family).text, rounded(largest.value, 3).text,
             place_in(picture->scene.shape, largest.at).text);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    Family families[2];
    if (scene->shape->polygon) quantity_survey(picture, steepness, true);
    for (int k = 0; k < scene_families(scene, families); k++) {
        Pane *pane =
            picture_add_pane(picture, families[k],
                             word("%s, %s", name_of(scene).text, family_name(families[k]).text));
        if (!scene->shape->polygon) continue;
        quantity_add_layer(picture, pane, k);
        pane->quantity = name_of(scene);
        pane->ramp = quantity_map(picture);
    }
    if (!note_polygon(picture)) return;
    note_undefined(picture);
    for (int k = 0; k < picture->pane_count; k++) note_largest(picture, &picture->panes[k]);
    quantity_note_scale(picture);
    note_probe(picture);
}

static void draw(Sheet *sheet) {
    const Pane *pane = sheet->pane;
    if (pane->layer_count > 0 && !sampler_has_poles(pane->layers))
        sheet_mark(sheet, pane->surveys->high);
}

const View GRADIENT_VIEW = {"gradient",
                            "Gradient",
                            "How steep a coordinate is",
                            TAKES_FAMILY | TAKES_COMPARISON | TAKES_VERTEX | TAKES_SUM | TAKES_MAP |
                                TAKES_PROBE | SHOWS_STEEPNESS | SINCE_VERSION_2,
                            .compose = compose,
                            .draw_top = draw,
                            .add_keys = keys_of_field};
