#include "polygon.h"

#include "io/scene_file.h"
#include "probe.h"
#include "window/documents/documents.h"

enum { MOST_PRESETS = 16 };

static void show_buttons(Ui *ui, Controller *controller, Box row) {
    Scene *scene = &controller->scene;
    bool valued = scene_has(scene, TAKES_VALUES);
    size_t edge = shown_vertex(scene);
    command_button(ui, controller, cut_share(&row, 2 + valued), "add-vertex", "Add vertex",
                   BUTTON_PLAIN);
    command_button(ui, controller, cut_share(&row, 1 + valued), "remove-vertex",
                   scene->vertex == SHOW_SUM ? "Remove"
                                             : word("Remove %s", symbol("v", edge).text).text,
                   BUTTON_PLAIN);
    if (valued) command_button(ui, controller, row, "clear-values", "Clear values", BUTTON_PLAIN);
}

static void show_point_tab(PolygonPanel *table, Ui *ui, Controller *controller, Box row) {
    const Command *pin = command_named("pin");
    bool pinned = controller->scene.has_probe && scene_has(&controller->scene, TAKES_PROBE);
    if (command_enabled(command_named("unpin"), controller)) {
        row.width -= 22;
        command_icon(ui, controller, (Box){row.x + row.width, row.y, 22, row.height - 3}, "unpin",
                     ICON_CLOSE, BUTTON_QUIET);
    }
    ButtonKind kind = table->tabs.shows_point ? BUTTON_CHOSEN : BUTTON_PLAIN;
    if (!ui_tab(ui, row, pinned ? "The point x" : "Pin a point x",
                enabled_if(command_enabled(pin, controller), kind),
                pinned ? "All its coordinates" : pin->tip))
        return;
    command_run(pin, controller);
    table->tabs.shows_point = true;
}

static void show_tabs(PolygonPanel *table, Ui *ui, Controller *controller, Box row) {
    tabs_follow(&table->tabs, &controller->scene);
    command_icon(ui, controller, cut_right(&row, 26), "grow", ICON_GROW, BUTTON_PLAIN);
    command_icon(ui, controller, cut_right(&row, 26), "shrink", ICON_SHRINK, BUTTON_PLAIN);
    ui_box(ui, (Box){row.x, row.y + row.height - 1, row.width, 1}, RULE, NO_COLOUR, 0);
    if (ui_tab(ui, cut_share(&row, 2), word("%zu vertices", controller->scene.shape->count).text,
               table->tabs.shows_point ? BUTTON_PLAIN : BUTTON_CHOSEN, "The table of vertices"))
        table->tabs.shows_point = false;
    show_point_tab(table, ui, controller, row);
}

static void show_menu(Ui *ui, Documents *documents, Controller *controller, Box box) {
    const char *items[MOST_PRESETS + 2] = {"Draw a new polygon (N)"};
    for (int i = 0; preset_name(i); i++) items[i + 1] = preset_name(i);
    const char *name = controller->scene.name;
    g_autofree char *label = g_strconcat(*name ? name : "Presets", edited_mark(documents), NULL);
    int item = ui_menu(ui, box, "presets", label, items, -1);
    if (item == 0) command_run(command_named("new"), controller);
    if (item > 0) open_preset(documents, items[item]);
}

void panel_polygon(PolygonPanel *table, Ui *ui, Documents *documents, Controller *controller,
                   Box *column) {
    panel_heading(ui, column, NULL);
    Box row = panel_row(ui, column, "Polygon");
    command_button(ui, controller, cut_right(&row, 76), "read-again", "Read as…", BUTTON_PLAIN);
    show_menu(ui, documents, controller, row);
    show_tabs(table, ui, controller, cut_top(column, 24));
    if (table->tabs.shows_point) {
        panel_probe(ui, controller, column);
    } else {
        show_buttons(ui, controller, cut_top(column, 24));
        vertex_table_show(&table->vertices, ui, controller, column);
    }
}
