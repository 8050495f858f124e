#include "panel.h"

#include "core/controller/actions.h"
#include "family_controls.h"
#include "lesson_card.h"
#include "probe.h"
#include "view_controls.h"

#define MARGIN 14.0
#define FOOTER_HEIGHT 64.0

static void file_buttons(Ui *ui, Documents *documents, Controller *controller, Box row) {
    static const char *const SAVES[] = {"Save the scene (Ctrl+S)", "Save as… (Ctrl+Shift+S)", NULL};
    command_button(ui, controller, cut_right(&row, 26), "help", "?", BUTTON_QUIET);
    command_icon(ui, controller, cut_right(&row, 26), "redo", ICON_REDO, BUTTON_QUIET);
    command_icon(ui, controller, cut_right(&row, 26), "undo", ICON_UNDO, BUTTON_QUIET);
    command_button(ui, controller, cut_share(&row, 3), "open", "Open", BUTTON_PLAIN);
    Box save = cut_share(&row, 2);
    int choice = -1;
    if (current_document(documents)->origin.path && !controller->author.open)
        choice = ui_menu(ui, save, "save", "Save", SAVES, -1);
    else command_button(ui, controller, save, "save", "Save", BUTTON_PLAIN);
    if (choice >= 0) command_run(command_named(choice ? "save-as" : "save"), controller);
    command_button(ui, controller, row, "export", "Export", BUTTON_PLAIN);
}

static void paper_buttons(const BuiltIns *built_ins, Ui *ui, Documents *documents, Box row) {
    Controller *controller = documents->controller;
    built_ins_menu(built_ins, ui, documents, cut_left(&row, 62));
    int figure = ui_menu(ui, cut_left(&row, 82), "figures", "Figures", FIGURE_LABELS, -1);
    if (figure >= 0) controller_show_figure(controller, figure + 1);
    command_button(ui, controller, cut_share(&row, 2), "claims", "Claims", BUTTON_PLAIN);
    command_button(ui, controller, row, "present", "Present", BUTTON_PLAIN);
}

static void view_buttons(Ui *ui, Controller *controller, Box *column) {
    Box row = {0};
    for (int view = 0, shown = 0; VIEWS[view]; view++) {
        if (!VIEWS[view]->label) continue;
        bool current = controller->scene.view == VIEWS[view];
        if (shown % 3 == 0) row = cut_top(column, ROW_HEIGHT);
        if (ui_button(ui, cut_share(&row, 3 - shown++ % 3), VIEWS[view]->label,
                      current ? BUTTON_CHOSEN : BUTTON_PLAIN, VIEWS[view]->tip) &&
            !current)
            controller_set_view(controller, VIEWS[view], false);
    }
}

static void display_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    ui_box(ui, (Box){column->x, column->y, column->width, 1}, RULE, NO_COLOUR, 0);
    column->y += 5;
    Box row = cut_top(column, 22);
    column->y -= 3;
    ui_check(ui, cut_left(&row, 82), "Graticule", &scene->graticule, NULL);
    bool labelled = scene_shows_titles(scene) || scene_shows_names(scene);
    if (ui_check(ui, cut_left(&row, 66), "Labels", &labelled, NULL))
        scene_set_labels(scene, labelled);
    ui_check(ui, cut_left(&row, 70), "Legend", &scene->legend, NULL);
    int theme =
        ui_menu(ui, row, "theme", THEME_LABELS[scene->theme], THEME_TIPS, (int)scene->theme);
    if (theme >= 0) scene->theme = theme;
    row = cut_top(column, ROW_HEIGHT);
    ui_check(ui, cut_left(&row, 102), "Perspective", &scene->camera.perspective,
             "A perspective camera, not an orthographic one");
    command_icon(ui, controller, cut_left(&row, 26), "zoom-out", ICON_MINUS, BUTTON_PLAIN);
    command_icon(ui, controller, cut_left(&row, 26), "zoom-in", ICON_PLUS, BUTTON_PLAIN);
    command_button(ui, controller, cut_left(&row, 36), "fit", "Fit", BUTTON_PLAIN);
    command_button(ui, controller, row, "full-screen", "Full screen", BUTTON_PLAIN);
}

static void scene_controls(PolygonPanel *table, Ui *ui, Documents *documents,
                           Controller *controller, Box *column) {
    view_buttons(ui, controller, column);
    panel_heading(ui, column, NULL);
    panel_family(ui, controller, column);
    panel_view_controls(ui, controller, column);
    panel_polygon(table, ui, documents, controller, column);
}

/* A lesson sets the scene itself, so its words get the room. */
static void lesson_controls(const BuiltIns *built_ins, Ui *ui, Controller *controller,
                            Box *column) {
    panel_family(ui, controller, column);
    panel_heading(ui, column, NULL);
    lesson_card(built_ins, ui, controller, column, false);
    if (!in_lesson(controller) || !controller->scene.has_probe ||
        !scene_has(&controller->scene, TAKES_PROBE))
        return;
    panel_heading(ui, column, NULL);
    panel_probe(ui, controller, column);
}

void panel_show(Panel *panel, Ui *ui, Documents *documents, Controller *controller, Box box) {
    ui_ground(ui, box, PANEL_GROUND);
    Box column = {box.x + MARGIN, box.y + 8, box.width - 2 * MARGIN, box.height};
    file_buttons(ui, documents, controller, cut_top(&column, ROW_HEIGHT));
    paper_buttons(&panel->built_ins, ui, documents, cut_top(&column, ROW_HEIGHT));
    panel_heading(ui, &column, NULL);
    bool teaches = in_lesson(controller);
    if (panel->turns != controller->player.turns) panel->scroll.offset = 0;
    panel->turns = controller->player.turns;
    double bottom = box.y + box.height - (teaches ? 0 : FOOTER_HEIGHT);
    Box body = {box.x, column.y - 5, box.width, fmax(1, bottom - column.y + 5)};
    column.y = ui_scroll_begin(ui, body, &panel->scroll).y + 7;
    column.height = body.height - 4;
    if (teaches) lesson_controls(&panel->built_ins, ui, controller, &column);
    else scene_controls(&panel->polygon, ui, documents, controller, &column);
    ui_scroll_end(ui, body, &panel->scroll, column.y - 3);
    column.y = bottom;
    if (!teaches) display_controls(ui, controller, &column);
    ui_box(ui, (Box){box.x, box.y, 1, box.height}, RULE, NO_COLOUR, 0);
}
