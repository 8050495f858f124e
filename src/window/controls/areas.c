#include "areas.h"

#include "window/ui/focus.h"

#include <string.h>

#define MARGIN 14.0
#define PASSAGE_SIZE 15.0
#define LEAST_PASSAGE_SIZE 10.0
#define MOST_LESSON_ROOM 580.0 /* in the panel, so that the point's table stays in sight */
#define LEAST_PANEL_ROOM 90.0  /* that is left beside the longest message */
#define WIDEST_BAR 740.0
#define WIDEST_BANNER 580.0
#define BAR_REACH 80.0 /* from the top or the foot, within which the pointer calls the bar */
#define DIALOG_WIDTH 820.0
#define TWO_COLUMNS_WIDTH 720.0

/* Shrinks a lesson's lettering until the rows up to the end of its card fit. */
static void fit_passages(Layout *layout, Rows rows, double width, double room) {
    while (rows.end > rows.first && strcmp(rows.end[-1].group, "lesson") != 0) rows.end--;
    layout->passage_size = PASSAGE_SIZE;
    while (layout->passage_size > LEAST_PASSAGE_SIZE && rows_height(layout, rows, width) > room)
        layout->passage_size -= 0.5;
}

static void show_scrolling(Layout *layout, Rows rows, Scroll *scroll, Box box) {
    Box column = ui_scroll_begin(layout->ui, box, scroll);
    column = (Box){box.x + MARGIN, column.y + 7, box.width - 2 * MARGIN, box.height - 7};
    rows_show(layout, rows, &column);
    ui_scroll_end(layout->ui, box, scroll, column.y - SPACING);
}

static void show_ground(Ui *ui, Box box) {
    ui_ground(ui, box, PANEL_GROUND);
    ui_box(ui, (Box){box.x, box.y, 1, box.height}, RULE, NO_COLOUR, 0);
}

Box panel_show(Areas *areas, Layout *layout, Box box, double notices) {
    const Controller *controller = layout->controls.controller;
    Rows body = rows_in(layout, AREA_PANEL);
    Rows footer = rows_in(layout, AREA_FOOTER);
    double width = box.width - 2 * MARGIN;
    double foot = footer.first < footer.end ? rows_height(layout, footer, width) + 10 : 0;
    double room = box.height - foot;
    show_ground(layout->ui, box);
    if (areas->turns != controller->player.turns) areas->scrolls[AREA_PANEL].offset = 0;
    areas->turns = controller->player.turns;
    fit_passages(layout, body, width,
                 controller->presents ? room - 8 : fmin(room - 8, MOST_LESSON_ROOM));
    notices = fmin(notices, room - LEAST_PANEL_ROOM);
    show_scrolling(layout, body, &areas->scrolls[AREA_PANEL],
                   (Box){box.x, box.y + 3, box.width, fmax(1, room - notices - 3)});
    if (foot > 0) ui_rule(layout->ui, (Box){box.x, room, box.width, 0});
    rows_show(layout, footer, &(Box){box.x + MARGIN, room + 8, width, foot});
    return (Box){box.x, room - notices, box.width, notices};
}

void maker_show(Areas *areas, Layout *layout, Box box) {
    show_ground(layout->ui, box);
    show_scrolling(layout, rows_in(layout, AREA_MAKER), &areas->scrolls[AREA_MAKER], box);
}

/* An area of two rows. They lie side by side if the card can have its full width. */
static void show_card(Layout *layout, Rows rows, Box figure, double widest) {
    double width = floor(fmin(widest, figure.width - 8));
    bool is_narrow = width < widest;
    double height = ROW_HEIGHT + 10 + is_narrow * (ROW_HEIGHT + SPACING);
    Box card = {round((figure.width - width) / 2), figure.height - height - 6, width, height};
    ui_card(layout->ui, card);
    Box inside = {card.x + 8, card.y + 5, card.width - 16, card.height - 10};
    for (const ControlRow *row = rows.first; row < rows.end; row++) {
        Box place = is_narrow           ? cut_top(&inside, ROW_HEIGHT)
                    : row == rows.first ? cut_left(&inside, 0.56 * inside.width)
                                        : inside;
        controls_show(layout, row->controls, (int)arrlen(row->controls), place);
    }
}

/* It stays out of the audience's way until the pointer or the keyboard comes for it. */
void presenter_show(Layout *layout, Box figure) {
    const Ui *ui = layout->ui;
    bool near = box_contains(figure, ui->pointer) &&
                (ui->pointer.y < BAR_REACH || ui->pointer.y > figure.height - BAR_REACH);
    bool tabs = ui->input.kind == INPUT_KEY && ui->input.key == SDLK_TAB;
    bool slides = layout->controls.controller->adjusts && box_contains(figure, ui->pointer);
    focus_next_group(layout->ui);
    if (near || tabs || slides || ui->menu || ui->typing || ui->focus.at[DEPTH_BASE].id)
        show_card(layout, rows_in(layout, AREA_PRESENTER), figure, WIDEST_BAR);
}

void banner_show(Layout *layout, Box figure) {
    Rows rows = rows_in(layout, AREA_BANNER);
    if (rows.first < rows.end) show_card(layout, rows, figure, WIDEST_BANNER);
}

/* The heading at which tables of keys come out most evenly in two columns; or their end. */
static const ControlRow *column_break(Rows tables) {
    const ControlRow *middle = tables.first + (tables.end - tables.first) / 2;
    const ControlRow *best = tables.end;
    for (const ControlRow *row = tables.first; row < tables.end; row++)
        if (row->is_heading && labs(row - middle) < labs(best - middle)) best = row;
    return best;
}

void dialog_show(Areas *areas, Layout *layout) {
    Ui *ui = layout->ui;
    Rows rows = rows_in(layout, AREA_DIALOG);
    Scroll *scroll = &areas->scrolls[AREA_DIALOG];
    if (rows.first == rows.end) {
        *scroll = (Scroll){.bar_outside = true};
        return;
    }
    /* The first row has the title, then perhaps some small controls, and last the close button. */
    const Control *title = rows.first->controls;
    int extras = (int)arrlen(title) - 2;
    double width = fmin(DIALOG_WIDTH, ui->screen.width - 24) - 36;
    Rows words = {rows.first + 1, rows.first + 1};
    while (words.end < rows.end && words.end->table != TABLE_OF_KEYS) words.end++;
    Rows left = {words.end,
                 width >= TWO_COLUMNS_WIDTH ? column_break((Rows){words.end, rows.end}) : rows.end};
    Rows right = {left.end, rows.end};
    double height = rows_height(layout, words, width) +
                    fmax(rows_height(layout, left, width), rows_height(layout, right, width));
    bool closed;
    Box inside = ui_dialog(ui, title->label, DIALOG_WIDTH, height + 70, &closed);
    controls_show(
        layout, title + 1, extras,
        (Box){inside.x + inside.width - 205, inside.y - ROW_HEIGHT - SPACING, 170, ROW_HEIGHT});
    Box column = ui_scroll_begin(ui, inside, scroll);
    rows_show(layout, words, &column);
    Box first = right.first < right.end ? cut_share(&column, 2) : column;
    rows_show(layout, left, &first);
    rows_show(layout, right, &column);
    ui_scroll_end(ui, inside, scroll, fmax(first.y, column.y) - SPACING);
    /* The keys that open the help close it again. */
    bool asks_again = ui->input.text[0] == '?' && !ui->input.repeats && ui_take(ui, INPUT_TEXT);
    if (closed || asks_again || ui_take_key(ui, SDLK_F1))
        layout_use(layout, title[extras + 1].action, NULL);
}
