/* The widget for each kind of control, and how a row's width is shared out among them. */
#include "core/base/decimal.h"
#include "layout.h"
#include "window/ui/editor.h"

#define ICON_WIDTH 26.0
#define SLIDER_LABEL_WIDTH 66.0

void layout_use(Layout *layout, Action action, const char *typed) {
    layout->was_used = true;
    layout->action = action;
    text_clear(&layout->typed);
    layout->typed = text_copy(typed);
}

TextStyle style_of(const Layout *layout, Tone tone) {
    switch (tone) {
    case TONE_NOTE: return UI_SMALL(MUTED);
    case TONE_STRONG: return UI_STRONG(INK);
    case TONE_TITLE: return (TextStyle){FACE_STRONG, 17, INK, .halo = false};
    case TONE_PASSAGE: return (TextStyle){FACE_SANS, layout->passage_size, INK, .halo = false};
    case TONE_INVITATION:
        return (TextStyle){FACE_SANS, layout->passage_size, ACCENT, .halo = false};
    case TONE_WARNING: return UI_SMALL(WARNING);
    case TONE_FAULT: return UI_STRONG(FAULT);
    case TONE_NEGATIVE: return UI_SMALL(NEGATIVE);
    case TONE_GOOD: return UI_TEXT(SUCCESS);
    case TONE_SUCCESS: return (TextStyle){FACE_SANS, layout->passage_size, SUCCESS, .halo = false};
    case TONE_DEPARTURE:
        return (TextStyle){FACE_SANS, layout->passage_size, WARNING, .halo = false};
    default: return UI_TEXT(INK);
    }
}

static double control_width(const Layout *layout, const Control *control) {
    /* What each kind needs beside its label. */
    static const double PADDING[CONTROL_KINDS] = {
        [CONTROL_BUTTON] = 16, [CONTROL_CHECK] = 24, [CONTROL_MENU] = 30};
    Typesetter *type = layout->ui->type;
    if (control->icon || (control->kind == CONTROL_MENU && !*control->label)) return ICON_WIDTH;
    if (control->kind == CONTROL_FIELD || control->kind == CONTROL_SLIDER) return 2 * ROW_HEIGHT;
    double width = PADDING[control->kind];
    if (control->kind != CONTROL_SEGMENTS)
        width += typesetter_measure(type, style_of(layout, control->tone), control->label).x;
    for (int k = 0; control->kind == CONTROL_SEGMENTS && k < arrlen(control->choices); k++)
        width += typesetter_measure(type, UI_TEXT(INK), control->choices[k].label).x + 12;
    return ceil(fmax(width, ICON_WIDTH));
}

static ButtonKind button_kind(const Control *control) {
    return control->is_disabled          ? BUTTON_DISABLED
           : control->is_on              ? BUTTON_CHOSEN
           : control->tone == TONE_MAIN  ? BUTTON_MAIN
           : control->tone == TONE_QUIET ? BUTTON_QUIET
                                         : BUTTON_PLAIN;
}

static void show_button(Layout *layout, const Control *button, Box box) {
    Ui *ui = layout->ui;
    bool pressed =
        button->tone == TONE_GROUP ? ui_group(ui, box, button->label, button->is_on, button->tip)
        : button->icon ? ui_icon_button(ui, box, button->icon, button_kind(button), button->tip)
                       : (button->tone == TONE_TAB ? ui_tab : ui_button)(
                             ui, box, button->label, button_kind(button), button->tip);
    if (pressed) layout_use(layout, button->action, NULL);
}

static void show_check(Layout *layout, const Control *check, Box box) {
    bool is_on = check->is_on;
    if (ui_check(layout->ui, box, check->label, &is_on, check->tip))
        layout_use(layout, check->action, NULL);
}

