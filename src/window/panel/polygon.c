/* The presets, and the table of vertices. */
#include "app.h"

#include "core/scene/decimal.h"
#include "io/formats/ring.h"
#include "io/scene_file.h"
#include "io/table/number.h"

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
static void turn_page(App *app, Box arrows) {
    size_t count = app->scene.shape->count;
    int wanted = app->drag.grip.kind == GRIP_VERTEX ? (int)app->drag.grip.index : app->scene.vertex;
    size_t pages = (count + MOST_ROWS - 1) / MOST_ROWS;
    size_t page =
        (wanted != app->listed_vertex && wanted >= 0 ? (size_t)wanted
                                                     : MIN(app->first_listed, count - 1)) /
        MOST_ROWS;
    app->listed_vertex = wanted;
    if (pages > 1) {
        bool back = ui_icon_button(&app->ui, cut_share(&arrows, 2), ICON_LEFT, BUTTON_PLAIN,
                                   "Earlier vertices");
        bool on = ui_icon_button(&app->ui, arrows, ICON_RIGHT, BUTTON_PLAIN, "Later vertices");
        page = (page + pages + on - back) % pages;
    }
    app->first_listed = page * MOST_ROWS;
}

static void show_table(App *app, Box *column) {
    static const char *const HEADINGS[] = {"Longitude", "Latitude", "Value"};
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    int cells = scene->view == view_named("interpolation") ? 3 : 2;
    Box head = cut_top(column, 16);
    turn_page(app, (Box){head.x, head.y - 2, NAME_WIDTH, 20});
    cut_left(&head, NAME_WIDTH);
    for (int k = 0; k < cells; k++)
        ui_text(ui, box_grown(cut_share(&head, cells - k), -3), UI_SMALL(MUTED), HEADINGS[k], 1);
    for (size_t i = app->first_listed; i < MIN(scene->shape->count, app->first_listed + MOST_ROWS);
         i++) {
        Box row = cut_top(column, CELL_HEIGHT);
        column->y -= 3;
        if (ui_button(ui, cut_left(&row, NAME_WIDTH), symbol("v", i).text,
                      (int)i == scene->vertex ? BUTTON_CHOSEN : BUTTON_QUIET, "Select this vertex"))
            scene->vertex = (int)i;
        for (int k = 0; k < cells; k++) show_cell(app, cut_share(&row, cells - k), i, k);
    }
    column->y += 3;
}

static void show_buttons(App *app, Box row) {
    Ui *ui = &app->ui;
    Scene *scene = &app->scene;
    bool valued = scene->view == view_named("interpolation");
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
    if (valued &&
        ui_button(ui, row, "Clear values", enabled_if(scene->shape->has_values, BUTTON_PLAIN),
                  "Go back to blending colours"))
        scene_clear_values(scene);
}

static void show_tabs(App *app, Box row) {
    tabs_follow(&app->tabs, &app->scene);
    ui_box(&app->ui, (Box){row.x, row.y + row.height - 1, row.width, 1}, RULE, NO_COLOUR, 0);
    if (ui_tab(&app->ui, cut_share(&row, 2), word("%zu vertices", app->scene.shape->count).text,
               app->tabs.shows_point ? BUTTON_PLAIN : BUTTON_CHOSEN, "The table of vertices"))
        app->tabs.shows_point = false;
    panel_probe_buttons(app, row);
}

void panel_polygon(App *app, Box *column) {
    const char *presets[MOST_PRESETS] = {0};
    for (int i = 0; preset_name(i); i++) presets[i] = preset_name(i);
    panel_heading(app, column, NULL);
    Box row = panel_row(app, column, "Polygon");
    if (ui_button(&app->ui, cut_right(&row, 76), "Read as…",
                  enabled_if(current_document(app)->import.bytes && !touring(app), BUTTON_PLAIN),
                  "Another feature or part of the opened file, or its columns (Ctrl+R)"))
        open_again(app);
    int preset = ui_menu(&app->ui, row, "presets", *app->scene.name ? app->scene.name : "Presets",
                         presets, -1);
    if (preset >= 0) open_preset(app, presets[preset]);
    show_tabs(app, cut_top(column, 24));
    column->y += 2;
    if (app->tabs.shows_point) {
        panel_probe(app, column);
    } else {
        show_buttons(app, cut_top(column, 24));
        show_table(app, column);
    }
}
