#include "polygon.h"

#include "core/scene/decimal.h"
#include "core/scene/edit.h"
#include "io/formats/ring.h"
#include "io/scene_file.h"
#include "io/table/number.h"
#include "probe.h"
#include "window/documents/opening.h"
#include "window/say.h"
#include "window/ui/editor.h"

enum { MOST_ROWS = 6, MOST_PRESETS = 16 };
#define CELL_HEIGHT 22.0
#define NAME_WIDTH 50.0

typedef enum { CELL_LON, CELL_LAT, CELL_VALUE } CellKind;

static bool set_cell(Scene *scene, size_t index, CellKind kind, const char *text, GError **error) {
    Number number;
    Vertex vertex = scene->shape->vertices[index];
    if (!number_read(text, &number) || fabs(number.value) > LARGEST_VALUE)
        return refuse(error, "“%s” is not a number", excerpt(text).text);
    if (kind == CELL_VALUE) {
        scene_set_value(scene, index, number.value);
        return true;
    }
    if (number.compass && (number.compass == 'N' || number.compass == 'S') != (kind == CELL_LAT))
        return refuse(error, "“%s” belongs in the other column", excerpt(text).text);
    if (!vertex_from_degrees(kind == CELL_LON ? number.value : vertex.lon,
                             kind == CELL_LAT ? number.value : vertex.lat, &vertex, NULL))
        return refuse(error, "a %s",
                      kind == CELL_LAT ? "latitude lies between −90 and 90"
                                       : "longitude lies between −180 and 360");
    scene_move_vertex(scene, index, vertex);
    return true;
}

static void show_cell(Ui *ui, Controller *controller, Box box, size_t index, CellKind kind) {
    const Shape *shape = controller->scene.shape;
    const Vertex *vertex = &shape->vertices[index];
    double number = kind == CELL_LON ? vertex->lon : kind == CELL_LAT ? vertex->lat : vertex->value;
    Word shown = kind != CELL_VALUE
                     ? fixed(number, (int)CLAMP(ceil(1.5 - log10(shape->radius)), 2, 9))
                 : isnan(number) ? word("%s", "")
                                 : rounded(number, 6);
    const char *text = ui_field(ui, box, word("cell %zu %d", index, (int)kind).text, shown.text,
                                isnan(number) ? "" : decimal(number).text, FIELD_RIGHT);
    g_autoptr(GError) error = NULL;
    if (text) controller_dismiss(controller);
    if (text && !set_cell(&controller->scene, index, kind, text, &error))
        say(controller, NOTE_WARNING, "Vertex %zu was not changed: %s.", index + 1, error->message);
}

/* A long table shows a page, which turns to the vertex that is selected or dragged. */
static void turn_page(PolygonPanel *table, Ui *ui, Controller *controller, Box arrows) {
    size_t count = controller->scene.shape->count;
    int wanted = controller->drag.grip.kind == GRIP_VERTEX ? (int)controller->drag.grip.index
                                                           : controller->scene.vertex;
    size_t pages = (count + MOST_ROWS - 1) / MOST_ROWS;
    size_t page =
        (wanted != table->listed_vertex && wanted >= 0 ? (size_t)wanted
                                                       : MIN(table->first_listed, count - 1)) /
        MOST_ROWS;
    table->listed_vertex = wanted;
    if (pages > 1) {
        bool back =
            ui_icon_button(ui, cut_share(&arrows, 2), ICON_LEFT, BUTTON_PLAIN, "Earlier vertices");
        bool on = ui_icon_button(ui, arrows, ICON_RIGHT, BUTTON_PLAIN, "Later vertices");
        page = (page + pages + on - back) % pages;
    }
    table->first_listed = page * MOST_ROWS;
}

static void show_table(PolygonPanel *table, Ui *ui, Controller *controller, Box *column) {
    static const char *const HEADINGS[] = {"Longitude", "Latitude", "Value"};
    Scene *scene = &controller->scene;
    int cells = scene_has(scene, TAKES_VALUES) ? 3 : 2;
    Box head = cut_top(column, 16);
    turn_page(table, ui, controller, (Box){head.x, head.y - 2, NAME_WIDTH, 20});
    cut_left(&head, NAME_WIDTH);
    for (int k = 0; k < cells; k++)
        ui_text(ui, box_grown(cut_share(&head, cells - k), -3), UI_SMALL(MUTED), HEADINGS[k], 1);
    for (size_t i = table->first_listed;
         i < MIN(scene->shape->count, table->first_listed + MOST_ROWS); i++) {
        Box row = cut_top(column, CELL_HEIGHT);
        column->y -= 3;
        if (ui_button(ui, cut_left(&row, NAME_WIDTH), symbol("v", i).text,
                      (int)i == scene->vertex ? BUTTON_CHOSEN : BUTTON_QUIET, "Select this vertex"))
            scene->vertex = (int)i;
        for (int k = 0; k < cells; k++) show_cell(ui, controller, cut_share(&row, cells - k), i, k);
    }
    column->y += 3;
}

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
    ui_box(ui, (Box){row.x, row.y + row.height - 1, row.width, 1}, RULE, NO_COLOUR, 0);
    if (ui_tab(ui, cut_share(&row, 2), word("%zu vertices", controller->scene.shape->count).text,
               table->tabs.shows_point ? BUTTON_PLAIN : BUTTON_CHOSEN, "The table of vertices"))
        table->tabs.shows_point = false;
    show_point_tab(table, ui, controller, row);
}

void panel_polygon(PolygonPanel *table, Ui *ui, Documents *documents, Controller *controller,
                   Box *column) {
    const char *presets[MOST_PRESETS] = {0};
    for (int i = 0; preset_name(i); i++) presets[i] = preset_name(i);
    panel_heading(ui, column, NULL);
    Box row = panel_row(ui, column, "Polygon");
    command_button(ui, controller, cut_right(&row, 76), "read-again", "Read as…", BUTTON_PLAIN);
    int preset = ui_menu(ui, row, "presets",
                         *controller->scene.name ? controller->scene.name : "Presets", presets, -1);
    if (preset >= 0) open_preset(documents, presets[preset]);
    show_tabs(table, ui, controller, cut_top(column, 24));
    column->y += 2;
    if (table->tabs.shows_point) {
        panel_probe(ui, controller, column);
    } else {
        show_buttons(ui, controller, cut_top(column, 24));
        show_table(table, ui, controller, column);
    }
}
