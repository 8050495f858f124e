#include "grid_controls.h"

#include "core/controller/grids.h"
#include "window/ui/editor.h"

enum { MOST_OFFERED_VERTICES = 12 };

void start_family_list(Ui *ui, Controller *controller) {
    const Scene *scene = &controller->scene;
    AUTO_TEXT list = {0};
    families_shown_write(scene, &list);
    Family families[MOST_FAMILIES];
    if (scene_families(scene, families) == 1)
        text_append(&list, ",%s", family_key(family_counterpart(*families)).text);
    controller_list_families(controller, list.chars);
    ui_type_in(ui, "families");
}

static Word toggle_label(bool shown, Word name) {
    return word("%s %s", shown ? "Remove" : "Add", name.text);
}

void panel_family_list(Ui *ui, Controller *controller, Box row) {
    const Scene *scene = &controller->scene;
    Word labels[FAMILY_COUNT];
    const char *items[FAMILY_COUNT + 1] = {0};
    for (int i = 0; i < FAMILY_COUNT; i++) {
        Family family = offered_family(scene, i);
        labels[i] = toggle_label(shows_family(scene, family), family_name(family));
        items[i] = labels[i].text;
    }
    int chosen = ui_menu(ui, cut_right(&row, 24), "families", "", items, -1);
    if (chosen >= 0) controller_toggle_family(controller, offered_family(scene, chosen));
    AUTO_TEXT list = {0};
    families_shown_write(scene, &list);
    const char *text = ui_field(ui, row, "families", list.chars, list.chars, FIELD_PLAIN);
    if (text) controller_list_families(controller, text);
}

void panel_vertex_list(Ui *ui, Controller *controller, Box row) {
    AUTO_TEXT list = {0};
    vertices_shown_write(&controller->scene, &list);
    const char *text = ui_field(ui, row, "vertices", list.chars, list.chars, FIELD_PLAIN);
    if (text) controller_list_vertices(controller, text);
}

void panel_vertex_menu(Ui *ui, Controller *controller, Box box) {
    enum { ONE, ALL, LIST, FIRST_VERTEX };
    const Scene *scene = &controller->scene;
    int count = (int)scene->shape->count;
    bool lists = scene_lists_vertices(scene);
    Word labels[MOST_OFFERED_VERTICES];
    const char *items[FIRST_VERTEX + MOST_OFFERED_VERTICES + 1] = {
        "One vertex", "A grid of all vertices", "A grid of some vertices…"};
    for (int i = 0; lists && i < MIN(count, MOST_OFFERED_VERTICES); i++) {
        labels[i] = toggle_label(shows_vertex(scene, i), quantity_name(i));
        items[FIRST_VERTEX + i] = labels[i].text;
    }
    int chosen = ui_menu(ui, box, "vertices", "", items,
                         !lists                     ? ONE
                         : scene->grid.all_vertices ? ALL
                                                    : LIST);
    if (chosen == ONE) controller_list_vertices(controller, "");
    if (chosen == ALL) controller_list_vertices(controller, "all");
    if (chosen == LIST && !lists) controller_toggle_vertex(controller, (scene->vertex + 1) % count);
    if (chosen == LIST) ui_type_in(ui, "vertices");
    if (chosen >= FIRST_VERTEX) controller_toggle_vertex(controller, chosen - FIRST_VERTEX);
}
