/* The presets, and the table of vertices. */
#include "app.h"

#include "io/decimal.h"
#include "io/number.h"
#include "io/ring.h"
#include "io/scene_file.h"

enum { MOST_ROWS = 6, MOST_PRESETS = 16 };
#define CELL_HEIGHT 24.0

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

static void show_cell(App *app, Box box, size_t index, CellKind kind) {
    const Shape *shape = app->scene.shape;
    const Vertex *vertex = &shape->vertices[index];
    double number = kind == CELL_LON ? vertex->lon : kind == CELL_LAT ? vertex->lat : vertex->value;
    Word shown = kind != CELL_VALUE
                     ? fixed(number, (int)CLAMP(ceil(1.5 - log10(shape->radius)), 2, 9))
                 : isnan(number) ? word("%s", "")
                                 : rounded(number, 6);
    const char *text = ui_field(&app->ui, box, word("cell %zu %d", index, (int)kind).text,
                                shown.text, isnan(number) ? "" : decimal(number).text, FIELD_RIGHT);
    g_autoptr(GError) error = NULL;
    if (text) g_clear_pointer(&app->message.text, g_free);
    if (text && !set_cell(&app->scene, index, kind, text, &error))
        app_say(app, NOTE_WARNING, "Vertex %zu was not changed: %s.", index + 1, error->message);
}

/* A long table shows a page, which turns to the vertex that is selected or dragged. */
static void turn_page(App *app, Box *column) {
    size_t count = app->scene.shape->count;
    int wanted = app->drag.grip.kind == GRIP_VERTEX ? (int)app->drag.grip.index : app->scene.vertex;
    size_t pages = (count + MOST_ROWS - 1) / MOST_ROWS;
    size_t page =
        (wanted != app->listed_vertex && wanted >= 0 ? (size_t)wanted
                                                     : MIN(app->first_listed, count - 1)) /
        MOST_ROWS;
    app->listed_vertex = wanted;
    if (pages > 1) {
        Word range = word("%zu to %zu of %zu", page * MOST_ROWS + 1,
                          MIN(count, (page + 1) * MOST_ROWS), count);
        page = (page + pages +
                ui_stepper(&app->ui, cut_top(column, CELL_HEIGHT), range.text, "Earlier vertices",
                           "Later vertices")) %
               pages;
    }
    app->first_listed = page * MOST_ROWS;
}

static void show_table(App *app, Box *column) {
    static const char *const HEADINGS[] = {"Longitude", "Latitude", "Value"};
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    int cells = scene->view == VIEW_INTERPOLATION ? 3 : 2;
    double name_width = scene->shape->count > 99 ? 54 : 36;
    turn_page(app, column);
    Box head = cut_top(column, 10);
    cut_left(&head, name_width);
    for (int k = 0; k < cells; k++)
        ui_text(ui, box_grown(cut_share(&head, cells - k), -3), UI_SMALL(MUTED), HEADINGS[k], 1);
    for (size_t i = app->first_listed; i < MIN(scene->shape->count, app->first_listed + MOST_ROWS);
         i++) {
        Box row = cut_top(column, CELL_HEIGHT);
        column->y -= 3;
        if (ui_button(ui, cut_left(&row, name_width), symbol("v", i).text,
                      (int)i == scene->vertex ? BUTTON_CHOSEN : BUTTON_QUIET, "Select this vertex"))
            scene->vertex = (int)i;
        for (int k = 0; k < cells; k++) show_cell(app, cut_share(&row, cells - k), i, k);
    }
    column->y += 3;
}

static void show_buttons(App *app, Box row) {
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    bool valued = scene->view == VIEW_INTERPOLATION && scene->shape->has_values;
    size_t edge = shown_vertex(scene);
    if (ui_button(ui, cut_share(&row, 2 + valued), "Add vertex", BUTTON_PLAIN,
                  "After the selected one. Or double-click an edge."))
        app_add_vertex(
            app, edge,
            arc_point(shape_at(scene->shape, edge), shape_at(scene->shape, edge + 1), 0.5));
    if (ui_button(ui, cut_share(&row, 1 + valued),
                  scene->vertex == SHOW_SUM ? "Remove"
                                            : word("Remove %s", symbol("v", edge).text).text,
                  enabled_if(scene->shape->count > 3 && scene->vertex != SHOW_SUM, BUTTON_PLAIN),
                  "Remove the selected vertex (Delete)"))
        app_remove_vertex(app);
    if (valued && ui_button(ui, row, "Clear values", BUTTON_PLAIN, "Go back to blending colours"))
        scene_clear_values(scene);
}

void panel_polygon(App *app, Box *column) {
    const char *presets[MOST_PRESETS] = {0};
    for (int i = 0; preset_name(i); i++) presets[i] = preset_name(i);
    panel_heading(app, column, NULL);
    column->y += 2;
    int preset = ui_menu(&app->ui, panel_row(app, column, "Polygon"), "presets",
                         *app->scene.name ? app->scene.name : "Presets", presets, -1);
    if (preset >= 0) open_preset(app, presets[preset]);
    show_table(app, column);
    show_buttons(app, cut_top(column, ROW_HEIGHT));
}
