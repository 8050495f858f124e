/* The controls that belong to the current view. */
#include "app.h"

#include "core/scene/settings.h"
#include "work.h"

enum { MOST_SEGMENTS = 6 };

static void comparison_controls(App *app, Box *column) {
    static const char *const NAMES[] = {"Nothing", "NC-MV", "CC-MV", "CF-MV",
                                        "NC-WC",   "CC-WC", "CF-WC", NULL};
    static const char *const LAYOUTS[] = {"Side by side", "Overlay", "Difference",
                                          "Side and overlay", NULL};
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    Box row = panel_row(app, column, "Compare");
    bool has_layouts =
        scene->comparison != COMPARE_OFF && scene->view == view_named("contours") && !scene->arrows;
    int current = scene->comparison == COMPARE_OFF
                      ? 0
                      : 1 + (int)(scene->other.method + 3 * scene->other.weights);
    int family = ui_menu(ui, has_layouts ? cut_left(&row, 84) : row, "compare",
                         current ? NAMES[current] : "With another family…", NAMES, current);
    if (family > 0) scene->other = (Family){(family - 1) % 3, (family - 1) / 3};
    if (family == 0 || (family > 0 && current == 0))
        scene->comparison = family ? COMPARE_SIDE : COMPARE_OFF;
    if (!has_layouts || family == 0) return;
    int layout = ui_menu(ui, row, "layout", LAYOUTS[scene->comparison - 1], LAYOUTS,
                         (int)scene->comparison - 1);
    if (layout >= 0) scene->comparison = layout + 1;
}

static void quantity_controls(App *app, Box *column, bool with_sum) {
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    int count = (int)scene->shape->count;
    Box row = panel_row(app, column, "Show");
    if (with_sum && ui_button(ui, cut_right(&row, 38), "Σψ",
                              scene->vertex == SHOW_SUM ? BUTTON_CHOSEN : BUTTON_PLAIN,
                              "The sum of all coordinates"))
        scene->vertex = scene->vertex == SHOW_SUM ? 0 : SHOW_SUM;
    if (count > MOST_SEGMENTS) {
        int step = ui_stepper(ui, row,
                              scene->vertex == SHOW_SUM
                                  ? "the sum"
                                  : word("%s of %d", quantity_name(scene->vertex).text, count).text,
                              "The previous vertex ([)", "The next vertex (])");
        if (step) app_step_vertex(app, step);
        return;
    }
    Word names[MOST_SEGMENTS];
    const char *labels[MOST_SEGMENTS + 1] = {0};
    const char *tips[MOST_SEGMENTS];
    for (int i = 0; i < count; i++) {
        names[i] = quantity_name(i);
        labels[i] = names[i].text;
        tips[i] = "Or click a vertex, or press [ and ]";
    }
    int vertex = ui_segments(ui, row, labels, tips, scene->vertex);
    if (vertex >= 0) scene->vertex = vertex;
}

static void band_controls(App *app, Box *column) {
    Scene *scene = &app->scene;
    Box row = panel_row(app, column, "Values");
    int ready = ui_menu(&app->ui, cut_right(&row, 24), "bands", "", READY_BAND_NAMES, -1);
    if (ready >= 0) scene->bands = ready_bands(ready);
    AUTO_ARRAY char *shown = NULL;
    bands_write(&scene->bands, &shown);
    const char *text = ui_field(&app->ui, row, "bands", shown, shown, FIELD_PLAIN);
    if (text || ready >= 0) g_clear_pointer(&app->message.text, g_free);
    if (text && !bands_read(text, &scene->bands))
        app_say(app, NOTE_WARNING,
                "“%s” was not used. Write up to %d bands as 0.1:0.12 or levels as 0.2, with "
                "decimal points. They must not overlap.",
                excerpt(text).text, MAX_BANDS);
}

static void map_controls(App *app, Box *column) {
    static const char *const MAPS[] = {"Viridis", "Diverging", "Grey", NULL};
    int map =
        ui_segments(&app->ui, panel_row(app, column, "Colours"), MAPS, NULL, (int)app->scene.map);
    if (map >= 0) app->scene.map = map;
}

static void style_controls(App *app, Box *column) {
    static const char *const STYLES[] = {"Bands", "Isolines", "Map", NULL};
    static const int COUNTS[] = {5, 10, 20};
    Scene *scene = &app->scene;
    int style =
        ui_segments(&app->ui, panel_row(app, column, "Style"), STYLES, NULL, (int)scene->style);
    if (style >= 0) scene->style = style;
    if (scene->style == STYLE_BANDS) band_controls(app, column);
    else if (scene->style == STYLE_MAP && scene->comparison != COMPARE_OVERLAY)
        map_controls(app, column);
    else {
        int current = (scene->isolines > 7) + (scene->isolines > 14);
        int choice = ui_segments(&app->ui, panel_row(app, column, "Lines"),
                                 (const char *[]){"Few", "Some", "Many", NULL}, NULL, current);
        if (choice >= 0) scene->isolines = COUNTS[choice];
    }
}

static void cage_controls(App *app, Box *column) {
    Scene *scene = &app->scene;
    Box row = panel_row(app, column, "Cage");
    ButtonKind kind = enabled_if(scene_is_deformed(scene), BUTTON_PLAIN);
    if (ui_button(&app->ui, cut_share(&row, 2), "Put back", kind,
                  "Return every vertex to the cage"))
        scene_return_to_cage(scene);
    if (ui_button(&app->ui, row, "Freeze here", kind,
                  "Make the present polygon the cage, with a fresh pattern"))
        scene_freeze_cage(scene);
}

static void remark(App *app, Box *column, const char *label, const char *text) {
    ui_text(&app->ui, panel_row(app, column, label), UI_SMALL(MUTED), text, 0);
}

static void contour_controls(App *app, Box *column) {
    if (app->scene.arrows) {
        remark(app, column, "Show", "The arrows ψᵢvᵢ, in place of contours");
        return;
    }
    quantity_controls(app, column, true);
    if (app->scene.comparison != COMPARE_DIFFERENCE) style_controls(app, column);
    else remark(app, column, "Style", "A colour map around zero");
}

void panel_view_controls(App *app, Box *column) {
    /* Each view takes the most rows that it can need. */
    unsigned traits = app->scene.view->traits;
    int count = traits & TAKES_STYLE ? 4 : traits & TAKES_COMPARISON ? 2 : 1;
    const Scene *scene = &app->scene;
    if (scene->view == view_named("polyhedron")) return;
    Box rows = cut_top(column, count * (ROW_HEIGHT + SPACING) - SPACING);
    if (scene->view == view_named("construction")) quantity_controls(app, &rows, false);
    else comparison_controls(app, &rows);
    if (scene->view == view_named("contours")) contour_controls(app, &rows);
    if (scene->view == view_named("deformation")) cage_controls(app, &rows);
    if (scene->view != view_named("interpolation")) return;
    if (scene->shape->has_values) map_controls(app, &rows);
    else remark(app, &rows, "Colours", "Blended, until a value is typed below");
}
