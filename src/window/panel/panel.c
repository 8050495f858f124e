/* The side panel: its frame, and the controls that every view has. So that no control moves, each
 * part has a fixed height within a view, but for the last one. */
#include "app.h"

#define MARGIN 14.0
#define LABEL_WIDTH 62.0
#define FOOTER_HEIGHT 64.0

Box panel_row(App *app, Box *column, const char *label) {
    Box row = cut_top(column, ROW_HEIGHT);
    ui_text(&app->ui, cut_left(&row, LABEL_WIDTH), UI_TEXT(MUTED), label, 0);
    return row;
}

void panel_heading(App *app, Box *column, const char *title) {
    Box rule = cut_top(column, 4);
    ui_box(&app->ui, (Box){rule.x, rule.y + 4, rule.width, 1}, RULE, NO_COLOUR, 0);
    if (title) ui_text(&app->ui, cut_top(column, 22), UI_STRONG(INK), title, 0);
}

static void file_buttons(App *app, Box row) {
    static const char *const SAVES[] = {"Save the scene (Ctrl+S)", "Save as… (Ctrl+Shift+S)", NULL};
    Ui *ui = &app->ui;
    if (ui_button(ui, cut_right(&row, 26), "?", BUTTON_QUIET, "Help and shortcuts (?)"))
        app_show_dialog(app, DIALOG_HELP);
    if (ui_icon_button(ui, cut_right(&row, 26), ICON_REDO,
                       enabled_if(history_can_step(app->history, 1), BUTTON_QUIET),
                       "Redo (Ctrl+Shift+Z)"))
        app_undo(app, 1);
    if (ui_icon_button(ui, cut_right(&row, 26), ICON_UNDO,
                       enabled_if(history_can_step(app->history, -1), BUTTON_QUIET),
                       "Undo (Ctrl+Z)"))
        app_undo(app, -1);
    if (ui_button(ui, cut_share(&row, 3), "Open", BUTTON_PLAIN,
                  "A table, a GIS file, a scene or a lesson (Ctrl+O)"))
        app_show_dialog(app, DIALOG_OPEN);
    Box save = cut_share(&row, 2);
    int choice =
        current_document(app)->origin.path ? ui_menu(ui, save, "save", "Save", SAVES, -1)
        : ui_button(ui, save, "Save", BUTTON_PLAIN, "The scene, or the polygon alone (Ctrl+S)")
            ? 1
            : -1;
    if (choice == 0) save_scene(app);
    if (choice == 1) app_show_dialog(app, DIALOG_SAVE);
    if (ui_button(ui, row, "Export", BUTTON_PLAIN, "PNG, SVG, PDF, or the contour lines (Ctrl+E)"))
        app_show_dialog(app, DIALOG_EXPORT);
}

static void paper_buttons(App *app, Box row) {
    static const char *const FIGURES[] = {
        "Figure 1: the polyhedron", "Figure 2: mean value, NC and CC",
        "Figure 3: Wachspress, NC and CC", "Figure 4: Wachspress, NC and CF", NULL};
    Ui *ui = &app->ui;
    if (ui_button(ui, cut_left(&row, 60), "Tour", touring(app) ? BUTTON_CHOSEN : BUTTON_MAIN,
                  "The paper in a few steps (T)"))
        (touring(app) ? tour_leave : tour_start)(app);
    int figure = ui_menu(ui, cut_left(&row, 82), "figures", "Figures", FIGURES, -1);
    if (figure >= 0) app_show_figure(app, figure + 1);
    if (ui_button(ui, cut_share(&row, 2), "Claims", BUTTON_PLAIN,
                  "Test the paper’s claims on this polygon (C)"))
        app_show_dialog(app, DIALOG_CLAIMS);
    if (ui_button(ui, row, "Present", BUTTON_PLAIN,
                  "Hide the panel, and enlarge the picture for a room (P)"))
        app->presents = true;
}

static void view_buttons(App *app, Box *column) {
    Box row = {0};
    for (int view = 0; VIEWS[view] && VIEWS[view]->label; view++) {
        bool current = app->scene.view == VIEWS[view];
        if (view % 2 == 0) row = cut_top(column, ROW_HEIGHT);
        if (ui_button(&app->ui, cut_share(&row, 2 - view % 2), VIEWS[view]->label,
                      current ? BUTTON_CHOSEN : BUTTON_PLAIN, VIEWS[view]->tip) &&
            !current)
            app_set_view(app, VIEWS[view], false);
    }
}

