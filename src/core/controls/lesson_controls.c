/* The menu of lessons, and the card that shows a lesson's step. */
#include "core/controller/player.h"
#include "describing.h"

static void open_lesson(Controller *controller, size_t index, NO_TEXT) {
    if (!draft_is_in_the_way(controller)) lesson_open(controller, (int)index);
}

static void take_own_lesson(Controller *controller, NO_INDEX, NO_TEXT) {
    if (!draft_is_in_the_way(controller)) lesson_start(controller);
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
        add_choice(controls, lesson_title(own), NULL, (Action){.run = take_own_lesson});
        add_command_choice(controls, "edit-lesson", edit.chars);
    }
    add_command_choice(controls, "edit-copy", "Edit a copy of this lesson…");
    add_command_choice(controls, "make-lesson", "Make a lesson…");
    int current = controller->player.is_own ? (int)arrlen(lessons) : controller->player.built_in;
    add_control(controls, (Control){CONTROL_MENU, "Lessons", "Lessons", .tone = TONE_MAIN,
                                    .is_on = in_lesson(controller),
                                    .current = in_lesson(controller) ? current : -1});
}

static void describe_steering(Controls *controls) {
    const Controller *controller = controls->controller;
    const Player *player = &controller->player;
    add_row(controls, NULL);
    add_text(controls, TONE_NOTE,
             player->lesson->title.chars ? player->lesson->title.chars : "Lesson");
    add_command(controls, "lesson",
                (Control){.icon = ICON_CLOSE,
                          .tone = TONE_QUIET,
                          .is_compact = true,
                          .tip = controller->author.open
                                     ? "Go back to making the lesson (T)"
                                     : "Leave the lesson, and return to your own scene (T)"});
    add_row(controls, NULL);
    add_text(controls, TONE_NOTE,
             word("Step %d of %d", player->step + 1, player->lesson->count).text);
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

/* A number is seldom longer than its placeholder. So the text as written keeps enough room, and
 * what lies below stays still while the numbers change. */
static void describe_passage(Controls *controls, Tone tone, const char *lead, const char *text) {
    if (!*text) return;
    AUTO_TEXT written = {0};
    AUTO_TEXT filled = {0};
    text_append(&written, "%s%s", lead, text);
    lesson_fill(&controls->controller->picture, written.chars, &filled);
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

/* The buttons come first, so that they stay under the pointer from step to step. */
void describe_lesson_card(Controls *controls) {
    const LessonStep *step = lesson_step(controls->controller);
    describe_steering(controls);
    add_paragraph(controls, TONE_TITLE, step->title.chars);
    describe_passage(controls, TONE_PASSAGE, "", step->text.chars);
    describe_passage(controls, TONE_INVITATION, "Try: ", step->invitation.chars);
    if (step_plays(step)) {
        add_row(controls, NULL);
        add_command(
            controls, "play",
            (Control){.label = controls->controller->player.played ? "Play again" : "Play it",
                      .is_compact = true});
    }
    describe_sequel(controls);
}
