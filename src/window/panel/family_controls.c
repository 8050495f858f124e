#include "family_controls.h"

#include "core/controller/actions.h"
#include "window/ui/editor.h"

enum { PAPER_WEIGHTS = PAPER_FAMILIES / METHOD_COUNT };

void panel_method(Ui *ui, Controller *controller, Box row) {
    const char *labels[METHOD_COUNT + 1] = {0};
    const char *tips[METHOD_COUNT];
    Family now = controller->scene.family;
    for (int k = 0; k < METHOD_COUNT; k++) {
        labels[k] = FAMILIES[k].method.label;
        tips[k] = FAMILIES[k].method.tip;
    }
    if (family_has_function(now) && !scene_lists_families(&controller->scene)) {
        ui_text(ui, row, UI_SMALL(MUTED), "None: the formula alone decides", 0);
        return;
    }
    int chosen = ui_segments(ui, row, labels, tips,
                             scene_lists_families(&controller->scene) ? -1 : (int)now.method);
    if (chosen >= 0) controller_set_method(controller, FAMILIES[chosen].family.method);
}

static void weights_menu(Ui *ui, Controller *controller, Box box) {
    WeightsOffer offer = weights_offer(controller->scene.family);
    const char *items[FAMILY_COUNT + 1] = {0};
    for (int k = 0; k < offer.count; k++) items[k] = offer.labels[k].text;
    int chosen = ui_menu(ui, box, "weights", "", items, offer.current);
    if (chosen < 0) return;
    controller_set_weights(controller, offer.kinds[chosen]);
    if (family_has_function(controller->scene.family)) ui_type_in(ui, "formula");
}

void panel_power(Ui *ui, Controller *controller, Box row, const char *name) {
    Family family = controller->scene.family;
    ui_text(ui, cut_left(&row, 66), UI_TEXT(INK), power_label(family.power).text, 0);
    if (!ui_slider(ui, row, name, &family.power, -SPHBARY_MAX_POWER, SPHBARY_MAX_POWER, 0.1,
                   family_facts(family)->weights.tip))
        return;
    family.power = round(family.power * 10) / 10 + 0.0;
    controller_set_family(controller, family);
}

static void formula_field(Ui *ui, Controller *controller, Box row) {
    const char *now = controller->scene.family.function;
    ui_text(ui, cut_left(&row, 38), UI_TEXT(INK), "c(t) =", 0);
    const char *text = ui_field(ui, row, "formula", now, now, FIELD_LIVE);
    if (text) controller_set_function(controller, text);
}

static void paper_weights(Ui *ui, Controller *controller, Box row) {
    const char *labels[PAPER_WEIGHTS + 1] = {0};
    const char *tips[PAPER_WEIGHTS];
    for (size_t k = 0; k < PAPER_WEIGHTS; k++) {
        labels[k] = FAMILIES[k * METHOD_COUNT].weights.label;
        tips[k] = FAMILIES[k * METHOD_COUNT].weights.tip;
    }
    int chosen =
        ui_segments(ui, row, labels, tips,
                    scene_lists_families(&controller->scene)
                        ? -1
                        : (int)(family_facts(controller->scene.family) - FAMILIES) / METHOD_COUNT);
    if (chosen >= 0)
        controller_set_weights(controller, FAMILIES[(size_t)chosen * METHOD_COUNT].family.weights);
}

void panel_weights(Ui *ui, Controller *controller, Box row) {
    Box arrow = cut_right(&row, 24);
    Family now = controller->scene.family;
    Offer offer = family_facts(now)->weights;
    if (family_is_papers(now) || scene_lists_families(&controller->scene))
        paper_weights(ui, controller, row);
    else if (family_has_power(now)) panel_power(ui, controller, row, "power");
    else if (family_has_function(now)) formula_field(ui, controller, row);
    else ui_segments(ui, row, (const char *[]){offer.label, NULL}, &offer.tip, 0);
    weights_menu(ui, controller, arrow);
}

void panel_family(Ui *ui, Controller *controller, Box *column) {
    panel_method(ui, controller, panel_row(ui, column, "Method"));
    panel_weights(ui, controller, panel_row(ui, column, "Weights"));
}
