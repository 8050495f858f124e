#include "session.h"

#include "core/controller/actions.h"
#include "core/controller/author.h"
#include "core/controller/lesson_json.h"
#include "core/controller/player.h"
#include "links.h"

#include <string.h>

enum { MOST_EARLIER_VERTICES = 20000 };

/* The polygons that the page has anyway, and which are therefore written as numbers. */
static Shape **known_shapes(const BuiltIns *built_ins) {
    Shape **known = NULL;
    arrput(known, shape_retain(built_ins->home.shape));
    for (int k = 0; k < arrlen(built_ins->presets); k++)
        arrput(known, shape_retain(built_ins->presets[k].shape));
    return known;
}

/* `lead` goes before it. */
static void write_scene(const char *lead, const Scene *scene, Shape ***shared, Text *json) {
    if (!shared_shape_number(*shared, scene->shape)) arrput(*shared, shape_retain(scene->shape));
    text_append(json, "%s{\"automatic\":%u,\"scene\":", lead, scene->automatic);
    scene_write_json(scene, *shared, json);
    text_append(json, "}");
}

/* The steps to undo, the newest first, as far as they are quick to write. A polygon that another
 * has replaced is kept whatever its size, since undo is the only way back to it. */
static void write_earlier(const History *history, const Scene *now, Shape ***shared, Text *json) {
    size_t vertices = 0;
    int written = 0;
    bool has_replaced = false;
    text_append(json, ",\"earlier\":[");
    for (int k = history->current - 1; k >= 0; k--) {
        const Scene *scene = &history->snapshots[k].scene;
        bool is_replaced = !has_replaced && strcmp(scene->name, now->name) != 0;
        has_replaced |= is_replaced;
        if (vertices <= MOST_EARLIER_VERTICES && !shared_shape_number(*shared, scene->shape))
            vertices += scene->shape->count;
        if (vertices <= MOST_EARLIER_VERTICES || is_replaced)
            write_scene(written++ ? "," : "", scene, shared, json);
    }
    text_append(json, "]");
}

static void write_refusals(const Controller *controller, Text *json) {
    text_append(json, ",\"refused\":[");
    for (int k = 0, written = 0; k < arrlen(controller->refusals); k++) {
        const Refusal *refusal = &controller->refusals[k];
        if (refusal->in_dialog) continue;
        text_append(json, "%s{\"line\":%zu,\"field\":", written++ ? "," : "", refusal->line);
        text_append_quoted(json, refusal->field.text);
        text_append(json, ",\"typed\":");
        text_append_quoted(json, refusal->typed.chars);
        text_append(json, ",\"reason\":");
        text_append_quoted(json, refusal->reason.chars);
        text_append(json, "}");
    }
    text_append(json, "]");
}

void session_write(const Controller *controller, Text *json) {
    const Player *player = &controller->player;
    AUTO(shared_shapes_release) Shape **shared = known_shapes(&controller->built_ins);
    int known = (int)arrlen(shared);
    AUTO_TEXT mode = text_copy("");
    link_append_mode(controller, &mode);
    text_append(json, "{\"mode\":\"%s\"", mode.chars);
    for (int group = 0; group < GROUP_COUNT; group++)
        text_append(json, ",\"group-%d\":%d", group, controller->opens[group]);
    write_refusals(controller, json);
    const Author *author = &controller->author;
    const Scene *own = author->open ? &author->own_scene : own_scene(controller);
    write_scene(",\"own\":", own, &shared, json);
    write_earlier(in_lesson(controller) ? &player->own_history : &controller->history, own, &shared,
                  json);
    if (author->lesson) {
        text_append(json, ",\"key\":\"%s\",\"selected\":%d,\"opened\":", author->key.text,
                    author->step);
        lesson_write_json(author->lesson, json);
    }
    if (author->open) write_scene(",\"made\":", own_scene(controller), &shared, json);
    if (in_lesson(controller)) {
        text_append(json, ",\"lesson\":\"%s\",\"step\":%d,\"played\":%d",
                    player->is_own ? "" : controller->built_ins.lessons[player->built_in].key.text,
                    player->step, player->played);
        write_scene(",\"shown\":", &controller->scene, &shared, json);
        text_append(json, ",\"worked\":%d", lesson_step_is_changed(controller));
    }
    shared_shapes_write(shared, known, json);
    text_append(json, "}");
}

