/* How high a row is, and how rows follow each other. */
#include "layout.h"

#include <string.h>

#define SLIM_ROW 22.0
#define FIELD_LINE 18.0
#define RULE_ROOM 4.0

Rows rows_in(const Layout *layout, Area area) {
    const ControlRow *all = layout->controls.rows;
    const ControlRow *end = all + arrlen(all);
    Rows rows = {all, all};
    while (rows.first < end && rows.first->area != area) rows.first++;
    for (rows.end = rows.first; rows.end < end && rows.end->area == area;) rows.end++;
    return rows;
}

static const Control *lone_control(const ControlRow *row, ControlKind kind) {
    return !row->label && arrlen(row->controls) == 1 && row->controls->kind == kind ? row->controls
                                                                                    : NULL;
}

static bool has_frame(const Control *control) {
    return control->kind != CONTROL_TEXT && control->kind != CONTROL_CHECK &&
           control->tone != TONE_TAB && control->tone != TONE_GROUP && !control->icon;
}

static double row_height(const Layout *layout, const ControlRow *row, Box column) {
    const Control *text = lone_control(row, CONTROL_TEXT);
    if (row->table) return table_row_height(row);
    if (lone_control(row, CONTROL_LIST)) return list_height(row->controls, column.height);
    if (text) {
        TextStyle style = style_of(layout, text->tone);
        return ceil(fmax(
            fmax(text->lines * style.size * LINE_HEIGHT,
                 ui_paragraph_height(layout->ui, column.width, style, text->label)),
            text->text ? ui_paragraph_height(layout->ui, column.width, style, text->text) : 0));
    }
    double height = row->label || !row->controls ? ROW_HEIGHT : SLIM_ROW;
    for (int k = 0; k < arrlen(row->controls); k++)
        if (has_frame(&row->controls[k]))
            height = fmax(height, fmax(1, row->controls[k].lines) * FIELD_LINE + 10);
    return height;
}

static bool starts_group(Rows rows, const ControlRow *row) {
    return row > rows.first && strcmp(row->group, row[-1].group) != 0;
}

double rows_height(const Layout *layout, Rows rows, double width) {
    double height = 0;
    for (const ControlRow *row = rows.first; row < rows.end; row++)
        height += row_height(layout, row, (Box){.width = width}) + SPACING +
                  starts_group(rows, row) * (RULE_ROOM + SPACING);
    return height;
}

static void row_show(Layout *layout, const ControlRow *row, Box *column) {
    Box box = cut_top(column, row_height(layout, row, *column));
    if (lone_control(row, CONTROL_LIST)) {
        list_show(layout, row->controls, &layout->lists[row->area], box);
    } else if (lone_control(row, CONTROL_TEXT)) {
        ui_paragraph(layout->ui, &box, style_of(layout, row->controls->tone), row->controls->label);
    } else {
        if (row->label) ui_row_label(layout->ui, &box, row->label);
        controls_show(layout, row->controls, (int)arrlen(row->controls), box);
    }
}

void rows_show(Layout *layout, Rows rows, Box *column) {
    for (const ControlRow *row = rows.first; row < rows.end;) {
        if (starts_group(rows, row)) ui_rule(layout->ui, cut_top(column, RULE_ROOM));
        Rows table = {row, row + 1};
        while (row->table && table.end < rows.end && table.end->table == row->table) table.end++;
        if (row->table) table_show(layout, table, column);
        else row_show(layout, row, column);
        row = table.end;
    }
}
