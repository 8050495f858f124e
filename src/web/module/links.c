#include "links.h"

#include "core/controller/actions.h"
#include "core/controller/player.h"
#include "core/scene/link.h"
#include "core/scene/setting_kinds.h"

#include <string.h>

enum { LONGEST_LINK = 100000, MOST_LINKED_VERTICES = 1000 };

static bool read_scene(Link *link, const Scene *usual, Scene *scene, Text *reason) {
    if (link_has_more(link))
        return link_read_scene(link, (LinkReader){usual, MOST_LINKED_VERTICES}, scene, reason);
    scene_assign(scene, usual);
    return true;
}

static bool open_step(Controller *controller, Link *link, const char *key, Text *reason) {
    int index = lesson_with_key(&controller->built_ins, key);
    if (index < 0) {
        text_append(reason, "this page has no such lesson");
        return false;
    }
    const Lesson *lesson = controller->built_ins.lessons[index].lesson;
    const char *number = link_take(link, "step");
    int step = 1;
    AUTO(scene_clear) Scene scene = {0};
    if (number && !read_whole(number, lesson->count, &step))
        text_append(reason, "“step” must be from 1 to %d", lesson->count);
    if (reason->chars || !read_scene(link, &lesson->steps[step - 1].scene, &scene, reason))
        return false;
    lesson_open(controller, index);
    lesson_go(controller, step - 1);
    controller_take_scene(controller, &scene);
    return true;
}

static bool open_link(Controller *controller, Link *link, Text *reason) {
    const BuiltIns *built_ins = &controller->built_ins;
    const char *lesson = link_take(link, "lesson");
    if (lesson) return open_step(controller, link, lesson, reason);
    const char *name = link_take(link, "preset");
    int preset = name ? preset_named(built_ins, name) : -1;
    if (name && preset < 0) {
        text_append(reason, "there is no such preset");
        return false;
    }
    AUTO(scene_clear) Scene scene = {0};
    if (!read_scene(link, name ? &built_ins->presets[preset] : &built_ins->home, &scene, reason))
        return false;
    controller_open(controller, &scene);
    return true;
}

void link_open(Controller *controller, const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO_TEXT reason = {0};
    if (strlen(text) > LONGEST_LINK)
        text_append(&reason, "it is longer than the limit of %d characters", LONGEST_LINK);
    if (reason.chars || !link_split(text, &link, &reason) || !open_link(controller, &link, &reason))
        controller_say_why(controller, NOTE_FAULT, "This link could not be opened", reason.chars);
}

bool link_write(const Controller *controller, Text *link) {
    const BuiltIns *built_ins = &controller->built_ins;
    const Scene *scene = &controller->scene;
    const Scene *usual = &built_ins->home;
    text_append(link, "%s", "");
    if (in_lesson(controller)) {
        link_append(link, "lesson", built_ins->lessons[controller->player.built_in].key.text);
        link_append(link, "step", word("%d", controller->player.step + 1).text);
        usual = &lesson_step(controller)->scene;
        if (scene_equal(scene, usual)) return true;
    }
    for (size_t k = 0; !in_lesson(controller) && k < arrlenu(built_ins->presets); k++) {
        if (scene->shape != built_ins->presets[k].shape) continue;
        usual = &built_ins->presets[k];
        link_append(link, "preset", usual->name);
    }
    if ((scene->shape != usual->shape || scene_is_deformed(scene)) &&
        scene->shape->count > MOST_LINKED_VERTICES)
        return false;
    link_append_scene(link, scene, usual);
    return strlen(link->chars) <= LONGEST_LINK;
}
