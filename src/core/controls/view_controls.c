/* The choice of a view, and the controls that the view asks for: by its traits, and by name. */
#include "describing.h"

enum { VIEWS_IN_A_ROW = 3, MOST_SEGMENTS = 6, MOST_OFFERED_VERTICES = 12 };

void describe_view_buttons(Controls *controls) {
    int shown = 0;
    for (const View *const *view = VIEWS; *view; view++) {
        if (!(*view)->label) continue;
        if (shown++ % VIEWS_IN_A_ROW == 0) add_row(controls, NULL);
        add_control(controls,
                    (Control){CONTROL_BUTTON, (*view)->label, (*view)->label, (*view)->tip,
                              .is_on = *view == controls->controller->scene.view,
                              .action = set_to("view", (*view)->key)});
    }
}

/* As the setting "vertex" spells it. */
static Word vertex_key(int vertex) {
    return vertex == SHOW_SUM ? word("sum") : word("%d", vertex + 1);
}

/* Writes the vertices on show as a list for that setting. `toggled` is left out if it is among
 * them, and then this returns true; otherwise it goes at the end. */
static bool write_vertices(const Scene *scene, int toggled, Text *list) {
    int vertices[MOST_PANES];
    int count = scene_vertices(scene, vertices);
    bool found = false;
    for (int k = 0; k < count; k++) {
        found |= vertices[k] == toggled;
        if (vertices[k] != toggled)
            text_append(list, "%s%s", list->chars ? "," : "", vertex_key(vertices[k]).text);
    }
    if (!found) text_append(list, ",%s", vertex_key(toggled).text);
    return found;
}

static void add_grid_menu(Controls *controls) {
    enum { ONE, ALL, SOME };
    const Scene *scene = &controls->controller->scene;
    int count = (int)scene->shape->count;
    bool lists = scene_lists_vertices(scene);
    AUTO_TEXT two = {0};
    write_vertices(scene, (scene->vertex + 1) % count, &two);
    add_choice(controls, "One vertex", NULL, set_to("vertex", vertex_key(scene->vertex).text));
    add_choice(controls, "A grid of all vertices", NULL, set_to("vertex", "all"));
    add_choice(controls, "A grid of some vertices…", NULL,
               (Action){lists ? NULL : "vertex", two.chars, .then_type_in = "Vertices"});
    for (int i = 0; lists && i < MIN(count, MOST_OFFERED_VERTICES); i++) {
        AUTO_TEXT list = {0};
        bool shown = write_vertices(scene, i, &list);
        if (!list.chars) continue; /* the last one stays */
        add_choice(controls, word("%s %s", shown ? "Remove" : "Add", quantity_name(i).text).text,
                   NULL, set_to("vertex", list.chars));
    }
    add_control(controls, (Control){CONTROL_MENU, "Grid of vertices", "", .is_compact = true,
                                    .current = !lists                     ? ONE
                                               : scene->grid.all_vertices ? ALL
                                                                          : SOME});
}

static void toggle_sum(Controller *controller, NO_INDEX, NO_TEXT) {
    controller_select_vertex(controller, controller->scene.vertex == SHOW_SUM ? 0 : SHOW_SUM);
}

/* A segment for each of a few vertices, and a stepper for many. */
static void add_vertex_choice(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    int count = (int)scene->shape->count;
    if (count > MOST_SEGMENTS) {
        Word place = word("%s of %d", quantity_name(scene->vertex).text, count);
        add_icon(controls, "previous-vertex", ICON_LEFT, TONE_PLAIN);
        add_text(controls, TONE_PLAIN, scene->vertex == SHOW_SUM ? "the sum" : place.text);
        add_icon(controls, "next-vertex", ICON_RIGHT, TONE_PLAIN);
    } else {
        for (int i = 0; i < count; i++)
            add_choice(controls, quantity_name(i).text, "Or click a vertex, or press [ and ]",
                       (Action){.run = select_vertex, .index = i});
        add_control(controls, (Control){CONTROL_SEGMENTS, "Coordinate", .current = scene->vertex});
    }
    if (scene_has(scene, TAKES_SUM))
        add_control(controls, (Control){CONTROL_BUTTON, "Sum", "Σψ", "The sum of all coordinates",
                                        .is_compact = true, .is_on = scene->vertex == SHOW_SUM,
                                        .action.run = toggle_sum});
}

static void describe_quantity(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_row(controls, "Show");
    if (scene_lists_vertices(scene)) add_setting(controls, "vertex", DEFAULT_LOOK);
    else add_vertex_choice(controls);
    if (scene_has(scene, TAKES_VERTICES)) add_grid_menu(controls);
}

static void describe_bands(Controls *controls) {
    add_row(controls, "Values");
    add_setting(controls, "bands", DEFAULT_LOOK);
    for (const ReadyBands *ready = READY_BANDS; ready->label; ready++)
        add_choice(controls, ready->label, NULL, set_to("bands", ready->text));
    add_control(controls, (Control){CONTROL_MENU, "Ready-made values", "", .is_compact = true,
                                    .current = -1});
}

static void describe_scale(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_row(controls, "Scale");
    bool lists = scene_lists_levels(scene);
    add_setting(controls, "levels",
                (Control){.label = lists ? "Listed" : NULL, .is_compact = true});
    add_setting(controls, lists ? "bands" : "range", DEFAULT_LOOK);
    if (scene_shows_map(scene)) {
        add_setting(controls, "colormap", BARE_ARROW);
    } else if (scene_has_style(scene)) {
        add_choice(controls, "Few lines", NULL, set_to("isolines", "5"));
        add_choice(controls, "Some lines", NULL, set_to("isolines", "10"));
        add_choice(controls, "Many lines", NULL, set_to("isolines", "20"));
        add_control(controls, (Control){CONTROL_MENU, "Number of lines", "", .is_compact = true,
                                        .current = (scene->isolines > 7) + (scene->isolines > 14)});
    }
}

static void describe_own_rows(Controls *controls, const ViewRow *rows) {
    for (const ViewRow *row = rows; row && row->label; row++) {
        add_row(controls, row->label);
        if (row->setting) add_setting(controls, row->setting, DEFAULT_LOOK);
        if (row->remark) add_text(controls, TONE_NOTE, row->remark);
        for (size_t k = 0; k < COUNT_OF(row->buttons) && row->buttons[k].command; k++)
            add_button(controls, row->buttons[k].command, row->buttons[k].label);
    }
}

/* The most that any variant of the view needs. */
static int rows_of(const View *view) {
    int count = !!(view->traits & TAKES_COMPARISON) + !!(view->traits & TAKES_VERTEX) +
                2 * !!(view->traits & TAKES_STYLE) + !!(view->traits & TAKES_MAP);
    for (const ViewRow *row = view->rows; row && row->label; row++) count++;
    return count;
}

void describe_view(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    ptrdiff_t end = arrlen(controls->rows) + rows_of(scene->view);
    if (scene->view->traits & TAKES_COMPARISON) describe_comparison(controls);
    if (scene_has(scene, TAKES_VERTEX)) describe_quantity(controls);
    if (scene_has(scene, TAKES_STYLE)) {
        add_row(controls, "Style");
        if (scene_has_style(scene)) add_setting(controls, "style", SEGMENTS);
        else add_text(controls, TONE_NOTE, "A colour map around zero");
    }
    if (scene_shows_bands(scene)) describe_bands(controls);
    describe_own_rows(controls, scene_variant(scene)->rows);
    if (scene_has_scale(scene)) describe_scale(controls);
    while (arrlen(controls->rows) < end) add_row(controls, NULL);
}
