/* The choice of a view, and the controls that the view asks for: by its traits, and by name. */
#include "describing.h"

enum { MOST_OFFERED_VERTICES = 10 };

/* As the setting "vertex" spells it. */
static Word vertex_key(int vertex) {
    return is_vertex(vertex) ? word("%d", vertex + 1) : word(vertex == SHOW_SUM ? "sum" : "min");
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

/* Of many vertices, those around the one on show. The table has them all. Returns the place of
 * what is shown. */
static int add_single_choices(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    int count = (int)scene->shape->count;
    int offered = MIN(count, MOST_OFFERED_VERTICES);
    int first = CLAMP(scene->vertex - offered / 2, 0, count - offered);
    for (int i = first; i < first + offered; i++)
        add_choice(controls, quantity_name(i).text, NULL, set_to("vertex", vertex_key(i).text));
    if (!scene_has(scene, TAKES_SUM)) return (int)shown_vertex(scene) - first;
    add_choice(controls, "Σψ", "the sum of all", set_to("vertex", "sum"));
    add_choice(controls, quantity_name(SHOW_LEAST).text, "the least of all",
               set_to("vertex", "min"));
    return is_vertex(scene->vertex) ? scene->vertex - first
                                    : offered + (scene->vertex == SHOW_LEAST);
}

static void describe_grid_of_vertices(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_choice(controls, "One vertex", NULL, set_to("vertex", vertex_key(scene->vertex).text));
    add_choice(controls, "A grid of all vertices", NULL, set_to("vertex", "all"));
    for (int i = 0; i < MIN((int)scene->shape->count, MOST_OFFERED_VERTICES); i++) {
        AUTO_TEXT list = {0};
        bool shown = write_vertices(scene, i, &list);
        if (!list.chars) continue; /* the last one stays */
        add_choice(controls, word("%s %s", shown ? "Remove" : "Add", quantity_name(i).text).text,
                   NULL, set_to("vertex", list.chars));
    }
    add_control(controls, (Control){CONTROL_MENU, "Coordinate", "Grid", .is_compact = true,
                                    .current = scene->grid.all_vertices ? 1 : -1});
    add_setting(controls, "vertex", DEFAULT_LOOK);
}

static void describe_quantity(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    add_row(controls, "Show");
    if (scene_lists_vertices(scene)) {
        describe_grid_of_vertices(controls);
        return;
    }
    int current = add_single_choices(controls);
    if (scene_has(scene, TAKES_VERTICES)) {
        AUTO_TEXT two = {0};
        write_vertices(scene, (scene->vertex + 1) % (int)scene->shape->count, &two);
        add_choice(controls, "A grid of all vertices", NULL, set_to("vertex", "all"));
        add_choice(controls, "A grid of some vertices…", NULL,
                   (Action){"vertex", two.chars, .then_type_in = "Vertices"});
    }
    int shown = scene_has(scene, TAKES_SUM) ? scene->vertex : (int)shown_vertex(scene);
    add_control(controls, (Control){CONTROL_MENU, "Coordinate", quantity_name(shown).text,
                                    .current = current});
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
}

static void describe_own_rows(Controls *controls, const ViewRow *rows) {
    for (const ViewRow *row = rows; row && row->label; row++) {
        add_row(controls, *row->label ? row->label : NULL);
        const Setting *setting = row->setting ? setting_named(row->setting) : NULL;
        if (setting && setting->idle && !setting_has_effect(setting, &controls->controller->scene))
            add_text(controls, TONE_NOTE, setting->idle);
        else if (setting) add_setting(controls, row->setting, DEFAULT_LOOK);
        for (const ReadyValue *ready = row->ready; ready && ready->label; ready++)
            add_choice(controls, ready->label, NULL, set_to(row->setting, ready->text));
        if (row->ready)
            add_control(controls, (Control){CONTROL_MENU, word("Ready-made: %s", row->label).text,
                                            "", .is_compact = true, .current = -1});
        for (size_t k = 0; k < COUNT_OF(row->buttons) && row->buttons[k].command; k++)
            add_button(controls, row->buttons[k].command, row->buttons[k].label);
    }
}

void describe_view(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    unsigned traits = scene->view->traits;
    if (traits & TAKES_COMPARISON) describe_comparison(controls);
    add_row(controls, "View");
    add_setting(controls, "view", DEFAULT_LOOK);
    if (scene_has(scene, TAKES_VERTEX)) describe_quantity(controls);
    else if (traits & TAKES_VERTEX) add_row(controls, NULL);
    describe_own_rows(controls, scene->view->rows);
    explain_view(controls);
}

void describe_style(Controls *controls) {
    const Scene *scene = &controls->controller->scene;
    if (scene->view->traits & TAKES_STYLE) {
        add_row(controls, "Style");
        if (scene_has_style(scene)) add_setting(controls, "style", SEGMENTS);
        else
            add_text(controls, TONE_NOTE,
                     scene_has(scene, TAKES_STYLE) ? "A colour map around zero"
                                                   : "For contours, not the arrows");
    }
    if (scene_shows_bands(scene)) describe_bands(controls);
    else if (scene_has_scale(scene)) describe_scale(controls);
    else add_row(controls, NULL);
}
