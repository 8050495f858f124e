#include "widgets.h"

#include "focus.h"

#define RADIUS 5.0
#define LABEL_WIDTH 62.0
#define KNOB 16.0
#define EDGE HEX(0xC9CFD9)

/* Lists a button's ground, and sets the colour for its label. True if it was pressed. */
static bool press_area(Ui *ui, Box box, const char *name, ButtonKind kind, const char *tip,
                       Colour *ink) {
    bool hovered = kind != BUTTON_DISABLED && ui_hovers(ui, box);
    if (kind == BUTTON_MAIN) ui_box(ui, box, blend(ACCENT, INK, hovered * 0.2), NO_COLOUR, RADIUS);
    else if (kind == BUTTON_CHOSEN) ui_box(ui, box, CHOSEN, faded(ACCENT, 0.6F), RADIUS);
    else if (kind == BUTTON_PLAIN) ui_box(ui, box, hovered ? HOVERED : PAPER, EDGE, RADIUS);
    else if (hovered) ui_box(ui, box, HOVERED, NO_COLOUR, RADIUS);
    *ink = kind == BUTTON_MAIN       ? PAPER
           : kind == BUTTON_CHOSEN   ? ACCENT
           : kind == BUTTON_DISABLED ? FAINT
                                     : INK;
    /* Tab passes over a grey button, but one that turns grey keeps the focus. */
    bool stops = kind != BUTTON_DISABLED || focus_is_on(ui, name);
    return (stops ? ui_clicked : ui_pointed)(ui, name, box, tip) && kind != BUTTON_DISABLED;
}

bool ui_button(Ui *ui, Box box, const char *label, ButtonKind kind, const char *tip) {
    Colour ink;
    if (kind == BUTTON_DISABLED) ui_box(ui, box, NO_COLOUR, RULE, RADIUS);
    bool clicked = press_area(ui, box, label, kind, tip, &ink);
    ui_text(ui, box, UI_TEXT(ink), label, 0.5);
    return clicked;
}

bool ui_icon_button(Ui *ui, Box box, Icon icon, ButtonKind kind, const char *tip) {
    Colour ink;
    bool clicked = press_area(ui, box, tip, kind, tip, &ink);
    ui_icon(ui, box, icon, ink);
    return clicked;
}

bool ui_tab(Ui *ui, Box box, const char *label, ButtonKind kind, const char *tip) {
    Colour ink;
    bool chosen = kind == BUTTON_CHOSEN;
    bool clicked =
        press_area(ui, box, label, enabled_if(kind != BUTTON_DISABLED, BUTTON_QUIET), tip, &ink);
    if (chosen)
        ui_box(ui, (Box){box.x, box.y + box.height - 2, box.width, 2}, ACCENT, NO_COLOUR, 0);
    ui_text(ui, box, UI_TEXT(chosen ? ACCENT : ink), label, 0.5);
    return clicked;
}

bool ui_group(Ui *ui, Box box, const char *label, bool is_open, const char *tip) {
    Colour ink;
    bool clicked = press_area(ui, box, label, BUTTON_QUIET, tip, &ink);
    ui_icon(ui, (Box){box.x - 3, box.y, 20, box.height}, is_open ? ICON_DOWN : ICON_RIGHT, MUTED);
    ui_text(ui, (Box){box.x + 18, box.y, box.width - 18, box.height}, UI_TEXT(ink), label, 0);
    return clicked;
}

int ui_segments(Ui *ui, Box box, const char *const *labels, const char *const *tips, int current) {
    int count = (int)g_strv_length((char **)labels);
    double spare = box.width;
    for (int i = 0; i < count; i++) spare -= ui_text_width(ui, UI_TEXT(INK), labels[i]);
    ui_box(ui, box, PAPER, EDGE, RADIUS);
    int chosen = -1;
    double x = box.x;
    for (int i = 0; i < count; i++) {
        double width = ui_text_width(ui, UI_TEXT(INK), labels[i]) + spare / count;
        Box segment = {x, box.y, width, box.height};
        x += width;
        if (i != current && ui_hovers(ui, segment))
            ui_box(ui, box_grown(segment, -2), HOVERED, NO_COLOUR, RADIUS - 1);
        if (i == current) ui_box(ui, segment, CHOSEN, faded(ACCENT, 0.6F), RADIUS);
        ui_text(ui, segment, UI_TEXT(i == current ? ACCENT : INK), labels[i], 0.5);
        if (ui_pointed(ui, labels[i], segment, tips ? tips[i] : NULL)) chosen = i;
    }
    if (count == 0 || !focus_stop(ui, labels[0], box)) return chosen;
    int step = focus_take_press(ui) ? 1 : focus_take_arrow(ui);
    return step == 0 ? chosen : current < 0 ? 0 : (current + step + count) % count;
}

