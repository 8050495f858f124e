#include "built_ins.h"

#include "core/controller/actions.h"
#include "core/controller/player.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/link.h"

#include <string.h>

const char *built_ins_keep_name(const char *name) {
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
    AUTO_TEXT reason = {0};
    Scene scene = {0};
    if (!link_split(text, &link, &reason) ||
        !link_read_scene(&link, (LinkReader){usual, SPHBARY_MAX_VERTICES, built_ins_keep_name},
                         &scene, &reason))
        abort();
    return scene;
}

void built_ins_add_scene(BuiltIns *built_ins, char *link) {
    arrput(built_ins->scenes, trusted_scene(link, NULL));
    free(link);
}

void built_ins_add_lesson(BuiltIns *built_ins, char *key, char *title) {
    arrput(built_ins->lessons, ((BuiltInLesson){key, title, NULL}));
}

void built_ins_add_step(BuiltIns *built_ins, char *const texts[TEXTS_OF_STEP]) {
    for (int k = 0; k < TEXTS_OF_STEP; k++) arrput(arrlast(built_ins->lessons).texts, texts[k]);
}

void built_ins_open_preset(const BuiltIns *built_ins, Controller *controller, size_t index) {
    AUTO(scene_clear) Scene scene = {0};
    scene_assign(&scene, index == 0 ? built_ins->scenes : &controller->scene);
    if (index > 0) {
        scene_take_preset(&scene, &built_ins->scenes[index]);
        scene_drop_defaults(&scene);
    }
    controller_open(controller, &scene);
}

Lesson *built_ins_lesson(const BuiltIns *built_ins, int index) {
    const BuiltInLesson *shelved = &built_ins->lessons[index];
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
int built_ins_place(const BuiltIns *built_ins, const Controller *controller) {
    const Lesson *lesson = controller->player.lesson;
    int index = 0;
    for (; index + 1 < arrlen(built_ins->lessons); index++) {
        const BuiltInLesson *shelved = &built_ins->lessons[index];
        bool same = strcmp(shelved->title, lesson->title.chars) == 0 &&
                    arrlen(shelved->texts) == (ptrdiff_t)lesson->count * TEXTS_OF_STEP;
        for (int i = 0; same && i < lesson->count; i++)
            same = strcmp(shelved->texts[i * TEXTS_OF_STEP + STEP_TEXT],
                          lesson->steps[i].text.chars) == 0;
        if (same) break;
    }
    return index;
}

void built_ins_open_lesson(const BuiltIns *built_ins, Controller *controller, int index) {
    lesson_open(controller, built_ins_lesson(built_ins, index));
}
