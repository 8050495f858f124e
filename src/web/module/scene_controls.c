#include "scene_controls.h"

#include "core/base/decimal.h"
#include "core/controller/actions.h"
#include "core/controller/grids.h"
#include "core/controller/labels.h"
#include "core/scene/settings.h"

#include <ctype.h>
#include <string.h>

enum { MOST_SEGMENTS = 6 };

void view_controls(Form *form) {
    Choices choices = {0};
    const View *views[COUNT_OF(choices.labels)];
    int current = -1;
    for (const View *const *view = VIEWS; *view; view++) {
        if (!(*view)->label) continue;
        if (*view == form->controller->scene.view) current = choices.count;
        views[choices.count] = *view;
        choices_add(&choices, (*view)->label, (*view)->tip);
    }
    form_row(form, "views", "");
    int chosen = form_segments(form, "View", &choices, current);
    if (chosen >= 0) controller_set_view(form->controller, views[chosen], false);
}

static void parameter_control(Form *form) {
    Family family = form->controller->scene.family;
    if (family_has_function(family)) {
        form_row(form, "formula", "c(t) =");
        const char *text = form_field(form, "Formula c(t)", family.function,
                                      family_facts(family)->weights.tip, true);
        if (text) controller_set_function(form->controller, text);
    } else if (family_has_power(family)) {
        form_row(form, "power", power_label(family.power).text);
        const char *text =
            form_slider(form, "Power p", family.power, -SPHBARY_MAX_POWER, SPHBARY_MAX_POWER, 0.1);
        if (text && decimal_read(text, &family.power))
            controller_set_family(form->controller, family);
    }
}

void family_controls(Form *form) {
    Controller *controller = form->controller;
    Family now = controller->scene.family;
    bool lists = scene_lists_families(&controller->scene);
    Choices choices = {0};
    for (int k = 0; k < METHOD_COUNT; k++)
        choices_add(&choices, FAMILIES[k].method.label, FAMILIES[k].method.tip);
    form_row(form, "method", "Method");
    int chosen = form_segments(form, "Method", &choices,
                               lists || family_has_function(now) ? -1 : (int)now.method);
    if (chosen >= 0) controller_set_method(controller, FAMILIES[chosen].family.method);
    WeightsOffer offer = weights_offer(now);
    choices.count = 0;
    for (int k = 0; k < offer.count; k++) choices_add(&choices, offer.labels[k].text, NULL);
    if (lists) choices_add(&choices, "Several, in a grid", NULL);
    form_row(form, "weights", "Weights");
    chosen = form_menu(form, "Weights", &choices, lists ? offer.count : offer.current);
    if (chosen >= 0 && chosen < offer.count)
        controller_set_weights(controller, offer.kinds[chosen]);
    if (!lists) parameter_control(form);
}

static void comparison_controls(Form *form) {
    enum { GRID = FAMILY_COUNT + 1 };
    Scene *scene = &form->controller->scene;
    bool lists = scene_lists_families(scene);
    Choices choices = {0};
    choices_add(&choices, "Nothing", NULL);
    for (int i = 0; i < FAMILY_COUNT; i++)
        choices_add(&choices, family_name(offered_family(scene, i)).text, NULL);
    choices_add(&choices, lists ? "A grid" : "A grid of the paper’s six", NULL);
    form_row(form, "compare", "Compare");
    int chosen = form_menu(form, "Compare with", &choices,
                           lists ? GRID
                           : scene->comparison == COMPARE_OFF
                               ? 0
                               : 1 + (int)(family_facts(scene->other) - FAMILIES));
    if (chosen == GRID) {
        controller_list_families(form->controller, "all");
    } else if (chosen >= 0) {
        Family other = offered_family(scene, MAX(0, chosen - 1));
        scene_compare_with(scene, chosen ? &other : NULL);
    }
    if (scene_comparison(scene) == COMPARE_OFF || !scene_has(scene, TAKES_LAYOUT)) return;
    choices = choices_of(LAYOUT_LABELS);
    chosen = form_menu(form, "Layout", &choices, (int)scene->comparison - COMPARE_SIDE);
    if (chosen >= 0) scene->comparison = COMPARE_SIDE + chosen;
}

