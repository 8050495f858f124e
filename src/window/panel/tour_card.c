#include "tour_card.h"

#include "core/controller/tour.h"

static void show_words(Ui *ui, Controller *controller, Box *column, double room) {
    const LessonStep *step = tour_step(controller);
    AUTO_ARRAY char *text = NULL;
    AUTO_ARRAY char *invitation = NULL;
    lesson_fill(&controller->picture, step->text, &text);
    if (*step->invitation) text_append(&invitation, "Try: ");
    lesson_fill(&controller->picture, step->invitation, &invitation);
    TextStyle title = {FACE_STRONG, 17, INK, .halo = false};
    TextStyle body = {FACE_SANS, 15, INK, .halo = false};
    room -= ui_paragraph_height(ui, column->width, title, step->title) + 4 * SPACING;
    while (body.size > 10 && ui_paragraph_height(ui, column->width, body, text) +
                                     ui_paragraph_height(ui, column->width, body, invitation) >
                                 room)
        body.size -= 0.5;
    ui_paragraph(ui, column, title, step->title);
    ui_paragraph(ui, column, body, text);
    body.colour = ACCENT;
    column->y += 2;
    ui_paragraph(ui, column, body, invitation);
}

/* The buttons come first, so that they stay under the pointer from step to step. */
void tour_card(Ui *ui, Controller *controller, Box *column, bool fills) {
    int step = controller->tour.step;
    int count = controller->tour.lesson->count;
    Box row = cut_top(column, ROW_HEIGHT);
    column->y += 4;
    show_words(ui, controller, column, fills ? column->height : fmin(330, column->height - 4));
    const Command *next = command_named("next-step");
    bool last = !command_enabled(next, controller);
    bool leaves = ui_icon_button(ui, cut_right(&row, 24), ICON_CLOSE, BUTTON_QUIET,
                                 "Leave the tour, and return to your own scene (T)");
    bool goes_on =
        ui_button(ui, cut_right(&row, 58), last ? "Done" : "Next", BUTTON_MAIN, next->tip);
    command_button(ui, controller, cut_right(&row, 52), "previous-step", "Back", BUTTON_PLAIN);
    ui_text(ui, row, UI_TEXT(MUTED), word("Step %d of %d", step + 1, count).text, 0);
    if (leaves || (goes_on && last)) tour_leave(controller);
    else if (goes_on) command_run(next, controller);
}
