#include "steadiness.h"

#include "core/measure/series.h"

#include <string.h>

static Band joined(Band a, Band b) { return (Band){fmin(a.low, b.low), fmax(a.high, b.high)}; }

double steadiness_survey(Steadiness *steadiness, const Picture *frame) {
    const Ramp *ramp = &frame->panes->ramp;
    steadiness->has_notes |= frame->note_count > 0;
    steadiness->has_undefined |= frame->has_undefined;
    if (!frame->scene.shape->polygon) return 0;
    const Series *series = frame->variant->series ? frame->variant->series(frame) : NULL;
    if (series)
        steadiness->plotted = steadiness->has_plot
                                  ? joined(steadiness->plotted, series_extent(series))
                                  : series_extent(series);
    steadiness->has_plot |= series != NULL;
    if (frame->panes->layer_count == 0) return 1;
    steadiness->has_negative |= ramp->marks_negative;
    if (ramp->marks_negative)
        steadiness->least =
            fmin(steadiness->least, search_cache_lowest(&frame->searches)->survey.low.value);
    if (ramp->scale.use == FOR_NOTHING) return 2;
    Scale all = steadiness->has_scale ? steadiness->scale : ramp->scale;
    steadiness->scale = (Scale){all.use, joined(all.extent, ramp->scale.extent),
                                joined(all.usual, ramp->scale.usual)};
    steadiness->has_scale = true;
    return 3;
}

void steadiness_prepare_model(Picture *model) {
    model->has_undefined = model->steadiness->has_undefined;
    for (Pane *pane = model->panes; pane < model->panes + model->pane_count; pane++)
        pane->ramp.marks_negative |= model->steadiness->has_negative;
}

Word steady_words(const Picture *picture, Word words) {
    const Scene *scene = &picture->scene;
    for (int k = 0; picture->steadiness && k < scene_family_count(scene); k++) {
        Word name = family_name(scene_family(scene, k));
        const char *found =
            picture->steadiness->power_moves[k] ? strstr(words.text, name.text) : NULL;
        if (found && strchr(name.text, '='))
            words = word("%.*s%s", (int)(strchr(found, '=') - words.text), words.text,
                         found + strlen(name.text));
    }
    return words;
}

void steadiness_apply(Picture *frame) {
    const Picture *model = frame->steadiness->model;
    frame->box = model->box;
    frame->inset = model->inset;
    frame->legend = model->legend;
    frame->caption = model->caption;
    frame->formula = model->formula;
    frame->at_real_size = model->at_real_size;
    frame->in_window = model->in_window;
    frame->pane_count = MIN(frame->pane_count, model->pane_count);
    for (int i = 0; i < frame->pane_count; i++) {
        Pane *pane = &frame->panes[i];
        const Lens *lens = &model->panes[i].lens;
        /* The layout may have made the sphere smaller, to leave room for names. */
        Camera camera = frame->scene.camera;
        camera.zoom *= lens->radius / lens_new(&model->scene.camera, lens->box).radius;
        pane->lens = lens_new(&camera, lens->box);
        pane->title = steady_words(frame, pane->title);
        if (pane->layer_count == model->panes[i].layer_count) pane->ramp = model->panes[i].ramp;
    }
    /* A heading's text lies within its picture, at the same offset in both. */
    frame->heading_count = model->heading_count;
    for (int i = 0; i < model->heading_count; i++) {
        frame->headings[i] = model->headings[i];
        frame->headings[i].text =
            (const char *)frame + (model->headings[i].text - (const char *)model);
    }
}

void place_remember(const Sheet *sheet, Word key, LabelPlace place) {
    if (!sheet->picture->steadiness) return;
    place.pane = (int)(sheet->pane - sheet->picture->panes);
    place.key = key;
    arrput(sheet->picture->steadiness->places, place);
}

bool place_recall(const Sheet *sheet, Word key, LabelPlace *place) {
    const LabelPlace *places = sheet->picture->steadiness->places;
    /* The model may have been drawn more than once, and the last time counts. */
    for (ptrdiff_t k = arrlen(places); k-- > 0;) {
        if (places[k].pane != sheet->pane - sheet->picture->panes ||
            strcmp(places[k].key.text, key.text) != 0)
            continue;
        *place = places[k];
        return true;
    }
    return false;
}
