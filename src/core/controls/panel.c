/* Which controls there are in each mode, and those that belong to no one subject. So that no
 * control moves under the pointer, each part has a fixed number of rows within a view, but for the
 * last. */
#include "describing.h"

static void start(Controls *controls, Area area, const char *group) {
    controls->area = area;
    controls->group = group;
}

static void describe_files(Controls *controls) {
    const Controller *controller = controls->controller;
    add_row(controls, NULL);
    add_button(controls, "open", "Open");
    add_button(controls, "copy-link", "Copy link");
    if (controller->front_end.has_file && !controller->author.open) {
        add_command_choice(controls, "save", "Save the scene (Ctrl+S)");
        add_command_choice(controls, "save-as", "Save as… (Ctrl+Shift+S)");
        add_control(controls, (Control){CONTROL_MENU, "Save", "Save", .current = -1});
    } else {
        add_button(controls, "save", "Save");
    }
    add_button(controls, "export", "Export");
    add_icon(controls, "undo", ICON_UNDO, TONE_QUIET);
    add_icon(controls, "redo", ICON_REDO, TONE_QUIET);
    add_command(controls, "help", (Control){.label = "?", .tone = TONE_QUIET, .is_compact = true});
}

static void show_figure(Controller *controller, size_t index, NO_TEXT) {
    controller_show_figure(controller, (int)index + 1);
}

static void describe_paper(Controls *controls) {
    static const char *const FIGURES[] = {
        "Figure 1: the polyhedron", "Figure 2: mean value, NC and CC",
        "Figure 3: Wachspress, NC and CC", "Figure 4: Wachspress, NC and CF"};
    add_row(controls, NULL);
    add_lessons_menu(controls);
    for (size_t k = 0; k < COUNT_OF(FIGURES); k++)
        add_choice(controls, FIGURES[k], NULL, (Action){.run = show_figure, .index = k});
    add_control(controls, (Control){CONTROL_MENU, "Figures", "Figures", .current = -1});
    add_button(controls, "claims", "Claims");
    add_button(controls, "present", "Present");
}

static void toggle_more(Controller *controller, NO_INDEX, NO_TEXT) {
    controller->shows_more_settings ^= true;
}

/* Those whose entries ask for this place, as far as the picture has a use for them. */
static void describe_more_settings(Controls *controls) {
    const Controller *controller = controls->controller;
    add_row(controls, NULL);
    add_control(controls,
                (Control){CONTROL_BUTTON, "More settings", "More settings", .tone = TONE_TAB,
                          .is_on = controller->shows_more_settings, .action.run = toggle_more});
    for (int i = 0; controller->shows_more_settings && i < SETTING_COUNT; i++) {
        const Setting *setting = &SETTINGS[i];
        if (!(setting->traits & IN_MORE_SETTINGS) ||
            !setting_has_effect(setting, &controller->scene))
            continue;
        add_row(controls, setting->values ? setting->label : NULL);
        add_setting(controls, setting->name, DEFAULT_LOOK);
    }
}

static void describe_display(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    /* The titles and the names have switches of their own, which overrule this one. */
    bool labelled = scene_shows_titles(scene) || scene_shows_names(scene);
    add_row(controls, NULL);
    add_setting(controls, "graticule", DEFAULT_LOOK);
    add_control(controls, (Control){CONTROL_CHECK, "Labels", "Labels", .is_on = labelled,
                                    .action = set_to("labels", labelled ? "false" : "true")});
    add_setting(controls, "legend", DEFAULT_LOOK);
    add_setting(controls, "theme", DEFAULT_LOOK);
    add_row(controls, NULL);
    add_setting(controls, "perspective",
                (Control){.tip = "A perspective camera, not an orthographic one"});
    add_icon(controls, "zoom-out", ICON_MINUS, TONE_PLAIN);
    add_icon(controls, "zoom-in", ICON_PLUS, TONE_PLAIN);
    add_button(controls, "fit", "Fit");
    add_button(controls, "full-screen", "Full screen");
}

static void describe_scene(Controls *controls) {
    start(controls, AREA_PANEL, "views");
    describe_view_buttons(controls);
    controls->group = "scene";
    describe_family(controls);
    describe_view(controls);
    describe_more_settings(controls);
    controls->group = "polygon";
    describe_polygon(controls);
    start(controls, AREA_FOOTER, "display");
    describe_display(controls);
}

/* A lesson sets the scene itself, so its words get the room. */
static void describe_lesson(Controls *controls) {
    start(controls, AREA_PANEL, "scene");
    describe_family(controls);
    controls->group = "lesson";
    describe_lesson_card(controls);
    controls->group = "point";
    if (scene_shows_probe(&controls->controller->scene)) describe_point(controls);
}

static void describe_presentation(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    start(controls, AREA_PANEL, "lesson");
    if (in_lesson(controls->controller)) describe_lesson_card(controls);
    if (in_lesson(controls->controller) && family_has_power(scene->family)) {
        add_row(controls, NULL);
        add_power_slider(controls, "Power p of this step");
    }
    start(controls, AREA_PRESENTER, "presenter");
    add_row(controls, NULL);
    add_method(controls);
    add_weights(controls);
    add_row(controls, NULL);
    add_setting(controls, "view", DEFAULT_LOOK);
    add_setting(controls, "style", (Control){.is_disabled = !scene_has_style(scene)});
    add_command(controls, "present",
                (Control){.label = "Show panel", .tip = "Leave presentation mode (P)"});
}

static void describe_draft(Controls *controls) {
    start(controls, AREA_BANNER, "draft");
    add_paragraph(controls, TONE_PLAIN, "Click the vertices, and then the first one again.");
    add_row(controls, NULL);
    add_command(controls, "close-draft", (Control){.label = "Finish", .tone = TONE_MAIN});
    add_button(controls, "take-back", "Take back");
    add_button(controls, "cancel-draft", "Cancel");
}

Controls controls_describe(const Controller *controller) {
    Controls controls = {.controller = controller};
    if (controller->presents) {
        describe_presentation(&controls);
    } else {
        start(&controls, AREA_TOOLBAR, "toolbar");
        describe_files(&controls);
        describe_paper(&controls);
        (in_lesson(controller) ? describe_lesson : describe_scene)(&controls);
        start(&controls, AREA_MAKER, "steps");
        if (making(controller)) describe_maker(&controls);
    }
    if (drafting(controller)) describe_draft(&controls);
    start(&controls, AREA_DIALOG, "dialog");
    if (controller->dialog != DIALOG_NONE) describe_dialog(&controls);
    return controls;
}
