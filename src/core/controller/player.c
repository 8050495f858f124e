#include "player.h"

#include "core/base/checksums.h"
#include "core/base/number.h"
#include "core/scene/motion.h"
#include "lesson_json.h"
#include "task.h"

#include <string.h>

/* A preview's sitting has no key, so its work is never stored or recalled. */
static Sitting *present_sitting(const Controller *controller) {
    return &arrlast(controller->player.sittings);
}

static Word key_of_step(const Sitting *sitting, int step) {
    return word("%.24s-%d", sitting->key.text, step + 1);
}

/* A step's scenes have no document of their own. */
static Scene in_document(const Controller *controller, const Scene *scene) {
    Scene borrowed = *scene;
    borrowed.document = controller->player.own_scene.document;
    return borrowed;
}

static const Scene *students_scene(const Controller *controller) {
    const Player *player = &controller->player;
    bool is_played =
        player->playing || (player->played && player->as_played.shape &&
                            scene_equal_but_for_camera(&controller->scene, &player->as_played));
    return is_played ? &player->before_playing : &controller->scene;
}

bool lesson_step_is_changed(const Controller *controller) {
    Scene start = in_document(controller, &lesson_step(controller)->scene);
    return !scene_equal(students_scene(controller), &start);
}

bool lesson_step_is_worked(const Controller *controller) {
    Scene start = in_document(controller, &lesson_step(controller)->scene);
    return !scene_equal_but_for_camera(students_scene(controller), &start);
}

/* Brings the work of the step on show up to date. */
static void collect_work(Controller *controller) {
    if (!in_lesson(controller)) return;
    Scene *work = &lesson_step(controller)->work;
    Scene now = *students_scene(controller);
    now.document = 0;
    bool is_changed = lesson_step_is_changed(controller);
    if (is_changed ? work->shape && scene_equal(work, &now) : !work->shape) return;
    if (is_changed) scene_assign(work, &now);
    else scene_clear(work);
    present_sitting(controller)->records[controller->player.step].is_unkept = true;
}

static void put_step_away(Controller *controller) {
    controller_stop_playing(controller);
    controller_end_drag(controller);
    controller_drop_refusals(controller);
    if (!controller->message.lasts) controller_dismiss(controller);
    if (!in_lesson(controller)) return;
    collect_work(controller);
    history_record(&controller->history, (Snapshot){.scene = *students_scene(controller)}, 0);
    present_sitting(controller)->records[controller->player.step].history = controller->history;
    controller->history = (History){0};
}

static void record(const Controller *controller, History *history, const Scene *scene) {
    if (scene->shape)
        history_record(history, (Snapshot){.scene = in_document(controller, scene)}, 0);
}

static void show_step(Controller *controller, int index, Camera from) {
    Player *player = &controller->player;
    History *history = &present_sitting(controller)->records[index].history;
    player->step = index;
    player->played = player->shows_hint = false;
    player->selected = -1;
    player->answer = step_answer(lesson_step(controller));
    player->turns++;
    controller->history = *history;
    *history = (History){0};
    for (int k = 0; k < arrlen(controller->history.snapshots); k++)
        controller->history.snapshots[k].scene.document = player->own_scene.document;
    scene_assign(&controller->scene, &history_current(&controller->history)->scene);
    controller_fly(controller, from);
}

/* Of its title and scenes, and any work that it came with. So its words can be mended without its
 * students' losing what they did. */
static Word key_of_lesson(const Lesson *lesson) {
    AUTO_TEXT all = text_copy(lesson_title(lesson));
    for (const LessonStep *step = lesson->steps; step < lesson->steps + lesson->count; step++) {
        scene_write_json(&step->scene, NULL, &all);
        if (step_has_work(step)) work_write_json(step, NULL, &all);
    }
    return sha256_of(all.chars, text_size_in_bytes(all));
}

/* Replaces the step's work by what is stored. True if there is any. */
static bool recall_work(const Player *player, Word key, LessonStep *step) {
    AUTO_TEXT json = player->recall ? player->recall(key.text) : (Text){0};
    AUTO(json_tree_clear) JsonTree tree = {0};
    AUTO_ARRAY Shape **shared = NULL;
    JsonFault fault = {0};
    arrput(shared, step->scene.shape);
    bool is_read = json.chars && json_tree_read(json.chars, &tree, &fault.reason) &&
                   work_read_json(tree.root, shared, step, &fault);
    text_clear(&fault.reason);
    return is_read;
}

