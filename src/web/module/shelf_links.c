/* The links that visitors open and share. They name what is on the shelf, and are not trusted. */
#include "shelf.h"

#include "core/controller/actions.h"
#include "core/controller/tour.h"
#include "core/scene/link.h"
#include "core/scene/setting_kinds.h"

#include <string.h>

enum { LONGEST_LINK = 100000, MOST_LINKED_VERTICES = 1000 };

static bool read_scene(Link *link, const Scene *usual, Scene *scene, char **reason) {
    if (link_has_more(link))
        return link_read_scene(link, (LinkReader){usual, MOST_LINKED_VERTICES, shelf_keep_name},
                               scene, reason);
    scene_assign(scene, usual);
    return true;
}

static bool open_step(const Shelf *shelf, Controller *controller, Link *link, const char *key,
                      char **reason) {
    int index = (int)arrlen(shelf->lessons) - 1;
    while (index >= 0 && strcmp(shelf->lessons[index].key, key) != 0) index--;
    if (index < 0) {
        text_append(reason, "this page has no such lesson");
        return false;
    }
    Lesson *lesson = shelf_lesson(shelf, index);
    const char *number = link_take(link, "step");
    int step = 1;
    AUTO(scene_clear) Scene scene = {0};
    if (number && !read_whole(number, lesson->count, &step))
        text_append(reason, "“step” must be from 1 to %d", lesson->count);
    if (*reason || !read_scene(link, &lesson->steps[step - 1].scene, &scene, reason)) {
        lesson_free(lesson);
        return false;
    }
    tour_open(controller, lesson);
    tour_go(controller, step - 1);
    scene_assign(&controller->scene, &scene);
    controller->flight.flies = false;
    return true;
}

static bool open_link(const Shelf *shelf, Controller *controller, Link *link, char **reason) {
    const char *lesson = link_take(link, "lesson");
    if (lesson) return open_step(shelf, controller, link, lesson, reason);
    const char *preset = link_take(link, "preset");
    size_t index = 0;
    for (size_t k = 1; preset && k < arrlenu(shelf->scenes); k++)
        if (strcmp(shelf->scenes[k].name, preset) == 0) index = k;
    if (preset && index == 0) {
        text_append(reason, "there is no such preset");
        return false;
    }
    AUTO(scene_clear) Scene scene = {0};
    if (!read_scene(link, &shelf->scenes[index], &scene, reason)) return false;
    controller_open(controller, &scene);
    return true;
}

void shelf_open_link(const Shelf *shelf, Controller *controller, const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO_ARRAY char *reason = NULL;
    if (strlen(text) > LONGEST_LINK)
        text_append(&reason, "it is longer than the limit of %d characters", LONGEST_LINK);
    if (reason || !link_split(text, &link, &reason) ||
        !open_link(shelf, controller, &link, &reason))
        controller_say_why(controller, NOTE_FAULT, "This link could not be opened", reason);
}

bool shelf_write_link(const Shelf *shelf, const Controller *controller, char **link) {
    const Scene *scene = &controller->scene;
    const Scene *usual = shelf->scenes;
    text_append(link, "%s", "");
    if (touring(controller)) {
        link_append(link, "lesson", shelf->lessons[shelf_place(shelf, controller)].key);
        link_append(link, "step", word("%d", controller->tour.step + 1).text);
        usual = &tour_step(controller)->scene;
        if (scene_equal(scene, usual)) return true;
    }
    for (size_t k = 1; !touring(controller) && k < arrlenu(shelf->scenes); k++) {
        if (scene->shape != shelf->scenes[k].shape) continue;
        usual = &shelf->scenes[k];
        link_append(link, "preset", usual->name);
    }
    if ((scene->shape != usual->shape || scene_is_deformed(scene)) &&
        scene->shape->count > MOST_LINKED_VERTICES)
        return false;
    link_append_scene(link, scene, usual);
    return strlen(*link) <= LONGEST_LINK;
}
