/* The links that visitors open and share. They name what is on the built_ins, and are not trusted.
 */
#include "built_ins.h"

#include "core/controller/actions.h"
#include "core/controller/player.h"
#include "core/scene/link.h"
#include "core/scene/setting_kinds.h"

#include <string.h>

enum { LONGEST_LINK = 100000, MOST_LINKED_VERTICES = 1000 };

static bool read_scene(Link *link, const Scene *usual, Scene *scene, Text *reason) {
    if (link_has_more(link))
        return link_read_scene(link, (LinkReader){usual, MOST_LINKED_VERTICES, built_ins_keep_name},
                               scene, reason);
    scene_assign(scene, usual);
    return true;
}

static bool open_step(const BuiltIns *built_ins, Controller *controller, Link *link,
                      const char *key, Text *reason) {
    int index = (int)arrlen(built_ins->lessons) - 1;
    while (index >= 0 && strcmp(built_ins->lessons[index].key, key) != 0) index--;
    if (index < 0) {
        text_append(reason, "this page has no such lesson");
        return false;
    }
    Lesson *lesson = built_ins_lesson(built_ins, index);
    const char *number = link_take(link, "step");
    int step = 1;
    AUTO(scene_clear) Scene scene = {0};
    if (number && !read_whole(number, lesson->count, &step))
        text_append(reason, "“step” must be from 1 to %d", lesson->count);
    if (reason->chars || !read_scene(link, &lesson->steps[step - 1].scene, &scene, reason)) {
        lesson_free(lesson);
        return false;
    }
    lesson_open(controller, lesson);
    lesson_go(controller, step - 1);
    scene_assign(&controller->scene, &scene);
    controller->flight.flies = false;
    return true;
}

static bool open_link(const BuiltIns *built_ins, Controller *controller, Link *link, Text *reason) {
    const char *lesson = link_take(link, "lesson");
    if (lesson) return open_step(built_ins, controller, link, lesson, reason);
    const char *preset = link_take(link, "preset");
    size_t index = 0;
    for (size_t k = 1; preset && k < arrlenu(built_ins->scenes); k++)
        if (strcmp(built_ins->scenes[k].name, preset) == 0) index = k;
    if (preset && index == 0) {
        text_append(reason, "there is no such preset");
        return false;
    }
    AUTO(scene_clear) Scene scene = {0};
    if (!read_scene(link, &built_ins->scenes[index], &scene, reason)) return false;
    controller_open(controller, &scene);
    return true;
}

void built_ins_open_link(const BuiltIns *built_ins, Controller *controller, const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO_TEXT reason = {0};
    if (strlen(text) > LONGEST_LINK)
        text_append(&reason, "it is longer than the limit of %d characters", LONGEST_LINK);
    if (reason.chars || !link_split(text, &link, &reason) ||
        !open_link(built_ins, controller, &link, &reason))
        controller_say_why(controller, NOTE_FAULT, "This link could not be opened", reason.chars);
}

bool built_ins_write_link(const BuiltIns *built_ins, const Controller *controller, Text *link) {
    const Scene *scene = &controller->scene;
    const Scene *usual = built_ins->scenes;
    text_append(link, "%s", "");
    if (in_lesson(controller)) {
        link_append(link, "lesson", built_ins->lessons[built_ins_place(built_ins, controller)].key);
        link_append(link, "step", word("%d", controller->player.step + 1).text);
        usual = &lesson_step(controller)->scene;
        if (scene_equal(scene, usual)) return true;
    }
    for (size_t k = 1; !in_lesson(controller) && k < arrlenu(built_ins->scenes); k++) {
        if (scene->shape != built_ins->scenes[k].shape) continue;
        usual = &built_ins->scenes[k];
        link_append(link, "preset", usual->name);
    }
    if ((scene->shape != usual->shape || scene_is_deformed(scene)) &&
        scene->shape->count > MOST_LINKED_VERTICES)
        return false;
    link_append_scene(link, scene, usual);
    return strlen(link->chars) <= LONGEST_LINK;
}