/* Moves an open menu's mark with the keyboard. Returns the item that Enter or Space chose, or
 * -1. */
static int work_menu(Ui *ui, int count) {
    if (count == 0) return -1;
    int rows = ui_take_rows(ui, count) +
               count * (ui_take_step(ui, SDLK_END) - ui_take_step(ui, SDLK_HOME));
    if (ui->input.key == SDLK_TAB && ui_take(ui, INPUT_KEY)) rows = ui->input.shift ? -1 : 1;
    if (abs(rows) == 1) ui->menu_mark = (MAX(ui->menu_mark, -(rows > 0)) + rows + count) % count;
    else if (rows) ui->menu_mark = rows > 0 ? count - 1 : 0;
    return ui->menu_mark < count && focus_take_press(ui) ? ui->menu_mark : -1;
}

/* Shows the open menu by its button. Returns the item that was chosen, or -1. */
static int list_menu(Ui *ui, Box owner, Menu menu) {
    int count = (int)g_strv_length((char **)menu.items);
    double height = fmin(ROW_HEIGHT, floor((ui->screen.height - 20) / count));
    Box box = {0, owner.y + owner.height + 3, owner.width, count * height + 8};
    double item_width = 0;
    double note_width = 0;
    for (int i = 0; i < count; i++) {
        item_width = fmax(item_width, ui_text_width(ui, UI_TEXT(INK), menu.items[i]) + 24);
        if (menu.notes)
            note_width = fmax(note_width, ui_text_width(ui, UI_SMALL(MUTED), menu.notes[i]));
    }
    box.width = fmax(box.width, item_width + note_width + (note_width > 0 ? 20 : 6));
    box.x = fmin(owner.x, ui->screen.width - box.width - 8);
    /* At the foot of the screen it opens upwards, so as not to hide its own button. */
    if (box.y + box.height > ui->screen.height - 8 && owner.y > box.height + 7)
        box.y = owner.y - box.height - 3;
    box.y = fmax(4, fmin(box.y, ui->screen.height - box.height - 8));
    ui_card(ui, box);
    int chosen = work_menu(ui, count);
    for (int i = 0; i < count; i++) {
        Box row = {box.x + 4, box.y + 4 + i * height, box.width - 8, height};
        if (ui_hovers(ui, row) || i == menu.current)
            ui_box(ui, row, i == menu.current ? CHOSEN : HOVERED, NO_COLOUR, RADIUS);
        ui_text(ui, (Box){row.x + 8, row.y, row.width - 8, row.height},
                UI_TEXT(i == menu.current ? ACCENT : INK), menu.items[i], 0);
        if (menu.notes && menu.notes[i])
            ui_text(ui, (Box){row.x + item_width, row.y, row.width - item_width, row.height},
                    UI_SMALL(MUTED), menu.notes[i], 0);
        if (i == ui->menu_mark) ui_box(ui, row, NO_COLOUR, ACCENT, RADIUS);
        if (ui_pointed(ui, menu.items[i], row, NULL)) chosen = i;
    }
    if (chosen >= 0 || ui_take(ui, INPUT_PRESS) || ui_take_key(ui, SDLK_ESCAPE)) ui->menu = 0;
    return chosen;
}

int ui_menu(Ui *ui, Box box, Menu menu) {
    Colour ink;
    if (menu.kind == BUTTON_DISABLED) ui_box(ui, box, NO_COLOUR, RULE, RADIUS);
    if (press_area(ui, box, menu.name, menu.kind, NULL, &ink)) {
        ui->menu = g_str_hash(menu.name);
        ui->menu_mark = ui->focus.shown ? MAX(menu.current, 0) : -1;
    }
    ui_text(ui, (Box){box.x + 9, box.y, box.width - 28, box.height},
            menu.is_verbatim ? UI_VERBATIM(ink) : UI_TEXT(ink), menu.label, 0);
    ui_icon(ui, (Box){box.x + box.width - 25, box.y, 24, box.height}, ICON_DOWN,
            menu.kind == BUTTON_PLAIN ? MUTED : ink);
    if (ui->menu != g_str_hash(menu.name)) return -1;
    ui->menu_listed = true;
    Box clip = ui->clip;
    Depth depth = ui_set_depth(ui, DEPTH_MENU);
    ui->clip = ui->screen;
    int chosen = list_menu(ui, box, menu);
    ui->clip = clip;
    ui_set_depth(ui, depth);
    return chosen;
}

