#include "panel.h"

#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/controller/labels.h"
#include "core/controller/player.h"
#include "host.h"
#include "polygon_controls.h"
#include "scene_controls.h"

static void show_lesson(Form *form, const BuiltIns *built_ins) {
    Controller *controller = form->controller;
    const LessonStep *step = lesson_step(controller);
    const Lesson *lesson = controller->player.lesson;
    AUTO_TEXT text = {0};
    AUTO_TEXT invitation = {0};
    lesson_fill(&controller->picture, step->text.chars, &text);
    if (*step->invitation.chars) text_append(&invitation, "Try: ");
    lesson_fill(&controller->picture, step->invitation.chars, &invitation);
    bool last = !command_enabled(command_named("next-step"), controller);
    int place = built_ins_place(built_ins, controller);
    bool has_sequel =
        place + 1 < arrlen(built_ins->lessons) && !is_word(built_ins->lessons[place].key, "own");
    form_row(form, "steps", "");
    form_text(form, "count",
              word("Step %d of %d", controller->player.step + 1, lesson->count).text);
    form_command(form, "previous-step", "Back", "");
    bool goes_on = form_button(form, "next-step",
                               last                            ? "Done"
                               : lesson_plays_next(controller) ? "Play"
                                                               : "Next",
                               command_named("next-step")->tip, "main", true);
    bool leaves = form_button(form, "leave", "×", "Leave the lesson", "sign", true);
    form_row(form, "words", "");
    form_text(form, "small", lesson->title.chars);
    form_text(form, "heading", step->title.chars);
    form_text(form, "words", text.chars);
    form_text(form, "invitation", invitation.chars);
    form_row(form, "again", "");
    if (step_plays(step) && form_button(form, "play", "Play again", command_named("play")->tip, "",
                                        !lesson_plays_next(controller)))
        command_run(command_named("play"), controller);
    if (last && has_sequel &&
        form_button(form, "sequel",
                    word("Next lesson: %s", built_ins->lessons[place + 1].title).text, NULL, "",
                    true))
        built_ins_open_lesson(built_ins, controller, place + 1);
    if (leaves || (goes_on && last)) lesson_leave(controller);
    else if (goes_on) command_run(command_named("next-step"), controller);
}

static void show_toolbar(Form *form, const BuiltIns *built_ins) {
    static const char *const SHARES[] = {"Copy the link to what you see",
                                         "Download the picture (PNG)",
                                         "Download the scene, for the desktop", NULL};
    static const char *const REQUESTS[] = {"link", "picture", "scene"};
    Controller *controller = form->controller;
    Choices choices = {0};
    for (size_t k = 0; k < arrlenu(built_ins->lessons); k++)
        choices_add(&choices, built_ins->lessons[k].title, NULL);
    form_row(form, "paper", "");
    int lesson = form_actions(form, "Lessons", &choices, in_lesson(controller) ? "" : "main");
    if (lesson >= 0) built_ins_open_lesson(built_ins, controller, lesson);
    choices = choices_of(FIGURE_LABELS);
    int figure = form_actions(form, "Figures", &choices, "");
    if (figure >= 0) controller_show_figure(controller, figure + 1);
    form_command(form, "claims", "Claims", "");
    form_command(form, "present", controller->presents ? "Panel" : "Present", "");
    form_row(form, "files", "");
    choices = choices_of(SHARES);
    int share = form_actions(form, "Share", &choices, "");
    if (share >= 0) host_request(REQUESTS[share]);
    form_command(form, "undo", "Undo", "");
    form_command(form, "redo", "Redo", "");
    form_command(form, "fit", "Fit", "");
    form_command(form, "help", "?", "sign");
}

/* In the place of the polygon's controls, so that no others move. */
static void show_draft(Form *form) {
    form_row(form, "draft", "");
    form_command(form, "close-draft", "Finish", "main");
    form_command(form, "take-back", "Take back", "");
    form_command(form, "cancel-draft", "Cancel", "");
    form_row(form, "drawing", "");
    form_text(form, "words", "Click the vertices, and then the first one again.");
}

void panel_show(Form *form, const BuiltIns *built_ins) {
    Controller *controller = form->controller;
    form->section = "lesson";
    if (in_lesson(controller)) show_lesson(form, built_ins);
    form->section = "toolbar";
    show_toolbar(form, built_ins);
    form->section = "scene";
    if (!in_lesson(controller)) view_controls(form);
    family_controls(form);
    if (!in_lesson(controller)) quantity_controls(form);
    form->section = "polygon";
    if (drafting(controller)) show_draft(form);
    if (controller->presents || drafting(controller)) return;
    if (!in_lesson(controller)) polygon_controls(form, built_ins);
    probe_controls(form);
    form->section = "more";
    setting_controls(form);
}
