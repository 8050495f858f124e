#include "ui.h"

#include "editor.h"
#include "focus.h"

#define TIP_DELAY (G_USEC_PER_SEC / 2)

void ui_init(Ui *ui) {
    *ui = (Ui){.editor = editor_new(), .focus.stops = g_array_new(FALSE, FALSE, sizeof(TabStop))};
}

void ui_clear(Ui *ui) {
    draw_list_clear(&ui->draw_list);
    g_clear_pointer(&ui->focus.stops, g_array_unref);
    g_clear_pointer(&ui->editor, g_free);
}

void ui_begin(Ui *ui, Typesetter *type, Box screen, Point pointer, Input input) {
    draw_list_restart(&ui->draw_list);
    ui->type = type;
    ui->screen = ui->clip = screen;
    ui->pointer = pointer;
    ui->input = input;
    ui->depth = ui->top = DEPTH_BASE;
    ui->covers_pointer = ui->live > DEPTH_BASE;
    ui->menu_listed = ui->typing_listed = ui->tip_shown = ui->adjusts = false;
    focus_begin(ui);
    ui->tip_candidate = 0;
    if (input.kind == INPUT_PRESS) {
        ui->pressed = 0;
        ui->tip_time = G_MAXINT64;
    }
}

void ui_end(Ui *ui) {
    focus_end(ui);
    ui->live = ui->top;
    if (!ui->menu_listed) ui->menu = 0;
    if (!ui->typing_listed) ui->typing = 0;
    if (ui->input.kind == INPUT_RELEASE) ui->pressed = 0;
    if (ui->tip_candidate != ui->tip) ui->tip_time = g_get_monotonic_time() + TIP_DELAY;
    ui->tip = ui->tip_candidate;
}

Depth ui_set_depth(Ui *ui, Depth depth) {
    Depth before = ui->depth;
    ui->depth = depth;
    if (depth != DEPTH_TIP) ui->top = MAX(ui->top, depth);
    return before;
}

bool ui_hovers(const Ui *ui, Box box) {
    return ui->depth == ui->live && box_contains(box, ui->pointer) &&
           box_contains(ui->clip, ui->pointer);
}

bool ui_take(Ui *ui, InputKind kind) {
    if (ui->input.kind != kind || ui->depth != ui->live) return false;
    ui->input.kind = INPUT_NONE;
    return true;
}

bool ui_take_key(Ui *ui, SDL_Keycode key) {
    return ui->input.key == key && !ui->input.control && !ui->input.repeats &&
           ui_take(ui, INPUT_KEY);
}

bool ui_take_step(Ui *ui, SDL_Keycode key) {
    return ui->input.key == key && !ui->input.control && !ui->input.shift && ui_take(ui, INPUT_KEY);
}

int ui_take_rows(Ui *ui, int rows_in_view) {
    return ui_take_step(ui, SDLK_DOWN) - ui_take_step(ui, SDLK_UP) +
           rows_in_view * (ui_take_step(ui, SDLK_PAGEDOWN) - ui_take_step(ui, SDLK_PAGEUP));
}

static void show_tip(Ui *ui, Box owner, const char *tip) {
    TextStyle style = UI_SMALL(PAPER);
    style.wraps = true;
    style.width = 260;
    ui->tip_shown = true;
    Point size = typesetter_measure(ui->type, style, tip);
    Box box = {0, owner.y + owner.height + 6, size.x + 16, size.y + 10};
    box.x = CLAMP(box_centre(owner).x - box.width / 2, 4, ui->screen.width - box.width - 4);
    if (box.y + box.height > ui->screen.height) box.y = owner.y - box.height - 6;
    Box clip = ui->clip;
    Depth depth = ui_set_depth(ui, DEPTH_TIP);
    ui->clip = ui->screen;
    ui_box(ui, box, INK, NO_COLOUR, 5);
    ui_paragraph(ui, &(Box){box.x + 8, box.y + 5, style.width, size.y}, style, tip);
    ui->clip = clip;
    ui_set_depth(ui, depth);
}

bool ui_clicked(Ui *ui, const char *name, Box box, const char *tip) {
    return (focus_stop(ui, name, box) && focus_take_press(ui)) || ui_pointed(ui, name, box, tip);
}

