/* Which controls there are in each mode, and those that belong to no one subject. So that no
 * control moves under the pointer, each part has a fixed number of rows within a view, but for the
 * last. */
#include "describing.h"

static void start(Controls *controls, Area area, const char *group) {
    controls->area = area;
    controls->group = group;
}

static void show_figure(Controller *controller, size_t index, NO_TEXT) {
    controller_show_figure(controller, (int)index + 1);
}

static void add_paper_menu(Controls *controls) {
    static const char *const FIGURES[] = {
        "Figure 1: the polyhedron", "Figure 2: mean value, NC and CC",
        "Figure 3: Wachspress, NC and CC", "Figure 4: Wachspress, NC and CF"};
    for (size_t k = 0; k < COUNT_OF(FIGURES); k++)
        add_choice(controls, FIGURES[k], NULL, (Action){.run = show_figure, .index = k});
    add_command_choice(controls, "claims", "Test its claims");
    add_control(controls, (Control){CONTROL_MENU, "Paper", "Paper", .current = -1});
}

static void describe_footer(Controls *controls) {
    const Controller *controller = controls->controller;
    add_row(controls, NULL);
    add_lessons_menu(controls);
    add_paper_menu(controls);
    add_button(controls, "present", "Present");
    add_icon(controls, "undo", ICON_UNDO, TONE_QUIET);
    add_icon(controls, "redo", ICON_REDO, TONE_QUIET);
    add_row(controls, NULL);
    add_button(controls, "open", "Open");
    if (controller->front_end.has_file && !controller->author.open) {
        add_command_choice(controls, "save", "Save the scene (Ctrl+S)");
        add_command_choice(controls, "save-as", "Save as… (Ctrl+Shift+S)");
        add_control(controls, (Control){CONTROL_MENU, "Save", "Save", .current = -1});
    } else {
        add_button(controls, "save", "Save");
    }
    add_button(controls, "export", "Export");
    add_button(controls, "copy-link", "Copy link");
    add_button(controls, "help", "Help");
}

static void describe_scene(Controls *controls) {
    start(controls, AREA_PANEL, "family");
    describe_family(controls, true);
    controls->group = "view";
    describe_view(controls);
    controls->group = "groups";
    describe_groups(controls);
    controls->group = "polygon";
    /* A draft hides the old polygon, which is then neither described nor edited. */
    if (!drafting(controls->controller)) describe_polygon(controls);
}

/* A lesson sets the scene itself, so its words get the room. */
static void describe_lesson(Controls *controls) {
    start(controls, AREA_PANEL, "family");
    describe_family(controls, false);
    controls->group = "lesson";
    describe_lesson_card(controls);
    controls->group = "point";
    if (scene_shows_probe(&controls->controller->scene) &&
        !controller_hides_readouts(controls->controller))
        describe_point(controls);
}

static void describe_presentation(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    start(controls, AREA_PANEL, "lesson");
    if (in_lesson(controls->controller)) describe_lesson_card(controls);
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
        (in_lesson(controller) ? describe_lesson : describe_scene)(&controls);
        start(&controls, AREA_FOOTER, "footer");
        describe_footer(&controls);
        start(&controls, AREA_MAKER, "steps");
        if (making(controller)) describe_maker(&controls);
    }
    if (drafting(controller)) describe_draft(&controls);
    start(&controls, AREA_DIALOG, "dialog");
    if (controller->dialog != DIALOG_NONE) describe_dialog(&controls);
    start(&controls, AREA_EXPORT, "export");
    if (controller->dialog == DIALOG_EXPORT) describe_export(&controls);
    return controls;
}
