#include "widgets.h"

#define RADIUS 5.0
#define EDGE HEX(0xC9CFD9)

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
    return ui_clicked(ui, name, box, tip) && kind != BUTTON_DISABLED;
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

int ui_segments(Ui *ui, Box box, const char *const *labels, const char *const *tips, int current) {
    int count = (int)g_strv_length((char **)labels);
    double spare = box.width;
    for (int i = 0; i < count; i++)
        spare -= typesetter_measure(ui->type, UI_TEXT(INK), labels[i]).x;
    ui_box(ui, box, PAPER, EDGE, RADIUS);
    int chosen = -1;
    double x = box.x;
    for (int i = 0; i < count; i++) {
        double width = typesetter_measure(ui->type, UI_TEXT(INK), labels[i]).x + spare / count;
        Box segment = {x, box.y, width, box.height};
        x += width;
        if (i != current && ui_hovers(ui, segment))
            ui_box(ui, box_grown(segment, -2), HOVERED, NO_COLOUR, RADIUS - 1);
        if (i == current) ui_box(ui, segment, CHOSEN, faded(ACCENT, 0.6F), RADIUS);
        ui_text(ui, segment, UI_TEXT(i == current ? ACCENT : INK), labels[i], 0.5);
        if (ui_clicked(ui, labels[i], segment, tips ? tips[i] : NULL)) chosen = i;
    }
    return chosen;
}

static int list_menu(Ui *ui, Box owner, const char *const *items, int current) {
    int count = (int)g_strv_length((char **)items);
    Box box = {0, owner.y + owner.height + 3, owner.width, count * ROW_HEIGHT + 8};
    for (int i = 0; i < count; i++)
        box.width = fmax(box.width, typesetter_measure(ui->type, UI_TEXT(INK), items[i]).x + 30);
    box.x = fmin(owner.x, ui->screen.width - box.width - 8);
    box.y = fmax(4, fmin(box.y, ui->screen.height - box.height - 8));
    ui_card(ui, box);
    int chosen = -1;
    for (int i = 0; i < count; i++) {
        Box row = {box.x + 4, box.y + 4 + i * ROW_HEIGHT, box.width - 8, ROW_HEIGHT};
        if (ui_hovers(ui, row) || i == current)
            ui_box(ui, row, i == current ? CHOSEN : HOVERED, NO_COLOUR, RADIUS);
        ui_text(ui, (Box){row.x + 8, row.y, row.width - 8, row.height},
                UI_TEXT(i == current ? ACCENT : INK), items[i], 0);
        if (ui_clicked(ui, items[i], row, NULL)) chosen = i;
    }
    if (chosen >= 0 || ui_take(ui, INPUT_PRESS) || ui_take_key(ui, SDLK_ESCAPE)) ui->menu = 0;
    return chosen;
}

int ui_menu(Ui *ui, Box box, const char *name, const char *label, const char *const *items,
            int current) {
    Colour ink;
    if (press_area(ui, box, name, BUTTON_PLAIN, NULL, &ink)) ui->menu = g_str_hash(name);
    TextStyle style = UI_VERBATIM(ink);
    ui_text(ui, (Box){box.x + 9, box.y, box.width - 28, box.height}, style, label, 0);
    ui_icon(ui, (Box){box.x + box.width - 24, box.y, 24, box.height}, ICON_DOWN, MUTED);
    if (ui->menu != g_str_hash(name)) return -1;
    ui->menu_listed = true;
    Box clip = ui->clip;
    Depth depth = ui_set_depth(ui, DEPTH_MENU);
    ui->clip = ui->screen;
    int chosen = list_menu(ui, box, items, current);
    ui->clip = clip;
    ui_set_depth(ui, depth);
    return chosen;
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

int ui_stepper(Ui *ui, Box box, const char *label, const char *back_tip, const char *on_tip) {
    bool back = ui_icon_button(ui, cut_left(&box, box.height), ICON_LEFT, BUTTON_PLAIN, back_tip);
    bool on = ui_icon_button(ui, cut_right(&box, box.height), ICON_RIGHT, BUTTON_PLAIN, on_tip);
    ui_text(ui, box, UI_TEXT(INK), label, 0.5);
    return on - back;
}

Box ui_scroll_begin(Ui *ui, Box box, Scroll *scroll) {
    /* Content that shrinks must not slide under the pointer, so it settles once that has left. */
    double most =
        fmax(scroll->content - box.height, box_contains(box, ui->pointer) ? scroll->offset : 0);
    if (ui_hovers(ui, box) && ui_take(ui, INPUT_WHEEL))
        scroll->offset -= ui->input.wheel * 2 * ROW_HEIGHT;
    scroll->offset = round(fmax(0, fmin(scroll->offset, most)));
    ui->clip = box;
    return (Box){box.x, box.y - scroll->offset, box.width, box.height};
}

void ui_scroll_end(Ui *ui, Box box, Scroll *scroll, double bottom) {
    scroll->content = bottom + scroll->offset - box.y;
    ui->clip = ui->screen;
    double range = fmax(scroll->content - box.height, scroll->offset);
    if (range <= 0) return;
    guint id = g_direct_hash(scroll);
    double length = fmax(24, box.height * box.height / (box.height + range));
    double ratio = (box.height - length) / range;
    Box track = {box.x + box.width - 11, box.y, 11, box.height};
    Box thumb = {track.x + 3, box.y + scroll->offset * ratio, 5, length};
    if (ui_hovers(ui, track) && ui_take(ui, INPUT_PRESS)) {
        ui->pressed = id;
        scroll->grip = CLAMP(ui->pointer.y - thumb.y, 0, length);
    }
    if (ui->pressed == id && ratio > 0)
        scroll->offset = fmin(range, (ui->pointer.y - scroll->grip - box.y) / ratio);
    ui_box(ui, thumb, ui->pressed == id || ui_hovers(ui, track) ? MUTED : FAINT, NO_COLOUR, 2.5);
}

Box ui_dialog(Ui *ui, const char *title, double width, double height, bool *closed) {
    ui_set_depth(ui, DEPTH_DIALOG);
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
        ui_take_key(ui, SDLK_ESCAPE);
    ui_text(ui, head, (TextStyle){FACE_STRONG, 16, INK, .verbatim = true}, title, 0);
    return inside;
}
