/* How steep a coordinate is: a colour map of the length of its gradient, per radian. */
#include "core/draw/legend.h"
#include "core/draw/sheet.h"
#include "notes.h"
#include "quantity.h"

static Word length_of(Word coordinate) { return word("|∇%s|", coordinate.text); }

static void note_largest(Picture *picture, const Pane *pane) {
    Extreme largest = pane->surveys->high;
    if (isnan(largest.value) || sampler_has_poles(pane->layers)) return;
    note_add(picture, NOTE_PLAIN, "%s reaches about %s per radian, at %s (⊕).",
             scene_lists_vertices(&picture->scene) ? pane->title.text
                                                   : family_name(pane->family).text,
             rounded(largest.value, 3).text, place_name_for(picture->scene.shape, largest.at).text);
}

/* With one or two panes, each gets a note. With more, only the steepest does. */
static void note_steepest(Picture *picture) {
    const Pane *steepest = picture->panes;
    for (const Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        if (picture->pane_count <= 2) note_largest(picture, pane);
        if (!sampler_has_poles(pane->layers) &&
            (sampler_has_poles(steepest->layers) ||
             pane->surveys->high.value > steepest->surveys->high.value))
            steepest = pane;
    }
    if (picture->pane_count > 2) note_largest(picture, steepest);
}

static Sampler steepness(const Scene *scene, Cell cell) {
    return sampler_steepness(scene->shape, cell.family, cell.vertex);
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    Cell cells[MOST_PANES];
    int count = scene_cells(scene, cells);
    if (scene->shape->polygon) quantity_survey(picture, steepness, false);
    for (int k = 0; k < count; k++) {
        Pane *pane = picture_add_cell(picture, cells[k], length_of(quantity_name(cells[k].vertex)));
        if (!scene->shape->polygon) continue;
        quantity_add_layer(picture, pane, k);
        pane->quantity = length_of(shown_quantity_name(scene));
        pane->ramp = k ? picture->panes->ramp : quantity_map(picture);
    }
    if (!note_polygon(picture)) return;
    note_undefined(picture);
    note_steepest(picture);
    quantity_note_scale(picture);
    note_probe(picture);
}

static void draw(Sheet *sheet) {
    const Pane *pane = sheet->pane;
    if (pane->layer_count > 0 && !sampler_has_poles(pane->layers))
        sheet_mark(sheet, pane->surveys->high);
}

static Readout steepness_at(const Scene *scene, Family family, int vertex, Vec3 x,
                            MAYBE_UNUSED const double *psi) {
    AUTO(sampler_clear) Sampler sampler = sampler_steepness(scene->shape, family, vertex);
    return (Readout){length_of(quantity_name(vertex)), reading_name(sampler_at(&sampler, x))};
}

const View GRADIENT_VIEW = {"gradient",
                            "Gradient",
                            "How steep a coordinate is",
                            TAKES_FAMILY | TAKES_COMPARISON | TAKES_VERTEX | TAKES_VERTICES |
                                TAKES_SUM | TAKES_MAP | TAKES_PROBE | SINCE_VERSION_2,
                            .meaning = "how steeply @ changes.",
                            .subject = "The steepness of @",
                            .read_out = steepness_at,
                            .compose = compose,
                            .draw_top = draw,
                            .fill_legend = legend_of_field};
