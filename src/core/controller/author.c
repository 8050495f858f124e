#include "author.h"

#include "player.h"

#include <string.h>

static void show(Controller *controller, const Scene *scene, int document) {
    Camera from = controller_shown_camera(controller);
    controller_stop_playing(controller);
    controller_end_drag(controller);
    draft_cancel(controller);
    scene_assign(&controller->scene, scene);
    controller->scene.document = document;
    controller_fly(controller, from);
}

void author_adopt(Controller *controller, Lesson *lesson) {
    Author *author = &controller->author;
    author_close(controller);
    history_clear(&author->history);
    lesson_free(author->lesson);
    author->lesson = lesson;
    author->step = 0;
}

void author_open(Controller *controller, int step, int document) {
    Author *author = &controller->author;
    lesson_leave(controller);
    if (!author->open) scene_assign(&author->own_scene, &controller->scene);
    author->open = true;
    author->document = document;
    author_select(controller, step);
}

void author_close(Controller *controller) {
    Author *author = &controller->author;
    lesson_leave(controller);
    if (!author->open) return;
    show(controller, &author->own_scene, author->own_scene.document);
    scene_clear(&author->own_scene);
    author->open = false;
}

void author_select(Controller *controller, int step) {
    Author *author = &controller->author;
    if (step < 0 || step >= author->lesson->count) return;
    author->step = step;
    show(controller, &author_step(controller)->scene, author->document);
}

void author_go_to(Controller *controller, int step) {
    if (step < 0 || step >= controller->author.lesson->count) return;
    bool drops_work = !author_holds_scene(controller);
    author_select(controller, step);
    if (drops_work)
        controller_say(controller, NOTE_WARNING,
                       "Your changes to the scene were not in any step. Undo brings them back.");
}

void author_add(Controller *controller) {
    Author *author = &controller->author;
    if (author->lesson->count < MOST_STEPS)
        lesson_insert(author->lesson, ++author->step, &controller->scene);
    else
        controller_say(controller, NOTE_WARNING,
                       word("A lesson may have at most %d steps.", MOST_STEPS).text);
}

void author_replace(Controller *controller) {
    if (step_set_scene(author_step(controller), &controller->scene)) controller_dismiss(controller);
    else
        controller_say(controller, NOTE_WARNING,
                       "This scene cannot move to the step’s old end, so the end was cleared.");
}

void author_set_end(Controller *controller) {
    const char *fault = step_set_end(author_step(controller), &controller->scene);
    if (fault) controller_say_why(controller, NOTE_WARNING, "This scene cannot be the end", fault);
    else
        controller_say(controller, NOTE_PLAIN,
                       "The step now plays to here. Only vertices, x, camera and power move.");
}

void author_play(Controller *controller) {
    if (!step_plays(author_step(controller))) return;
    author_select(controller, controller->author.step);
    controller_start_playing(controller);
}

void author_remove(Controller *controller) {
    Author *author = &controller->author;
    if (author->lesson->count == 1) return;
    lesson_remove(author->lesson, author->step);
    author_select(controller, author->step - (author->step == author->lesson->count));
}

void author_reorder(Controller *controller, int by) {
    Author *author = &controller->author;
    if (author->step + by < 0 || author->step + by >= author->lesson->count) return;
    LessonStep *step = author_step(controller);
    LessonStep other = step[by];
    step[by] = *step;
    *step = other;
    author->step += by;
}

static Text *slot_of(const Controller *controller, LessonWords which) {
    LessonStep *step = author_step(controller);
    Text *slots[] = {&controller->author.lesson->title, &step->title, &step->text,
                     &step->invitation};
    return slots[which];
}

const char *author_words(const Controller *controller, LessonWords which) {
    return text_chars(*slot_of(controller, which));
}

/* Why the text cannot be used, because a lesson's file could not hold it; or else an empty word. */
static Word refusal(const Controller *controller, LessonWords which, const char *text) {
    if (!is_plain_text(text)) return word("A lesson takes only plain text.");
    if (which == WORDS_LESSON_TITLE)
        return strlen(text) < sizeof(Word) ? (Word){""}
                                           : word("The lesson’s title cannot be that long.");
    int others =
        step_length(author_step(controller)) - text_length(author_words(controller, which));
    return others + text_length(text) <= LONGEST_STEP_TEXT
               ? (Word){""}
               : word("A step’s title, text and “Try” may have %d characters in all.",
                      LONGEST_STEP_TEXT);
}

void author_write(Controller *controller, LessonWords which, const char *text) {
    Word reason = refusal(controller, which, text);
    if (*reason.text) {
        controller_say(controller, NOTE_WARNING, reason.text);
        return;
    }
    Text *slot = slot_of(controller, which);
    Text copy = text_copy(*text || which != WORDS_LESSON_TITLE ? text : NULL);
    text_clear(slot);
    *slot = copy;
    controller_dismiss(controller);
}

void author_undo(Controller *controller, int direction) {
    Author *author = &controller->author;
    /* A drag or a step that was playing may have just ended, which this history has not recorded
     * yet. */
    history_record(&author->history, (Snapshot){controller->scene, author->lesson, author->step},
                   0);
    if (!history_step(&author->history, direction, &controller->scene)) return;
    lesson_free(author->lesson);
    author->lesson = lesson_copy(history_current(&author->history)->lesson);
    author->step = history_current(&author->history)->step;
}

bool author_shows(const Controller *controller, const Scene *scene) {
    Scene shown = controller->scene;
    shown.document = scene->document;
    return scene->shape && scene_equal(&shown, scene);
}

bool author_holds_scene(const Controller *controller) {
    if (!controller->author.open) return false;
    const LessonStep *step = author_step(controller);
    return !scene_has_unsaved_work(own_scene(controller), &step->scene) ||
           (step_plays(step) && !scene_has_unsaved_work(own_scene(controller), &step->end));
}
