/* The menu of lessons, and the card that shows a lesson's step. */
#include "core/controller/author.h"
#include "core/controller/placeholders.h"
#include "core/controller/player.h"
#include "core/controller/task.h"
#include "describing.h"

#include <string.h>

static void open_lesson(Controller *controller, size_t index, NO_TEXT) {
    if (!draft_is_in_the_way(controller)) lesson_open(controller, (int)index);
}

static void take_own_lesson(Controller *controller, NO_INDEX, NO_TEXT) {
    if (!draft_is_in_the_way(controller)) lesson_start(controller);
}

static void take_back(Controller *controller, size_t index, NO_TEXT) {
    if (!draft_is_in_the_way(controller)) author_take_back(controller, (int)index);
}

/* A student's file has the title of the lesson that it answers, and must not pass for that. */
static Text title_of_own(const Lesson *own) {
    Text title = text_copy(lesson_title(own));
    if (lesson_has(own, step_has_work)) text_append(&title, ", as handed in");
    return title;
}

void add_lessons_menu(Controls *controls) {
    const Controller *controller = controls->controller;
    const BuiltInLesson *lessons = controller->built_ins.lessons;
    const Lesson *own = controller->author.lesson;
    for (size_t k = 0; k < arrlenu(lessons); k++)
        add_choice(controls, lesson_title(lessons[k].lesson), NULL,
                   (Action){.run = open_lesson, .index = k});
    if (own) {
        AUTO_TEXT edit = {0};
        text_append(&edit, "Edit “%s”…", lesson_title(own));
        AUTO_TEXT title = title_of_own(own);
        add_choice(controls, title.chars, NULL, (Action){.run = take_own_lesson});
        add_command_choice(controls, "edit-lesson", edit.chars);
    }
    for (size_t k = 0; k < arrlenu(controller->author.earlier); k++) {
        AUTO_TEXT edit = {0};
        text_append(&edit, "Edit “%s”…", lesson_title(controller->author.earlier[k].lesson));
        add_choice(controls, edit.chars, "made earlier", (Action){.run = take_back, .index = k});
    }
    add_command_choice(controls, "reset-all", "Reset every step of this lesson");
    add_command_choice(controls, "edit-copy", "Edit a copy of this lesson…");
    add_command_choice(controls, "make-lesson", "Make a lesson…");
    int current = controller->player.is_own ? (int)arrlen(lessons) : controller->player.built_in;
    add_control(controls, (Control){CONTROL_MENU, "Lessons", "Lessons", .tone = TONE_MAIN,
                                    .is_on = in_lesson(controller),
                                    .current = in_lesson(controller) ? current : -1});
}

static void describe_steering(Controls *controls, bool is_met) {
    const Controller *controller = controls->controller;
    const Player *player = &controller->player;
    add_row(controls, NULL);
    AUTO_TEXT title =
        player->is_own && controller->author.lesson && player->lesson->title.chars
            ? title_of_own(controller->author.lesson)
            : text_copy(player->lesson->title.chars ? player->lesson->title.chars : "Lesson");
    add_text(controls, TONE_NOTE, title.chars);
    add_command(controls, "lesson",
                (Control){.icon = ICON_CLOSE,
                          .tone = TONE_QUIET,
                          .is_compact = true,
                          .tip = controller->author.open
                                     ? "Go back to making the lesson (T)"
                                     : "Leave the lesson, and return to your own scene (T)"});
    add_row(controls, NULL);
    add_text(
        controls, is_met ? TONE_GOOD : TONE_NOTE,
        word("Step %d of %d%s", player->step + 1, player->lesson->count, is_met ? " ✓" : "").text);
    add_button(controls, "previous-step", "Back");
    /* One button, which keeps the focus, leads through the whole lesson and out of it. */
    const Command *next = command_named("next-step");
    bool goes_on = command_enabled(next, controller);
    add_command(controls, goes_on ? "next-step" : "lesson",
                (Control){.name = next->name,
                          .label = !goes_on                        ? "Done"
                                   : lesson_plays_next(controller) ? "Play"
                                                                   : "Next",
                          .tip = goes_on ? next->tip : "Leave the lesson",
                          .tone = TONE_MAIN});
}

static void describe_resetting(Controls *controls) {
    add_row(controls, NULL);
    add_button(controls, "reset-step", "Reset this step");
    if (!controls->controller->presents) add_button(controls, "save-work", "Save my work");
}

/* A number is seldom longer than its placeholder. So the text as written keeps enough room, and
 * what lies below stays still while the numbers change. */
static void describe_passage(Controls *controls, const Picture *numbers, Tone tone,
                             const char *lead, Text text) {
    if (!*text.chars && tone != TONE_SUCCESS && tone != TONE_TITLE) return;
    AUTO_TEXT written = {0};
    AUTO_TEXT filled = {0};
    text_append(&written, "%s%s", lead, text.chars);
    lesson_fill(numbers, written.chars, &filled);
    add_row(controls, NULL);
    add_control(controls,
                (Control){CONTROL_TEXT, "", filled.chars, .tone = tone, .text = written.chars});
}

