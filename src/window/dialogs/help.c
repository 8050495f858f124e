#include "help.h"

#include "core/controller/commands.h"
#include "core/controller/labels.h"

#define HELP_LINE 23.0
#define KEYS_WIDTH 160.0
#define COLUMN_WIDTH 360.0

static bool is_heading(const Command *command) { return command->help.text && !command->help.keys; }

/* The heading at which two columns come out most even. */
static const Command *column_break(void) {
    int lines = 0;
    for (int i = 0; i < COMMAND_COUNT; i++) lines += COMMANDS[i].help.text != NULL;
    const Command *best = NULL;
    for (int i = 0, line = 0, least = lines; i < COMMAND_COUNT; i++) {
        if (is_heading(&COMMANDS[i]) && abs(2 * line - lines) < least) {
            least = abs(2 * line - lines);
            best = &COMMANDS[i];
        }
        line += COMMANDS[i].help.text != NULL;
    }
    return best;
}

/* Returns where they end. */
static double show_lines(Ui *ui, Box area) {
    const Command *second = area.width >= 2 * COLUMN_WIDTH ? column_break() : NULL;
    Box next = {area.x, area.y, second ? area.width / 2 : area.width, HELP_LINE};
    double bottom = area.y;
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        const char *keys = command->help.keys;
        if (!command->help.text) continue;
        if (command == second) next = (Box){next.x + next.width, area.y, next.width, HELP_LINE};
        Box row = next;
        if (keys) ui_text(ui, cut_left(&row, KEYS_WIDTH), UI_VERBATIM(ACCENT), keys, 0);
        ui_text(ui, row, keys ? UI_TEXT(INK) : UI_STRONG(INK), command->help.text, 0);
        next.y += HELP_LINE;
        bottom = fmax(bottom, next.y);
    }
    return bottom;
}

bool help_dialog(Ui *ui, Scroll *scroll) {
    bool closed;
    Box inside = ui_dialog(ui, "Help", 800, 696, &closed);
    Box column = ui_scroll_begin(ui, inside, scroll);
    ui_paragraph(ui, &column, UI_TEXT(MUTED), INTRODUCTION);
    ui_scroll_end(ui, inside, scroll, show_lines(ui, column));
    bool asks_again = ui->input.text[0] == '?' && !ui->input.repeats && ui_take(ui, INPUT_TEXT);
    return closed || asks_again || ui_take_key(ui, SDLK_F1);
}
