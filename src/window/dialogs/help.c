#include "help.h"

#include "core/controller/commands.h"

bool help_dialog(Ui *ui, Scroll *scroll) {
    int lines = 0;
    for (int i = 0; i < COMMAND_COUNT; i++) lines += COMMANDS[i].help.text != NULL;
    int per_column = MAX(1, (lines + 1) / 2);
    bool closed;
    Box inside = ui_dialog(ui, "Help", 780, 536, &closed);
    Box column = ui_scroll_begin(ui, inside, scroll);
    ui_paragraph(ui, &column, UI_TEXT(MUTED),
                 "A point x of a spherical polygon is a combination Σψᵢvᵢ of the vertices. The "
                 "picture shows where one coordinate ψᵢ takes which values. "
                 "NC is the construction of Aitelhad, arXiv:2204.12923; CC is that of Langer, "
                 "Belyaev and Seidel; CF is our reading of Floater’s.");
    for (int i = 0, line = 0; i < COMMAND_COUNT; i++) {
        const char *keys = COMMANDS[i].help.keys;
        if (!COMMANDS[i].help.text) continue;
        int side = line / per_column;
        Box row = {column.x + side * column.width / 2, column.y + line++ % per_column * 26,
                   column.width / 2 - 12, 26};
        if (keys) ui_text(ui, cut_left(&row, 150), UI_VERBATIM(ACCENT), keys, 0);
        ui_text(ui, row, keys ? UI_TEXT(INK) : UI_STRONG(INK), COMMANDS[i].help.text, 0);
    }
    ui_scroll_end(ui, inside, scroll, column.y + per_column * 26);
    bool asks_again = ui->input.text[0] == '?' && !ui->input.repeats && ui_take(ui, INPUT_TEXT);
    return closed || asks_again || ui_take_key(ui, SDLK_F1);
}
