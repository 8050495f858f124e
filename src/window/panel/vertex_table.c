#include "vertex_table.h"

#include "angles.h"
#include "core/base/decimal.h"
#include "core/base/number.h"
#include "core/scene/edit.h"
#include "window/say.h"
#include "window/ui/editor.h"

/* Tab goes through all of a short table. Of a long one it visits the rows in sight, or nobody
 * would reach the controls after it. */
enum { LEAST_ROWS = 4, MOST_TABBED_ROWS = 24 };
#define CELL_HEIGHT 22.0
#define PITCH 25.0
#define NAME_WIDTH 50.0
#define BAR_WIDTH 11.0

typedef enum { CELL_LON, CELL_LAT, CELL_VALUE } CellKind;

static Word cell_name(size_t index, int kind) { return word("cell %zu %d", index, kind); }
static int cells_of(const Scene *scene) { return scene_has(scene, TAKES_VALUES) ? 3 : 2; }

static bool set_cell(Scene *scene, size_t index, CellKind kind, const char *text, GError **error) {
    if (kind == CELL_VALUE) {
        Number number;
        if (!number_read(text, &number) || fabs(number.value) > LARGEST_VALUE)
            return refuse(error, "“%s” is not a number", excerpt(text).text);
        scene_set_value(scene, index, number.value);
        return true;
    }
    Vertex vertex = scene->shape->vertices[index];
    if (!angle_typed(text, kind == CELL_LAT, &vertex, error)) return false;
    scene_move_vertex(scene, index, vertex);
    return true;
}

static void show_cell(Ui *ui, Controller *controller, Box box, size_t index, CellKind kind) {
    const Shape *shape = controller->scene.shape;
    const Vertex *vertex = &shape->vertices[index];
    double number = kind == CELL_LON ? vertex->lon : kind == CELL_LAT ? vertex->lat : vertex->value;
    Word shown = kind != CELL_VALUE ? fixed(number, angle_decimals(shape))
                 : isnan(number)    ? word("%s", "")
                                    : rounded(number, 6);
    const char *text = ui_field(ui, box, cell_name(index, kind).text, shown.text,
                                isnan(number) ? "" : decimal(number).text, FIELD_RIGHT);
    g_autoptr(GError) error = NULL;
    if (text) controller_dismiss(controller);
    if (text && !set_cell(&controller->scene, index, kind, text, &error))
        say(controller, NOTE_WARNING, "Vertex %zu was not changed: %s.", index + 1, error->message);
}

/* The name is for the pointer alone, so that Tab goes from cell to cell: [ and ] select. */
static void show_name(Ui *ui, Scene *scene, Box box, size_t index) {
    bool chosen = (int)index == scene->vertex;
    if (chosen) ui_box(ui, box, CHOSEN, faded(ACCENT, 0.6F), 5);
    else if (ui_hovers(ui, box)) ui_box(ui, box, HOVERED, NO_COLOUR, 5);
    ui_text(ui, box, UI_TEXT(chosen ? ACCENT : INK), symbol("v", index).text, 0.5);
    if (ui_pointed(ui, "vertex", box, "Select this vertex")) scene->vertex = (int)index;
}

static void show_row(VertexTable *table, Ui *ui, Controller *controller, Box rows, size_t index) {
    Box row = {rows.x, rows.y + (double)index * PITCH + 1, rows.width - BAR_WIDTH, CELL_HEIGHT};
    int cells = cells_of(&controller->scene);
    show_name(ui, &controller->scene, cut_left(&row, NAME_WIDTH), index);
    for (int k = 0; k < cells; k++) {
        show_cell(ui, controller, cut_share(&row, cells - k), index, k);
        if (ui_is_typing_in(ui, cell_name(index, k).text)) table->typed_row = index;
    }
}

static void reveal(VertexTable *table, Box box, size_t index) {
    scroll_reveal(&table->scroll, box.height, (double)index * PITCH, (double)(index + 1) * PITCH);
}

/* To the vertex that is selected or dragged. */
static void follow_vertex(VertexTable *table, const Controller *controller, Box box) {
    int wanted = controller->drag.grip.kind == GRIP_VERTEX ? (int)controller->drag.grip.index
                                                           : controller->scene.vertex;
    if (wanted != table->followed && wanted >= 0) reveal(table, box, (size_t)wanted);
    table->followed = wanted;
}

static int typed_cell(const VertexTable *table, const Ui *ui) {
    for (int k = 0; k <= CELL_VALUE; k++)
        if (ui_is_typing_in(ui, cell_name(table->typed_row, k).text)) return k;
    return -1;
}

static void show_rows(VertexTable *table, Ui *ui, Controller *controller, Box box) {
    size_t count = controller->scene.shape->count;
    table->scroll.content = (double)count * PITCH;
    follow_vertex(table, controller, box);
    int cell = typed_cell(table, ui);
    size_t typed = table->typed_row;
    int step = cell < 0 ? 0 : ui_take_rows(ui, (int)(box.height / PITCH));
    if (step) ui->input.kind = INPUT_BLUR; /* the cell that is left confirms what was typed */
    Box rows = ui_scroll_begin(ui, box, &table->scroll);
    bool whole = count <= MOST_TABBED_ROWS;
    size_t first = whole ? 0 : (size_t)(table->scroll.offset / PITCH);
    size_t end =
        whole ? count : MIN(count, (size_t)ceil((table->scroll.offset + box.height) / PITCH));
    for (size_t i = first; i < end; i++) show_row(table, ui, controller, rows, i);
    /* What is being typed outlasts being scrolled out of sight. */
    if (cell >= 0 && typed < count && (typed < first || typed >= end))
        show_row(table, ui, controller, rows, typed);
    ui_scroll_end(ui, box, &table->scroll, rows.y + (double)count * PITCH);
    if (!step) return;
    size_t next = (size_t)CLAMP((int)typed + step, 0, (int)count - 1);
    ui_type_in(ui, cell_name(next, cell).text);
    reveal(table, box, next);
}

void vertex_table_show(VertexTable *table, Ui *ui, Controller *controller, Box *column) {
    static const char *const HEADINGS[] = {"Longitude", "Latitude", "Value"};
    int cells = cells_of(&controller->scene);
    double width = column->width + 7; /* the bar reaches into the margin */
    Box head = cut_top(column, 14);
    head.width = width - BAR_WIDTH;
    cut_left(&head, NAME_WIDTH);
    for (int k = 0; k < cells; k++)
        ui_text(ui, box_grown(cut_share(&head, cells - k), -3), UI_SMALL(MUTED), HEADINGS[k], 1);
    double rows = fmax(LEAST_ROWS, floor(column->height / PITCH));
    Box box = cut_top(column, rows * PITCH);
    column->y -= SPACING;
    show_rows(table, ui, controller, (Box){box.x, box.y, width, box.height});
}
