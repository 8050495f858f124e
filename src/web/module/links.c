#include "links.h"

#include "core/controller/actions.h"
#include "core/controller/author.h"
#include "core/controller/draft.h"
#include "core/controller/player.h"
#include "core/scene/link.h"
#include "core/scene/setting_kinds.h"

#include <string.h>

enum { LONGEST_LINK = 100000, MOST_LINKED_VERTICES = 1000 };

/* The key of a link that stands for what no link can hold. */
#define ELSEWHERE "kept"

typedef struct {
    bool presents, drafts;
    Vertex *corners; /* a growing array */
} Mode;

static void mode_clear(Mode *mode) { arrfree(mode->corners); }

static bool read_mode(Link *link, Mode *mode, Text *reason) {
    const char *presents = link_take(link, "present");
    const char *draft = link_take(link, "draft");
    *mode = (Mode){presents && is_word(presents, "true"), draft, NULL};
    if (presents && !mode->presents && !is_word(presents, "false"))
        return REFUSE(reason, "“present” takes true or false");
    return !draft || !*draft ||
           link_read_places("draft", draft, SPHBARY_MAX_VERTICES, &mode->corners, reason);
}

static void take_mode(Controller *controller, Mode *mode) {
    controller->presents = mode->presents;
    draft_cancel(controller);
    if (!mode->drafts || in_lesson(controller)) return;
    draft_start(controller);
    controller->draft.corners = mode->corners;
    mode->corners = NULL;
}

void link_append_mode(const Controller *controller, Text *link) {
    const Vertex *corners = controller->draft.corners;
    if (controller->presents) link_append(link, "present", "true");
    if (drafting(controller)) link_append_places(link, "draft", corners, arrlenu(corners));
}

void link_open_mode(Controller *controller, const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO(mode_clear) Mode mode = {0};
    AUTO_TEXT reason = {0};
    if (link_split(text, &link, &reason) && read_mode(&link, &mode, &reason))
        take_mode(controller, &mode);
}

static bool read_scene(Link *link, const Scene *usual, Scene *scene, Text *reason) {
    if (link_has_more(link))
        return link_read_scene(link, (LinkReader){usual, MOST_LINKED_VERTICES}, scene, reason);
    scene_assign(scene, usual);
    return true;
}

static bool open_step(Controller *controller, Link *link, const char *key, Text *reason) {
    int index = lesson_with_key(&controller->built_ins, key);
    if (index < 0) return REFUSE(reason, "this page has no such lesson");
    const Lesson *lesson = controller->built_ins.lessons[index].lesson;
    const char *number = link_take(link, "step");
    int step = 1;
    AUTO(scene_clear) Scene scene = {0};
    if (number && !read_whole(number, lesson->count, &step))
        return REFUSE(reason, "“step” must be from 1 to %d", lesson->count);
    bool has_scene = link_has_more(link);
    if (!read_scene(link, &lesson->steps[step - 1].scene, &scene, reason)) return false;
    author_close(controller);
    lesson_open(controller, index);
    lesson_go(controller, step - 1);
    lesson_show_as_left(controller, has_scene ? &scene : &controller->scene, false);
    return true;
}

static bool open_scene(Controller *controller, Link *link, Text *reason) {
    const BuiltIns *built_ins = &controller->built_ins;
    if (link_take(link, ELSEWHERE))
        return REFUSE(reason, "what it showed was too large for a link, and is only in the tab "
                              "where it was made. Ask for the file instead");
    const char *lesson = link_take(link, "lesson");
    if (lesson) return open_step(controller, link, lesson, reason);
    const char *name = link_take(link, "preset");
    int preset = name ? preset_named(built_ins, name) : -1;
    if (name && preset < 0) return REFUSE(reason, "there is no such preset");
    AUTO(scene_clear) Scene scene = {0};
    if (!read_scene(link, name ? &built_ins->presets[preset] : &built_ins->home, &scene, reason))
        return false;
    author_close(controller);
    controller_open(controller, &scene);
    return true;
}

bool link_open(Controller *controller, const char *text) {
    AUTO(link_clear) Link link = {0};
    AUTO(mode_clear) Mode mode = {0};
    AUTO_TEXT reason = {0};
    if (strlen(text) > LONGEST_LINK)
        text_append(&reason, "it is longer than the limit of %d characters", LONGEST_LINK);
    bool opens = !reason.chars && link_split(text, &link, &reason) &&
                 read_mode(&link, &mode, &reason) && open_scene(controller, &link, &reason);
    if (opens) take_mode(controller, &mode);
    else controller_say_why(controller, NOTE_FAULT, "This link could not be opened", reason.chars);
    return opens;
}

static bool has_polygon_of(const Scene *scene, const Scene *usual) {
    return strcmp(scene->name, usual->name) == 0 && shape_equal(scene->shape, usual->shape);
}

/* False if the polygon would have to be in the link, and is too large. */
static bool append_shown(const Controller *controller, Text *link) {
    const BuiltIns *built_ins = &controller->built_ins;
    const Scene *scene = &controller->scene;
    const Scene *usual = &built_ins->home;
    int preset = preset_named(built_ins, scene->name);
    if (in_lesson(controller)) {
        link_append(link, "lesson", built_ins->lessons[controller->player.built_in].key.text);
        link_append(link, "step", word("%d", controller->player.step + 1).text);
        usual = &lesson_step(controller)->scene;
        if (scene_equal(scene, usual)) return true;
    } else if (preset >= 0 && has_polygon_of(scene, &built_ins->presets[preset])) {
        usual = &built_ins->presets[preset];
        link_append(link, "preset", usual->name);
    }
    if ((!has_polygon_of(scene, usual) || scene_is_deformed(scene)) &&
        scene->shape->count > MOST_LINKED_VERTICES)
        return false;
    link_append_scene(link, scene, usual);
    return true;
}

const char *link_write(const Controller *controller, Text *link) {
    AUTO_TEXT whole = text_copy(LINK_OPENING);
    bool is_from_file = in_lesson(controller) && controller->player.built_in < 0;
    bool fits = !is_from_file && append_shown(controller, &whole);
    link_append_mode(controller, &whole);
    text_append(&whole, "&" LINK_CLOSING);
    fits = fits && text_size_in_bytes(whole) <= LONGEST_LINK;
    text_append(link, "%s", fits ? text_chars(whole) : ELSEWHERE "=in-this-tab");
    return fits ? NULL
           : is_from_file
               ? "A link cannot hold a lesson that was opened or made here. Pass on its file."
               : "This polygon is too large for a link. Save it, and pass on the file.";
}

bool link_holds_all(const Controller *controller) {
    AUTO_TEXT link = {0};
    return !link_write(controller, &link) && !controller->author.lesson &&
           (!in_lesson(controller) ||
            scene_equal(own_scene(controller), &controller->built_ins.home));
}
