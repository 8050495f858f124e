#include "maker.h"

#include "core/controller/author.h"
#include "core/controller/lesson_edit.h"
#include "io/report.h"
#include "window/ui/editor.h"
#include "window/ui/focus.h"

#define MARGIN 14.0
#define ENTRY_HEIGHT 22.0
#define LIST_HEIGHT (5 * ENTRY_HEIGHT + 4)
#define INVITATION_HEIGHT 64.0
#define BELOW_TEXT 160.0 /* the invitation, the count and the placeholders */

static const char PLACEHOLDERS[] =
    "Live numbers: {psi1}, {psi2}…, {sum}, {residual}, {farthest}, {least}, {largest}, "
    "{largest2}, {difference}, {power}";

static void words_field(Ui *ui, Controller *controller, Box box, Words which, const char *hint) {
    const char *text = author_words(controller, which);
    const char *typed = ui_field(ui, box, hint, *text ? text : hint, text,
                                 FIELD_LIVE | FIELD_PROSE | (*text ? 0 : FIELD_HINTS));
    g_autofree char *plain = typed ? printable(typed) : NULL;
    if (plain) author_write(controller, which, plain);
}

static void lesson_controls(Ui *ui, Controller *controller, Box *column) {
    Box row = cut_top(column, ROW_HEIGHT);
    command_icon(ui, controller, cut_right(&row, 24), "close-lesson", ICON_CLOSE, BUTTON_QUIET);
    command_button(ui, controller, cut_right(&row, 72), "preview", "Preview", BUTTON_PLAIN);
    ui_text(ui, row, UI_STRONG(INK), "Making a lesson", 0);
    words_field(ui, controller, cut_top(column, ROW_HEIGHT), WORDS_LESSON_TITLE,
                "The lesson’s title");
    row = cut_top(column, ROW_HEIGHT);
    command_button(ui, controller, cut_left(&row, 88), "save", "Save lesson", BUTTON_PLAIN);
    command_button(ui, controller, cut_left(&row, 76), "save-as", "Save as…", BUTTON_PLAIN);
    command_button(ui, controller, row, "slides", "Export…", BUTTON_PLAIN);
}

/* True if it is clicked. */
static bool show_entry(Ui *ui, Box row, const LessonStep *step, int index, bool chosen) {
    if (!boxes_overlap(row, ui->clip)) return false;
    if (chosen || ui_hovers(ui, row)) ui_box(ui, row, chosen ? CHOSEN : HOVERED, NO_COLOUR, 4);
    Word number = word("%d", index + 1);
    bool clicked = ui_pointed(ui, number.text, row, NULL);
    ui_text(ui, cut_left(&row, 24), UI_SMALL(MUTED), number.text, 1);
    row.width -= 4;
    if (step_plays(step)) ui_text(ui, cut_right(&row, 34), UI_SMALL(MUTED), "plays", 1);
    ui_text(ui, row, UI_TEXT(*step->title.chars ? INK : MUTED),
            *step->title.chars ? step->title.chars : "Untitled", 0);
    return clicked;
}

static void step_list(Maker *maker, Ui *ui, Controller *controller, Box box) {
    const Author *author = &controller->author;
    int count = author->lesson->count;
    ui_box(ui, box, PAPER, RULE, 5);
    int rows = focus_stop(ui, "steps", box) ? ui_take_rows(ui, 1) : 0;
    if (rows) author_select(controller, author->step + rows);
    box = box_grown(box, -2);
    if (maker->revealed != author->step) {
        maker->list.content = count * ENTRY_HEIGHT;
        scroll_reveal(&maker->list, box.height, author->step * ENTRY_HEIGHT,
                      (author->step + 1) * ENTRY_HEIGHT);
    }
    maker->revealed = author->step;
    Box column = ui_scroll_begin(ui, box, &maker->list);
    for (int i = 0; i < count; i++) {
        Box row = {column.x, column.y + i * ENTRY_HEIGHT, column.width - 11, ENTRY_HEIGHT};
        if (show_entry(ui, row, &author->lesson->steps[i], i, i == author->step))
            author_select(controller, i);
    }
    ui_scroll_end(ui, box, &maker->list, column.y + count * ENTRY_HEIGHT);
}

