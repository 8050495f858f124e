/* The column in which a lesson is made. It stands beside the panel, which keeps all its controls.
 */
#include "core/controller/author.h"
#include "describing.h"

static const char PLACEHOLDERS[] =
    "Live numbers: {psi1}, {psi2}…, {sum}, {residual}, {farthest}, {least}, {largest}, "
    "{largest2}, {difference}, {power}";

static void write_words(Controller *controller, size_t which, const char *typed) {
    author_write(controller, (LessonWords)which, typed);
}

static void describe_words(Controls *controls, LessonWords which, const char *hint, int lines) {
    const char *text = author_words(controls->controller, which);
    add_row(controls, which == WORDS_INVITATION ? "Try:" : NULL);
    add_control(controls, (Control){CONTROL_FIELD, hint, text, .text = text, .hint = hint,
                                    .is_live = true, .is_prose = true, .lines = lines,
                                    .action = {.run = write_words, .index = which}});
}

static void describe_whole_lesson(Controls *controls) {
    add_row(controls, NULL);
    add_text(controls, TONE_STRONG, "Making a lesson");
    add_command(controls, "preview", (Control){.label = "Preview", .is_compact = true});
    add_icon(controls, "close-lesson", ICON_CLOSE, TONE_QUIET);
    describe_words(controls, WORDS_LESSON_TITLE, "The lesson’s title", 0);
    add_row(controls, NULL);
    add_command(controls, "save", (Control){.name = "save-lesson", .label = "Save lesson"});
    add_button(controls, "save-as", "Save as…");
    add_button(controls, "slides", "Export…");
}

static void select_step(Controller *controller, size_t index, NO_TEXT) {
    author_go_to(controller, (int)index);
}

static void describe_entry(Controls *controls, size_t index) {
    const LessonStep *step = &controls->controller->author.lesson->steps[index];
    const char *title = step->title.chars;
    add_control(controls, (Control){CONTROL_TEXT, "", word("%zu", index + 1).text,
                                    .tone = TONE_NOTE, .is_compact = true});
    add_text(controls, *title ? TONE_PLAIN : TONE_NOTE, *title ? title : "Untitled");
    if (step_plays(step))
        add_control(controls,
                    (Control){CONTROL_TEXT, "", "plays", .tone = TONE_NOTE, .is_compact = true});
}

static void describe_steps(Controls *controls) {
    const Author *author = &controls->controller->author;
    add_row(controls, NULL);
    add_control(controls,
                (Control){CONTROL_LIST, "Steps", .action.run = select_step, .current = author->step,
                          .lines = 5, .line_count = author->lesson->count,
                          .describe_line = describe_entry});
    add_row(controls, NULL);
    add_command(controls, "add-step", (Control){.label = "Add scene as a step", .tone = TONE_MAIN});
    add_icon(controls, "step-earlier", ICON_UP, TONE_PLAIN);
    add_icon(controls, "step-later", ICON_DOWN, TONE_PLAIN);
    add_command(controls, "remove-step", (Control){.label = "Delete", .is_compact = true});
}

/* A step starts with its scene. If it also has an end, it can be played from the one to the other.
 */
static void describe_step_scene(Controls *controls) {
    const Controller *controller = controls->controller;
    const LessonStep *step = author_step(controller);
    bool is_in_step = controller->player.playing || author_shows(controller, &step->scene) ||
                      author_shows(controller, &step->end);
    add_row(controls, NULL);
    add_text(controls, TONE_STRONG, word("Step %d", controller->author.step + 1).text);
    add_control(controls,
                (Control){CONTROL_TEXT, "", is_in_step ? "" : "The scene on show is not in it",
                          .tone = TONE_WARNING, .is_compact = true});
    add_row(controls, "Scene");
    add_button(controls, "replace-step", "Replace with this");
    add_button(controls, "show-step", "Show");
    add_row(controls, "End");
    add_button(controls, "set-end", "Set to this");
    add_button(controls, "clear-end", "Clear");
    add_button(controls, "play-step", "Play");
}

void describe_maker(Controls *controls) {
    describe_whole_lesson(controls);
    describe_steps(controls);
    controls->group = "step";
    describe_step_scene(controls);
    describe_words(controls, WORDS_TITLE, "The step’s title", 0);
    describe_words(controls, WORDS_TEXT, "Its text", 7);
    describe_words(controls, WORDS_INVITATION, "What to try, if anything", 3);
    int length = step_length(author_step(controls->controller));
    add_paragraph(controls, length < LONGEST_STEP_TEXT ? TONE_NOTE : TONE_WARNING,
                  word("%d of %d characters", length, LONGEST_STEP_TEXT).text);
    add_paragraph(controls, TONE_NOTE, PLACEHOLDERS);
}
