/* The settings that lie one click down, in groups with names. A group stays as the user left it,
 * open or closed, whatever else changes. */
#include "describing.h"

static const struct {
    const char *label, *tip;
} GROUPS[GROUP_COUNT] = {
    [GROUP_STYLE] = {"Style and scale", "Bands, lines or a map; their values and colours"},
    [GROUP_DISPLAY] = {"Display", "The theme, the title, and what else is drawn"},
    [GROUP_CAMERA] = {"Camera", "Zoom, perspective and full screen"},
    [GROUP_EDIT] = {"Edit the polygon", "Add or remove a vertex; shrink or grow it"}};

static void toggle(Controller *controller, size_t index, NO_TEXT) {
    controller->opens[index] ^= true;
}

bool add_group(Controls *controls, Group group) {
    bool is_open = controls->controller->opens[group];
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_BUTTON, GROUPS[group].label, GROUPS[group].label,
                                    GROUPS[group].tip, .tone = TONE_GROUP, .is_on = is_open,
                                    .action = {.run = toggle, .index = group}});
    return is_open;
}

/* Those whose entries name this group: each with a value in its own row, and then the switches. */
static void describe_settings(Controls *controls, Group group) {
    enum { SWITCHES_IN_A_ROW = 3 };
    int switches = 0;
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++)
        if (setting->group == group && setting->values) add_setting_row(controls, setting->name);
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++) {
        if (setting->group != group || setting->values) continue;
        if (switches++ % SWITCHES_IN_A_ROW == 0) add_row(controls, NULL);
        add_setting(controls, setting->name, (Control){.tip = setting->help});
    }
}

void describe_groups(Controls *controls) {
    if (add_group(controls, GROUP_STYLE)) {
        bool has_style = controls->controller->scene.view->traits & (TAKES_STYLE | TAKES_MAP);
        if (has_style) describe_style(controls);
        if (has_style) describe_settings(controls, GROUP_STYLE);
        else add_paragraph(controls, TONE_NOTE, "This view has no style or scale to choose.");
    }
    if (add_group(controls, GROUP_DISPLAY)) describe_settings(controls, GROUP_DISPLAY);
    if (!add_group(controls, GROUP_CAMERA)) return;
    describe_settings(controls, GROUP_CAMERA);
    add_button(controls, "full-screen", "Full screen");
    add_row(controls, NULL);
    add_button(controls, "zoom-out", "Zoom out");
    add_button(controls, "zoom-in", "Zoom in");
    add_button(controls, "fit", "Fit");
}