static void vertex_controls(Form *form) {
    Scene *scene = &form->controller->scene;
    int count = (int)scene->shape->count;
    form_row(form, "show", "Show");
    if (count > MOST_SEGMENTS) {
        form_command(form, "previous-vertex", "‹", "sign");
        form_text(form, "middle",
                  scene->vertex == SHOW_SUM
                      ? "the sum"
                      : word("%s of %d", quantity_name(scene->vertex).text, count).text);
        form_command(form, "next-vertex", "›", "sign");
        return;
    }
    Choices choices = {0};
    for (int i = 0; i < count; i++) choices_add(&choices, quantity_name(i).text, NULL);
    if (scene_has(scene, TAKES_SUM))
        choices_add(&choices, quantity_name(SHOW_SUM).text, "The sum of all coordinates");
    int chosen = form_segments(form, "Coordinate", &choices,
                               scene_lists_vertices(scene) ? -1
                               : scene->vertex == SHOW_SUM ? count
                                                           : scene->vertex);
    if (chosen >= 0)
        controller_list_vertices(form->controller,
                                 chosen == count ? "sum" : word("%d", chosen + 1).text);
}

void quantity_controls(Form *form) {
    Scene *scene = &form->controller->scene;
    if (scene->view->traits & TAKES_COMPARISON) comparison_controls(form);
    if (scene_has(scene, TAKES_VERTEX)) vertex_controls(form);
    if (scene_has_style(scene)) {
        Choices choices = choices_of(STYLE_LABELS);
        form_row(form, "style", "Style");
        int style = form_segments(form, "Style", &choices, (int)scene->style);
        if (style >= 0) scene_set_style(scene, style);
    }
    if (!scene_has(scene, NEEDS_CAGE)) return;
    form_row(form, "cage", "Cage");
    form_command(form, "put-back", "Put back", "");
    form_command(form, "freeze", "Freeze here", "");
}

static void setting_control(Form *form, const Setting *setting) {
    const Scene *scene = &form->controller->scene;
    AUTO_TEXT now = setting_text(setting, scene);
    Word label = word("%c%s", toupper(*setting->name), setting->name + 1);
    const char *text = NULL;
    form_row(form, setting->name, setting->values ? label.text : "");
    if (!setting->values) {
        bool on = !is_word(now.chars, "false");
        if (form_check(form, setting->name, setting->help, NULL, on)) text = on ? "false" : "true";
    } else if (*setting->values) {
        text = form_field(form, setting->name, now.chars, word("%s", setting->values).text, false);
    } else {
        Choices choices = {0};
        int current = -1;
        for (int k = 0; setting->choice(k); k++) {
            choices_add(&choices, setting->choice(k), NULL);
            if (is_word(now.chars, setting->choice(k))) current = k;
        }
        int chosen = form_menu(form, setting->name, &choices, current);
        if (chosen >= 0) text = setting->choice(chosen);
    }
    if (text) controller_set(form->controller, setting, text);
}

void setting_controls(Form *form) {
    /* These have a control of their own or a gesture, or are for paper. */
    static const char ELSEWHERE[] =
        " method weights view compare layout style probe titles names width font-size dpi pan ";
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++)
        if (!strstr(ELSEWHERE, word(" %s ", setting->name).text) &&
            (!setting->has_effect || setting->has_effect(&form->controller->scene)))
            setting_control(form, setting);
    form_row(form, "screen", "");
    form_command(form, "zoom-out", "−", "sign");
    form_command(form, "zoom-in", "+", "sign");
    form_command(form, "full-screen", "Full screen", "");
}
