#include "controls.h"

#define LABEL_WIDTH 62.0

const char *const THEME_LABELS[] = {"Light", "Print", "Dark", NULL};
const char *const THEME_TIPS[] = {"Light theme, for screens", "Print theme, for black ink",
                                  "Dark theme, for slides", NULL};

Box panel_row(Ui *ui, Box *column, const char *label) {
    Box row = cut_top(column, ROW_HEIGHT);
    ui_text(ui, cut_left(&row, LABEL_WIDTH), UI_TEXT(MUTED), label, 0);
    return row;
}

void panel_heading(Ui *ui, Box *column, const char *title) {
    Box rule = cut_top(column, 4);
    ui_box(ui, (Box){rule.x, rule.y + 4, rule.width, 1}, RULE, NO_COLOUR, 0);
    if (title) ui_text(ui, cut_top(column, 22), UI_STRONG(INK), title, 0);
}

void command_button(Ui *ui, Controller *controller, Box box, const char *name, const char *label,
                    ButtonKind kind) {
    const Command *command = command_named(name);
    if (ui_button(ui, box, label, enabled_if(command_enabled(command, controller), kind),
                  command->tip))
        command_run(command, controller);
}

void command_icon(Ui *ui, Controller *controller, Box box, const char *name, Icon icon,
                  ButtonKind kind) {
    const Command *command = command_named(name);
    if (ui_icon_button(ui, box, icon, enabled_if(command_enabled(command, controller), kind),
                       command->tip))
        command_run(command, controller);
}
