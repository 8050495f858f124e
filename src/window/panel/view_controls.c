#include "view_controls.h"

#include "core/base/decimal.h"
#include "core/controller/actions.h"
#include "core/controller/grids.h"
#include "core/scene/settings_rules.h"
#include "grid_controls.h"
#include "window/say.h"
#include "window/ui/editor.h"

enum { MOST_SEGMENTS = 6 };

static void family_menu(Ui *ui, Controller *controller, Box box) {
    enum { PAPERS_GRID = FAMILY_COUNT + 1, ANY_GRID, ITEM_COUNT };
    Scene *scene = &controller->scene;
    Family families[FAMILY_COUNT];
    Word names[FAMILY_COUNT];
    const char *items[ITEM_COUNT + 1] = {"Nothing", [PAPERS_GRID] = "A grid of the paper’s six",
                                         "A grid of any families…"};
    for (int i = 0; i < FAMILY_COUNT; i++) {
        families[i] = offered_family(scene, i);
        names[i] = family_name(families[i]);
        items[i + 1] = names[i].text;
    }
    bool compares = scene->comparison != COMPARE_OFF;
    bool lists = scene_lists_families(scene);
    int chosen = ui_menu(ui, box, "compare",
                         lists      ? "Grid"
                         : compares ? family_name(scene->other).text
                                    : "With another family…",
                         items,
                         lists      ? ANY_GRID
                         : compares ? 1 + (int)(family_facts(scene->other) - FAMILIES)
                                    : 0);
    if (chosen == PAPERS_GRID) controller_list_families(controller, "all");
    else if (chosen == ANY_GRID) start_family_list(ui, controller);
    else if (chosen >= 0) scene_compare_with(scene, chosen ? &families[chosen - 1] : NULL);
}

static void comparison_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    Box row = panel_row(ui, column, "Compare");
    if (scene_lists_families(scene)) {
        family_menu(ui, controller, cut_left(&row, 58));
        panel_family_list(ui, controller, row);
        return;
    }
    bool has_layouts = scene_comparison(scene) != COMPARE_OFF && scene_has(scene, TAKES_LAYOUT);
    family_menu(ui, controller, has_layouts ? cut_left(&row, 92) : row);
    if (!has_layouts || scene->comparison == COMPARE_OFF) return;
    int now = (int)scene->comparison - COMPARE_SIDE;
    int layout = ui_menu(ui, row, "layout", LAYOUT_LABELS[now], LAYOUT_LABELS, now);
    if (layout >= 0) scene->comparison = COMPARE_SIDE + layout;
}

static void quantity_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    int count = (int)scene->shape->count;
    Box row = panel_row(ui, column, "Show");
    if (scene_has(scene, TAKES_VERTICES)) panel_vertex_menu(ui, controller, cut_right(&row, 24));
    if (scene_lists_vertices(scene)) {
        panel_vertex_list(ui, controller, row);
        return;
    }
    if (scene_has(scene, TAKES_SUM) &&
        ui_button(ui, cut_right(&row, 32), "Σψ",
                  scene->vertex == SHOW_SUM ? BUTTON_CHOSEN : BUTTON_PLAIN,
                  "The sum of all coordinates"))
        scene->vertex = scene->vertex == SHOW_SUM ? 0 : SHOW_SUM;
    if (count > MOST_SEGMENTS) {
        const Command *back = command_named("previous-vertex");
        const Command *on = command_named("next-vertex");
        int step = ui_stepper(ui, row,
                              scene->vertex == SHOW_SUM
                                  ? "the sum"
                                  : word("%s of %d", quantity_name(scene->vertex).text, count).text,
                              back->tip, on->tip);
        if (step) command_run(step < 0 ? back : on, controller);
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

static void band_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    Box row = panel_row(ui, column, "Values");
    int ready = ui_menu(ui, cut_right(&row, 24), "bands", "", READY_BAND_NAMES, -1);
    if (ready >= 0) scene->bands = ready_bands(ready);
    AUTO_TEXT shown = {0};
    bands_write(&scene->bands, &shown);
    const char *text = ui_field(ui, row, "bands", shown.chars, shown.chars, FIELD_PLAIN);
    if (text || ready >= 0) controller_dismiss(controller);
    if (text && !bands_read(text, &scene->bands))
        say(controller, NOTE_WARNING,
            "“%s” was not used. Write up to %d bands as 0.1:0.12 or levels as 0.2, with "
            "decimal points. They must not overlap.",
            excerpt(text).text, MAX_BANDS);
}

static void colours_menu(Ui *ui, Scene *scene, Box box) {
    static const char *const MAPS[] = {"Viridis", "Diverging", "Grey", NULL};
    int map = ui_menu(ui, box, "colours", "", MAPS, (int)scene->map);
    if (map < 0) return;
    scene->map = map;
    scene->automatic &= ~AUTOMATIC_MAP;
}

static void lines_menu(Ui *ui, Scene *scene, Box box) {
    static const char *const NAMES[] = {"Few lines", "Some lines", "Many lines", NULL};
    static const int COUNTS[] = {5, 10, 20};
    int choice =
        ui_menu(ui, box, "lines", "", NAMES, (scene->isolines > 7) + (scene->isolines > 14));
    if (choice >= 0) scene->isolines = COUNTS[choice];
}