static void family_controls(App *app, Box *column) {
    static const char *const METHODS[] = {"NC", "CC", "CF", NULL};
    static const char *const METHOD_TIPS[] = {"The paper’s new construction, from a polyhedron (1)",
                                              "The classical one, from the tangent plane (2)",
                                              "Our reading of Floater’s, in spherical angles (3)"};
    static const char *const WEIGHTS[] = {"Mean value", "Wachspress", NULL};
    static const char *const WEIGHT_TIPS[] = {"For any simple polygon (M)",
                                              "For strictly convex polygons (W)"};
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    int method = ui_segments(ui, panel_row(app, column, "Method"), METHODS, METHOD_TIPS,
                             (int)scene->family.method);
    if (method >= 0) app_set_family(app, (Family){method, scene->family.weights});
    int weights = ui_segments(ui, panel_row(app, column, "Weights"), WEIGHTS, WEIGHT_TIPS,
                              (int)scene->family.weights);
    if (weights >= 0) app_set_family(app, (Family){scene->family.method, weights});
}

static void display_controls(App *app, Box *column) {
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    ui_box(ui, (Box){column->x, column->y, column->width, 1}, RULE, NO_COLOUR, 0);
    column->y += 5;
    Box row = cut_top(column, 22);
    column->y -= 3;
    ui_check(ui, cut_share(&row, 3), "Graticule", &scene->graticule, NULL);
    ui_check(ui, cut_share(&row, 2), "Labels", &scene->labels, NULL);
    ui_check(ui, row, "Legend", &scene->legend, NULL);
    row = cut_top(column, ROW_HEIGHT);
    ui_check(ui, cut_left(&row, 102), "Perspective", &scene->camera.perspective,
             "A perspective camera, not an orthographic one");
    if (ui_icon_button(ui, cut_left(&row, 26), ICON_MINUS, BUTTON_PLAIN, "Zoom out (−)"))
        app_zoom(app, 1 / 1.5);
    if (ui_icon_button(ui, cut_left(&row, 26), ICON_PLUS, BUTTON_PLAIN, "Zoom in (+)"))
        app_zoom(app, 1.5);
    if (ui_button(ui, cut_left(&row, 36), "Fit", BUTTON_PLAIN, "Fit the polygon (F)")) app_fit(app);
    if (ui_button(ui, row, "Full screen", BUTTON_PLAIN, "Full screen (F11)"))
        app_toggle_full_screen(app);
}

static void scene_controls(App *app, Box *column) {
    view_buttons(app, column);
    panel_heading(app, column, NULL);
    family_controls(app, column);
    panel_view_controls(app, column);
    panel_polygon(app, column);
}

/* The tour sets the scene itself, so its words get the room. */
static void tour_controls(App *app, Box *column) {
    family_controls(app, column);
    panel_heading(app, column, NULL);
    tour_card(app, column, false);
    if (!app->scene.has_probe || app->scene.view == view_named("deformation")) return;
    panel_heading(app, column, NULL);
    panel_probe(app, column);
}

void panel_show(App *app, Box box) {
    Ui *ui = &app->ui;
    ui_ground(ui, box, PANEL_GROUND);
    Box column = {box.x + MARGIN, box.y + 8, box.width - 2 * MARGIN, box.height};
    file_buttons(app, cut_top(&column, ROW_HEIGHT));
    paper_buttons(app, cut_top(&column, ROW_HEIGHT));
    panel_heading(app, &column, NULL);
    bool tours = touring(app);
    double bottom = box.y + box.height - (tours ? 0 : FOOTER_HEIGHT);
    Box body = {box.x, column.y - 5, box.width, fmax(1, bottom - column.y + 5)};
    column.y = ui_scroll_begin(ui, body, &app->panel_scroll).y + 7;
    (tours ? tour_controls : scene_controls)(app, &column);
    ui_scroll_end(ui, body, &app->panel_scroll, column.y - 3);
    column.y = bottom;
    if (!tours) display_controls(app, &column);
    ui_box(ui, (Box){box.x, box.y, 1, box.height}, RULE, NO_COLOUR, 0);
}