/* Each step's history is its start and then its work. If the lesson is a student's file that has
 * just been opened, its own work is shown, and any that is stored can be redone. Returns whether
 * there is such. */
static bool recall_all(const Controller *controller, Sitting *sitting, bool prefers_own) {
    bool has_later = false;
    for (int i = 0; i < sitting->lesson->count; i++) {
        LessonStep *step = &sitting->lesson->steps[i];
        History *history = &sitting->records[i].history;
        LessonStep stored = {.scene = step->scene};
        bool is_stored = *sitting->key.text &&
                         recall_work(&controller->player, key_of_step(sitting, i), &stored);
        if (is_stored && !prefers_own) {
            scene_assign(&step->work, &stored.work);
            text_replace(&step->reply, stored.reply.chars);
        }
        record(controller, history, &step->scene);
        record(controller, history, &step->work);
        int shown = history->current;
        if (prefers_own) record(controller, history, &stored.work);
        has_later |= history->current > shown;
        history->current = shown;
        scene_clear(&stored.work);
        text_clear(&stored.reply);
    }
    return has_later;
}

/* Makes the lesson's sitting the last. One from earlier in this run keeps its undo. */
static bool take_seat(Controller *controller, const Lesson *lesson, bool is_new) {
    Player *player = &controller->player;
    Sitting sitting = {controller->author.open ? (Word){""} : key_of_lesson(lesson),
                       lesson_copy(lesson), NEW(StepRecord, lesson->count)};
    bool prefers_own = is_new && lesson_has(lesson, step_has_work);
    bool is_taken_again = false;
    for (ptrdiff_t k = arrlen(player->sittings); k-- > 0;) {
        Sitting old = player->sittings[k];
        if (*old.key.text && !is_word(old.key.text, sitting.key.text)) continue;
        for (int i = 0; *old.key.text && !prefers_own && i < lesson->count; i++) {
            sitting.records[i] = old.records[i];
            old.records[i] = (StepRecord){0};
            scene_assign(&sitting.lesson->steps[i].work, &old.lesson->steps[i].work);
            scene_assign(&sitting.lesson->steps[i].scene, &old.lesson->steps[i].scene);
            text_replace(&sitting.lesson->steps[i].reply, old.lesson->steps[i].reply.chars);
            is_taken_again = true;
        }
        sitting_clear(&old);
        arrdel(player->sittings, k);
    }
    arrput(player->sittings, sitting);
    player->lesson = sitting.lesson;
    return !is_taken_again && recall_all(controller, present_sitting(controller), prefers_own);
}

static void begin(Controller *controller, const Lesson *lesson, int built_in) {
    Player *player = &controller->player;
    Camera from = controller_shown_camera(controller);
    bool is_new = built_in < 0 && controller->author.is_new;
    lesson_leave(controller);
    put_step_away(controller);
    controller->author.is_new &= built_in >= 0;
    player->built_in = built_in;
    player->is_own = built_in < 0;
    scene_assign(&player->own_scene, &controller->scene);
    player->own_history = controller->history;
    bool has_later = take_seat(controller, lesson, is_new);
    show_step(controller, 0, from);
    AUTO_TEXT warning = {0};
    if (has_later)
        controller_say(controller, NOTE_WARNING,
                       "This is the work as its file has it. What was done to it since then is "
                       "behind Redo, in each step.");
    else if (is_new && lesson_warning(lesson, &warning))
        controller_say_why(controller, NOTE_WARNING, "In this lesson", warning.chars);
}

void lesson_open(Controller *controller, int built_in) {
    begin(controller, controller->built_ins.lessons[built_in].lesson, built_in);
}

void lesson_start(Controller *controller) {
    if (controller->author.lesson) begin(controller, controller->author.lesson, -1);
    else lesson_open(controller, controller->built_ins.usual_lesson);
}