static bool read_scene(const Json *entry, Shape *const *shared, Scene *scene) {
    JsonFault fault = {0};
    bool is_read = scene_read_json(json_member(entry, "scene"), shared, scene, &fault);
    scene->automatic = (unsigned)CLAMP(json_member_number(entry, "automatic"), 0,
                                       AUTOMATIC_STYLE | AUTOMATIC_LEVELS | AUTOMATIC_MAP);
    text_clear(&fault.reason);
    return is_read;
}

static void take_earlier(History *history, const Json *list, Shape *const *shared) {
    AUTO_ARRAY const Json **entries = NULL;
    history_clear(history);
    if (!json_is(list, KIND_LIST)) return;
    JSON_EACH (entry, list) arrput(entries, entry);
    while (arrlen(entries) > 0) {
        AUTO(scene_clear) Scene scene = {0};
        if (read_scene(arrpop(entries), shared, &scene))
            history_record(history, (Snapshot){.scene = scene}, 0);
    }
}

static void take_lesson(Controller *controller, const Json *root, const Scene *shown) {
    int built_in = lesson_with_key(&controller->built_ins, json_member_text(root, "lesson"));
    if (built_in >= 0) lesson_open(controller, built_in);
    else lesson_start(controller);
    lesson_go(controller, (int)CLAMP(json_member_number(root, "step"), 0, MOST_STEPS));
    lesson_show_as_left(controller, shown,
                        json_member_number(root, "played") != 0 &&
                            json_member_number(root, "worked") == 0);
}

/* The stored copy of a lesson that was made here is the newer, if another tab has changed it. */
static void take_own_lesson(Controller *controller, const Json *root, Lesson *lesson) {
    Author *author = &controller->author;
    Word key = shortened(json_member_text(root, "key"));
    author_adopt(controller, lesson);
    for (ptrdiff_t k = arrlen(author->earlier); k-- > 0;) {
        if (!is_word(author->earlier[k].key.text, key.text)) continue;
        lesson_free(author->lesson);
        author->lesson = author->earlier[k].lesson;
        arrdel(author->earlier, k);
    }
    author->key = key;
    author->is_new = false;
    author->step = (int)CLAMP(json_member_number(root, "selected"), 0, author->lesson->count - 1);
}

static void take_refusals(Controller *controller, const Json *list) {
    if (!json_is(list, KIND_LIST)) return;
    JSON_EACH (entry, list) {
        controller_say(controller, NOTE_WARNING, json_member_text(entry, "reason"));
        controller_note_refusal(
            controller, json_member_text(entry, "field"),
            (size_t)CLAMP(json_member_number(entry, "line"), 0, SPHBARY_MAX_VERTICES),
            json_member_text(entry, "typed"));
    }
}

bool session_read(Controller *controller, const char *json) {
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO(shared_shapes_release) Shape **shared = known_shapes(&controller->built_ins);
    AUTO(scene_clear) Scene own = {0};
    AUTO(scene_clear) Scene shown = {0};
    JsonFault fault = {0};
    bool is_whole = json_tree_read(json, &tree, &fault.reason) &&
                    shared_shapes_read(tree.root, &shared, &fault) &&
                    read_scene(json_member(tree.root, "own"), shared, &own) &&
                    (!json_member(tree.root, "lesson") ||
                     read_scene(json_member(tree.root, "shown"), shared, &shown));
    const Json *opened = is_whole ? json_member(tree.root, "opened") : NULL;
    Lesson *lesson = opened ? lesson_read_file(opened, &fault.reason) : NULL;
    text_clear(&fault.reason);
    if (!is_whole || (opened && !lesson)) return false;
    if (lesson) take_own_lesson(controller, tree.root, lesson);
    author_close(controller);
    controller_open(controller, &own);
    /* After Back or Forward the page has steps to undo already, and this becomes one more. */
    if (arrlen(controller->history.snapshots) == 1)
        take_earlier(&controller->history, json_member(tree.root, "earlier"), shared);
    controller_record_scene(controller);
    AUTO(scene_clear) Scene made = {0};
    if (lesson && json_member(tree.root, "made") &&
        read_scene(json_member(tree.root, "made"), shared, &made)) {
        author_open(controller, controller->author.step, 0);
        controller_record(controller);
        if (!scene_reads_as(&made, &controller->scene)) controller_take_scene(controller, &made);
    }
    if (shown.shape) take_lesson(controller, tree.root, &shown);
    link_open_mode(controller, json_member_text(tree.root, "mode"));
    for (int group = 0; group < GROUP_COUNT; group++)
        controller->opens[group] = json_member_number(tree.root, word("group-%d", group).text) != 0;
    controller_record(controller);
    take_refusals(controller, json_member(tree.root, "refused"));
    return true;
}
