#include "author.h"

#include "core/base/number.h"
#include "player.h"
#include "task.h"

#include <string.h>

static void show(Controller *controller, const Scene *scene, int document) {
    Camera from = controller_shown_camera(controller);
    controller_stop_playing(controller);
    controller_end_drag(controller);
    draft_cancel(controller);
    controller_drop_refusals(controller);
    scene_assign(&controller->scene, scene);
    controller->scene.document = document;
    controller_fly(controller, from);
}

void author_adopt(Controller *controller, Lesson *lesson) {
    Author *author = &controller->author;
    author_close(controller);
    history_clear(&author->history);
    if (*author->key.text) arrput(author->earlier, ((BuiltInLesson){author->key, author->lesson}));
    else lesson_free(author->lesson);
    author->key = (Word){""};
    author->lesson = lesson;
    author->is_new = true;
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

/* False if a lesson's file could not hold it. */
static bool check_words(const LessonStep *step, StepWords which, const char *text, Text *reason) {
    if (!is_plain_text(text)) return REFUSE(reason, "A lesson takes only plain text");
    int others = step_length(step) - text_length(step_words(step, which)->chars);
    if (which < WORDS_GOAL)
        return others + text_length(text) <= LONGEST_STEP_TEXT ||
               REFUSE(reason, "A step’s title, text and “Try” may have %d characters in all",
                      LONGEST_STEP_TEXT);
    if (text_length(text) > LONGEST_TASK_TEXT)
        return REFUSE(reason, "That may have at most %d characters", LONGEST_TASK_TEXT);
    if (which != WORDS_GOAL && which != WORDS_ANSWER) return true;
    if (*text && *step_words(step, which == WORDS_GOAL ? WORDS_ANSWER : WORDS_GOAL)->chars)
        return REFUSE(reason, "A step has a goal or an answer, not both. Empty the other first");
    return (which == WORDS_GOAL ? goal_check : answer_check)(text, reason) ||
           REFUSE_IN(reason, "The %s was not changed: ", words_key(which));
}

void author_write(Controller *controller, StepWords which, const char *text) {
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    if (check_words(author_step(controller), which, text, &reason)) {
        text_replace(step_words(author_step(controller), which), text);
        return;
    }
    text_append(&reason, ".");
    controller_say(controller, NOTE_WARNING, reason.chars);
}

void author_set_tolerance(Controller *controller, const char *text) {
    Number number;
    controller_dismiss(controller);
    if (number_read(text, &number) && number.value >= 0)
        author_step(controller)->tolerance = number.value;
    else
        controller_say(controller, NOTE_WARNING, "The tolerance is a number from 0, such as 0.01.");
}

void author_name(Controller *controller, const char *title) {
    controller_dismiss(controller);
    if (!is_plain_text(title))
        controller_say(controller, NOTE_WARNING, "A lesson takes only plain text.");
    else if (strlen(title) >= sizeof(Word))
        controller_say(controller, NOTE_WARNING, "The lesson’s title cannot be that long.");
    else text_replace(&controller->author.lesson->title, *title ? title : NULL);
}

void author_take_back(Controller *controller, int index) {
    BuiltInLesson earlier = controller->author.earlier[index];
    arrdel(controller->author.earlier, index);
    author_adopt(controller, earlier.lesson);
    controller->author.key = earlier.key;
    author_open(controller, 0, 0);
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
