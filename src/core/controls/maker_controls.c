/* The column in which a lesson is made. It stands beside the panel, which keeps all its controls.
 */
#include "core/base/decimal.h"
#include "core/controller/author.h"
#include "core/controller/task.h"
#include "describing.h"

static const char PLACEHOLDERS[] =
    "Live numbers: {psi1}, {psi2}…, {sum}, {residual}, {farthest}, {least}, {lowest}, {largest}, "
    "{largest2}, {difference}, {power}. Mathematics goes between dollars.";

static void write_words(Controller *controller, size_t which, const char *typed) {
    author_write(controller, (StepWords)which, typed);
}

static void write_title(Controller *controller, NO_INDEX, const char *typed) {
    author_name(controller, typed);
}

static void add_prose(Controls *controls, const char *text, const char *hint, int lines,
                      Action action) {
    add_control(controls,
                (Control){CONTROL_FIELD, hint, text, .text = text, .hint = hint, .is_live = true,
                          .is_prose = true, .lines = lines, .action = action});
}

static void describe_words(Controls *controls, const char *label, StepWords which, const char *hint,
                           int lines) {
    add_row(controls, label);
    add_prose(controls, step_words(author_step(controls->controller), which)->chars, hint, lines,
              (Action){.run = write_words, .index = which});
}

static void describe_whole_lesson(Controls *controls) {
    add_row(controls, NULL);
    add_text(controls, TONE_STRONG, "Making a lesson");
    add_command(controls, "preview", (Control){.label = "Preview", .is_compact = true});
    add_icon(controls, "close-lesson", ICON_CLOSE, TONE_QUIET);
    add_row(controls, NULL);
    add_prose(controls, text_chars(controls->controller->author.lesson->title),
              "The lesson’s title", 0, (Action){.run = write_title});
    add_row(controls, NULL);
    add_command(controls, "save", (Control){.name = "save-lesson", .label = "Save lesson"});
    bool is_page = controls->controller->front_end.is_page;
    if (!is_page) add_button(controls, "save-as", "Save as…");
    add_button(controls, "slides", is_page ? "Save as a web page" : "Export…");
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
    const char *kind = step_asks(step)       ? "asks"
                       : step_has_task(step) ? "goal"
                       : step_plays(step)    ? "plays"
                                             : NULL;
    if (kind)
        add_control(controls,
                    (Control){CONTROL_TEXT, "", kind, .tone = TONE_NOTE, .is_compact = true});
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
                (Control){CONTROL_TEXT, "", is_in_step ? "" : "Not the scene that you see",
                          .tone = TONE_WARNING, .is_compact = true});
    add_row(controls, "Scene");
    add_button(controls, "replace-step", "Replace with this");
    add_button(controls, "show-step", "Show");
    add_row(controls, "End");
    add_button(controls, "set-end", "Set to this");
    add_button(controls, "clear-end", "Clear");
    add_button(controls, "play-step", "Play");
}

static void add_formula(Controls *controls, const char *name, StepWords which, const char *hint) {
    const char *text = step_words(author_step(controls->controller), which)->chars;
    add_row(controls, name);
    add_control(controls, (Control){CONTROL_FIELD, name, text, .text = text, .hint = hint,
                                    .action = {.run = write_words, .index = which}});
}

static void write_tolerance(Controller *controller, NO_INDEX, const char *typed) {
    author_set_tolerance(controller, typed);
}

static void toggle_hiding(Controller *controller, NO_INDEX, NO_TEXT) {
    author_step(controller)->hides ^= true;
}

/* So that the author can try the task without leaving the maker. */
static Word state_of_task(const Controller *controller) {
    const LessonStep *step = author_step(controller);
    if (!step_has_task(step)) return word("A step may have a goal, or ask for a number.");
    if (!step_asks(step))
        return word("The scene on show %s the goal.",
                    goal_is_met(step->goal.chars, &controller->picture) ? "meets"
                                                                        : "does not meet");
    if (!author_shows(controller, &step->scene))
        return word("The answer is for the step’s own scene.");
    double answer = answer_in(step->answer.chars, &controller->picture);
    return isnan(answer) ? word("This scene has no such number, so no answer is right.")
                         : word("The answer is %s.", rounded(answer, 4).text);
}

static void describe_task(Controls *controls) {
    const LessonStep *step = author_step(controls->controller);
    Decimal tolerance = decimal(step->tolerance);
    add_formula(controls, "Goal", WORDS_GOAL, "Such as {least} < -0.01");
    add_formula(controls, "Answer", WORDS_ANSWER, "Or {sum}");
    add_control(controls, (Control){CONTROL_TEXT, "", "±", .is_compact = true});
    add_control(controls, (Control){CONTROL_FIELD, "Tolerance", tolerance.text,
                                    .text = tolerance.text, .action.run = write_tolerance});
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_TEXT, "", state_of_task(controls->controller).text,
                                    .tone = TONE_NOTE, .lines = 1});
    describe_words(controls, "Hint", WORDS_HINT, "A hint, if any", 2);
    describe_words(controls, "If met", WORDS_PRAISE, "What to say then", 2);
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_CHECK, "Hide the readouts", "Hide the readouts",
                                    "The table of x, the caption, and the value under the pointer",
                                    .is_on = step->hides, .action.run = toggle_hiding});
}

void describe_maker(Controls *controls) {
    const LessonStep *step = author_step(controls->controller);
    describe_whole_lesson(controls);
    describe_steps(controls);
    controls->group = "step";
    describe_step_scene(controls);
    describe_words(controls, NULL, WORDS_TITLE, "The step’s title", 0);
    describe_words(controls, NULL, WORDS_TEXT, "Its text", 5);
    describe_words(controls, "Try:", WORDS_INVITATION, "What to try, or the question", 2);
    AUTO_TEXT note = {0};
    bool warns = step_warning(step, &note);
    if (!warns) text_append(&note, "%d of %d characters", step_length(step), LONGEST_STEP_TEXT);
    add_row(controls, NULL);
    add_control(controls,
                (Control){CONTROL_TEXT, "", note.chars, .lines = 1,
                          .tone = warns || step_length(step) == LONGEST_STEP_TEXT ? TONE_WARNING
                                                                                  : TONE_NOTE});
    controls->group = "task";
    describe_task(controls);
    add_paragraph(controls, TONE_NOTE, PLACEHOLDERS);
}
