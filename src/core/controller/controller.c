#include "controller.h"

#include "core/draw/composition.h"
#include "core/scene/edit.h"
#include "core/scene/motion.h"
#include "task.h"

/* Times are in seconds. */
#define FLIGHT_TIME 0.55
#define PLAY_TIME 4.0
#define MESSAGE_TIME 6.0
#define SURVEY_ALLOWANCE 3e6 /* the work of searching in one frame: a few milliseconds */
#define STREAK_PAUSE 0.5

Controller *controller_new(const Scene *scene, BuiltIns built_ins) {
    Controller *controller = NEW(Controller, 1);
    scene_assign(&controller->scene, scene);
    controller->front_end.scale = 1;
    controller->picture.searches.budget = SURVEY_ALLOWANCE;
    controller->pointer = (Point){-1, -1};
    controller->streak.time = -INFINITY;
    controller->player = (Player){.step = -1};
    controller->built_ins = built_ins;
    controller_record_scene(controller);
    return controller;
}

void draft_cancel(Controller *controller) {
    arrfree(controller->draft.corners);
    controller->draft.open = false;
}

void sitting_clear(Sitting *sitting) {
    for (int i = 0; i < sitting->lesson->count; i++) history_clear(&sitting->records[i].history);
    free(sitting->records);
    lesson_free(sitting->lesson);
}

void controller_free(Controller *controller) {
    history_clear(&controller->history);
    history_clear(&controller->player.own_history);
    built_ins_clear(&controller->built_ins);
    scene_clear(&controller->to_open);
    for (int k = 0; k < arrlen(controller->player.sittings); k++)
        sitting_clear(&controller->player.sittings[k]);
    arrfree(controller->player.sittings);
    scene_clear(&controller->player.before_playing);
    scene_clear(&controller->player.as_played);
    for (int k = 0; k < arrlen(controller->author.earlier); k++)
        lesson_free(controller->author.earlier[k].lesson);
    arrfree(controller->author.earlier);
    lesson_free(controller->author.lesson);
    history_clear(&controller->author.history);
    scene_clear(&controller->author.own_scene);
    scene_clear(&controller->player.own_scene);
    scene_clear(&controller->scene);
    scene_clear(&controller->transform.base);
    scene_clear(&controller->transform.result);
    draft_cancel(controller);
    arrfree(controller->draft.given_up);
    picture_clear(&controller->picture);
    shape_release(controller->findings.shape);
    controller_dismiss(controller);
    controller_drop_refusals(controller);
    free(controller);
}

static const LessonStep *step_on_show(const Controller *controller) {
    return in_lesson(controller) ? lesson_step(controller) : author_step(controller);
}

void controller_start_playing(Controller *controller) {
    const LessonStep *step = step_on_show(controller);
    controller->flight.flies = false;
    controller->player.playing = controller->player.played = true;
    controller->player.play_start = controller->now;
    scene_move(&controller->scene, &step->scene, &step->end, 0);
}

void controller_stop_playing(Controller *controller) {
    if (!controller->player.playing) return;
    controller_record_scene(controller);
    scene_assign(&controller->player.as_played, &controller->scene);
    controller->player.playing = false;
}

static void go_on_playing(Controller *controller) {
    const Player *player = &controller->player;
    const LessonStep *step = step_on_show(controller);
    double t = (controller->now - player->play_start) / PLAY_TIME;
    scene_move(&controller->scene, &step->scene, &step->end, t < 1 ? t * t * (3 - 2 * t) : 1);
    if (t >= 1) controller_stop_playing(controller);
}

void controller_tick(Controller *controller, double now) {
    controller->now = now;
    if (controller->player.playing) go_on_playing(controller);
    if (now >= controller->message.expires) controller_dismiss(controller);
}

double controller_due(const Controller *controller) {
    if (controller->flight.flies || controller->player.playing ||
        picture_is_unfinished(&controller->picture))
        return controller->now;
    return controller->message.text.chars ? controller->message.expires : INFINITY;
}

void controller_record_scene(Controller *controller) {
    history_record(&controller->history, (Snapshot){.scene = controller->scene}, 0);
}

