#include "picture.h"

#include "scale.h"

#include <stdarg.h>
#include <stdio.h>

#define TITLE_HEIGHT 32
#define LEGEND_HEIGHT 40
#define CAPTION_HEIGHT 46
#define GAP 10

Pane *picture_add_pane(Picture *picture, Family family, Word title) {
    Pane *pane = &picture->panes[picture->pane_count++];
    bool glass = picture->form->traits & IS_SPATIAL;
    *pane = (Pane){.title = title, .family = family, .glass = glass, .tinted = !glass};
    return pane;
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

static double title_height(const Scene *scene) { return scene->labels ? TITLE_HEIGHT : GAP; }

static double legend_height(const Scene *scene) {
    return scene->legend && scene_form(scene)->add_keys ? LEGEND_HEIGHT : 0;
}

static double caption_height(const Picture *picture, bool steady) {
    return steady || (picture->scene.legend && picture->note_count > 0) ? CAPTION_HEIGHT : 0;
}

static void lay_out(Picture *picture, bool steady) {
    const Scene *scene = &picture->scene;
    Box box = picture->box;
    double inset = floor(box.width * picture->form->inset_share);
    double width = fmax(1, floor((box.width - inset - GAP) / picture->pane_count - GAP));
    double trim =
        title_height(scene) + legend_height(scene) + caption_height(picture, steady) + GAP;
    double room = fmax(1, floor(box.height - trim));
    double height = fmin(room, floor(width * (scene->camera.zoom > 1 ? 1.6 : 1.04)));
    double top = box.y + floor((room - height) / 2) + title_height(scene);
    for (int i = 0; i < picture->pane_count; i++)
        picture->panes[i].lens =
            lens_new(&scene->camera, (Box){box.x + GAP + i * (width + GAP), top, width, height});
    picture->inset = (Box){box.x + box.width - inset, top, fmax(0, inset - GAP), height};
    picture->legend =
        (Box){box.x + GAP, top + height + GAP / 2.0, box.width - 2 * GAP, legend_height(scene)};
    picture->caption = (Box){box.x + GAP, picture->legend.y + picture->legend.height,
                             box.width - 2 * GAP, caption_height(picture, steady)};
}

static void clear_panes(Picture *picture) {
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++)
        for (int k = 0; k < pane->layer_count; k++) sampler_clear(&pane->layers[k]);
    picture->pane_count = picture->note_count = 0;
    picture->least_sums[0] = picture->least_sums[1] = (Extreme){.value = 1};
    picture->has_negative = picture->has_undefined = picture->compares = picture->identical =
        picture->bands_miss = false;
}

static void clear_cache(Picture *picture) {
    if (picture->cache) picture->form->free_cache(picture->cache);
    picture->cache = NULL;
}

void picture_update(Picture *picture, const Scene *scene, Box box, bool steady) {
    bool same_content = scene_equal_but_for_camera(&picture->scene, scene);
    scene_assign(&picture->scene, scene);
    picture->box = box;
    if (!same_content) {
        clear_panes(picture);
        if (picture->form != scene_form(scene)) clear_cache(picture);
        picture->form = scene_form(scene);
        picture->form->compose(picture);
    }
    lay_out(picture, steady);
    scale_follow_view(picture);
}

void picture_clear(Picture *picture) {
    clear_panes(picture);
    clear_cache(picture);
    for (int k = 0; k < SURVEY_COUNT; k++) sampler_clear(&picture->surveyed[k].sampler);
    scene_clear(&picture->scene);
}

Point picture_natural_size(const Picture *picture) {
    static const double SIDES[] = {560, 380, 290};
    const Scene *scene = &picture->scene;
    double side = SIDES[picture->pane_count - 1 + (picture->form->inset_share > 0.5)];
    double width = picture->pane_count * (side + GAP) + GAP;
    return (Point){floor(width / (1 - picture->form->inset_share)),
                   side + title_height(scene) + legend_height(scene) +
                       caption_height(picture, false) + GAP};
}