void lesson_go(Controller *controller, int step) {
    if (!in_lesson(controller) || step < 0 || step >= controller->player.lesson->count) return;
    Camera from = controller_shown_camera(controller);
    put_step_away(controller);
    show_step(controller, step, from);
}

void lesson_leave(Controller *controller) {
    if (!in_lesson(controller)) return;
    Camera from = controller_shown_camera(controller);
    put_step_away(controller);
    controller->history = controller->player.own_history;
    scene_assign(&controller->scene, &controller->player.own_scene);
    scene_clear(&controller->player.own_scene);
    controller->player.own_history = (History){0};
    controller->player.step = -1;
    controller_fly(controller, from);
}

void lesson_show_as_left(Controller *controller, const Scene *scene, bool was_played) {
    Player *player = &controller->player;
    Scene shown = in_document(controller, scene);
    controller->flight.flies = false;
    if (scene_reads_as(scene, &controller->scene)) return;
    player->played = was_played;
    scene_assign(&player->before_playing, &controller->scene);
    scene_assign(&player->as_played, &shown);
    scene_assign(&controller->scene, &shown);
}

void lesson_play(Controller *controller) {
    if (!in_lesson(controller) || !step_plays(lesson_step(controller))) return;
    const LessonStep *step = lesson_step(controller);
    Scene start = in_document(controller, &step->scene);
    AUTO_TEXT reason = {0};
    controller_end_drag(controller);
    scene_assign(&controller->player.before_playing, students_scene(controller));
    if (controller_has_left_step(controller, &reason) ||
        motion_fault(&controller->scene, &step->end))
        scene_assign(&controller->scene, &start);
    controller_start_playing(controller);
}

void lesson_reset_step(Controller *controller) {
    Camera from = controller_shown_camera(controller);
    Scene start = in_document(controller, &lesson_step(controller)->scene);
    controller_end_drag(controller);
    scene_assign(&controller->scene, &start);
    controller->player.played = false;
    controller->player.selected = -1;
    controller_fly(controller, from);
}

void lesson_reset_all(Controller *controller) {
    Sitting *sitting = present_sitting(controller);
    for (int i = 0; i < sitting->lesson->count; i++) {
        LessonStep *step = &sitting->lesson->steps[i];
        if (i == controller->player.step || !step->work.shape) continue;
        record(controller, &sitting->records[i].history, &step->scene);
        scene_clear(&step->work);
        sitting->records[i].is_unkept = true;
    }
    lesson_reset_step(controller);
    controller_say(controller, NOTE_PLAIN,
                   "Every step is as it starts. In each, Undo brings your work back.");
}

void lesson_reply(Controller *controller, const char *reply) {
    controller_dismiss(controller);
    if (*reply && (strlen(reply) >= sizeof(Excerpt) || !number_read(reply, &(Number){0}))) {
        controller_say(controller, NOTE_WARNING, "Type the answer as one number, such as 0.25.");
        return;
    }
    text_replace(&lesson_step(controller)->reply, reply);
    present_sitting(controller)->records[controller->player.step].is_unkept = true;
}

const Lesson *lesson_with_work(Controller *controller) {
    collect_work(controller);
    return controller->player.lesson;
}

static Sitting *first_unkept(Controller *controller, int *step) {
    Sitting *sittings = controller->player.sittings;
    collect_work(controller);
    for (int k = 0; k < arrlen(sittings); k++)
        for (*step = 0; *sittings[k].key.text && *step < sittings[k].lesson->count; ++*step)
            if (sittings[k].records[*step].is_unkept) return &sittings[k];
    return NULL;
}

bool lesson_has_unkept_work(Controller *controller) { return first_unkept(controller, &(int){0}); }

bool lesson_take_unkept_work(Controller *controller, Word *key, Text *json) {
    int index;
    Sitting *sitting = first_unkept(controller, &index);
    if (!sitting) return false;
    AUTO_ARRAY Shape **shared = NULL;
    arrput(shared, sitting->lesson->steps[index].scene.shape);
    work_write_json(&sitting->lesson->steps[index], shared, json);
    *key = key_of_step(sitting, index);
    sitting->records[index].is_unkept = false;
    return true;
}