static void range_field(Ui *ui, Controller *controller, Box box) {
    Scene *scene = &controller->scene;
    Word range = word("%s:%s", decimal(scene->range.low).text, decimal(scene->range.high).text);
    bool fixed = scene_has_range(scene);
    const char *text = ui_field(ui, box, "range", fixed ? range.text : "Range: free",
                                fixed ? range.text : "", FIELD_PLAIN);
    if (!text) return;
    controller_dismiss(controller);
    const Setting *setting = setting_named("range");
    if (!setting->read((Entry){setting, *text ? text : "none", NULL}, scene)) {
        say(controller, NOTE_WARNING,
            "“%s” was not used. Write the range as LOW:HIGH, such as 0:0.5, or nothing to free it.",
            excerpt(text).text);
    } else if (scene_has_range(scene)) {
        range_prevails(scene);
        scene->automatic = 0;
    }
}

static void scale_controls(Ui *ui, Controller *controller, Box *column) {
    static const char *const LABELS[] = {"Even", "Auto", "Log"};
    static const char *const SCALES[] = {"Even, over all values", "Auto: follow the values in view",
                                         "Log: signed powers of ten", NULL};
    Scene *scene = &controller->scene;
    Box row = panel_row(ui, column, "Scale");
    if (scene_shows_map(scene)) colours_menu(ui, scene, cut_right(&row, 24));
    else if (scene_has_style(scene)) lines_menu(ui, scene, cut_right(&row, 24));
    int levels =
        ui_menu(ui, cut_left(&row, 64), "scale", LABELS[scene->levels], SCALES, (int)scene->levels);
    if (levels >= 0) {
        scene->levels = levels;
        scene->automatic &= AUTOMATIC_MAP;
        levels_prevail(scene);
    }
    range_field(ui, controller, row);
}

static void style_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    int style =
        ui_segments(ui, panel_row(ui, column, "Style"), STYLE_LABELS, NULL, (int)scene->style);
    if (style >= 0) scene_set_style(scene, style);
    if (scene->style == STYLE_BANDS) band_controls(ui, controller, column);
}

static void cage_controls(Ui *ui, Controller *controller, Box *column) {
    Box row = panel_row(ui, column, "Cage");
    command_button(ui, controller, cut_share(&row, 2), "put-back", "Put back", BUTTON_PLAIN);
    command_button(ui, controller, row, "freeze", "Freeze here", BUTTON_PLAIN);
}

static void section_controls(Ui *ui, Controller *controller, Box *column) {
    Scene *scene = &controller->scene;
    AUTO_TEXT shown = {0};
    section_write(&scene->section, &shown);
    const char *text = ui_field(ui, panel_row(ui, column, "Arc"), "section", shown.chars,
                                shown.chars, FIELD_PLAIN);
    if (text) controller_dismiss(controller);
    if (text && !section_read(*text ? text : "across", scene->shape->count, &scene->section))
        say(controller, NOTE_WARNING,
            "“%s” was not used. Write two places as LON,LAT:LON,LAT, or edge=2, or across.",
            excerpt(text).text);
    range_field(ui, controller, panel_row(ui, column, "Scale"));
}

static void remark(Ui *ui, Box *column, const char *label, const char *text) {
    ui_text(ui, panel_row(ui, column, label), UI_SMALL(MUTED), text, 0);
}

void panel_view_controls(Ui *ui, Controller *controller, Box *column) {
    const Scene *scene = &controller->scene;
    /* Each view takes the most rows that any of its variants can need. */
    unsigned traits = scene->view->traits;
    int count = !!(traits & TAKES_COMPARISON) + !!(traits & TAKES_VERTEX) +
                2 * !!(traits & TAKES_STYLE) + !!(traits & NEEDS_CAGE) +
                !!(traits & (TAKES_VALUES | TAKES_MAP)) + 2 * !!(traits & TAKES_SECTION);
    if (count == 0) return;
    Box rows = cut_top(column, count * (ROW_HEIGHT + SPACING) - SPACING);
    if (traits & TAKES_COMPARISON) comparison_controls(ui, controller, &rows);
    if (traits & TAKES_ARROWS && scene->arrows)
        remark(ui, &rows, "Show", "The arrows ψᵢvᵢ, in place of contours");
    if (scene_has(scene, TAKES_VERTEX)) quantity_controls(ui, controller, &rows);
    if (scene_has_style(scene)) style_controls(ui, controller, &rows);
    else if (scene_has(scene, TAKES_STYLE)) remark(ui, &rows, "Style", "A colour map around zero");
    if (traits & TAKES_SECTION) section_controls(ui, controller, &rows);
    if (traits & NEEDS_CAGE) cage_controls(ui, controller, &rows);
    if (scene_has_scale(scene)) scale_controls(ui, controller, &rows);
    else if (traits & TAKES_VALUES)
        remark(ui, &rows, "Colours", "Blended, until a value is typed below");
}