/* After the last step of a built-in lesson comes the next one. */
static void describe_sequel(Controls *controls) {
    const Player *player = &controls->controller->player;
    const BuiltInLesson *lessons = controls->controller->built_ins.lessons;
    int next = player->built_in + 1;
    if (player->step + 1 < player->lesson->count || player->built_in < 0 ||
        next == arrlen(lessons) || is_word(lessons[player->built_in].key.text, PAGES_OWN_LESSON))
        return;
    AUTO_TEXT label = {0};
    text_append(&label, "Next lesson: %s", lesson_title(lessons[next].lesson));
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_BUTTON, "sequel", label.chars,
                                    .action = {.run = open_lesson, .index = next}});
}

static void reply(Controller *controller, NO_INDEX, const char *typed) {
    lesson_reply(controller, typed);
}

static void show_hint(Controller *controller, NO_INDEX, NO_TEXT) {
    controller->player.shows_hint ^= true;
}

/* Leaving the field confirms it, so the button has nothing left to do. */
static void describe_question(Controls *controls) {
    const char *text = lesson_step(controls->controller)->reply.chars;
    add_row(controls, "Answer");
    add_control(controls, (Control){CONTROL_FIELD, "Your answer", text, .text = text,
                                    .hint = "A number", .action.run = reply});
    add_control(controls, (Control){CONTROL_BUTTON, "check", "Check", .is_compact = true});
}

static void describe_helps(Controls *controls) {
    const Controller *controller = controls->controller;
    const LessonStep *step = lesson_step(controller);
    /* While the main button would play the step, that is the only one. */
    bool offers_play = step_plays(step) && !lesson_plays_next(controller);
    if (!*step->hint.chars && !step_plays(step)) return;
    add_row(controls, NULL);
    if (*step->hint.chars)
        add_control(controls,
                    (Control){CONTROL_BUTTON, "hint", "Hint", .is_compact = true,
                              .is_on = controller->player.shows_hint, .action.run = show_hint});
    if (offers_play)
        add_command(controls, "play",
                    (Control){.label = controller->player.played ? "Play again" : "Show me",
                              .is_compact = true});
}

/* It comes last, so that nothing moves when it appears. */
static void describe_verdict(Controls *controls, bool is_met) {
    const Controller *controller = controls->controller;
    const LessonStep *step = lesson_step(controller);
    bool has_praise = *step->praise.chars;
    if (is_met)
        describe_passage(controls, &controller->picture, TONE_SUCCESS,
                         has_praise        ? "✓ "
                         : step_asks(step) ? "✓ That is right."
                                           : "✓ Done.",
                         step->praise);
    else if (*step->reply.chars && step_asks(step))
        add_paragraph(
            controls, TONE_DEPARTURE,
            word("Not yet: that is not within %s of the answer.", unrounded(step->tolerance).text)
                .text);
}

/* The buttons come first, so that they stay under the pointer from step to step. */
void describe_lesson_card(Controls *controls) {
    const Controller *controller = controls->controller;
    const LessonStep *step = lesson_step(controller);
    AUTO_TEXT departure = {0};
    bool is_left = controller_has_left_step(controller, &departure);
    /* The words of a lesson with tasks are taken to hold only for their own scenes. */
    const Picture *numbers = is_left && lesson_has(controller->player.lesson, step_has_task)
                                 ? NULL
                                 : &controller->picture;
    bool is_met = step_asks(step) ? reply_is_right(step, controller->player.answer)
                                  : !is_left && goal_is_met(step->goal.chars, &controller->picture);
    describe_steering(controls, is_met);
    describe_resetting(controls);
    describe_sequel(controls);
    if (is_left) add_paragraph(controls, TONE_DEPARTURE, departure.chars);
    describe_passage(controls, numbers, TONE_TITLE, "", step->title);
    describe_passage(controls, numbers, TONE_PASSAGE, "", step->text);
    describe_passage(controls, numbers, TONE_INVITATION,
                     step_asks(step) ? "" : "Try: ", step->invitation);
    if (family_has_power(controller->scene.family)) {
        add_row(controls, NULL);
        add_power_slider(controls, "Power p of this step");
    }
    if (step_asks(step)) describe_question(controls);
    describe_helps(controls);
    if (strchr(step->answer.chars, '{') && !is_met && !is_left && lesson_step_is_worked(controller))
        add_paragraph(controls, TONE_NOTE, "The question is about the step as it starts.");
    if (controller->player.shows_hint)
        describe_passage(controls, numbers, TONE_PASSAGE, "Hint: ", step->hint);
    describe_verdict(controls, is_met);
}