void ui_row_label(Ui *ui, Box *row, const char *label) {
    ui_text(ui, cut_left(row, LABEL_WIDTH), UI_TEXT(MUTED), label, 0);
}

void ui_rule(Ui *ui, Box box) {
    ui_box(ui, (Box){box.x, box.y + box.height / 2, box.width, 1}, RULE, NO_COLOUR, 0);
}

bool ui_check(Ui *ui, Box box, const char *label, bool *value, const char *tip) {
    bool clicked = ui_clicked(ui, label, box, tip);
    *value ^= clicked;
    Box square = box_around((Point){box.x + 8, box_centre(box).y}, 16, 16);
    ui_box(ui, square,
           *value               ? ACCENT
           : ui_hovers(ui, box) ? HOVERED
                                : PAPER,
           *value ? NO_COLOUR : FAINT, 4);
    if (*value) ui_icon(ui, square, ICON_TICK, PAPER);
    ui_text(ui, (Box){box.x + 23, box.y, box.width - 23, box.height}, UI_TEXT(INK), label, 0);
    return clicked;
}

static double slid_value(Ui *ui, Box track, double low, double high, double step) {
    double share = (ui->pointer.x - track.x) / track.width;
    return low + round(share * (high - low) / step) * step;
}

bool ui_slider(Ui *ui, Box box, const char *name, double *value, double low, double high,
               double step, const char *tip) {
    guint id = g_str_hash(name);
    Box track = box_around(box_centre(box), box.width - KNOB, 4);
    double wanted = *value;
    if (ui_hovers(ui, box) && ui_take(ui, INPUT_PRESS)) ui->pressed = id;
    bool held = ui->pressed == id;
    if (held) wanted = slid_value(ui, track, low, high, step);
    else ui_pointed(ui, name, box, tip);
    ui->adjusts |= held && ui->input.kind != INPUT_RELEASE;
    if (focus_stop(ui, name, box)) {
        int steps = focus_take_arrow(ui);
        if (steps) wanted = low + (round((*value - low) / step) + steps) * step;
        if (ui_take_step(ui, SDLK_HOME)) wanted = low;
        if (ui_take_step(ui, SDLK_END)) wanted = high;
    }
    /* So that steps of 0.1 give 0.3, and not 0.30000000000000004. */
    double unit = pow(10, 6 - floor(log10(step)));
    if (wanted != *value) wanted = CLAMP(round(wanted * unit) / unit + 0.0, low, high);
    bool changed = wanted != *value;
    *value = wanted;
    double length = track.width * CLAMP((wanted - low) / (high - low), 0, 1);
    ui_box(ui, track, RULE, NO_COLOUR, 2);
    ui_box(ui, (Box){track.x, track.y, length, track.height}, ACCENT, NO_COLOUR, 2);
    ui_box(ui, box_around((Point){track.x + length, box_centre(box).y}, KNOB, KNOB),
           held || ui_hovers(ui, box) ? CHOSEN : PAPER, ACCENT, KNOB / 2);
    return changed;
}

void ui_progress(Ui *ui, Box box, const char *text, const char *amount, double share) {
    Box bar = {box.x, box.y + box.height - 5, box.width, 4};
    box.height -= 9;
    ui_text(ui, cut_right(&box, 72), UI_SMALL(MUTED), amount, 1);
    ui_text(ui, box, UI_VERBATIM(INK), text, 0);
    ui_box(ui, bar, RULE, NO_COLOUR, 2);
    bar.width = round(bar.width * share);
    if (bar.width >= 4) ui_box(ui, bar, ACCENT, NO_COLOUR, 2);
}

Box ui_dialog(Ui *ui, const char *title, double width, double height, bool *closed) {
    ui_set_depth(ui, DEPTH_DIALOG);
    focus_next_group(ui);
    ui_ground(ui, ui->screen, faded(INK, 0.22F));
    Box card = box_around(box_centre(ui->screen), fmin(width, ui->screen.width - 24),
                          fmin(height, ui->screen.height - 24));
    card.x = round(card.x);
    card.y = round(card.y);
    ui_card(ui, card);
    Box inside = box_grown(card, -18);
    Box head = cut_top(&inside, ROW_HEIGHT);
    *closed =
        ui_icon_button(ui, cut_right(&head, ROW_HEIGHT), ICON_CLOSE, BUTTON_QUIET, "Close (Esc)") ||
        (!(ui->typing && ui->typing_is_live) && ui_take_key(ui, SDLK_ESCAPE));
    ui_text(ui, head, (TextStyle){FACE_STRONG, 16, INK, .verbatim = true}, title, 0);
    return inside;
}
