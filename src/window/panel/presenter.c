#include "presenter.h"

#include "core/controller/actions.h"
#include "family_controls.h"
#include "window/ui/focus.h"

#define WIDEST_BAR 660.0
#define NARROW_BAR 580.0 /* below which it has two rows */
#define REACH 80.0       /* from the top or the foot, within which the pointer calls the bar */

enum { MOST_VIEWS = 16 };

static void view_menu(Ui *ui, Controller *controller, Box box) {
    const View *views[MOST_VIEWS];
    const char *items[MOST_VIEWS + 1] = {0};
    int current = -1;
    for (int i = 0, count = 0; VIEWS[i] && count < MOST_VIEWS; i++) {
        if (!VIEWS[i]->label) continue;
        if (VIEWS[i] == controller->scene.view) current = count;
        views[count] = VIEWS[i];
        items[count++] = VIEWS[i]->label;
    }
    int chosen = ui_menu(ui, box, "view", current < 0 ? "View" : items[current], items, current);
    if (chosen >= 0 && chosen != current) controller_set_view(controller, views[chosen], false);
}

static void style_menu(Ui *ui, Scene *scene, Box box) {
    int style = ui_menu_as(ui, box, "style", STYLE_LABELS[scene->style],
                           enabled_if(scene_has_style(scene), BUTTON_PLAIN), STYLE_LABELS,
                           (int)scene->style);
    if (style >= 0) scene_set_style(scene, style);
}

/* It stays out of the audience's way until the pointer or the keyboard comes for it. */
static bool bar_is_wanted(const Ui *ui, const Controller *controller, Box figure) {
    bool near = box_contains(figure, ui->pointer) &&
                (ui->pointer.y < REACH || ui->pointer.y > figure.height - REACH);
    bool tabs = ui->input.kind == INPUT_KEY && ui->input.key == SDLK_TAB;
    bool slides = controller->adjusts && ui->pressed == g_str_hash("power");
    return near || tabs || slides || ui->menu || ui->typing || ui->focus.at[DEPTH_BASE].id;
}

static void show_bar(Ui *ui, Controller *controller, Box figure) {
    double width = floor(fmin(WIDEST_BAR, figure.width - 8));
    bool narrow = width < NARROW_BAR;
    double height = ROW_HEIGHT + 10 + narrow * (ROW_HEIGHT + SPACING);
    Box card = {round((figure.width - width) / 2), figure.height - height - 4, width, height};
    ui_card(ui, card);
    Box inside = box_grown(card, -5);
    Box row = cut_top(&inside, ROW_HEIGHT);
    if (ui_button(ui, cut_right(&row, 80), "Show panel", BUTTON_PLAIN,
                  "Leave presentation mode (P)"))
        controller->presents = false;
    view_menu(ui, controller, cut_left(&row, 110));
    style_menu(ui, &controller->scene, cut_left(&row, 76));
    if (narrow) row = inside;
    panel_method(ui, controller, cut_left(&row, 92));
    panel_weights(ui, controller, row);
}

void presenter_show(const BuiltIns *built_ins, Ui *ui, Controller *controller, Box figure,
                    Box side) {
    if (in_lesson(controller)) {
        ui_ground(ui, side, PANEL_GROUND);
        Box column = box_grown(side, -14);
        if (family_has_power(controller->scene.family))
            panel_power(ui, controller, cut_bottom(&column, ROW_HEIGHT), "step’s power");
        lesson_card(built_ins, ui, controller, &column, true);
    }
    focus_next_group(ui);
    if (bar_is_wanted(ui, controller, figure)) show_bar(ui, controller, figure);
}