static void list_buttons(Ui *ui, Controller *controller, Box row) {
    command_button(ui, controller, cut_right(&row, 58), "remove-step", "Delete", BUTTON_PLAIN);
    command_icon(ui, controller, cut_right(&row, 26), "step-later", ICON_DOWN, BUTTON_PLAIN);
    command_icon(ui, controller, cut_right(&row, 26), "step-earlier", ICON_UP, BUTTON_PLAIN);
    command_button(ui, controller, row, "add-step", "Add scene as a step", BUTTON_MAIN);
}

static void scene_controls(Ui *ui, Controller *controller, Box *column) {
    const LessonStep *step = author_step(controller);
    bool rests = author_shows(controller, &step->scene) || author_shows(controller, &step->end);
    Box row = cut_top(column, 18);
    ui_text(ui, row, UI_STRONG(INK), word("Step %d", controller->author.step + 1).text, 0);
    if (!rests && !controller->player.playing)
        ui_text(ui, row, UI_SMALL(WARNING), "The scene on show is not in it", 1);
    row = panel_row(ui, column, "Scene");
    command_button(ui, controller, cut_right(&row, 54), "show-step", "Show", BUTTON_PLAIN);
    command_button(ui, controller, row, "replace-step", "Replace with this", BUTTON_PLAIN);
    row = panel_row(ui, column, "End");
    command_button(ui, controller, cut_right(&row, 54), "play-step", "Play", BUTTON_PLAIN);
    command_button(ui, controller, cut_right(&row, 54), "clear-end", "Clear", BUTTON_PLAIN);
    command_button(ui, controller, row, "set-end", "Set to this", BUTTON_PLAIN);
}

static void step_words(Ui *ui, Controller *controller, Box *column) {
    words_field(ui, controller, cut_top(column, ROW_HEIGHT), WORDS_TITLE, "The step’s title");
    words_field(ui, controller, cut_top(column, CLAMP(column->height - BELOW_TEXT, 82, 280)),
                WORDS_TEXT, "Its text");
    Box row = cut_top(column, INVITATION_HEIGHT);
    Box label = cut_left(&row, 26);
    ui_text(ui, cut_top(&label, ROW_HEIGHT), UI_TEXT(MUTED), "Try:", 0);
    words_field(ui, controller, row, WORDS_INVITATION, "What to try, if anything");
    int length = step_length(author_step(controller));
    ui_text(ui, cut_top(column, 12), UI_SMALL(length < LONGEST_STEP_TEXT ? MUTED : WARNING),
            word("%d of %d characters", length, LONGEST_STEP_TEXT).text, 1);
    ui_paragraph(ui, column, UI_SMALL(MUTED), PLACEHOLDERS);
}

void maker_show(Maker *maker, Ui *ui, Controller *controller, Box box) {
    ui_ground(ui, box, PANEL_GROUND);
    Box column = ui_scroll_begin(ui, box, &maker->scroll);
    column = (Box){box.x + MARGIN, column.y + 8, box.width - 2 * MARGIN, box.height - 8};
    lesson_controls(ui, controller, &column);
    step_list(maker, ui, controller, cut_top(&column, LIST_HEIGHT));
    list_buttons(ui, controller, cut_top(&column, ROW_HEIGHT));
    panel_heading(ui, &column, NULL);
    scene_controls(ui, controller, &column);
    step_words(ui, controller, &column);
    ui_scroll_end(ui, box, &maker->scroll, column.y);
    ui_box(ui, (Box){box.x, box.y, 1, box.height}, RULE, NO_COLOUR, 0);
}