/* A message is about the scene that it came with, and goes when the user has moved on from that.
 * One that explains a refused text goes with the text instead. */
static void follow_message(Controller *controller, const Scene *before) {
    Message *message = &controller->message;
    if (!message->is_new && !message->lasts && !*message->field.text &&
        !scene_equal_but_for_camera(before, &controller->scene))
        controller_dismiss(controller);
    message->is_new = false;
}

/* Another polygon has come. Unless that is the draft itself, undo can bring the draft back. */
static void end_overtaken_draft(Controller *controller) {
    Draft *draft = &controller->draft;
    if (draft->corners && (arrlenu(draft->corners) != controller->scene.shape->count ||
                           !vec3_equal(draft->corners->at, shape_at(controller->scene.shape, 0)))) {
        arrfree(draft->given_up);
        draft->given_up = draft->corners;
        draft->corners = NULL;
    }
    draft_cancel(controller);
}

/* One drag is one step, so nothing is recorded while the button is down. The same goes for a
 * slider, and for a step that plays. */
void controller_record(Controller *controller) {
    scene_complete(&controller->scene);
    /* The grey colour map makes any picture grey, but only a map shows the control for it. So grey
     * ends with the map, or the user could not get the colours back. */
    const Scene *before = &history_current(&controller->history)->scene;
    if (before->document == controller->scene.document && scene_shows_map(before) &&
        !scene_shows_map(&controller->scene) && controller->scene.map == MAP_GREY)
        controller->scene.map = MAP_PERCEPTUAL;
    /* A refused text belongs to a vertex by its number, which now means another vertex. */
    if (before->shape->count != controller->scene.shape->count)
        controller_drop_refusals(controller);
    if (!scene_equal_but_for_camera(before, &controller->scene))
        arrfree(controller->draft.given_up);
    if (controller->draft.hides != controller->scene.shape || in_lesson(controller))
        end_overtaken_draft(controller);
    if (controller->dialog == DIALOG_EXPORT)
        controller->merge_key = controller->exporting.merge_key;
    Author *author = &controller->author;
    bool rests = !dragging(controller) && !controller->adjusts && !controller->player.playing;
    if (rests) follow_message(controller, before);
    if (rests)
        history_record(&controller->history, (Snapshot){.scene = controller->scene},
                       controller->merge_key);
    if (rests && making(controller))
        history_record(&author->history,
                       (Snapshot){controller->scene, author->lesson, author->step},
                       controller->merge_key);
    controller->merge_key = 0;
}

/* Shows the point's tab when the user pins or moves x. A new view starts on the table of vertices
 * if it has a column there. */
static void tabs_follow(Tabs *tabs, const Scene *scene) {
    bool placed = !tabs->has_probe || !vec3_equal(tabs->probe, scene->probe);
    bool shows = tabs->shows_point;
    if (!tabs->shape || tabs->view != scene->view) shows = !scene->view->vertex_column;
    /* A point that comes with a change of the polygon must not take away the table being edited. */
    else if (placed && tabs->shape == scene->shape) shows = true;
    *tabs = (Tabs){shows && scene_shows_probe(scene), scene->shape, scene->view, scene->has_probe,
                   scene->probe};
}

bool controller_hides_readouts(const Controller *controller) {
    return in_lesson(controller) && lesson_step(controller)->hides &&
           !reply_is_right(lesson_step(controller), controller->player.answer);
}

bool controller_has_left_step(const Controller *controller, Text *reason) {
    Box pane = controller->picture.pane_count > 0 ? controller->picture.panes->lens.box
                                                  : (Box){0, 0, 1, 1};
    return in_lesson(controller) &&
           step_is_left(lesson_step(controller), &controller->scene, pane, reason);
}

/* In a lesson with tasks the card says what is amiss, in plainer words than the picture's. */
static bool silences_picture(const Controller *controller) {
    AUTO_TEXT reason = {0};
    return controller_hides_readouts(controller) ||
           (controller_has_left_step(controller, &reason) &&
            lesson_has(controller->player.lesson, step_has_task));
}

