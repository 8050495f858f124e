#include "shelf.h"

#include "core/controller/actions.h"
#include "core/controller/tour.h"
#include "core/scene/link.h"
#include "core/scene/suiting.h"

#include <string.h>

const char *shelf_keep_name(const char *name) {
    static struct {
        char *key;
        bool value;
    } * names;
    if (!names) sh_new_arena(names);
    shput(names, name, true);
    return shgetp(names, name)->key;
}

static Scene trusted_scene(const char *text, const Scene *usual) {
    AUTO(link_clear) Link link = {0};
    AUTO_ARRAY char *reason = NULL;
    Scene scene = {0};
    if (!link_split(text, &link, &reason) ||
        !link_read_scene(&link, (LinkReader){usual, SPHBARY_MAX_VERTICES, shelf_keep_name}, &scene,
                         &reason))
        abort();
    return scene;
}

void shelf_add_scene(Shelf *shelf, char *link) {
    arrput(shelf->scenes, trusted_scene(link, NULL));
    free(link);
}

void shelf_add_lesson(Shelf *shelf, char *key, char *title) {
    arrput(shelf->lessons, ((ShelvedLesson){key, title, NULL}));
}

void shelf_add_step(Shelf *shelf, char *const texts[TEXTS_OF_STEP]) {
    for (int k = 0; k < TEXTS_OF_STEP; k++) arrput(arrlast(shelf->lessons).texts, texts[k]);
}

void shelf_open_preset(const Shelf *shelf, Controller *controller, size_t index) {
    AUTO(scene_clear) Scene scene = {0};
    scene_assign(&scene, index == 0 ? shelf->scenes : &controller->scene);
    if (index > 0) {
        scene_take_preset(&scene, &shelf->scenes[index]);
        scene_unsuit_scale(&scene);
    }
    controller_open(controller, &scene);
}

Lesson *shelf_lesson(const Shelf *shelf, int index) {
    const ShelvedLesson *shelved = &shelf->lessons[index];
    Lesson *lesson = NEW(Lesson, 1);
    text_append(&lesson->title, "%s", shelved->title);
    lesson->count = (int)(arrlenu(shelved->texts) / TEXTS_OF_STEP);
    lesson->steps = NEW(LessonStep, lesson->count);
    char *const *texts = shelved->texts;
    for (LessonStep *step = lesson->steps; step < lesson->steps + lesson->count;
         step++, texts += TEXTS_OF_STEP) {
        text_append(&step->title, "%s", texts[STEP_TITLE]);
        text_append(&step->text, "%s", texts[STEP_TEXT]);
        text_append(&step->invitation, "%s", texts[STEP_INVITATION]);
        step->scene = trusted_scene(texts[STEP_SCENE], NULL);
        if (*texts[STEP_END]) step->end = trusted_scene(texts[STEP_END], &step->scene);
    }
    return lesson;
}

/* A teacher's own comes first, and may have a built-in one's title; so the words count too. */
int shelf_place(const Shelf *shelf, const Controller *controller) {
    const Lesson *lesson = controller->tour.lesson;
    int index = 0;
    for (; index + 1 < arrlen(shelf->lessons); index++) {
        const ShelvedLesson *shelved = &shelf->lessons[index];
        bool same = strcmp(shelved->title, lesson->title) == 0 &&
                    arrlen(shelved->texts) == (ptrdiff_t)lesson->count * TEXTS_OF_STEP;
        for (int i = 0; same && i < lesson->count; i++)
            same =
                strcmp(shelved->texts[i * TEXTS_OF_STEP + STEP_TEXT], lesson->steps[i].text) == 0;
        if (same) break;
    }
    return index;
}

void shelf_open_lesson(const Shelf *shelf, Controller *controller, int index) {
    tour_open(controller, shelf_lesson(shelf, index));
}
