/* Where the polygon comes from, its size, and the table of its vertices. */
#include "core/base/decimal.h"
#include "describing.h"

int angle_decimals(const Shape *shape) {
    return (int)CLAMP(ceil(1.5 - log10(shape->radius)), 2, 9);
}

void select_vertex(Controller *controller, size_t index, NO_TEXT) {
    controller_select_vertex(controller, (int)index);
}

static void open_preset(Controller *controller, size_t index, NO_TEXT) {
    if (draft_is_in_the_way(controller)) return;
    scene_clear(&controller->to_open);
    controller->to_open =
        scene_with_preset(&controller->scene, &controller->built_ins.presets[index]);
    controller->request = REQUEST_OPEN_PRESET;
}

static void open_home(Controller *controller, NO_INDEX, NO_TEXT) {
    if (draft_is_in_the_way(controller)) return;
    scene_assign(&controller->to_open, &controller->built_ins.home);
    controller->request = REQUEST_OPEN_PRESET;
}

static void add_polygon_menu(Controls *controls) {
    const Controller *controller = controls->controller;
    const BuiltIns *built_ins = &controller->built_ins;
    const char *name = controller->scene.name;
    add_command_choice(controls, "new", "Draw a new polygon (N)");
    if (built_ins->home.shape)
        add_choice(controls, "Back to this page’s own", NULL, (Action){.run = open_home});
    for (size_t k = 0; k < arrlenu(built_ins->presets); k++)
        add_choice(controls, built_ins->presets[k].name, NULL,
                   (Action){.run = open_preset, .index = k});
    AUTO_TEXT label = {0};
    text_append(&label, "%s%s", *name ? name : "Presets", edited_mark(controller));
    add_control(controls, (Control){CONTROL_MENU, "Polygon", label.chars, .current = -1,
                                    .is_verbatim = true});
}

static void show_vertices(Controller *controller, NO_INDEX, NO_TEXT) {
    controller->tabs.shows_point = false;
}

/* Until x is pinned there is only the table, which needs no tab. */
static void describe_tabs(Controls *controls) {
    const Controller *controller = controls->controller;
    Word count = word("%zu vertices", controller->scene.shape->count);
    add_row(controls, NULL);
    if (!scene_shows_probe(&controller->scene)) {
        add_text(controls, TONE_NOTE, count.text);
        if (scene_has(&controller->scene, TAKES_PROBE))
            add_button(controls, "pin", "Pin a point x");
        return;
    }
    add_control(controls, (Control){CONTROL_BUTTON, "vertices", count.text, "The table of vertices",
                                    .tone = TONE_TAB, .is_on = !controller->tabs.shows_point,
                                    .action.run = show_vertices});
    add_command(controls, "pin",
                (Control){.label = "The point x",
                          .tip = "All its coordinates",
                          .tone = TONE_TAB,
                          .is_on = controller->tabs.shows_point});
    add_command(controls, "unpin", (Control){.label = "Unpin", .tone = TONE_TAB});
}

static void describe_editing(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    Word removal = word("Remove %s", symbol("v", shown_vertex(scene)).text);
    add_row(controls, NULL);
    add_button(controls, "add-vertex", "Add vertex");
    add_button(controls, "remove-vertex", !is_vertex(scene->vertex) ? "Remove" : removal.text);
    add_row(controls, NULL);
    add_button(controls, "shrink", "Shrink");
    add_button(controls, "grow", "Grow");
}

static void type_longitude(Controller *controller, size_t vertex, const char *typed) {
    controller_type_angle(controller, vertex, AXIS_LONGITUDE, typed);
}

static void type_latitude(Controller *controller, size_t vertex, const char *typed) {
    controller_type_angle(controller, vertex, AXIS_LATITUDE, typed);
}

/* At rest it shows a few digits, and when it is edited all of them. */
static void add_cell(Controls *controls, const char *column, double number, Word shown,
                     Action action) {
    add_control(controls,
                (Control){CONTROL_FIELD, word("%s of vertex %zu", column, action.index + 1).text,
                          isnan(number) ? "" : shown.text,
                          .text = isnan(number) ? "" : decimal(number).text, .is_number = true,
                          .action = action});
}

static void describe_vertex(Controls *controls, size_t index) {
    const Scene *scene = &controls->controller->scene;
    const Vertex *vertex = &scene->shape->vertices[index];
    const VertexColumn *column = scene->view->vertex_column;
    int decimals = angle_decimals(scene->shape);
    add_control(controls, (Control){CONTROL_TEXT, "", symbol("v", index).text, "Select this vertex",
                                    .is_compact = true});
    add_cell(controls, "Longitude", vertex->lon, fixed(vertex->lon, decimals),
             (Action){.run = type_longitude, .index = index});
    add_cell(controls, "Latitude", vertex->lat, fixed(vertex->lat, decimals),
             (Action){.run = type_latitude, .index = index});
    if (!column) return;
    double value = column->get(scene, index);
    add_cell(controls, column->heading, value, rounded(value, 6),
             (Action){.run = controller_type_value, .index = index});
}

static void describe_vertices(Controls *controls) {
    const Controller *controller = controls->controller;
    const Scene *scene = &controller->scene;
    const VertexColumn *column = scene->view->vertex_column;
    if (column) add_row(controls, NULL);
    if (column) add_button(controls, column->button.command, column->button.label);
    add_row(controls, NULL);
    add_choice(controls, "Longitude", NULL, (Action){0});
    add_choice(controls, "Latitude", NULL, (Action){0});
    if (column) add_choice(controls, column->heading, NULL, (Action){0});
    /* The table follows the vertex that is being dragged. */
    Hit held = controller->drag.hit;
    add_control(controls,
                (Control){CONTROL_LIST, "Table of vertices", .action.run = select_vertex,
                          .current = held.kind == HIT_VERTEX ? (int)held.index : scene->vertex,
                          .line_count = scene->shape->count, .describe_line = describe_vertex});
}

void describe_polygon(Controls *controls) {
    add_row(controls, "Polygon");
    add_polygon_menu(controls);
    if (controls->controller->front_end.can_read_again)
        add_command(controls, "read-again", (Control){.label = "Read as…", .is_compact = true});
    if (add_group(controls, GROUP_EDIT)) describe_editing(controls);
    describe_tabs(controls);
    (controls->controller->tabs.shows_point ? describe_point : describe_vertices)(controls);
}