bool ui_pointed(Ui *ui, const char *name, Box box, const char *tip) {
    if (!ui_hovers(ui, box)) return false;
    guint id = g_str_hash(name) * 31 + (guint)(box.y + 1e6);
    if (tip) ui->tip_candidate = id;
    if (tip && ui->tip == id && g_get_monotonic_time() >= ui->tip_time) show_tip(ui, box, tip);
    if (ui_take(ui, INPUT_PRESS)) ui->pressed = id;
    if (ui->pressed != id || !ui_take(ui, INPUT_RELEASE)) return false;
    ui->pressed = 0;
    return true;
}

void ui_box(Ui *ui, Box box, Colour fill, Colour rim, double radius) {
    draw_list_add(&ui->draw_list,
                  (DrawItem){box, ui->clip, ui->depth, fill, rim, radius, .icon = ICON_NONE});
}

void ui_icon(Ui *ui, Box box, Icon icon, Colour ink) {
    draw_list_add(&ui->draw_list, (DrawItem){box_around(box_centre(box), 16, 16), ui->clip,
                                             ui->depth, ink, .icon = icon});
}

void ui_image(Ui *ui, Box box, cairo_surface_t *image, guint serial) {
    draw_list_add(&ui->draw_list,
                  (DrawItem){box, ui->clip, ui->depth, .image = image, .image_serial = serial});
}

static void add_text(Ui *ui, Box ink, TextStyle style, const char *text, Point anchor,
                     double align) {
    draw_list_add(&ui->draw_list, (DrawItem){box_grown(ink, 3), ui->clip, ui->depth, .text = text,
                                             .style = style, .anchor = anchor, .align = align});
}

double ui_text_width(const Ui *ui, TextStyle style, const char *text) {
    return text ? typesetter_measure(ui->type, style, text).x : 0;
}

void ui_text(Ui *ui, Box box, TextStyle style, const char *text, double align) {
    if (!boxes_overlap(box, ui->clip)) return;
    style.width = fmax(1, box.width);
    Point size = typesetter_measure(ui->type, style, text);
    Point anchor = {box.x + align * box.width, box_centre(box).y};
    add_text(ui, (Box){anchor.x - align * size.x, anchor.y - size.y / 2, size.x, size.y}, style,
             text, anchor, align);
}

double ui_paragraph_height(const Ui *ui, double width, TextStyle style, const char *text) {
    style.wraps = true;
    style.width = fmax(1, width);
    return typesetter_measure(ui->type, style, text).y;
}

void ui_paragraph(Ui *ui, Box *column, TextStyle style, const char *text) {
    Box box = cut_top(column, ceil(ui_paragraph_height(ui, column->width, style, text)));
    style.wraps = true;
    style.width = fmax(1, box.width);
    add_text(ui, box, style, text, (Point){box.x, box.y}, 0);
}

void ui_footnote(Ui *ui, Box *box, Colour ink, const char *text) {
    if (!text) return;
    Box foot = cut_bottom(box, ui_paragraph_height(ui, box->width, UI_VERBATIM(ink), text));
    ui_paragraph(ui, &foot, UI_VERBATIM(ink), text);
}

void ui_ground(Ui *ui, Box box, Colour fill) {
    ui_box(ui, box, fill, NO_COLOUR, 0);
    ui->covers_pointer |= box_contains(box, ui->pointer);
}

void ui_card(Ui *ui, Box box) {
    for (int k = 3; k >= 1; k--)
        ui_box(ui, box_grown((Box){box.x, box.y + 2, box.width, box.height}, 2 * k - 1),
               faded(INK, 0.035F), NO_COLOUR, 7 + 2 * k);
    ui_box(ui, box, PAPER, HEX(0xC9CFD9), 8);
    ui->covers_pointer |= box_contains(box, ui->pointer);
}

Box cut_top(Box *box, double height) {
    Box piece = {box->x, box->y, box->width, height};
    box->y += height + SPACING;
    box->height -= height + SPACING;
    return piece;
}

Box cut_bottom(Box *box, double height) {
    box->height -= height + SPACING;
    return (Box){box->x, box->y + box->height + SPACING, box->width, height};
}

Box cut_left(Box *box, double width) {
    Box piece = {box->x, box->y, width, box->height};
    box->x += width + SPACING;
    box->width -= width + SPACING;
    return piece;
}

Box cut_right(Box *box, double width) {
    box->width -= width + SPACING;
    return (Box){box->x + box->width + SPACING, box->y, width, box->height};
}

Box cut_share(Box *box, int count) {
    return cut_left(box, round((box->width + SPACING) / count - SPACING));
}