static void show_choices(Layout *layout, const Control *control, Box box) {
    size_t count = arrlenu(control->choices);
    g_autofree const char **labels = g_new0(const char *, count + 1);
    g_autofree const char **tips = g_new0(const char *, count + 1);
    for (size_t k = 0; k < count; k++) {
        labels[k] = control->choices[k].label;
        tips[k] = control->choices[k].tip;
    }
    int chosen = control->kind == CONTROL_SEGMENTS
                     ? ui_segments(layout->ui, box, labels, tips, control->current)
                     : ui_menu(layout->ui, box,
                               (Menu){control->name, control->label, labels, tips, control->current,
                                      button_kind(control), control->is_verbatim});
    if (chosen >= 0) layout_use(layout, control->choices[chosen].action, NULL);
}

static void show_field(Layout *layout, const Control *field, Box box) {
    bool hints = !*field->label && field->hint;
    FieldFlags flags = (field->is_number ? FIELD_RIGHT : 0) | (field->is_live ? FIELD_LIVE : 0) |
                       (field->is_prose ? FIELD_PROSE : 0) | (hints ? FIELD_HINTS : 0);
    bool was_typing = ui_is_typing_in(layout->ui, field->name);
    const char *typed = ui_field(layout->ui, box, field->name, hints ? field->hint : field->label,
                                 field->text, flags);
    if (typed) layout_use(layout, field->action, typed);
    if (was_typing && !layout->ui->typing) layout->left_field = field->name;
    if (field->tone == TONE_FAULT) ui_box(layout->ui, box, NO_COLOUR, FAULT, 5);
}

static void show_slider(Layout *layout, const Control *control, Box box) {
    double value = control->slider.value;
    ui_text(layout->ui, cut_left(&box, SLIDER_LABEL_WIDTH), UI_TEXT(INK), control->label, 0);
    if (ui_slider(layout->ui, box, control->name, &value, control->slider.least,
                  control->slider.most, control->slider.step, control->tip))
        layout_use(layout, control->action, decimal(value).text);
}

static void show_text(Layout *layout, const Control *text, Box box) {
    ui_text(layout->ui, box, style_of(layout, text->tone), text->label, 0);
}

/* A list takes a whole row, and is not shown through this. */
static void control_show(Layout *layout, const Control *control, Box box) {
    static void (*const SHOW[CONTROL_KINDS])(Layout *, const Control *, Box) = {
        [CONTROL_BUTTON] = show_button,    [CONTROL_CHECK] = show_check,
        [CONTROL_SEGMENTS] = show_choices, [CONTROL_MENU] = show_choices,
        [CONTROL_FIELD] = show_field,      [CONTROL_SLIDER] = show_slider,
        [CONTROL_TEXT] = show_text};
    SHOW[control->kind](layout, control, box);
}

/* Each control gets the width that it needs. What is spare goes to those that are not compact, so
 * as to make them equally wide: the narrowest are raised first, as water fills a basin. So a button
 * keeps its size when its label changes. If there is too little room, those shrink instead. */
static void share_out(const Control *controls, int count, double room, double *widths) {
    double needed = 0;
    int growing = 0;
    for (int k = 0; k < count; k++) {
        if (controls[k].is_compact) room -= widths[k];
        else needed += widths[k];
        growing += !controls[k].is_compact;
    }
    double level = room / MAX(growing, 1);
    for (int round = 0; round < growing && needed < room; round++) {
        double left = room;
        int below = 0;
        for (int k = 0; k < count; k++) {
            if (controls[k].is_compact) continue;
            if (widths[k] > level) left -= widths[k];
            else below++;
        }
        level = left / MAX(below, 1);
    }
    for (int k = 0; k < count; k++)
        if (!controls[k].is_compact)
            widths[k] = needed < room ? fmax(widths[k], level) : widths[k] * room / needed;
}

void controls_show(Layout *layout, const Control *controls, int count, Box box) {
    g_autofree double *widths = g_new(double, count);
    for (int k = 0; k < count; k++) widths[k] = control_width(layout, &controls[k]);
    share_out(controls, count, box.width - (count - 1) * SPACING, widths);
    double x = box.x;
    for (int k = 0; k < count; k++) {
        Box place = {round(x), box.y, round(x + widths[k]) - round(x), box.height};
        control_show(layout, &controls[k], place);
        x += widths[k] + SPACING;
    }
}