bool controller_show(Controller *controller, Box box) {
    tabs_follow(&controller->tabs, &controller->scene);
    Picture *picture = &controller->picture;
    if (picture->is_silent != silences_picture(controller)) {
        picture->is_silent ^= true;
        scene_clear(&picture->scene); /* so that it is composed again */
    }
    Scene shown = controller->scene;
    shown.camera = controller_shown_camera(controller);
    if (controller->front_end.sets_caption) shown.caption = SWITCHED_OFF;
    if (camera_equal(&shown.camera, &controller->scene.camera)) controller->flight.flies = false;
    if (picture->scene.shape && !picture_is_unfinished(picture) &&
        scene_equal(&picture->scene, &shown) && box_equal(picture->box, box))
        return false;
    picture_update(picture, &shown, box, true);
    return true;
}

Request controller_take_request(Controller *controller) {
    Request request = controller->request;
    controller->request = REQUEST_NONE;
    return request;
}

/* A plain message goes away by itself. A warning or a fault stays until it is dismissed, or until
 * the scene changes: see controller_record. */
void controller_say(Controller *controller, NoteKind kind, const char *text) {
    Message message = {text_copy(text), kind,
                       .expires = kind == NOTE_PLAIN ? controller->now + MESSAGE_TIME : INFINITY,
                       .is_new = true};
    controller_dismiss(controller);
    controller->message = message;
}

void controller_say_why(Controller *controller, NoteKind kind, const char *what,
                        const char *reason) {
    controller_say(controller, kind, what);
    text_append(&controller->message.text, ": %s.", reason);
}

void controller_dismiss(Controller *controller) {
    text_clear(&controller->message.text);
    controller->message = (Message){0};
}

const char *refused_text(const Controller *controller, const char *field) {
    for (int k = 0; k < arrlen(controller->refusals); k++)
        if (is_word(controller->refusals[k].field.text, field))
            return controller->refusals[k].typed.chars;
    return NULL;
}

void controller_end_refusal(Controller *controller, const char *field) {
    if (is_word(controller->message.field.text, field)) controller_dismiss(controller);
    for (ptrdiff_t k = arrlen(controller->refusals); k-- > 0;) {
        Refusal *refusal = &controller->refusals[k];
        if (!is_word(refusal->field.text, field)) continue;
        text_clear(&refusal->typed);
        text_clear(&refusal->reason);
        text_clear(&refusal->accepted);
        arrdel(controller->refusals, k);
    }
}

void controller_note_refusal(Controller *controller, const char *field, size_t line,
                             const char *typed) {
    Refusal refusal = {shortened(field), line, controller->dialog != DIALOG_NONE, text_copy(typed),
                       .reason = text_copy(text_chars(controller->message.text))};
    controller_end_refusal(controller, field);
    arrput(controller->refusals, refusal);
    controller->message.field = refusal.field;
}

void controller_drop_refusals(Controller *controller) {
    while (arrlen(controller->refusals) > 0) {
        Word field = controller->refusals->field;
        controller_end_refusal(controller, field.text);
    }
    arrfree(controller->refusals);
}

Camera controller_shown_camera(const Controller *controller) {
    const Flight *flight = &controller->flight;
    return camera_between(&flight->from, &controller->scene.camera,
                          flight->flies ? (controller->now - flight->start) / FLIGHT_TIME : 1);
}

/* At a high zoom the polygon would be out of sight for most of the flight, so then the camera
 * jumps. */
void controller_fly(Controller *controller, Camera from) {
    const Camera *to = &controller->scene.camera;
    bool near = fmax(from.zoom, to->zoom) < 30;
    controller->flight = (Flight){near && !camera_equal(&from, to), from, controller->now};
}

void controller_stop_flight(Controller *controller) {
    if (controller->flight.flies) controller->scene.camera = controller->picture.scene.camera;
    controller->flight.flies = false;
}

void controller_continue_streak(Controller *controller, StreakKind kind) {
    Streak streak = controller->streak;
    controller->merge_key =
        streak.merge_key + (kind != streak.kind || controller->now - streak.time > STREAK_PAUSE);
    controller->streak = (Streak){kind, controller->now, controller->merge_key};
}

void controller_end_drag(Controller *controller) {
    if (!dragging(controller)) return;
    controller->drag.hit.kind = HIT_NONE;
    controller_record_scene(controller);
}
