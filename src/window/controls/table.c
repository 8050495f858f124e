/* Tables: the coordinates of x, the claims, and the keys in the help. */
#include "layout.h"

#define NUMBER_WIDTH 54.0 /* beside its bar */
#define VERDICT_LINE 16.0

static void show_number(Layout *layout, const Control *cell, Box box) {
    Ui *ui = layout->ui;
    ui_text(ui, box, UI_SMALL(style_of(layout, cell->tone).colour), cell->label, 1);
    if (!cell->bar.series) return;
    box.width -= NUMBER_WIDTH + SPACING;
    double zero = box.x + cell->bar.zero * box.width;
    double end = box.x + cell->bar.end * box.width;
    Colour ink = cell->tone == TONE_NEGATIVE ? NEGATIVE
                 : cell->bar.series == 1     ? FIRST_FAMILY
                                             : SECOND_FAMILY;
    ui_box(ui, (Box){fmin(zero, end), box.y + 1, fabs(end - zero), box.height - 2}, ink, NO_COLOUR,
           0);
    ui_box(ui, (Box){zero, box.y - SPACING / 2, 1, box.height + SPACING}, FAINT, NO_COLOUR, 0);
}

/* A cell of several lines is a tile, which is a button if it has an action. */
static void show_verdict(Layout *layout, const Control *cell, Box box) {
    Ui *ui = layout->ui;
    g_auto(GStrv) lines = g_strsplit(cell->label, "\n", -1);
    int count = (int)g_strv_length(lines);
    bool is_fault = cell->tone == TONE_FAULT;
    bool hovered = cell->action.run && ui_hovers(ui, box);
    if (is_fault)
        ui_box(ui, box, blend(PAPER, FAULT, hovered ? 0.18 : 0.09), faded(FAULT, 0.5F), 5);
    else if (count > 1)
        ui_box(ui, box, hovered ? HOVERED : PANEL_GROUND, cell->action.run ? RULE : NO_COLOUR, 5);
    Box line = {box.x, box_centre(box).y - count * VERDICT_LINE / 2, box.width, VERDICT_LINE};
    for (int k = 0; k < count; k++) {
        ui_text(ui, line,
                k == 0 ? style_of(layout, cell->tone) : UI_SMALL(is_fault ? FAULT : MUTED),
                lines[k], 0.5);
        line.y += VERDICT_LINE;
    }
    if (cell->tip && ui_clicked(ui, cell->name, box, cell->tip))
        layout_use(layout, cell->action, NULL);
}

/* Keys are named by letters, which must not be set as symbols. */
static void show_plain(Layout *layout, const Control *cell, Box box) {
    ui_text(layout->ui, box,
            cell->tone == TONE_INVITATION ? UI_VERBATIM(ACCENT) : style_of(layout, cell->tone),
            cell->label, 0);
}

static const struct {
    double name_width, heading_height, row_height;
    void (*show_cell)(Layout *layout, const Control *cell, Box box);
} TABLES[] = {[TABLE_OF_NUMBERS] = {76, 12, 12, show_number},
              [TABLE_OF_VERDICTS] = {180, 18, 53, show_verdict},
              [TABLE_OF_KEYS] = {160, 17, 17, show_plain}};

double table_row_height(const ControlRow *row) {
    return row->is_heading ? TABLES[row->table].heading_height : TABLES[row->table].row_height;
}

static int span_of(const Control *cell) { return MAX(cell->span, 1); }

void table_show(Layout *layout, Rows table, Box *column) {
    int columns = -1; /* beside the names */
    for (int k = 0; k < arrlen(table.first->controls); k++)
        columns += span_of(&table.first->controls[k]);
    double name_width =
        fmin(TABLES[table.first->table].name_width, column->width * (columns > 2 ? 0.25 : 0.45));
    for (const ControlRow *row = table.first; row < table.end; row++) {
        Box box = cut_top(column, table_row_height(row));
        show_plain(layout, row->controls,
                   row->controls->span > 1 ? box : cut_left(&box, name_width));
        double pitch = (box.width + SPACING) / columns;
        for (const Control *cell = row->controls + 1; cell < row->controls + arrlen(row->controls);
             cell++)
            TABLES[row->table].show_cell(layout, cell,
                                         cut_left(&box, round(pitch * span_of(cell) - SPACING)));
    }
}
